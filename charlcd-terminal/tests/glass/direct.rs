//! The driver with no buffer.

use charlcd_terminal::bus::Chip;
use charlcd_terminal::direct::EntryMode;
use charlcd_terminal::{AnyModule, CursorStyle, Error, Glyph, Location, Shift, Switch, UserGlyph};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use lcd_panel_sim::{Failure, Line, Panel};

use crate::rig::{Link, Pair, block_on};

const SHAPE: [u8; 8] = [1, 2, 4, 8, 16, 21, 10, 0];

/// The rows without their padding, up to the last that has text. There must be no violation.
#[track_caller]
pub(crate) fn text(panel: &Panel) -> String {
    panel.assert_no_violations();
    let rows: Vec<_> = panel
        .lines()
        .iter()
        .map(|row| row.trim_end().to_owned())
        .collect();
    rows.join("\n").trim_end().to_owned()
}

fn cursor(panel: &Panel) -> Vec<(usize, usize)> {
    let cursors = panel.glass().cursors();
    cursors.iter().map(|at| (at.column, at.row)).collect()
}

#[test]
fn text_fills_every_row_in_order_on_every_bus() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let (columns, rows) = pair.model.cells().unwrap();
        let letters: String = ('a'..='w').cycle().take(columns * rows).collect();
        for (link, seed) in pair.links().into_iter().zip(0..) {
            let (panel, mut lcd) = pair.variant(seed).direct_on(link);
            lcd.write_str(&letters).unwrap();
            assert_eq!(panel.lines().concat(), letters, "{link:?}");
            lcd.write_str("#").unwrap();
            assert_eq!(panel.lines().concat(), format!("#{}", &letters[1..]));
            lcd.clear().unwrap();
            assert_eq!(text(&panel), "");
        }
    }
    every_module!(case);
}

#[test]
fn every_cell_can_be_reached_and_no_other() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let (columns, rows) = pair.model.cells().unwrap();
        let (panel, mut lcd) = pair.direct_on(Link::Gpio8);
        lcd.set_cursor_style(CursorStyle::Blink).unwrap();
        lcd.set_cursor(Switch::On).unwrap();
        for (column, row) in (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row)))
        {
            lcd.set_position(column as u8, row as u8).unwrap();
            assert_eq!(cursor(&panel), [(column, row)]);
        }
        assert_eq!(
            lcd.set_position(columns as u8, 0),
            Err(Error::NoSuchLocation)
        );
        assert_eq!(lcd.set_position(0, rows as u8), Err(Error::NoSuchLocation));
        assert_eq!(
            lcd.set_address(Chip::First, 0x7F),
            Err(Error::NoSuchLocation)
        );
        assert_eq!(lcd.write_cgram(60, &[0; 5]), Err(Error::NoSuchLocation));
        lcd.set_cursor(Switch::Off).unwrap();
        assert_eq!((cursor(&panel), text(&panel)), (vec![], String::new()));
    }
    every_module!(case);
}

#[test]
fn formatted_text_goes_by_the_module_s_rom() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let (panel, mut lcd) = pair.direct_on(Link::Pcf8574);
        writeln!(lcd, "{:>3}°C [$_]", std::hint::black_box(21)).unwrap();
        ufmt::uwrite!(lcd, "xx{}ä漢\r=", 40_u8).unwrap();
        assert_eq!(text(&panel), " 21°C [$_]\n=x40ä?");
    }
    named_modules!(case);
}

#[test]
fn raw_codes_and_instructions_go_as_they_are() {
    let (panel, mut lcd) = pair!(MI1602M).direct_on(Link::Gpio4);
    lcd.write_codes(&[0x5C, 0x7E, 0xF4]).unwrap();
    lcd.send_instruction(0xC2).unwrap();
    lcd.write_str("raw").unwrap();
    assert_eq!(text(&panel), "¥→Ω\n  raw");
    // Clear and Home get their long wait.
    for slow in [0x01, 0x02, 0x03] {
        lcd.send_instruction(slow).unwrap();
        lcd.write_codes(&[b'0' + slow]).unwrap();
        assert_eq!(text(&panel), slow.to_string());
    }
}

