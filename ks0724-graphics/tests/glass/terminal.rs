//! The terminal on the glass, against the same text drawn dot by dot with embedded-graphics.

use std::fmt::Write;

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use ks0724_graphics::module::Module;
use ks0724_graphics::terminal::{Logger, LongLines, Screen, Size, Terminal};
use ks0724_graphics::{Buffer, DisplayError, Error, ExactBuffer, LeanBuffer, Rotation, Switch};
use lcd_fonts::{FULL, LcdTextStyle};
use lcd_panel_sim::{Delay, Failure, Panel, Pin};

use crate::common::{
    Bus, ROTATIONS, block_on, call::Call, expected::Expected, log_line, rectangle, sample, started,
};

fn with_buffer<B: Buffer<Module = Module<100, 9>>>(
    buffer: B,
) -> (Panel, Terminal<Bus, Delay, Pin, B>) {
    let (panel, display) = started(buffer);
    (panel, Terminal::new(display))
}

fn terminal() -> (Panel, Terminal<Bus, Delay, Pin>) {
    with_buffer(ExactBuffer::new())
}

fn turned(rotation: Rotation, lines: &[impl AsRef<str>]) -> Expected {
    let mut expected = Expected::mi10065a_g();
    expected.apply(&Call::Rotate(rotation));
    // The text starts after the icon row, where that comes first.
    let origin = match rotation {
        Rotation::Deg0 | Rotation::Deg90 => Point::zero(),
        Rotation::Deg180 => Point::new(0, 1),
        Rotation::Deg270 => Point::new(1, 0),
    };
    for (line, row) in lines.iter().zip(0..) {
        let at = origin + Point::new(0, row * 8);
        let text = Text::with_baseline(line.as_ref(), at, LcdTextStyle::new(On), Baseline::Top);
        text.draw(&mut expected).unwrap();
    }
    expected
}

fn screen(lines: &[&str]) -> Expected {
    turned(Rotation::Deg0, lines)
}

#[test]
fn text_wraps_and_controls_and_escapes_act() {
    let (panel, mut terminal) = terminal();
    assert_eq!(terminal.screen().size(), Size::new(16, 8));
    write!(terminal, "junk\x0C0123456789abcdefXY\r\na\tb\x08c\n").unwrap();
    write!(terminal, "\x1B[31mhot\x1B[0m cold\x1B[3D\x1B[K\x1B[6;3Hz").unwrap();
    screen(&["0123456789abcdef", "XY", "a       c", "hot c", "", "  z"]).assert_on(&panel);

    terminal.screen().clear();
    terminal.screen().set_long_lines(LongLines::Cut);
    terminal.screen().set_position(12, 1);
    writeln!(terminal, "too long").unwrap();
    terminal.screen().write_literal("\x0Cok");
    terminal.flush().unwrap();
    screen(&["", "            too ", "\u{FFFD}ok"]).assert_on(&panel);
}

#[test]
fn every_glyph_of_the_font_shows() {
    let (panel, mut terminal) = terminal();
    let characters: Vec<_> = FULL.chars().collect();
    for line in characters.chunks(16).map(String::from_iter) {
        write!(terminal, "\x0C{line}").unwrap();
        screen(&[&line]).assert_on(&panel);
    }
}

#[test]
fn accents_compose_and_unknown_characters_show_even_when_split_at_every_byte() {
    let (panel, mut terminal) = terminal();
    for byte in "\u{FEFF}Ło\u{301}dz\u{301} 漢—".bytes().chain([0xFF]) {
        terminal.screen().write_bytes(&[byte]);
    }
    terminal.flush().unwrap();
    screen(&["Łódź \u{FFFD}—\u{FFFD}"]).assert_on(&panel);
}

