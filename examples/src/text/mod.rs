//! The `text` command.

mod decoder;
mod evidence;
mod source;

use std::slice;

use anyhow::{Context, Result, ensure};

use self::decoder::Decoder;
use self::source::Source;
use crate::catalogue::Kind;
use crate::cli::{Dump, Text};
use crate::key::Key;
use crate::rig::Rig;
use crate::scene::FRAME;
use crate::view::{self, Detail, Inline, Viewer};
use crate::{console, files, interrupt};

pub(crate) fn run(options: &Text) -> Result<()> {
    let (module, common) = (options.module, &options.common);
    ensure!(
        options.dump != Some(Dump::Text) || module.kind != Kind::Graphic,
        "{} is a graphic module and holds dots, not characters; use --dump dots",
        module.name
    );
    let mut rig = Rig::new(module, common.bus, options.rom)?;
    let (mut source, identity) = Source::open(options.file.as_deref())?;
    let mut viewer = if common.window {
        Some(view::open_window(slice::from_ref(&rig))?)
    } else {
        let is_watched = options.dump.is_none() && console::is_live();
        is_watched.then(|| Box::new(Inline::default()) as Box<dyn Viewer>)
    };
    files::begin(slice::from_ref(&rig), common, None, identity)?;
    rig.driver.flush()?;

    let mut decoder = Decoder::new(options.encoding);
    let (mut has_return, mut has_newline) = (false, false);
    // A window stays open after the end of the text.
    while (!source.is_ended() || common.window) && !interrupt::is_pending() {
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
        if let Some(viewer) = &mut viewer {
            if !notes.is_empty() || (source.is_typed() && !bytes.is_empty()) {
                viewer.disturb();
            }
            // Whoever watches should also see a line that is not complete yet.
            rig.driver.flush()?;
            if viewer.show(slice::from_ref(&rig))?.contains(&Key::Quit) {
                break;
            }
        }
    }
    rig.driver.flush()?;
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
        None if viewer.is_some() => Ok(()),
        None => view::print(&[rig], Detail::Text),
    }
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