#[test]
fn a_glyph_can_be_defined_in_the_middle_of_a_word() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let last = pair.model.cells().unwrap().1 - 1;
        for (mode, from, to) in [
            (EntryMode::CursorRight, 2, 3),
            (EntryMode::CursorLeft, 4, 3),
        ] {
            let (panel, mut lcd) = pair.direct_on(Link::Gpio4);
            lcd.set_entry_mode(mode).unwrap();
            lcd.set_position(from, last as u8).unwrap();
            lcd.write_str("a").unwrap();
            lcd.define_glyph(UserGlyph::G5, Glyph::from_rows(SHAPE))
                .unwrap();
            write!(lcd, "{}\x05", UserGlyph::G5).unwrap();
            let cells =
                [to, 2 * to - usize::from(from)].map(|column| panel.glass().cell(column, last));
            assert_eq!(cells, [SHAPE; 2]);
            panel.assert_no_violations();
        }
    }
    every_module!(case);
}

#[test]
fn each_entry_mode_moves_what_it_names() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for (mode, shown) in [
            (EntryMode::CursorRight, "     abc"),
            (EntryMode::CursorLeft, "   cba"),
            (EntryMode::DisplayLeft, "  abc"),
            (EntryMode::DisplayRight, "      cba"),
        ] {
            let (panel, mut lcd) = pair.direct_on(Link::Gpio4);
            lcd.set_entry_mode(mode).unwrap();
            lcd.clear().unwrap();
            lcd.set_position(5, 0).unwrap();
            lcd.write_str("abc").unwrap();
            assert_eq!(text(&panel), shown, "{mode:?} on {}", pair.model.name());
        }
    }
    named_modules!(case);
}

#[test]
fn the_cursor_and_the_display_shift() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for seed in 0..20 {
            let (panel, mut lcd) = pair.variant(seed).direct_on(Link::Gpio4);
            lcd.write_str("ab\ncd").unwrap();
            for way in [Shift::Right, Shift::Right, Shift::Left] {
                lcd.move_cursor(way).unwrap();
            }
            lcd.write_str("e").unwrap();
            for way in [Shift::Right, Shift::Right, Shift::Right, Shift::Left] {
                lcd.shift_display(way).unwrap();
            }
            assert_eq!(text(&panel), "  ab\n  cd e");
            lcd.home().unwrap();
            lcd.write_str("A").unwrap();
            assert_eq!(text(&panel), "Ab\ncd e");
            lcd.shift_display(Shift::Right).unwrap();
            lcd.clear().unwrap();
            lcd.write_str("f").unwrap();
            assert_eq!(text(&panel), "f");
        }
    }
    named_modules!(case);
}

#[test]
fn a_shift_brings_hidden_ram_into_view() {
    let (panel, mut lcd) = pair!(MI1602M).direct_on(Link::Gpio4);
    lcd.set_address(Chip::First, 0x0F).unwrap();
    lcd.write_str("abc").unwrap();
    lcd.shift_display(Shift::Left).unwrap();
    lcd.shift_display(Shift::Left).unwrap();
    assert_eq!(text(&panel), format!("{:>16}", "abc"));
}

#[test]
fn the_display_and_the_backlight_switch() {
    let (panel, lcd) = pair!(MI4004D).direct_on(Link::Gpio4);
    let mut lcd = lcd.with_backlight(panel.pin(Line::Backlight), PinState::High);
    lcd.write_str("a\n\n\nb").unwrap();
    assert!(panel.backlight());
    lcd.set_display(Switch::Off).unwrap();
    lcd.set_backlight(Switch::Off).unwrap();
    assert_eq!((panel.dots().count_lit(), panel.backlight()), (0, false));
    lcd.set_display(Switch::On).unwrap();
    assert_eq!(text(&panel), "a\n\n\nb");
}

