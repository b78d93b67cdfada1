//! The `text` command.

mod decoder;
mod evidence;
mod source;

use std::slice;
use std::time::Duration;

use anyhow::{Context, Result};
use lcd_panel_sim::{Preview, View};

use self::decoder::Decoder;
use self::source::Source;
use crate::cli::{Dump, Text};
use crate::rig::{self, Rig};
use crate::scene::FRAME;
use crate::{console, files, interrupt};

pub(crate) fn run(options: &Text) -> Result<()> {
    let (module, common) = (options.module, &options.common);
    let mut rig = Rig::new(module, common.bus, options.rom)?;
    let (mut source, identity) = Source::open(options.file.as_deref())?;
    let mut preview = open_preview(&rig, options)?;
    let is_live = preview.is_live();
    files::begin(slice::from_ref(&rig), common, None, identity)?;
    rig.driver.flush()?;

    let mut decoder = Decoder::new(options.encoding);
    let (mut has_return, mut has_newline) = (false, false);
    while preview.next_frame()?.is_some() {
        let bytes = source.gather(FRAME)?;
        let text = decoder
            .decode(&bytes, source.is_ended())
            .with_context(|| format!("cannot read {}", source.name()))?;
        send(&mut rig, &text)?;
        has_return |= text.contains('\r');
        has_newline |= text.contains('\n');
        let notes = decoder.take_notes();
        for note in notes {
            console::tell(format_args!("note: {} {note}", source.name()));
        }
        // Whoever watches should also see a line that is not complete yet.
        let is_over = source.is_ended() || interrupt::is_pending();
        if is_over || is_live {
            rig.driver.flush()?;
        }
        if !notes.is_empty() || (source.is_typed() && !bytes.is_empty()) {
            preview.move_down();
        }
        // A window stays open after the end of the text.
        if interrupt::is_pending() || (is_over && !common.window) {
            preview.stop();
        }
    }
    if has_return && !has_newline {
        console::tell(format_args!(
            "note: {} has CR but no LF, so its lines overwrite each other; \
             to scroll them, save it with LF or CRLF",
            source.name()
        ));
    }

    files::finish(slice::from_ref(&rig), common)?;
    match options.dump {
        Some(Dump::Text) => console::print(rig.panel.lines().join("\n") + "\n"),
        Some(Dump::Dots) => console::print(rig.panel.dots().to_string()),
        None if is_live => Ok(()),
        None => Ok(preview.print()?),
    }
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

fn send(rig: &mut Rig, text: &str) -> Result<()> {
    for line in text
        .split_inclusive('\n')
        .take_while(|_| !interrupt::is_pending())
    {
        rig.driver.target().write(line);
        if line.ends_with('\n') {
            rig.driver.flush()?;
        }
    }
    Ok(())
}
