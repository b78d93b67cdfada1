//! The embedded-graphics text style, on a mock display.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_graphics::text::{Baseline, Text};
use embedded_text::TextBox;
use lcd_fonts::LcdTextStyle;

const PLAIN: LcdTextStyle<BinaryColor> = LcdTextStyle::new(On);
const OPAQUE: LcdTextStyle<BinaryColor> = PLAIN.with_background(Off);

fn draw(text: &str, style: LcdTextStyle<BinaryColor>) -> MockDisplay<BinaryColor> {
    let mut display = MockDisplay::new();
    Text::with_baseline(text, Point::zero(), style, Baseline::Top)
        .draw(&mut display)
        .unwrap();
    display
}

#[test]
fn a_background_fills_the_cells_and_box_lines_join() {
    draw("Ł┌─", OPAQUE).assert_pattern(&[
        ".#................",
        ".#................",
        ".#.#..............",
        ".##.....##########",
        "##......#.........",
        ".#......#.........",
        ".####...#.........",
        "........#.........",
    ]);
}

#[test]
fn either_colour_can_be_transparent() {
    draw("\"", PLAIN).assert_pattern(&[" # #", " # #"]);
    let mut stencil = OPAQUE;
    stencil.set_text_color(None);
    draw("▄", stencil).assert_pattern(&["......"; 4]);
}

#[test]
fn text_is_shaped_before_it_is_drawn() {
    for (written, shown) in [
        ("\u{FEFF}z\u{301}\u{200B}q\u{301}", "źq"),
        ("ι\u{308}\u{301}", "ΐ"),
        ("ガハ\u{309A}。", "ｶﾞﾊﾟ｡"),
        ("Ａ—’", "A-'"),
        ("漢\u{7}", "\u{FFFD}\u{FFFD}"),
    ] {
        draw(written, OPAQUE).assert_eq(&draw(shown, OPAQUE));
        let end = OPAQUE
            .measure_string(written, Point::zero(), Baseline::Top)
            .next_position;
        assert_eq!(end.x as usize, 6 * shown.chars().count(), "{written}");
    }
}

#[test]
fn the_bounding_box_is_what_is_drawn_at_every_baseline() {
    use Baseline::{Alphabetic, Bottom, Middle, Top};
    for (baseline, top) in [(Top, 20), (Middle, 17), (Alphabetic, 14), (Bottom, 13)] {
        let text = Text::with_baseline("e\u{301}ガ", Point::new(3, 20), OPAQUE, baseline);
        let mut display = MockDisplay::new();
        assert_eq!(text.draw(&mut display), Ok(Point::new(21, 20)));
        assert_eq!(
            text.bounding_box(),
            Rectangle::new(Point::new(3, top), Size::new(18, 8))
        );
        assert_eq!(display.affected_area(), text.bounding_box());
    }
}

#[test]
fn embedded_text_wraps_it() {
    let mut display = MockDisplay::new();
    let bounds = Rectangle::new(Point::zero(), Size::new(48, 16));
    TextBox::new("Łódź 21 Київ", bounds, OPAQUE)
        .draw(&mut display)
        .unwrap();
    display.assert_eq(&draw("Łódź 21\nКиїв", OPAQUE));
}

#[test]
fn the_ends_of_the_plane_do_not_overflow() {
    let mut display = MockDisplay::new();
    display.set_allow_out_of_bounds_drawing(true);
    for corner in [i32::MIN, i32::MAX - 7, i32::MAX].map(Point::new_equal) {
        for style in [PLAIN, OPAQUE] {
            let end = style.draw_string("██", corner, Baseline::Middle, &mut display);
            assert_eq!(end, Ok(Point::new(corner.x.saturating_add(12), corner.y)));
            style
                .draw_whitespace(9, corner, Baseline::Top, &mut display)
                .unwrap();
        }
    }
    display.assert_pattern(&[]);
}

// A style in embedded-graphics' own colours can be logged.
#[cfg(feature = "defmt")]
const _: fn(&LcdTextStyle<BinaryColor>, defmt::Formatter<'_>) = defmt::Format::format;

#[test]
fn a_cell_has_the_same_dots_by_columns_as_by_rows() {
    use lcd_fonts::{FULL, ascii_columns, cell_columns, cell_rows};
    for character in FULL
        .chars()
        .chain(['漢', '\0', '\x7F', '\u{120}', '\u{10041}'])
    {
        let (rows, columns) = (cell_rows(character), cell_columns(character));
        for (x, y) in (0..6).flat_map(|x| (0..8).map(move |y| (x, y))) {
            assert_eq!(columns[x] >> y & 1, rows[y] >> (5 - x) & 1, "{character}");
        }
        if matches!(character, ' '..='~') {
            assert_eq!(ascii_columns(character), columns);
        }
    }
}

#[test]
fn another_font_is_drawn_and_measured() {
    let style = LcdTextStyle::new_with_font(On, &lcd_fonts::ALL);
    draw("o\u{302}\u{323}⎻", style).assert_pattern(&[
        "  #         ",
        " # #  ######",
        " ###        ",
        "#   #       ",
        " ###        ",
        "            ",
        "  #         ",
    ]);
    let latin = LcdTextStyle::new_with_font(On, &lcd_fonts::parts::LATIN);
    let end = |style: LcdTextStyle<_>| style.measure_string("ガ", Point::zero(), Baseline::Top);
    assert_eq!(
        [style, latin].map(|style| end(style).next_position.x),
        [12, 6]
    );
    assert_ne!(style, PLAIN);
}
