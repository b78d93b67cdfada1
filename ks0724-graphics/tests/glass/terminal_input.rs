//! The terminal on real input, and in other fonts.

#[path = "../../../charlcd-terminal/tests/glass/against_vt100/recording.rs"]
mod recording;

use std::fmt::Write;

use embedded_graphics::mono_font::{MonoTextStyle, ascii};
use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use ks0724_graphics::font::{self, Font};
use ks0724_graphics::module::{Bias, Module};
use ks0724_graphics::terminal::{Size, Terminal, Vt100};
use ks0724_graphics::{ExactBuffer, LeanBuffer, module};
use lcd_fonts::LcdTextStyle;
use lcd_panel_sim::{Dots, Model, Panel};

use crate::common::{
    ROTATIONS, block_on, call::Call, expected::Expected, log_line, rectangle, started, wire,
};

fn showing(lines: &str) -> Expected {
    let mut expected = Expected::mi10065a_g();
    let text = Text::with_baseline(lines, Point::zero(), LcdTextStyle::new(On), Baseline::Top);
    let Ok(_) = text.draw(&mut expected);
    expected
}

#[test]
fn what_shows_nothing_uses_no_row() {
    for ending in ["\x1B[0m", "\r", "\0", "\x07"] {
        let (panel, display) = started(ExactBuffer::new());
        let mut terminal = Terminal::new(display);
        write!(terminal, "1\n2\n3\n4\n5\n6\na\nb\n{ending}").unwrap();
        showing("1\n2\n3\n4\n5\n6\na\nb").assert_on(&panel);
        write!(terminal, "cd").unwrap();
        showing("2\n3\n4\n5\n6\na\nb\ncd").assert_on(&panel);
    }
}

#[test]
fn clear_and_init_end_a_half_received_escape_or_character() {
    for cut_off in [&b"\x1B]"[..], b"\x1B", b"\x1B[1;", b"\xE2\x82"] {
        for way in ["clear", "init", "async init"] {
            let (panel, display) = started(ExactBuffer::new());
            let mut terminal = Terminal::new(display);
            terminal.screen().write_bytes(cut_off);
            match way {
                "clear" => terminal.screen().clear(),
                "init" => terminal.init().unwrap(),
                _ => {}
            }
            let mut terminal = terminal.into_async();
            if way == "async init" {
                block_on(terminal.init()).unwrap();
            }
            block_on(terminal.frame(|screen| screen.write_str("OK"))).unwrap();
            showing("OK").assert_on(&panel);
        }
    }
}

#[test]
fn the_ascii_font_shows_stand_ins_for_the_rest() {
    let (panel, display) = started(LeanBuffer::new());
    let mut terminal = Terminal::new_with_font(display, &font::ASCII);
    write!(terminal, "Don’t\u{A0}Łe\u{301}~").unwrap();
    showing("Don't ?e~").assert_on(&panel);
}

#[test]
fn a_log_in_a_mono_font_scrolls_every_way_up() {
    for (mono, upright) in [
        (ascii::FONT_4X6, Size::new(25, 10)),
        (ascii::FONT_5X8, Size::new(20, 8)),
        (ascii::FONT_10X20, Size::new(10, 3)),
    ] {
        let characters = &[' '..='~'];
        let table = vec![0; Font::mono_table_len(&mono, characters)].leak();
        let font = Font::from_mono(&mono, characters, table).unwrap();
        for rotation in ROTATIONS {
            let (panel, display) = started(LeanBuffer::new());
            let mut terminal = Terminal::new_with_font(display, &font);
            assert_eq!(terminal.screen().size(), upright);
            terminal.display().set_rotation(rotation);
            let Size { columns, rows } = terminal.screen().size();
            let origin = terminal.display().main_area().top_left;

            let mut shown = Vec::new();
            for line in (0..40).map(log_line) {
                writeln!(terminal, "{line}").unwrap();
                let wrapped = line.as_bytes().chunks(columns.into());
                shown.extend(wrapped.map(|row| String::from_utf8(row.into()).unwrap()));
                let last = shown[shown.len().saturating_sub(rows.into())..].join("\n");
                let mut expected = Expected::mi10065a_g();
                expected.apply(&Call::Rotate(rotation));
                let style = MonoTextStyle::new(&mono, On);
                let Ok(_) =
                    Text::with_baseline(&last, origin, style, Baseline::Top).draw(&mut expected);
                expected.assert_on(&panel);
            }
        }
    }
}

#[test]
fn the_cursor_inverse_video_and_areas_follow_the_cell() {
    let blank = Font::new(&[0; 14], (7, 12).into(), &['a'..='a']).unwrap();
    let (panel, display) = started(ExactBuffer::new());
    let mut terminal = Terminal::new_with_font(display, &blank);
    assert_eq!(terminal.screen().area(1..3, 4..9), rectangle(7, 48, 14, 12));
    write!(terminal, "\x1B[?25h\na\x1B[7maa").unwrap();
    let mut expected = Expected::mi10065a_g();
    expected.apply(&Call::Invert(rectangle(7, 12, 14, 12)));
    expected.apply(&Call::Invert(rectangle(21, 23, 7, 1)));
    expected.assert_on(&panel);
}

