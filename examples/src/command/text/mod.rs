//! The `text` command.

mod decoder;
mod evidence;
mod inexact;
mod source;
mod stream;

use std::slice;
use std::time::Duration;

use anyhow::{Context, Result};
use charlcd_terminal::{Switch, TextScreen};
use lcd_panel_sim::{Preview, View};

use self::decoder::Decoder;
use self::source::Source;
use self::stream::Stream;
use super::{files, interrupt};
use crate::cli::{Dump, Text};
use crate::console;
use crate::driver::on_screen;
use crate::rig::{self, Rig};
use crate::scene::FRAME;

pub(crate) fn run(options: &Text) -> Result<()> {
    let common = &options.common;
    let (mut source, identity) = Source::open(options.file.as_deref())?;
    let mut rig = Rig::new(options.module, common)?;
    let mut preview = open_preview(&rig, options)?;
    let is_live = preview.is_live();
    files::begin(slice::from_ref(&rig), common, None, identity)?;
    rig.flush()?;

    let mut decoder = Decoder::new(options.encoding);
    let mut stream = Stream::new(&mut rig, options);
    let (mut has_return, mut moves_on) = (false, false);
    while preview.next_frame()?.is_some() {
        let bytes = source.gather(FRAME)?;
        let text = decoder
            .decode(&bytes, source.is_ended())
            .with_context(|| format!("cannot read {}", source.name()))?;
        stream.write(&mut rig, &text)?;
        has_return |= text.contains('\r');
        // Text with escapes comes from a program, which means its CR.
        moves_on |= text.contains(['\n', '\x1B']);
        let notes = decoder.take_notes();
        for note in notes {
            console::tell(format_args!("note: {} {note}", source.name()));
        }
        if !notes.is_empty() || (source.is_typed() && !bytes.is_empty()) {
            preview.move_down();
        }
        let is_over = source.is_ended() || interrupt::is_pending();
        if is_over {
            stream.finish(&mut rig)?;
        } else if is_live || rig.has_real_module() {
            // Whoever watches should also see a line that is not complete yet.
            rig.flush()?;
        }
        // A window stays open after the end of the text.
        if interrupt::is_pending() || (is_over && !common.window) {
            preview.stop();
        }
    }

    if has_return && !moves_on && !options.tty {
        console::tell(format_args!(
            "note: {} has CR but no LF, so its lines overwrite each other; \
             to scroll them, save it with LF or CRLF",
            source.name()
        ));
    }
    if let Some(characters) = stream.inexact.report() {
        let (module, source) = (options.module.name, source.name());
        console::tell(format_args!(
            "note: {module} could not show these characters of {source} exactly:{characters}"
        ));
    }
    files::finish(slice::from_ref(&rig), common)?;
    match options.dump {
        Some(Dump::Text) => console::print(text_of(&mut rig)?),
        Some(Dump::Dots) => console::print(rig.panel.dots().to_string()),
        None if is_live => Ok(()),
        None => Ok(preview.print()?),
    }
}

fn text_of(rig: &mut Rig) -> Result<String> {
    // A graphic terminal draws its cursor in dots, which would read as text.
    let simulated = &mut rig.drivers[0];
    on_screen!(simulated.target(), screen => TextScreen::set_cursor(screen, Switch::Off));
    simulated.flush()?;
    Ok(rig.panel.lines().join("\n") + "\n")
}

fn open_preview(rig: &Rig, options: &Text) -> Result<Preview> {
    let view = match (options.common.window, options.dump) {
        (true, _) => View::Window,
        (false, None) => View::Inline,
        (false, Some(_)) => View::Hidden,
    };
    let preview = rig::preview(slice::from_ref(rig), view)?;
    // The input sets the pace, and the end.
    Ok(preview
        .with_frame_time(Duration::ZERO)
        .with_frames(u64::MAX))
}
