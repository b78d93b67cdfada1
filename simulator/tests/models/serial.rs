//! The serial port of the MS-10-2004F.

use embedded_hal::spi::{MODE_0, MODE_1, MODE_2, Operation, SpiDevice};
use lcd_panel_sim::ViolationKind::*;
use lcd_panel_sim::{Model, Panel};

use crate::host::{Host, blank_four_lines};

const WRITE_AB: [u8; 5] = [0xFA, 0x80, 0x20, 0x40, 0x20];

fn panel() -> Panel {
    blank_four_lines(Model::MS_10_2004F)
}

#[test]
fn pairs_pace_themselves_at_100_khz_in_either_bit_order_and_mode() {
    let panel = panel();
    panel.spi(100_000).write(&WRITE_AB).unwrap();
    panel
        .spi(100_000)
        .with_mode(MODE_0)
        .write(&WRITE_AB)
        .unwrap();
    panel
        .spi(100_000)
        .with_lsb_first()
        .write(&[0x5F, 0x03, 0x04])
        .unwrap();
    assert_eq!(panel.top_line(), "ABABC");
    panel.assert_no_violations();
}

#[test]
fn a_fast_clock_needs_a_pause_between_pairs() {
    let panel = panel();
    let (first, second) = WRITE_AB.split_at(3);
    let pause = Operation::DelayNs(62_000);
    panel
        .spi(1_000_000)
        .transaction(&mut [Operation::Write(first), pause, Operation::Write(second)])
        .unwrap();
    panel.assert_no_violations();
    panel.spi(1_000_000).write(first).unwrap();
    assert_eq!(panel.top_line(), "AB");
    assert_eq!(panel.violation_kinds(), [Busy]);
}

#[test]
fn the_clock_has_a_range_and_an_edge() {
    for (hz, mode, violations) in [
        (50_000, MODE_0, &[][..]),
        (49_000, MODE_0, &[ClockTooSlow]),
        (1_000_000, MODE_0, &[]),
        (1_010_000, MODE_0, &[ClockTooFast]),
    ] {
        let panel = panel();
        panel.spi(hz).with_mode(mode).write(&WRITE_AB[..3]).unwrap();
        assert_eq!(panel.violation_kinds(), violations, "{hz} Hz");
    }
    for mode in [MODE_1, MODE_2] {
        let panel = panel();
        panel.spi(100_000).with_mode(mode).write(&WRITE_AB).unwrap();
        assert!(panel.violation_kinds().contains(&DataHold));
    }
}

#[test]
fn five_ones_or_chip_select_restart_the_frame() {
    let panel = panel();
    let mut spi = panel.spi(100_000);
    spi.write(&[0xFA, 0x80, 0xFA, 0x40, 0x20, 0x80]).unwrap();
    spi.write(&WRITE_AB[..3]).unwrap();
    assert_eq!(panel.top_line(), "BA");
    panel.assert_no_violations();
}

#[test]
fn malformed_frames_are_reported_and_lost() {
    for bytes in [&[0x80, 0x20][..], &[0xFB, 0x00, 0x00], &[0xFA, 0x82, 0x20]] {
        let panel = panel();
        panel.spi(100_000).write(bytes).unwrap();
        assert_eq!(
            (panel.counters().writes(), panel.violation_kinds()),
            (0, vec![Framing])
        );
    }
}

#[test]
fn reads_need_a_pause_and_come_low_bit_first() {
    let panel = panel();
    panel.print("hi");
    panel.instruct(&[0x80]);
    let read = |start: u8, pause| {
        let (mut first, mut second) = ([0], [0]);
        panel
            .spi(1_000_000)
            .transaction(&mut [
                Operation::Write(&[start]),
                Operation::DelayNs(pause),
                Operation::Read(&mut first),
                Operation::DelayNs(pause),
                Operation::Read(&mut second),
            ])
            .unwrap();
        [first[0].reverse_bits(), second[0].reverse_bits()]
    };
    assert_eq!(read(0xFE, 62_000), *b"hi");
    assert_eq!(read(0xFC, 62_000), [2, 2]);
    panel.assert_no_violations();
    assert_eq!(read(0xFC, 50_000), [0xFF, 0xFF]);
    assert_eq!(panel.violation_kinds(), [ReadTooEarly]);
}