#[test]
fn inverse_video_inverts_whole_cells() {
    let (panel, mut terminal) = terminal();
    write!(terminal, "a\x1B[7mb c\x1B[27md").unwrap();
    let mut expected = screen(&["ab cd"]);
    expected.apply(&Call::Invert(rectangle(6, 0, 18, 8)));
    expected.assert_on(&panel);
}

#[test]
fn the_cursor_follows_the_text_and_leaves_no_trace() {
    let (panel, mut terminal) = with_buffer(LeanBuffer::new());
    write!(terminal, "\x1B[?25h\x1B[8Hab").unwrap();
    write!(terminal, "\nc").unwrap();
    let mut expected = screen(&["", "", "", "", "", "", "ab", "c"]);
    let underline = Call::Invert(rectangle(6, 63, 6, 1));
    expected.apply(&underline);
    expected.assert_on(&panel);

    panel.reset_counters();
    terminal.flush().unwrap();
    assert_eq!(panel.counters().bus_bytes, 0);

    terminal.screen().set_cursor(Switch::Off);
    terminal.flush().unwrap();
    expected.apply(&underline);
    expected.assert_on(&panel);
}

#[test]
fn a_log_scrolls_every_way_up() {
    for rotation in ROTATIONS {
        let (panel, mut terminal) = terminal();
        terminal.display().set_rotation(rotation);
        let Size { columns, rows } = terminal.screen().size();
        let upright = matches!(rotation, Rotation::Deg0 | Rotation::Deg180);
        assert_eq!((columns, rows), if upright { (16, 8) } else { (10, 12) });

        let mut shown = Vec::new();
        for line in (0..sample::count(70, 256)).map(log_line) {
            writeln!(terminal, "{line}").unwrap();
            let wrapped = line.as_bytes().chunks(columns.into());
            shown.extend(wrapped.map(|row| String::from_utf8(row.into()).unwrap()));
            turned(rotation, &shown[shown.len().saturating_sub(rows.into())..]).assert_on(&panel);
        }
    }
}

#[test]
fn a_log_line_costs_at_most_90_bytes() {
    fn check(buffer: impl Buffer<Module = Module<100, 9>>) {
        let (panel, mut terminal) = with_buffer(buffer);
        for n in 0..100 {
            panel.reset_counters();
            writeln!(terminal, "{}", log_line(n)).unwrap();
            assert!((1..=90).contains(&panel.counters().bus_bytes), "line {n}");
        }
    }
    check(ExactBuffer::new());
    check(LeanBuffer::new());
}

#[test]
fn a_status_row_graphics_and_icons_stand_still_beside_a_scroll_region() {
    let (panel, mut terminal) = terminal();
    fn status(screen: &mut Screen<'_>) {
        write!(screen, "Load");
        let bar = screen.area(5..9, 0..1);
        screen.graphics().fill_solid(&bar, On).unwrap();
    }
    terminal.frame(status).unwrap();
    terminal.display().set_icon_dots(3..9, On);
    terminal.screen().set_scroll_region(1..8);
    for n in 0..20 {
        writeln!(terminal, "{n}").unwrap();
    }
    let mut expected = screen(&["Load", "13", "14", "15", "16", "17", "18", "19"]);
    expected.fill_solid(&rectangle(30, 0, 24, 8), On).unwrap();
    expected.fill_solid(&rectangle(3, 64, 6, 1), On).unwrap();
    expected.assert_on(&panel);
}

#[test]
fn clearing_after_a_splash_leaves_only_the_icon_row() {
    for rotation in ROTATIONS {
        let (panel, mut terminal) = terminal();
        terminal.display().set_rotation(rotation);
        terminal.display().clear(On).unwrap();
        terminal.frame(|screen| screen.clear()).unwrap();
        assert_eq!(panel.dots().count_lit(), 100);
        assert_eq!(panel.dots().crop(0, 64, 100, 1).count_lit(), 100);
    }
    for erase in ["\x0C", "\x1B[2J"] {
        let (panel, mut terminal) = terminal();
        terminal.display().clear(On).unwrap();
        terminal.write_str(erase).unwrap();
        assert_eq!(panel.dots().count_lit(), 100);
    }
}