#[test]
fn the_tall_font_has_one_line_and_glyphs_of_16_bytes() {
    let (panel, lcd) = pair!(MI1602M).direct_on(Link::Gpio4);
    let mut lcd = lcd.with_tall_font();
    lcd.write_cgram(16, &SHAPE).unwrap();
    lcd.write_str("tall\x02").unwrap();
    let registers = panel.glass().character_registers()[0];
    assert!(registers.tall_font && !registers.two_lines);
    assert_eq!(panel.glass().cell(4, 0), SHAPE);
    assert!(text(&panel).starts_with("tall"));
    assert_eq!(lcd.set_position(0, 1), Err(Error::NoSuchLocation));
}

#[test]
fn reads_give_what_was_written_and_leave_the_cursor() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        // Without an R/W pin, a read on GPIO does not compile.
        let has_read = |link: &Link| !matches!(link, Link::Gpio4 | Link::Gpio8);
        for link in pair.links().into_iter().filter(has_read) {
            let (panel, mut lcd) = pair.direct_on(link);
            lcd.define_glyph(UserGlyph::G1, Glyph::from_rows(SHAPE))
                .unwrap();
            lcd.write_str("abc").unwrap();
            let read = [
                Location::Ddram(1),
                Location::Cgram(13),
                Location::AddressCounter,
            ]
            .map(|location| lcd.read(Chip::First, location));
            if link.reads(pair.model) {
                assert_eq!(read, [Ok(b'b'), Ok(21), Ok(3)], "{link:?}");
            } else {
                assert_eq!(read, [Err(Error::WriteOnly); 3]);
            }
            lcd.write_str("d").unwrap();
            assert_eq!(text(&panel), "abcd");
        }
    }
    named_modules!(case);
}

#[test]
fn the_call_after_an_error_resynchronises_and_keeps_the_text() {
    let (panel, mut lcd) = pair!(MI1602M).direct_on(Link::Pcf8574);
    lcd.write_str("\nkept").unwrap();
    lcd.set_position(0, 0).unwrap();
    panel.fail_operation(0, Failure::Midway);
    assert!(lcd.write_str("ab").is_err());
    lcd.write_str("again").unwrap();
    assert_eq!(text(&panel), "again\nkept");
}

#[test]
fn the_application_can_use_the_one_delay() {
    let (panel, mut lcd) = pair!(MI1602M).direct_on(Link::Gpio4);
    lcd.delay_mut().delay_ms(500);
    assert_eq!(panel.now().as_millis(), 500);
}

#[test]
fn async_puts_the_same_edges_on_the_wires() {
    macro_rules! session {
        ($lcd:ident $(, $wait:tt)?) => {{
            $lcd.init()$(.$wait)?.unwrap();
            $lcd.define_glyph(UserGlyph::G0, Glyph::from_rows(SHAPE))$(.$wait)?.unwrap();
            $lcd.set_cursor(Switch::On)$(.$wait)?.unwrap();
            $lcd.write_str("a\n\nä\x00")$(.$wait)?.unwrap();
            $lcd.shift_display(Shift::Right)$(.$wait)?.unwrap();
            $lcd.clear()$(.$wait)?.unwrap();
            $lcd.read(Chip::First, Location::Cgram(2))$(.$wait)?
        }};
    }
    fn case<M: AnyModule>(pair: Pair<M>) {
        for link in pair.links() {
            let [(first, mut blocking), (second, awaited)] =
                [link; 2].map(|link| pair.direct_on(link));
            let (panels, mut awaited) = ([first, second], awaited.into_async());
            panels.iter().for_each(Panel::start_recording);
            assert_eq!(
                session!(blocking),
                block_on(async { session!(awaited, await) })
            );
            let [first, second] = panels.each_ref().map(Panel::take_recording);
            assert!(first.len() > 100 && first == second, "{link:?}");
        }
    }
    named_modules!(case);
}

#[test]
fn async_formatting_takes_text_of_any_length() {
    let (panel, lcd) = pair!(MI4004D).direct_on(Link::Gpio8);
    let mut lcd = lcd.into_async();
    let long = "ä°1".repeat(40);
    block_on(write!(lcd, "{long}{}", 12)).unwrap();
    block_on(lcd.write_with(|text| ufmt::uwrite!(text, "{}!", 34_u8))).unwrap();
    assert_eq!(panel.lines().concat().trim_end(), format!("{long}1234!"));
}
