//! The character tables.

use charlcd_terminal::bus::{Backpack, Bus, Gpio, I2cClock};
use charlcd_terminal::{Terminal, module};
use lcd_panel_sim::{Counters, Line, Model, Panel};

use crate::character_peers::{I2C_ADDRESS, Peer, Wires};
use crate::character_work::Work;
use crate::report::Report;
use crate::{FRAMES, mean_after_first};

const DATA: [Line; 4] = [Line::D4, Line::D5, Line::D6, Line::D7];
const OURS: &str = "charlcd-terminal";

/// What frames 1 and up cost. The glass must be right after every frame.
fn checked(panel: &Panel, bus: impl Bus<Error: std::fmt::Debug>, work: Work) -> Counters {
    let mut lcd = Terminal::new(module::HD44780_20X4, bus, panel.delay());
    for frame in 0..FRAMES {
        lcd.frame(|screen| work.draw(frame, screen)).unwrap();
        panel.assert_lines(work.rows(frame));
        if frame == 0 {
            panel.reset_counters();
        }
    }
    panel.assert_no_violations();
    panel.counters()
}

fn timed(wires: Wires, work: Work) -> Counters {
    let panel = Panel::new(Model::HD44780_20X4);
    let clock = match wires {
        Wires::Gpio => {
            let bus = Gpio::new(
                panel.pin(Line::Rs),
                panel.pin(Line::E),
                DATA.map(|line| panel.pin(line)),
            );
            return checked(&panel, bus, work);
        }
        Wires::Standard => I2cClock::STANDARD,
        Wires::Fast => I2cClock::FAST,
    };
    checked(
        &panel,
        Backpack::pcf8574(wires.i2c(&panel), I2C_ADDRESS, clock),
        work,
    )
}

fn polled(oscillator_khz: u32, work: Work) -> Counters {
    let panel = Panel::new(Model::HD44780_20X4.with_oscillator_hz(oscillator_khz * 1_000));
    let bus = Gpio::new(
        panel.pin(Line::Rs),
        panel.pin(Line::E),
        DATA.map(|line| panel.open_drain_pin(line)),
    );
    checked(&panel, bus.with_read_write(panel.pin(Line::Rw)), work)
}

fn milliseconds(counters: Counters) -> f64 {
    mean_after_first(counters.elapsed.as_nanos() as u64) / 1e6
}

pub(crate) fn writes(report: &mut Report) {
    let floors = Work::ALL.map(Work::floor);
    let counters = Work::ALL.map(|work| timed(Wires::Gpio, work));
    // An upload is eight rows and their address.
    let text_writes =
        counters.map(|counters| mean_after_first(counters.writes() - counters.cgram_data / 8 * 9));
    report.table("Character, controller writes a frame", &Work::NAMES);
    report.row("floor, without glyph uploads", 1, floors);
    report.row(&format!("{OURS}, without them"), 1, text_writes);
    report.row(
        &format!("{OURS}, with them"),
        1,
        counters.map(|counters| mean_after_first(counters.writes())),
    );
    report.row(
        "hd44780-driver",
        1,
        Work::ALL.map(|work| mean_after_first(Peer::Hd44780Driver.run(Wires::Gpio, work).writes())),
    );
    for ((name, writes), floor) in Work::NAMES.iter().zip(text_writes).zip(floors) {
        report.at_most(&format!("writes, {name}"), writes, 1.05 * floor);
    }
}

pub(crate) fn times(report: &mut Report) {
    let tables = [
        ("4-bit GPIO", Wires::Gpio, [5.6, 0.35, 3.6, 0.35]),
        (
            "PCF8574 at 100 kHz",
            Wires::Standard,
            [32.0, 2.6, 22.0, 2.6],
        ),
        ("PCA8574 at 400 kHz", Wires::Fast, [11.5, 0.9, 7.5, 0.9]),
    ];
    for (title, wires, targets) in tables {
        let ours = Work::ALL.map(|work| milliseconds(timed(wires, work)));
        report.table(&format!("{title}, ms a frame"), &Work::NAMES);
        report.row(OURS, 2, ours);
        for khz in [190, 270].into_iter().filter(|_| wires == Wires::Gpio) {
            let name = format!("{OURS}, polling a {khz} kHz controller");
            report.row(
                &name,
                2,
                Work::ALL.map(|work| milliseconds(polled(khz, work))),
            );
        }
        for (name, peer) in Peer::on(wires) {
            report.row(
                name,
                1,
                Work::ALL.map(|work| milliseconds(peer.run(wires, work))),
            );
        }
        for ((name, time), target) in Work::NAMES.iter().zip(ours).zip(targets) {
            report.at_most(&format!("{title}, ms, {name}"), time, target);
        }
    }
}
