//! The `demo` command.

use std::thread;
use std::time::Instant;

use anyhow::{Result, ensure};

use crate::catalogue::{MODULES, Module};
use crate::cli::Demo;
use crate::key::Key;
use crate::movie::Movie;
use crate::rig::{self, Rig};
use crate::scene::{FRAME, SceneName};
use crate::spelling::{Spelt, spell_all};
use crate::view::{self, Detail, FullScreen, Viewer};
use crate::{console, files, interrupt};

/// How long a demo runs when nobody is there to end it.
const UNATTENDED_FRAMES: u32 = 120;

pub(crate) fn run(options: &Demo) -> Result<()> {
    let common = &options.common;
    let (mut rigs, mut scenes, mut detail) = (Vec::new(), Vec::new(), Detail::Text);
    for (module, scene) in cast(options)? {
        rigs.push(Rig::new(module, common.bus, None)?);
        scenes.push(scene.start());
        if options.scene.is_some() && scene.needs_dots() {
            detail = Detail::Dots;
        }
    }

    let mut viewer = common
        .window
        .then(|| view::open_window(&rigs))
        .transpose()?;
    files::begin(&rigs, common, options.gif.as_deref(), None)?;
    let create_movie = |path| Movie::create(path, &rig::picture(&rigs), FRAME);
    let mut movie = options.gif.as_deref().map(create_movie).transpose()?;
    let saves = common.png.is_some() || common.vcd.is_some() || movie.is_some();
    if viewer.is_none() && !saves && console::is_live() {
        viewer = Some(Box::new(FullScreen::enter(detail, scenes[0].keys())?) as Box<dyn Viewer>);
    }

    let frames = options.frames.unwrap_or(if viewer.is_some() {
        u32::MAX
    } else {
        UNATTENDED_FRAMES
    });
    let mut keys = Vec::new();
    for frame in 0..frames {
        let started = Instant::now();
        for (rig, scene) in rigs.iter_mut().zip(&mut scenes) {
            let scripted = scene.scripted_key(frame).filter(|_| viewer.is_none());
            scene.play(
                rig.driver.target(),
                frame,
                scripted.as_ref().map_or(&keys, std::slice::from_ref),
            );
            rig.driver.flush()?;
            rig.panel
                .wait((FRAME * (frame + 1)).saturating_sub(rig.panel.now()));
        }
        if let Some(movie) = &mut movie {
            movie.add(&rig::picture(&rigs))?;
        }
        // Checked only now, so that the keys before it have had their frame.
        if keys.contains(&Key::Quit) || interrupt::is_pending() {
            break;
        }
        if let Some(viewer) = &mut viewer {
            keys = viewer.show(&rigs)?;
            thread::sleep(FRAME.saturating_sub(started.elapsed()));
        }
    }
    drop(viewer);

    movie.map_or(Ok(()), Movie::finish)?;
    files::finish(&rigs, common)?;
    if common.window || keys.contains(&Key::Quit) {
        return Ok(());
    }
    view::print(&rigs, detail)
}

/// Which scene plays on which module, with whatever the user left open filled in.
fn cast(options: &Demo) -> Result<Vec<(&'static Module, SceneName)>> {
    let bus = options.common.bus;
    let takes_bus = |module: &&Module| bus.is_none_or(|bus| module.takes(bus));
    let with_own_scene = |module| (module, SceneName::suiting(module));
    Ok(match (options.module, options.scene) {
        // The product plays on every module at once.
        (None, scene @ (None | Some(SceneName::App))) => {
            let products = MODULES.iter().filter(|module| module.is_product());
            products
                .filter(takes_bus)
                .map(|module| scene.map_or(with_own_scene(module), |scene| (module, scene)))
                .collect()
        }
        (Some(module), None) => vec![with_own_scene(module)],
        (None, Some(scene)) => {
            let mut candidates = [scene.best_module()]
                .into_iter()
                .chain(&MODULES)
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
