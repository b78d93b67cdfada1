//! The files that a run writes.

use std::fs::{File, OpenOptions};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use same_file::Handle;

use crate::cli::Common;
use crate::rig::{self, Rig};

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

/// Starts the trace. It first makes sure that every output can be written, so that a long run is
/// not wasted, and that none would overwrite `input` or another output.
pub(crate) fn begin(
    rigs: &[Rig],
    options: &Common,
    gif: Option<&Path>,
    input: Option<Handle>,
) -> Result<()> {
    ensure!(
        options.vcd.is_none() || rigs.len() == 1,
        "a VCD file holds the wires of one module; choose it with --module"
    );
    let mut taken: Vec<_> = input
        .into_iter()
        .map(|input| ("the input", input))
        .collect();
    let outputs = [
        ("--png", options.png.as_deref()),
        ("--vcd", options.vcd.as_deref()),
        ("--gif", gif),
    ];
    for (flag, path) in outputs {
        // Opening a named pipe twice would end its reader.
        let Some(path) = path.filter(|path| !path.exists() || path.is_file() || path.is_dir())
        else {
            continue;
        };
        let file = OpenOptions::new().create(true).append(true).open(path);
        let handle = file
            .and_then(Handle::from_file)
            .with_context(|| cannot_write(path))?;
        for (owner, other) in &taken {
            ensure!(
                handle != *other,
                "{flag} and {owner} are both {}; give {flag} another file",
                path.display()
            );
        }
        taken.push((flag, handle));
    }
    if let (Some(path), [rig]) = (&options.vcd, rigs) {
        rig.panel
            .start_vcd(File::create(path).with_context(|| cannot_write(path))?);
    }
    Ok(())
}

/// Completes the files, and only then reports a violation, which they help to explain.
pub(crate) fn finish(rigs: &[Rig], options: &Common) -> Result<()> {
    if let (Some(path), [rig]) = (&options.vcd, rigs) {
        rig.panel.finish_vcd().with_context(|| cannot_write(path))?;
    }
    if let Some(path) = &options.png {
        rig::picture(rigs)
            .save_png(path)
            .with_context(|| cannot_write(path))?;
    }
    rigs.iter().try_for_each(Rig::check)
}

#[cfg(test)]
mod tests {
    use embedded_hal::digital::OutputPin;
    use lcd_panel_sim::Line;

    use super::*;
    use crate::catalogue::Module;

    /// No command line makes the drivers break a limit, so this test moves a pin itself.
    #[test]
    fn a_violation_is_an_error_that_keeps_the_trace() {
        let folder = tempfile::tempdir().unwrap();
        let vcd = folder.path().join("wires.vcd");
        let options = Common {
            vcd: Some(vcd.clone()),
            ..Common::default()
        };
        let mut rigs = [Rig::new(Module::named("mi1602m").unwrap(), &options).unwrap()];
        begin(&rigs, &options, None, None).unwrap();
        rigs[0].flush().unwrap();
        rigs[0].check().unwrap();

        let mut enable = rigs[0].panel.pin(Line::E);
        enable.set_high().unwrap();
        enable.set_low().unwrap();

        let message = finish(&rigs, &options).unwrap_err().to_string();
        assert!(message.contains("violation(s) on mi1602m"), "{message}");
        assert!(message.contains(&rigs[0].panel.violations()[0].to_string()));
        assert!(std::fs::read_to_string(vcd).unwrap().contains("$dumpvars"));
    }
}
