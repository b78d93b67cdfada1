//! The KS0724's instructions, its glasses and its serial port.

use embedded_hal::spi::{MODE_0, SpiDevice};
use lcd_panel_sim::Register::{self, Data, Instruction};
use lcd_panel_sim::ViolationKind::*;
use lcd_panel_sim::{Edge, Indicator, Line, Model, Panel, PowerSave, Quirk};

use crate::host::{Host, ns};

const MODEL: Model = Model::MI10065A_G;

fn send(panel: &Panel, register: Register, bytes: &[u8]) {
    panel.set(Line::Rs, register == Data);
    panel.spi(4_000_000).write(bytes).unwrap();
}

/// A panel that is on and blank but for bit 0 of `column` on `page`, after `instructions`.
fn with_dot(model: Model, page: u8, column: u8, instructions: &[u8]) -> Panel {
    let panel = Panel::new(model);
    for page in 0..9 {
        send(&panel, Instruction, &[0xB0 | page, 0x10, 0x00]);
        send(&panel, Data, &[0; 132]);
    }
    send(
        &panel,
        Instruction,
        &[
            0xC8,
            0x2F,
            0xAF,
            0xB0 | page,
            0x10 | column >> 4,
            column & 0x0F,
        ],
    );
    send(&panel, Data, &[1]);
    send(&panel, Instruction, instructions);
    panel.assert_no_violations();
    panel
}

fn lit(panel: &Panel) -> Vec<(usize, usize)> {
    let dots = panel.dots();
    let places = (0..dots.height()).flat_map(|y| (0..dots.width()).map(move |x| (x, y)));
    places.filter(|&(x, y)| dots.get(x, y)).collect()
}

#[test]
fn a_uc1701_is_deaf_for_5_ms_after_its_reset_pin() {
    for (wait, is_heard) in [(4_900_000, false), (5_000_000, true)] {
        let panel = Panel::new(Model::MINI12864);
        panel.set(Line::Reset, false);
        panel.wait(ns(10_000));
        panel.set(Line::Reset, true);
        panel.wait(ns(wait));
        panel.spi(4_000_000).write(&[0xAF]).unwrap();
        assert_eq!(panel.glass().graphic_registers().display_on, is_heard);
        assert_eq!(panel.violations().is_empty(), is_heard);
    }
}

#[test]
fn a_dot_lands_where_the_registers_and_the_glass_put_it() {
    let icons_on_top = MODEL.with_icon_edge(Edge::Top);
    for (model, page, column, instructions, place) in [
        (MODEL, 0, 0, &[][..], (0, 0)),
        (MODEL, 8, 99, &[], (99, 64)),
        (MODEL, 8, 99, &[0xC0, 0x45], (99, 64)),
        (MODEL, 0, 0, &[0xC0], (0, 63)),
        (MODEL, 0, 32, &[0xA1], (99, 0)),
        (MODEL, 0, 0, &[0x41], (0, 63)),
        (MODEL.with_first_segment(16), 1, 16, &[], (0, 8)),
        (MODEL.with_first_segment(32), 0, 0, &[0xA1], (99, 0)),
        (icons_on_top, 8, 0, &[], (0, 0)),
        (icons_on_top, 0, 0, &[], (0, 1)),
        (Model::DOGM128, 0, 0, &[0xA1, 0xC0], (0, 0)),
        (Model::DOGM128, 0, 4, &[], (127, 63)),
        (Model::DOGL128, 0, 0, &[0x2B, 0xA1, 0xC0], (0, 0)),
        (Model::DOGM132, 0, 0, &[], (131, 31)),
        (Model::NHD_C12864, 0, 4, &[0xA1, 0xC0], (0, 0)),
        (Model::JLX12864, 0, 0, &[], (0, 0)),
        (Model::NHD_C12832, 0, 4, &[0xA1, 0xC0], (0, 0)),
        (Model::ERC12864, 0, 4, &[0xA1, 0xC0], (127, 63)),
        (Model::LM6059, 0, 1, &[0x60], (0, 0)),
        (Model::LM6059, 0, 3, &[0x60, 0xA1, 0xC0], (127, 63)),
    ] {
        assert_eq!(
            lit(&with_dot(model, page, column, instructions)),
            [place],
            "{model:?} {instructions:02X?}"
        );
    }
}

#[test]
fn the_glass_needs_the_display_and_all_three_power_circuits() {
    for (instructions, count) in [
        (&[][..], 1),
        (&[0xAE], 0),
        (&[0x2E], 0),
        (&[0x2D], 0),
        (&[0x2B], 0),
        (&[0xA7], 6499),
        (&[0xA5, 0xA7], 6500),
        (&[0xAE, 0xA5], 0),
        (&[0xAE, 0xA5, 0xA4, 0xAF], 1),
    ] {
        assert_eq!(
            with_dot(MODEL, 0, 0, instructions).dots().count_lit(),
            count,
            "{instructions:02X?}"
        );
    }
}

#[test]
fn settings_reach_their_registers_and_the_reset_instruction_spares_some() {
    let panel = with_dot(
        MODEL,
        0,
        0,
        &[0xA3, 0xA1, 0x26, 0x81, 0x36, 0x45, 0xAD, 0x02, 0xAE, 0xA5],
    );
    let set = panel.glass().graphic_registers();
    assert_eq!(
        (set.seventh_bias, set.ratio, set.contrast, set.start_line),
        (true, 6, 0x36, 5)
    );
    assert_eq!(
        (set.indicator, set.power_save()),
        (Indicator::FastBlink, Some(PowerSave::Standby))
    );
    send(&panel, Instruction, &[0xE3, 0xE2]);
    let reset = panel.glass().graphic_registers();
    assert_eq!(
        (reset.contrast, reset.start_line, reset.commons_reversed),
        (0x20, 0, false)
    );
    assert_eq!(
        (reset.power, reset.segments_reversed, reset.power_save()),
        (7, true, Some(PowerSave::Sleep))
    );
}

