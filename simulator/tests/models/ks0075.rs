//! The extended instructions of the MS-10-2004F, under each answer to the open questions.

use lcd_fonts::FULL;
use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::{
    Direction, Dots, Line, Model, Panel, Quirk, Ram, UNKNOWN_GLYPH, ViolationKind,
};

use crate::host::{Host, blank_four_lines, ms, powered, us};

const MODEL: Model = Model::MS_10_2004F;
const TEXT: [&str; 4] = [
    "abcdefghijklmnopqrst",
    "ABCDEFGHIJKLMNOPQRST",
    "third",
    "fourth",
];

/// Scrolls the top line by one cell.
const SCROLL: &[u8] = &[0x38, 0x3C, 0x11, 0x85, 0x38];
/// Shifts the top line left by one cell.
const SHIFT: &[u8] = &[0x3A, 0x3C, 0x11, 0x3A, 0x18];

fn after(quirk: Option<Quirk>, steps: &[&[u8]]) -> Panel {
    let panel = blank_four_lines(quirk.map_or(MODEL, |quirk| MODEL.with_quirk(quirk)));
    for (start, text) in [0x00, 0x20, 0x40, 0x60].into_iter().zip(TEXT) {
        panel.print_at(start, text);
    }
    panel.instruct(&steps.concat());
    panel.assert_no_violations();
    panel
}

#[test]
fn four_lines_need_nw_and_have_seven_dot_rows() {
    let panel = after(None, &[]);
    panel.assert_lines(TEXT);
    assert_eq!((panel.dots().width(), panel.dots().height()), (100, 28));
    panel.print_at(0x73, "yz");
    assert_eq!(panel.top_line(), "zbcdefghijklmnopqrst");
    panel.instruct(&[0x3C, 0x08]);
    assert_eq!(panel.lines()[2..], [" ".repeat(20), " ".repeat(20)]);
}

#[test]
fn the_eighth_row_of_a_glyph_does_not_count() {
    let panel = blank_four_lines(MODEL);
    panel.instruct(&[0x40]);
    panel.send(Data, &FULL.glyph('Ł').unwrap().rows()[..7]);
    panel.send(Data, &[0x15]);
    panel.print_at(0, "\0");
    assert_eq!(panel.top_line(), "Ł");
}

#[test]
fn scroll_moves_the_chosen_lines_by_dots_up_to_48() {
    let still = after(None, &[]).dots();
    for (instruction, dots) in [(0x81, 1), (0x87, 7), (0xB0, 48), (0xBF, 48)] {
        let panel = after(None, &[&[0x3C, 0x12, instruction]]);
        let moved = |x, y| x + dots < 100 && still.get(x + dots, y);
        panel.assert_dots(Dots::from_fn(100, 28, |x, y| {
            if y / 7 == 1 {
                moved(x, y)
            } else {
                still.get(x, y)
            }
        }));
    }
}

#[test]
fn what_scrolls_in_is_a_quirk() {
    for (quirk, last) in [
        (None, ' '),
        (Some(Quirk::ScrollWrapsLine), 'a'),
        (Some(Quirk::ScrollShowsNextLine), 'A'),
        (Some(Quirk::ScrollShowsNoise), UNKNOWN_GLYPH),
    ] {
        assert_eq!(
            after(quirk, &[SCROLL]).lines()[0],
            format!("bcdefghijklmnopqrst{last}")
        );
    }
}

#[test]
fn shift_turns_only_the_enabled_lines_each_in_a_ring_of_20() {
    after(None, &[&[0x18]]).assert_lines(TEXT);
    after(None, &[SHIFT]).assert_lines(["bcdefghijklmnopqrsta", TEXT[1], TEXT[2], TEXT[3]]);
    after(None, &[SHIFT, &[0x02]]).assert_lines(TEXT);
}