#[test]
fn a_font_too_large_for_the_glass_shows_nothing() {
    let solid = Font::from_reader(|_, to| to.fill(0xFF), (32, 40).into(), &[' '..='~']).unwrap();
    let panel = Panel::new(Model::DOGM132);
    let display = wire(&panel, module::DOGM132, LeanBuffer::new());
    let mut terminal = Terminal::new_with_font(display, &solid);
    assert_eq!(terminal.screen().size(), Size::new(4, 0));
    write!(terminal, "\x1B[?25hab\ncé\x1B[K\n\nlonger than a row").unwrap();
    assert_eq!(panel.dots().count_lit(), 0);
}

/// A cell of 3x8 dots that holds its character's code, so that 40 columns fit and all differ.
fn code_dots(character: char) -> [u8; 3] {
    let code = u32::from(character) - u32::from(' ');
    [code & 0x7F, code >> 7, 0].map(|column| column as u8)
}

#[test]
fn real_programs_show_as_in_tmux() {
    let characters = &[' '..='◿'];
    let table = Vec::from_iter(characters[0].clone().flat_map(code_dots)).leak();
    let font = Font::new(table, (3, 8).into(), characters).unwrap();
    for (name, steps) in recording::all() {
        let panel = Panel::new(Model::graphic(3 * recording::COLUMNS, 32));
        let module = Module::<120, 4>::new(Bias::Ninth, 3, 0x1F);
        let mut terminal = Terminal::new_with_font(wire(&panel, module, LeanBuffer::new()), &font);
        let room = vec![0; Vt100::room_for(&terminal.screen())];
        let mut vt100 = Vt100::tty().with_alternate_screen(room);
        for (number, step) in steps.iter().enumerate() {
            terminal
                .frame(|screen| vt100.write_bytes(screen, &step.sent))
                .unwrap();
            let expected = Dots::from_fn(120, 32, |x, y| {
                let (character, is_inverse) = step.rows[y / 8][x / 3];
                let is_cursor = step.cursor == Some((x / 3, y / 8)) && y % 8 == 7;
                ((code_dots(character)[x % 3] >> (y % 8)) & 1 == 1) ^ is_inverse ^ is_cursor
            });
            assert_eq!(panel.dots(), expected, "{name}, step {number}");
        }
        panel.assert_no_violations();
    }
}

#[test]
fn a_vt100_moves_and_keeps_cells_of_any_height_every_way_up() {
    let characters = &[' '..='~'];
    let table = vec![0; Font::mono_table_len(&ascii::FONT_7X13, characters)].leak();
    let tall = Font::from_mono(&ascii::FONT_7X13, characters, table).unwrap();
    let edited = "\x1B[7mbc\x1B[m\nxdef\r\x1B[P\x1B[H\x1B[@a\x1BM\r=\x1B[4b\x1B[?5h\x1B[?5l\
        \x1B[?1049hless\x1B[9S\x1B[?1049l!";
    for (font, rotation) in [font::FULL, tall]
        .into_iter()
        .flat_map(|font| ROTATIONS.map(|way| (font, way)))
    {
        let inputs = [(edited, true), ("=====!\na\x1B[7mbc\x1B[m\ndef", false)];
        let [by_vt100, plain] = inputs.map(|(text, is_for_vt100)| {
            let (panel, display) = started(ExactBuffer::new());
            let mut terminal = Terminal::new_with_font(display, &font);
            terminal.display().set_rotation(rotation);
            let mut vt100 = Vt100::logger().with_alternate_screen([0; 1000]);
            let mut screen = terminal.screen();
            if is_for_vt100 {
                vt100.write_bytes(&mut screen, text.as_bytes());
            } else {
                screen.write_str(text);
            }
            terminal.flush().unwrap();
            panel.dots()
        });
        assert_eq!(by_vt100, plain, "{rotation:?}");
    }
}

#[test]
fn a_vt100_draws_lines_and_the_stream_s_glyphs_and_flashes() {
    let (panel, display) = started(ExactBuffer::new());
    let (mut terminal, mut vt100) = (Terminal::new(display), Vt100::logger());
    let mut write = |bytes: &[u8]| {
        terminal
            .frame(|screen| vt100.write_bytes(screen, bytes))
            .unwrap()
    };
    write(b"\x1B[LG11f1f;\x1B(0lqk\x1B(B\x01");
    let mut expected = showing("┌─┐");
    expected.apply(&Call::Invert(rectangle(18, 0, 5, 2)));
    expected.assert_on(&panel);
    let lit = panel.dots().count_lit();
    write(b"\x1B[?5h");
    assert!(panel.dots().count_lit() >= 100 * 64 - lit);
    write(b"\x1B[?5l");
    expected.assert_on(&panel);
}
