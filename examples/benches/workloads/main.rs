//! Runs fixed workloads on these drivers and on other people's, and compares them with the least
//! that the bus could carry. It fails if one of our frames is wrong or a target is missed.

mod character;
mod character_peers;
mod character_work;
mod graphic;
mod graphic_drivers;
mod graphic_work;
mod instructions;
mod report;

use std::process::ExitCode;

/// Frames in a workload. Bus figures leave out the first, which paints the whole screen.
const FRAMES: u16 = 100;

fn log_line(frame: u16) -> String {
    let words = ["boot ok", "adc ready", "link up", "temp high", "fan on"];
    format!("{:04} {}", frame * 37, words[usize::from(frame % 5)])
}

/// The last `count` log lines up to `frame`, oldest first.
fn log_tail(frame: u16, count: u16) -> impl Iterator<Item = String> {
    ((frame + 1).saturating_sub(count)..=frame).map(log_line)
}

fn mean_after_first(total: u64) -> f64 {
    total as f64 / f64::from(FRAMES - 1)
}

fn main() -> ExitCode {
    if instructions::serve() {
        return ExitCode::SUCCESS;
    }
    let mut report = report::Report::default();
    graphic::bytes(&mut report);
    graphic::instructions(&mut report);
    character::writes(&mut report);
    character::times(&mut report);
    report.finish()
}
