//! Text by columns, against the same text drawn dot by dot with embedded-graphics.

use std::ops::RangeInclusive;

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, ascii, iso_8859_2};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_graphics::{image::ImageRaw, prelude::*, text::Baseline};
use fastrand::Rng;
use ks0724_graphics::font::{self, Font, Font5x8, Ink, Letter};
use ks0724_graphics::module::Module;
use ks0724_graphics::{Buffer, ExactBuffer, LeanBuffer, ValueError};
use lcd_fonts::LcdTextStyle;

use crate::common::{
    ROTATIONS, call::Call, expected::Expected, flush_cost, rectangle, sample, started,
};

const PRINTABLE: &[RangeInclusive<char>] = &[' '..='~'];

const INKS: [(Ink, BinaryColor, Option<BinaryColor>); 4] = [
    (Ink::On, On, None),
    (Ink::Off, Off, None),
    (Ink::OnOverOff, On, Some(Off)),
    (Ink::OffOverOn, Off, Some(On)),
];

fn convert(mono: &MonoFont<'_>, characters: &'static [RangeInclusive<char>]) -> Font<'static> {
    let table = vec![0xA5; Font::mono_table_len(mono, characters)];
    Font::from_mono(mono, characters, table.leak()).unwrap()
}

/// Draws random texts over noise, every way up, under both policies.
fn assert_draws_as<S>(font: &Font<'_>, style: S, alphabet: &[char])
where
    S: TextRenderer<Color = BinaryColor> + CharacterStyle<Color = BinaryColor>,
{
    fn check<S>(
        buffer: impl Buffer<Module = Module<100, 9>>,
        font: &Font<'_>,
        mut style: S,
        alphabet: &[char],
    ) where
        S: TextRenderer<Color = BinaryColor> + CharacterStyle<Color = BinaryColor>,
    {
        let mut rng = Rng::with_seed(6);
        let (panel, mut display) = started(buffer);
        let mut expected = Expected::mi10065a_g();
        for rotation in ROTATIONS {
            let noise = (0..1300).map(|_| rng.u8(..)).collect();
            let noise = Call::Blit(rectangle(0, 0, 100, 100), noise);
            for call in [Call::Rotate(rotation), noise, Call::Scroll(rng.i32(1..8))] {
                call.apply(&mut display);
                expected.apply(&call);
            }
            for (ink, color, background) in INKS.repeat(sample::count(2, 6)) {
                let text: String = (0..rng.u8(..30))
                    .map(|_| rng.choice(alphabet).unwrap())
                    .collect();
                let at = Point::new(rng.i32(-60..100), rng.i32(-22..100));
                style.set_text_color(Some(color));
                style.set_background_color(background);
                let Ok(end) = style.draw_string(&text, at, Baseline::Top, &mut expected);
                assert_eq!(font.width_of(&text) as i32, end.x - at.x);
                display.draw_text(&text, at, font, ink);
                display.flush().unwrap();
                expected.assert_on(&panel);
            }
        }
    }
    check(ExactBuffer::new(), font, style.clone(), alphabet);
    check(LeanBuffer::new(), font, style, alphabet);
}

#[test]
fn the_full_font_draws_as_its_text_style() {
    let mut alphabet: Vec<_> = lcd_fonts::FULL.chars().collect();
    alphabet.extend(
        "azAZ\u{301}\u{308}\u{200B}ガハ\u{309A}漢—\n"
            .repeat(30)
            .chars(),
    );
    assert_draws_as(&font::FULL, LcdTextStyle::new(On), &alphabet);
}

#[test]
fn the_ascii_font_is_the_full_fonts_ascii() {
    let alphabet: Vec<_> = (' '..='~').collect();
    assert_draws_as(&font::ASCII, LcdTextStyle::new(On), &alphabet);
}

#[test]
fn a_mono_font_draws_as_its_text_style() {
    let alphabet: Vec<_> = (' '..='~').chain(['漢']).collect();
    for mono in [
        ascii::FONT_4X6,
        ascii::FONT_5X8,
        ascii::FONT_7X13_BOLD,
        ascii::FONT_10X20,
    ] {
        let style = MonoTextStyle::new(&mono, On);
        assert_draws_as(&convert(&mono, PRINTABLE), style, &alphabet);
    }

    // In several ranges, one of them partly missing from the mono font.
    let characters = &['Ł'..='ż', '0'..='9', '°'..='°'];
    let alphabet: Vec<_> = characters.iter().cloned().flatten().collect();
    let style = MonoTextStyle::new(&iso_8859_2::FONT_6X10, On);
    assert_draws_as(&convert(style.font, characters), style, &alphabet);
}

#[test]
fn the_largest_cell_draws_as_its_text_style() {
    let mut rng = Rng::with_seed(8);
    let image: Vec<_> = (0..2 * 4 * 64).map(|_| rng.u8(..)).collect();
    let mono = MonoFont {
        image: ImageRaw::new(&image, 64),
        character_size: Size::new(32, 64),
        // The third lies outside the image, and so is blank.
        glyph_mapping: &|character| character as usize - 'a' as usize,
        ..ascii::FONT_4X6
    };
    let font = convert(&mono, &['a'..='c']);
    assert_draws_as(&font, MonoTextStyle::new(&mono, On), &['a', 'b']);

    let (panel, mut display) = started(ExactBuffer::new());
    display.draw_text("c", Point::zero(), &font, Ink::On);
    assert_eq!(flush_cost(&panel, &mut display), 0);
}

#[test]
fn a_mono_fonts_spacing_is_part_of_the_cell() {
    let mono = MonoFont {
        character_spacing: 3,
        ..ascii::FONT_6X9
    };
    let font = convert(&mono, PRINTABLE);
    assert_eq!(font.cell_size(), Size::new(9, 9));

    let (panel, mut display) = started(LeanBuffer::new());
    let mut expected = Expected::mi10065a_g();
    let at = Point::new(2, 3);
    let style = MonoTextStyle::new(&mono, On);
    let Ok(_) = style.draw_string("MWM#", at, Baseline::Top, &mut expected);
    display.draw_text("MWM#", at, &font, Ink::On);
    display.flush().unwrap();
    expected.assert_on(&panel);
}

#[test]
fn a_table_or_a_reader_gives_glyphs_and_stand_ins() {
    // Two dots wide and nine high: `-`, `a` and `?`.
    const TABLE: [u8; 12] = [2, 2, 0, 0, 1, 4, 0, 1, 3, 0, 1, 0];
    let (cell, characters) = (Size::new(2, 9), ['-'..='-', 'a'..='a', '?'..='?']);
    let read = |at: usize, to: &mut [u8]| to.copy_from_slice(&TABLE[at..at + to.len()]);
    let fonts = [
        Font::new(&TABLE, cell, &characters),
        Font::from_reader(read, cell, &characters),
    ];
    for font in fonts.map(Result::unwrap) {
        let (panel, mut display) = started(ExactBuffer::new());
        display.draw_text("a\u{301}— z", Point::zero(), &font, Ink::On);
        display.flush().unwrap();
        panel.assert_dots_at(0, 0, ["#.....#.", "..##..#.", ".#......"]);
        panel.assert_dots_at(0, 8, [".#....#.", "........"]);
    }

    let without_a_question_mark = Font::new(&TABLE[..4], cell, &characters[..1]).unwrap();
    let (panel, mut display) = started(ExactBuffer::new());
    display.draw_text(" z", Point::zero(), &without_a_question_mark, Ink::On);
    display.flush().unwrap();
    assert_eq!(panel.dots().count_lit(), 2 * 9);
    assert_eq!(panel.dots().crop(2, 0, 2, 9).count_lit(), 2 * 9);
}

#[test]
fn a_font_that_cannot_be_is_refused() {
    let digits = ['0'..='9'];
    for (width, height) in [(0, 8), (5, 0), (33, 8), (5, 65), (u32::MAX, u32::MAX)] {
        let cell = Size::new(width, height);
        assert_eq!(
            Font::new(&[], cell, &digits).err(),
            Some(ValueError::FontSize)
        );
        let mono = MonoFont {
            character_size: cell,
            ..ascii::FONT_5X8
        };
        assert_eq!(Font::mono_table_len(&mono, &digits), 0);
        let refused = Font::from_mono(&mono, &digits, &mut [0; 999]).err();
        assert_eq!(refused, Some(ValueError::FontSize));
    }
    for table in [&[0; 49][..], &[0; 51]] {
        let refused = Font::new(table, Size::new(5, 8), &digits).err();
        assert_eq!(refused, Some(ValueError::FontLength));
    }
    let refused = Font::from_mono(&ascii::FONT_5X8, &digits, &mut [0; 49]).err();
    assert_eq!(refused, Some(ValueError::FontLength));
    assert!(Font::from_mono(&ascii::FONT_5X8, &digits, &mut [0; 51]).is_ok());

    let everything = vec!['\0'..=char::MAX; 16];
    let refused = Font::from_reader(|_, _| {}, Size::new(32, 64), &everything).err();
    assert_eq!(refused, Some(ValueError::FontLength));
}

#[test]
fn text_off_the_screen_is_left_out_however_far() {
    let (panel, mut display) = started(LeanBuffer::new());
    for far in [i32::MIN, -65_536, -256, -12, 100, 256, 65_536, i32::MAX] {
        for at in [Point::new(far, 0), Point::new(0, far), Point::new(far, far)] {
            display.draw_text("██", at, &font::FULL, Ink::On);
        }
    }
    assert_eq!(flush_cost(&panel, &mut display), 0);

    // A marquee, far along.
    let long = " ".repeat(20_000) + "█";
    display.draw_text(&long, Point::new(-120_002, -7), &font::FULL, Ink::On);
    display.flush().unwrap();
    panel.assert_dots_at(0, 0, ["####.", "....."]);
}

static OWN: Font5x8 = lcd_fonts::ALL.with_letters(&[
    Letter::new('温', &["#.#.#", ".#.#."]),
    Letter::new('😀', &["##...", "...##"]),
    Letter::new('0', &["#####"]),
]);

#[test]
fn the_larger_fonts_draw_as_the_text_style_does() {
    let alphabet = Vec::from_iter("e0 \u{302}\u{323}ћș⅓╬⎻ᾄガ温😀漢".chars());
    for (font, glyphs) in [(font::ALL, &lcd_fonts::ALL), (Font::from_5x8(&OWN), &OWN)] {
        assert_draws_as(&font, LcdTextStyle::new_with_font(On, glyphs), &alphabet);
    }
}

#[cfg(feature = "terminal")]
#[test]
fn the_terminal_composes_and_shows_letters_of_one_s_own() {
    use ks0724_graphics::{module::MI10065A_G, terminal::Terminal};
    use lcd_panel_sim::{Model, Panel};

    let panel = Panel::new(Model::MI10065A_G.with_font(&OWN));
    let display = crate::common::wire(&panel, MI10065A_G, ExactBuffer::new());
    let mut terminal = Terminal::new_with_font(display, &Font::from_5x8(&OWN));
    let typed = "e\u{302}\u{323}o\u{323}\u{302}ә温😀0";
    terminal.frame(|screen| screen.write_str(typed)).unwrap();
    let dots = panel.dots();
    for (column, character) in "ệộә温😀0".chars().enumerate() {
        let row = |y| (0..5).fold(0, |row, x| row << 1 | u8::from(dots.get(6 * column + x, y)));
        let shown: [u8; 8] = std::array::from_fn(row);
        assert_eq!(shown, OWN.glyph(character).unwrap().rows(), "{character}");
    }
    terminal
        .frame(|screen| screen.write_str("\n\x1b[7m温 😀\x1b[m█ "))
        .unwrap();
    panel.assert_lines([typed, "温 😀█"]);
    let glass = panel.glass();
    assert!(std::panic::catch_unwind(|| glass.assert_lines([typed, "温 😀██"])).is_err());
    panel.assert_no_violations();
}