#[test]
fn a_write_or_a_frame_flushes_once() {
    let (panel, mut terminal) = terminal();
    let (word, number) = std::hint::black_box(("RPM", 1200));
    panel.reset_counters();
    write!(terminal, "{word}={number}").unwrap();
    // A flush for each piece would set the page again.
    let pieces = panel.counters();
    assert_eq!(pieces.instructions, 1 + pieces.transactions);

    panel.reset_counters();
    let frame = terminal.frame(|f| {
        f.clear();
        write!(f, "{word}=");
        write!(f, "{}", number + 1);
    });
    frame.unwrap();
    assert!(panel.counters().bus_bytes <= 3 + 5);
    screen(&["RPM=1201"]).assert_on(&panel);
}

#[test]
fn a_failed_write_keeps_its_text_and_its_cause() {
    let (panel, mut terminal) = terminal();
    panel.fail_operation(1, Failure::Midway);
    writeln!(terminal, "one").unwrap_err();
    let cause = terminal.take_error();
    assert!(matches!(
        cause,
        Some(Error::Bus(DisplayError::BusWriteError))
    ));
    assert!(terminal.take_error().is_none());

    panel.fail_operation(0, Failure::Before);
    assert!(matches!(
        ufmt::uwriteln!(terminal, "two"),
        Err(Error::Bus(_))
    ));
    ufmt::uwrite!(terminal, "{} {}", 3_u8, "ok").unwrap();
    screen(&["one", "two", "3 ok"]).assert_on(&panel);
}

#[test]
fn an_async_terminal_buffers_until_flush() {
    let (panel, terminal) = terminal();
    let mut terminal = terminal.into_async();
    panel.reset_counters();
    writeln!(terminal, "fmt").unwrap();
    ufmt::uwriteln!(terminal, "ufmt {}", 1_u8).unwrap();
    assert_eq!(panel.counters().operations, 0);
    block_on(terminal.frame(|f| f.write_literal("frame"))).unwrap();
    screen(&["fmt", "ufmt 1", "frame"]).assert_on(&panel);
}

#[test]
fn the_logger_drains_onto_the_glass() {
    static LOGGER: Logger = Logger::new();
    log::set_logger(&LOGGER).unwrap();
    log::set_max_level(log::LevelFilter::Info);
    log::warn!("fan {} rpm", 900);
    log::info!("21°C");

    let (panel, mut terminal) = terminal();
    LOGGER.drain(&mut terminal).unwrap();
    screen(&["W fan 900 rpm", "I 21°C"]).assert_on(&panel);
}

#[test]
fn random_bytes_and_rotations_leave_a_working_terminal() {
    let mut rng = fastrand::Rng::with_seed(5);
    let (panel, mut terminal) = terminal();
    let likely = b"\x1B\x1B[[;;0123456789\n\n\r\t\x08ABCDHJKmsu?25h\xCC\x81";
    for _ in 0..20_000 {
        match rng.u8(..) {
            0 => terminal
                .display()
                .set_rotation(rng.choice(ROTATIONS).unwrap()),
            1 => terminal
                .screen()
                .set_scroll_region(rng.u8(..14)..rng.u8(..14)),
            2 => terminal.screen().set_position(rng.u8(..), rng.u8(..)),
            3 => terminal.flush().unwrap(),
            4..60 => terminal.screen().write_bytes(&[rng.u8(..)]),
            _ => terminal
                .screen()
                .write_bytes(&[*rng.choice(likely).unwrap()]),
        }
    }
    terminal.display().set_rotation(Rotation::Deg0);
    terminal.screen().set_scroll_region(0..8);
    write!(terminal, "\x18\x1B[0m\x1B[?25l\x0Cstill here").unwrap();
    screen(&["still here"]).assert_on(&panel);
}
