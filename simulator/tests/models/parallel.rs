//! The parallel bus: nibbles, busy times and every limit, met exactly and missed by 1 ns.

use std::time::Duration;

use embedded_hal::digital::InputPin;
use lcd_panel_sim::Line::{D0, D7, E, E2, Rs, Rw};
use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::ViolationKind::{self, *};
use lcd_panel_sim::{Line, Model, Panel, Quirk};

use crate::host::{Host, blank, ms, ns, powered, us};

/// Sets each line in turn, after waiting so many nanoseconds.
fn violations_of(model: Model, steps: &[(u64, Line, bool)]) -> Vec<ViolationKind> {
    let panel = blank(model);
    panel.inject(Instruction, &[0x28]);
    for &(wait, line, high) in steps {
        panel.wait(ns(wait));
        panel.set(line, high);
    }
    panel.violation_kinds()
}

#[test]
fn each_bus_limit_is_exact() {
    type Steps = fn(u64) -> Vec<(u64, Line, bool)>;
    let limits: [(ViolationKind, [u64; 2], Steps); 7] = [
        (AddressSetup, [60, 40], |t| {
            vec![(0, Rs, true), (t, E, true)]
        }),
        (EnableWidth, [450, 230], |t| {
            vec![(0, E, true), (t, E, false)]
        }),
        (EnableWidth, [450, 230], |t| {
            vec![(0, E, true), (900, E, false), (t, E, true)]
        }),
        (EnableCycle, [1000, 500], |t| {
            vec![(0, E, true), (t / 2, E, false), (t - t / 2, E, true)]
        }),
        (AddressHold, [20, 10], |t| {
            vec![(0, E, true), (450, E, false), (t, Rs, true)]
        }),
        (DataSetup, [195, 80], |t| {
            vec![(0, E, true), (450, D7, false), (t, E, false)]
        }),
        (DataHold, [10, 10], |t| {
            vec![(0, E, true), (450, E, false), (t, D7, false)]
        }),
    ];
    for (kind, least, steps) in limits {
        for (model, least) in [Model::MI1602M, Model::MI1602M.with_five_volt_limits()]
            .into_iter()
            .zip(least)
        {
            assert_eq!(violations_of(model, &steps(least)), [], "{kind:?}");
            assert_eq!(violations_of(model, &steps(least - 1)), [kind]);
        }
    }
}

#[test]
fn rs_must_stand_still_while_e_is_high_but_unused_data_lines_need_not() {
    assert_eq!(
        violations_of(Model::MI1602M, &[(0, E, true), (100, Rs, true)]),
        [AddressHold]
    );
    assert_eq!(
        violations_of(
            Model::MI1602M,
            &[(0, E, true), (450, D0, false), (0, E, false), (0, D0, true)]
        ),
        []
    );
}

#[test]
fn a_write_while_busy_is_lost() {
    let slow_clone = Model::MI1602M.with_clear_time(us(2400));
    let slow_start = Model::MI1602M.with_quirk(Quirk::SlowFirstInstructions);
    let typical = Model::MI1602M.with_oscillator_hz(270_000);
    for (model, register, byte, time) in [
        (Model::MI1602M, Instruction, 0x01, 2175),
        (Model::MI1602M, Instruction, 0x02, 2175),
        (Model::MI1602M, Instruction, 0x06, 56),
        (Model::MI1602M, Data, b' ', 62),
        (slow_clone, Instruction, 0x01, 2400),
        (typical, Instruction, 0x06, 39),
        (slow_start, Instruction, 0x30, 4100),
    ] {
        for (early, violations) in [(0, &[][..]), (1, &[Busy])] {
            let panel = powered(model);
            panel.strobe(register, byte);
            panel.wait(us(time - 1) - ns(early));
            panel.strobe(Instruction, 0x0C);
            assert_eq!(panel.violation_kinds(), violations, "{byte:02X}");
            assert_eq!(panel.glass().is_visible(), early == 0);
        }
    }
}

