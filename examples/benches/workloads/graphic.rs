//! The graphic tables.

use std::io::ErrorKind;

use ks0724_graphics::SpiInterface;
use lcd_panel_sim::{Line, Model, Panel};

use crate::graphic_drivers::Driver;
use crate::graphic_work::{Picture, Work};
use crate::instructions::{bytes_per_frame, per_frame};
use crate::mean_after_first;
use crate::report::Report;

/// Bus bytes a frame on the simulator, whose glass must be right after every frame.
fn checked_bytes(driver: Driver, work: Work) -> f64 {
    let panel = Panel::new(Model::MI10065A_G);
    let bus = SpiInterface::new(panel.spi(4_000_000), panel.pin(Line::Rs));
    driver.with_frames(work, bus, panel.delay(), |make| {
        for (picture, frame) in work.pictures().into_iter().zip(0..) {
            make(frame);
            let picture = if driver == Driver::Terminal {
                Picture::of_terminal(frame)
            } else {
                picture
            };
            panel.assert_dots(picture.dots());
            if frame == 0 {
                panel.reset_counters();
            }
        }
    });
    panel.assert_no_violations();
    mean_after_first(panel.counters().bus_bytes)
}

/// The changed bytes, one for each page touched, and two for each column jump or the gap if that
/// is shorter.
fn floor(work: Work) -> f64 {
    const JUMP: usize = 2;
    let frames: Vec<_> = work.pictures().iter().map(Picture::dots).collect();
    let mut bytes = 0;
    for pair in frames.windows(2) {
        let (width, height) = (pair[0].width(), pair[0].height());
        for top in (0..height).step_by(8) {
            let differs = |&x: &usize| {
                (top..height.min(top + 8)).any(|y| pair[0].get(x, y) != pair[1].get(x, y))
            };
            let changed: Vec<usize> = (0..width).filter(differs).collect();
            let gaps = changed.windows(2).map(|at| JUMP.min(at[1] - at[0] - 1));
            let addressing = if changed.is_empty() { 0 } else { 1 + JUMP };
            bytes += addressing + changed.len() + gaps.sum::<usize>();
        }
    }
    mean_after_first(bytes as u64)
}

fn only_log(figure: f64) -> [Option<f64>; 5] {
    Work::ALL.map(|work| (work == Work::Log).then_some(figure))
}

pub(crate) fn bytes(report: &mut Report) {
    let floors = Work::ALL.map(floor);
    let exact = Work::ALL.map(|work| checked_bytes(Driver::Exact, work));
    let terminal = checked_bytes(Driver::Terminal, Work::Log);
    report.table("Graphic, bus bytes a frame", &Work::NAMES);
    report.row("floor, without hardware scroll", 1, floors);
    report.row("ks0724-graphics, exact", 1, exact);
    report.row(
        "ks0724-graphics, lean",
        1,
        Work::ALL.map(|work| checked_bytes(Driver::Lean, work)),
    );
    report.row("ks0724-graphics, terminal", 1, only_log(terminal));
    report.row(
        "st7565",
        1,
        Work::ALL.map(|work| bytes_per_frame(Driver::St7565, work)),
    );
    #[cfg(feature = "ssd1306")]
    report.row(
        "ssd1306",
        1,
        Work::ALL.map(|work| bytes_per_frame(Driver::Ssd1306, work)),
    );
    for ((name, bytes), floor) in Work::NAMES.iter().zip(exact).zip(floors) {
        report.at_most(&format!("bytes, {name}"), bytes, 1.10 * floor);
    }
    report.at_most("bytes, log on the terminal", terminal, 90.0);
}

pub(crate) fn instructions(report: &mut Report) {
    let terminal = match per_frame(Driver::Terminal, Work::Log) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            return println!("\nInstructions are not counted: install valgrind.");
        }
        counted => counted.unwrap(),
    };
    let count = |driver| Work::ALL.map(|work| per_frame(driver, work).unwrap());
    let (exact, peer) = (count(Driver::Exact), count(Driver::St7565));
    report.table("Graphic, instructions a frame", &Work::NAMES);
    report.row("ks0724-graphics, exact", 0, exact);
    report.row("ks0724-graphics, lean", 0, count(Driver::Lean));
    report.row("ks0724-graphics, terminal", 0, only_log(terminal));
    report.row("st7565", 0, peer);
    for (index, times_fewer) in [4.0, 1.0, 10.0, 1.0, 50.0].into_iter().enumerate() {
        report.at_most(
            &format!("instructions, {}", Work::NAMES[index]),
            exact[index],
            peer[index] / times_fewer,
        );
    }
    report.at_most(
        "instructions, log on the terminal",
        terminal,
        peer[Work::Log as usize] / 30.0,
    );
}
