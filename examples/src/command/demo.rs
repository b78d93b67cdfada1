//! The `demo` command.

use std::thread;

use anyhow::{Result, ensure};
use charlcd_terminal::ui::Key;
use lcd_panel_sim::{self as sim, View};

use super::{files, interrupt};
use crate::catalogue::{MODULES, Module, PRODUCTS};
use crate::cli::Demo;
use crate::rig::{self, Rig};
use crate::scene::{FRAME, SceneName};
use crate::spelling::{Spelt, spell_all};
use crate::wiring::BusName;

pub(crate) fn run(options: &Demo) -> Result<()> {
    let common = &options.common;
    let (mut rigs, mut scenes) = (Vec::new(), Vec::new());
    for (module, scene) in cast(options)? {
        let rig = Rig::new(module, common)?;
        let rom = module.rom(&common.settings);
        scenes.extend(rig.drivers.iter().map(|_| scene.start(rom)));
        rigs.push(rig);
    }

    let mut preview = rig::preview(&rigs, view(options))?
        .with_frame_time(FRAME)
        .with_help(scenes[0].keys());
    if options.scene.is_some_and(SceneName::needs_dots) {
        preview = preview.with_small_dots();
    }
    if let Some(frames) = options.frames {
        preview = preview.with_frames(frames.into());
    }
    if let Some(path) = &options.gif {
        preview = preview.with_gif(path);
    }
    files::begin(&rigs, common, options.gif.as_deref(), None)?;

    let (mut frame, is_live) = (0, preview.is_live());
    while let Some(pressed) = preview.next_frame()? {
        let drivers = rigs.iter_mut().flat_map(|rig| &mut rig.drivers);
        for (driver, scene) in drivers.zip(&mut scenes) {
            let scripted = scene.scripted_key(frame).filter(|_| !is_live);
            let pressed = pressed.iter().copied().filter_map(scene_key);
            let keys: Vec<_> = pressed.chain(scripted).collect();
            scene.play(driver.target(), frame, &keys);
            driver.flush()?;
        }
        frame += 1;
        if !is_live && rigs[0].has_real_module() {
            thread::sleep(FRAME);
        }
        if interrupt::is_pending() {
            preview.stop();
        }
    }
    files::finish(&rigs, common)?;
    let was_quit = is_live && options.frames != Some(frame) && !interrupt::is_pending();
    if !common.window && !was_quit {
        preview.print()?;
    }
    Ok(())
}

/// What a key of the keyboard means to a scene.
const fn scene_key(pressed: sim::Key) -> Option<Key> {
    match pressed {
        sim::Key::Up => Some(Key::Up),
        sim::Key::Down => Some(Key::Down),
        sim::Key::Left | sim::Key::Backspace => Some(Key::Back),
        sim::Key::Right | sim::Key::Enter | sim::Key::Char(' ') => Some(Key::Select),
        _ => None,
    }
}

fn view(options: &Demo) -> View {
    let common = &options.common;
    if common.window {
        View::Window
    } else if common.png.is_some() || common.vcd.is_some() || options.gif.is_some() {
        View::Hidden
    } else {
        View::Terminal
    }
}

/// Which scene plays on which module, with whatever the user left open filled in.
fn cast(options: &Demo) -> Result<Vec<(&'static Module, SceneName)>> {
    let bus = options.common.bus;
    let takes_bus = |module: &&Module| bus.is_none_or(|bus| module.takes(bus));
    let with_own_scene = |module| (module, SceneName::suiting(module));
    Ok(match (options.module, options.scene) {
        // The product plays on every module at once.
        (None, scene @ (None | Some(SceneName::App))) => {
            ensure!(
                bus != Some(BusName::I2c),
                "only a controller with its own I2C has that bus; name one with --module, \
                 or give a backpack's bus, such as pcf8574"
            );
            MODULES[..PRODUCTS]
                .iter()
                .filter(takes_bus)
                .map(|module| scene.map_or(with_own_scene(module), |scene| (module, scene)))
                .collect()
        }
        (Some(module), None) => vec![with_own_scene(module)],
        (None, Some(scene)) => {
            let mut candidates = [scene.best_module()]
                .into_iter()
                .chain(MODULES)
                .filter(takes_bus);
            let module = candidates.find(|module| scene.fits(module));
            vec![(module.unwrap_or(scene.best_module()), scene)]
        }
        (Some(module), Some(scene)) => {
            ensure!(
                scene.fits(module),
                "{} does not fit {}; use --module {}, or one of these scenes: {}",
                Spelt(scene),
                module.name,
                scene.best_module().name,
                spell_all(|scene: SceneName| scene.fits(module))
            );
            vec![(module, scene)]
        }
    })
}