#[test]
fn it_is_deaf_for_40_ms_and_says_so() {
    let panel = Panel::new(Model::MI1602M);
    panel.wait(ms(39));
    assert_eq!(panel.read(Instruction), 0x80);
    panel.strobe(Instruction, 0x0C);
    assert!(!panel.glass().is_visible());
    assert_eq!(
        panel.violations()[0].to_string(),
        "NotReady at 39.00155ms: the wait after power-on was 39.00155ms, and must be at least 40ms"
    );
}

#[test]
fn the_resync_preamble_works_from_every_pending_nibble() {
    for model in Model::MI1602M.variants() {
        for pending in 0..16 {
            let panel = blank(model);
            panel.inject(Instruction, &[0x28]);
            panel.inject_nibble(Instruction, pending);
            panel.instruct(&[0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0x20]);
            panel.send(Data, &[0x40, 0x10]);
            panel.assert_lines(["A", ""]);
            panel.assert_no_violations();
        }
    }
}

#[test]
fn which_rs_counts_in_a_split_byte_is_a_quirk() {
    for (model, line) in [
        (Model::MI1602M, ""),
        (
            Model::MI1602M.with_quirk(Quirk::FirstNibbleSelectsRegister),
            "C",
        ),
    ] {
        let panel = blank(model);
        panel.instruct(&[0x28]);
        panel.strobe(Data, 0x40);
        panel.strobe(Instruction, 0x30);
        assert_eq!(panel.top_line(), line);
    }
}

#[test]
fn open_data_lines_read_high_or_low() {
    for (model, high) in [
        (Model::MI1602M, true),
        (Model::MI1602M.with_quirk(Quirk::OpenLinesReadLow), false),
    ] {
        let panel = powered(model);
        panel.inject_nibble(Instruction, 0x3);
        assert_eq!(panel.glass().character_registers()[0].tall_font, high);
    }
}

#[test]
fn the_address_counter_lags_the_busy_flag() {
    let status_after = |wait: Duration| {
        let panel = blank(Model::MI1602M);
        panel.strobe(Data, b'a');
        panel.wait(wait);
        panel.read(Instruction)
    };
    assert_eq!(
        [us(60), us(62), us(70)].map(status_after),
        [0x80, 0x00, 0x01]
    );
}

#[test]
fn a_write_must_trail_the_busy_flag_by_half_a_clock() {
    for (pause, violations) in [(0, &[Busy][..]), (3, &[])] {
        let panel = blank(Model::MI1602M);
        panel.strobe(Data, b'a');
        while panel.read(Instruction) & 0x80 != 0 {}
        panel.wait(us(pause));
        panel.strobe(Data, b'b');
        assert_eq!(panel.violation_kinds(), violations);
    }
}

#[test]
fn a_four_bit_read_takes_two_pulses_and_must_not_split_a_write() {
    let panel = blank(Model::MI1602M);
    panel.instruct(&[0xC5, 0x28]);
    assert_eq!(
        [panel.read(Instruction) >> 4, panel.read(Instruction) >> 4],
        [0x4, 0x5]
    );
    panel.assert_no_violations();
    panel.strobe(Data, 0x40);
    panel.read(Instruction);
    assert_eq!(panel.violation_kinds(), [Framing]);
}

#[test]
fn data_is_not_there_until_360_ns_after_e_rises() {
    for (wait, high, violations) in [(359, true, &[ReadTooEarly][..]), (360, false, &[])] {
        let panel = blank(Model::MI1602M);
        panel.set(Rw, true);
        panel.wait(ns(60));
        panel.set(E, true);
        panel.wait(ns(wait));
        assert_eq!(panel.open_drain_pin(D7).is_high(), Ok(high));
        assert_eq!(panel.violation_kinds(), violations);
    }
}

#[test]
fn contention_comes_of_a_push_pull_pin_or_of_two_controllers() {
    assert_eq!(
        violations_of(
            Model::MI1602M,
            &[(0, D7, true), (0, Rw, true), (60, E, true)]
        ),
        [Contention]
    );
    assert_eq!(
        violations_of(
            Model::MI4004D,
            &[(0, Rw, true), (60, E, true), (0, E2, true)]
        ),
        [Contention]
    );
    assert_eq!(
        violations_of(Model::MI4004D, &[(0, E, true), (0, E2, true)]),
        []
    );
}