#[test]
fn modify_read_returns_to_its_column() {
    let panel = with_dot(MODEL, 0, 0, &[0xE0]);
    send(&panel, Data, &[1, 0, 1]);
    send(&panel, Instruction, &[0xEE]);
    send(&panel, Data, &[0]);
    assert_eq!(lit(&panel), [(0, 0), (3, 0)]);
}

#[test]
fn the_column_counter_does_not_wrap_and_high_pages_reach_nothing() {
    let wide = MODEL.with_first_segment(32);
    for (model, y) in [
        (wide, 0),
        (wide.with_quirk(Quirk::SurplusOverwritesLastColumn), 1),
    ] {
        let panel = with_dot(model, 0, 131, &[]);
        send(&panel, Data, &[2; 200]);
        assert_eq!(lit(&panel), [(99, y)]);
    }
    assert_eq!(lit(&with_dot(MODEL, 9, 0, &[])), []);
}

#[test]
fn a_parameter_is_awaited_across_chip_select() {
    for (model, contrast, count) in [
        (MODEL, 0x23, 2),
        (MODEL.with_quirk(Quirk::DataFillsParameter), 0x01, 1),
        (MODEL.with_quirk(Quirk::DataCancelsParameter), 0x20, 1),
    ] {
        let panel = with_dot(model, 0, 0, &[0x81]);
        send(&panel, Data, &[1]);
        send(&panel, Instruction, &[0xE3]);
        assert_eq!(
            (
                panel.glass().graphic_registers().contrast,
                lit(&panel).len()
            ),
            (contrast, count)
        );
        assert_eq!(panel.violation_kinds(), [Framing]);
    }
}

#[test]
fn test_instructions_are_forbidden_but_an_st7565_has_a_booster_ratio() {
    for byte in [0x90, 0x9F, 0xF0, 0xF8, 0xFF, 0x30] {
        let panel = Panel::new(MODEL);
        send(&panel, Instruction, &[byte]);
        assert_eq!(panel.violation_kinds(), [ForbiddenInstruction]);
    }
    assert_eq!(
        with_dot(Model::DOGM128, 0, 0, &[0xF8, 0x01])
            .glass()
            .graphic_registers()
            .booster_ratio,
        1
    );
}

#[test]
fn the_serial_limits_hold() {
    for (hz, lead, lag, violations) in [
        (4_000_000, 25, 25, &[][..]),
        (4_100_000, 150, 150, &[ClockTooFast]),
        (4_000_000, 24, 150, &[ChipSelectSetup]),
        (4_000_000, 150, 24, &[AddressHold, ChipSelectHold]),
    ] {
        let panel = Panel::new(MODEL);
        panel
            .spi(hz)
            .with_mode(MODE_0)
            .with_chip_select(ns(lead), ns(lag))
            .write(&[0xAF])
            .unwrap();
        panel.set(Line::Rs, true);
        assert_eq!(panel.violation_kinds(), violations);
        assert!(panel.glass().graphic_registers().display_on);
    }
}

#[test]
fn pins_can_bang_the_bits_and_chip_select_drops_a_part_of_a_byte() {
    let panel = Panel::new(MODEL);
    let bang = |bits: &str| {
        panel.set(Line::Cs, false);
        for bit in bits.chars() {
            for (line, high) in [
                (Line::Sclk, false),
                (Line::Sid, bit == '1'),
                (Line::Sclk, true),
            ] {
                panel.set(line, high);
                panel.wait(ns(150));
            }
        }
        panel.set(Line::Cs, true);
    };
    bang("111");
    bang("10101111");
    assert!(panel.glass().graphic_registers().display_on);
    panel.assert_no_violations();
}

#[test]
fn the_reset_pin_resets_the_registers_but_not_ram() {
    for (low, violations) in [(1000, &[][..]), (999, &[ResetWidth])] {
        let panel = with_dot(MODEL, 0, 0, &[0xA7]);
        panel.set(Line::Reset, false);
        panel.wait(ns(low));
        panel.set(Line::Reset, true);
        assert!(!panel.glass().is_visible());
        send(&panel, Instruction, &[0x2F, 0xAF]);
        assert_eq!(
            (lit(&panel), panel.violation_kinds()),
            (vec![(0, 63)], violations.to_vec())
        );
    }
    let panel = Panel::new(MODEL.with_quirk(Quirk::PowersUpScrambled));
    let tidy = Panel::new(MODEL).glass().graphic_registers();
    assert_ne!(panel.glass().graphic_registers(), tidy);
    panel.set(Line::Reset, false);
    send(&panel, Instruction, &[0xAF]);
    assert_eq!(
        (panel.glass().graphic_registers(), panel.violation_kinds()),
        (tidy, vec![NotReady])
    );
}

#[test]
fn other_traffic_moves_rs_but_does_not_reach_the_controller() {
    let panel = with_dot(MODEL, 0, 0, &[]);
    panel.reset_counters();
    panel.other_spi_traffic(&[0xAE, 0xFF, 0xA7]);
    assert!(panel.is_high(Line::Rs));
    assert_eq!((lit(&panel), panel.counters().bus_bytes), (vec![(0, 0)], 0));
    panel.assert_no_violations();
}