#[test]
fn each_open_question_changes_where_the_top_line_starts() {
    let release_scroll: &[u8] = &[0x3C, 0x10];
    let release_shift: &[u8] = &[0x3C, 0x10];
    let home: &[u8] = &[0x02];
    for (quirk, steps, by_default, with_quirk) in [
        (
            Quirk::ReleasedLineKeepsScroll,
            [SCROLL, release_scroll],
            'a',
            'b',
        ),
        (Quirk::SharedShiftOffset, [SHIFT, release_shift], 'b', 'a'),
        (Quirk::ModeHidesOther, [SCROLL, SHIFT], 'c', 'b'),
        (
            Quirk::ModeLocksOther,
            [SCROLL, &[0x3A, 0x3C, 0x80, 0x38]],
            'a',
            'b',
        ),
        (
            Quirk::ClearAndHomeZeroScrollAndMasks,
            [SCROLL, home],
            'b',
            'a',
        ),
    ] {
        let first = |quirk| after(quirk, &steps).top_line().chars().next().unwrap();
        assert_eq!(
            (first(None), first(Some(quirk))),
            (by_default, with_quirk),
            "{quirk:?}"
        );
    }
    let scroll = |quirk| {
        after(quirk, &[SCROLL, &[0x01]])
            .glass()
            .character_registers()[0]
            .scroll
    };
    assert_eq!(
        (scroll(None), scroll(Some(Quirk::ClearZeroesScroll))),
        (5, 0)
    );
}

#[test]
fn reverse_mirror_and_power_down_act_on_the_whole_glass() {
    let plain = after(None, &[]).dots();
    after(None, &[&[0x39]]).assert_dots(Dots::from_fn(100, 28, |x, y| !plain.get(x, y)));
    after(None, &[&[0x3C, 0x06]]).assert_dots(Dots::from_fn(100, 28, |x, y| plain.get(99 - x, y)));
    assert_eq!(after(None, &[&[0x3C, 0x03]]).dots().count_lit(), 0);
    after(None, &[&[0x3C, 0x03, 0x02]]).assert_dots(&plain);
    assert_ne!(after(None, &[&[0x3C, 0x0D]]).dots(), plain);
}

#[test]
fn the_glass_and_the_reset_state_decide_which_bid_is_upright() {
    let panel = blank_four_lines(MODEL.with_segment_direction(Direction::Reverse));
    panel.print("R");
    assert!(panel.top_line().starts_with(' '));
    panel.instruct(&[0x3C, 0x06]);
    assert_eq!(panel.top_line(), "R");
    let panel = powered(MODEL.with_quirk(Quirk::SegmentsResetReversed));
    assert!(panel.glass().character_registers()[0].segments_reversed);
}

#[test]
fn glyph_rows_blink_by_their_top_bits() {
    let panel = blank_four_lines(MODEL);
    panel.instruct(&[0x40]);
    panel.send(Data, &[0x9F, 0x5F, 0x1F]);
    panel.print_at(0, "\0");
    panel.wait(ms(600) - panel.now());
    assert_eq!(panel.glass().instant_dots(), panel.dots());
    panel.instruct(&[0x3E]);
    assert_eq!(
        panel.glass().instant_dots().crop(0, 0, 5, 3).rows(),
        [".....", ".####", "#####"]
    );
    panel.assert_dots_at(0, 0, ["#####"; 3]);
}

#[test]
fn there_is_no_underline_but_an_inverting_cursor() {
    let panel = blank_four_lines(MODEL);
    panel.instruct(&[0x0E]);
    assert_eq!(panel.glass().cursors(), []);
    panel.instruct(&[0x3C, 0x0B]);
    panel.wait(ms(526));
    assert!(panel.glass().cursors()[0].inverting);
    assert_eq!(panel.glass().instant_dots().count_lit(), 35);
}

#[test]
fn icon_data_stays_off_the_glass() {
    let panel = after(None, &[&[0x3C, 0x40]]);
    panel.print("xx");
    assert_eq!(panel.glass().character_registers()[0].ram, Ram::Icon);
    panel.assert_lines(TEXT);
}

#[test]
fn low_power_stretches_the_waits() {
    let panel = after(None, &[&[0x3D]]);
    panel.strobe(Instruction, 0x09);
    panel.wait(us(200));
    panel.strobe(Instruction, 0x09);
    assert_eq!(panel.violation_kinds(), [ViolationKind::Busy]);
}

#[test]
fn the_reset_pin_needs_10_ms_and_a_wait() {
    for (low, wait, violations) in [
        (10, 20, &[][..]),
        (9, 20, &[ViolationKind::ResetWidth]),
        (10, 19, &[ViolationKind::NotReady]),
    ] {
        let panel = after(None, &[SCROLL]);
        panel.set(Line::Reset, false);
        panel.wait(ms(low));
        panel.set(Line::Reset, true);
        panel.wait(ms(wait));
        panel.instruct(&[0x06]);
        assert_eq!(
            panel.glass().character_registers(),
            powered(MODEL).glass().character_registers()
        );
        assert_eq!(panel.violation_kinds(), violations);
    }
}
