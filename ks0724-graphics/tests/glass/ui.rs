//! The screen and its widgets on the graphic terminal.

use embedded_graphics::mono_font::ascii::FONT_7X13;
use ks0724_graphics::font::Font;
use ks0724_graphics::terminal::ui::*;
use ks0724_graphics::terminal::{Screen, Scrollback, Terminal};
use ks0724_graphics::{
    Blocking, Display, ExactBuffer, NoPin, Rotation, Switch, module::MI10065A_G,
};
use lcd_panel_sim::{Delay, Dots, Line, Model, Panel};

use crate::common::Bus;

type Lcd = Terminal<Bus, Delay, NoPin, ExactBuffer, Blocking, Scrollback<20>>;

fn wired(rotation: Rotation, font: &Font<'static>) -> (Panel, Lcd) {
    let panel = Panel::new(Model::MI10065A_G);
    let (spi, rs) = (panel.spi(4_000_000), panel.pin(Line::Rs));
    let mut display = Display::new_spi(MI10065A_G, spi, rs, panel.delay());
    display.set_rotation(rotation);
    (
        panel,
        Terminal::new_with_font(display, font).with_scrollback(),
    )
}

fn upright() -> (Panel, Lcd) {
    wired(Rotation::Deg0, &ks0724_graphics::font::FULL)
}

/// The glass of a new terminal after `draw`.
fn picture(draw: impl FnOnce(&mut Screen<'_>)) -> Dots {
    let (panel, mut lcd) = upright();
    lcd.frame(draw).unwrap();
    panel.assert_no_violations();
    panel.dots()
}

fn written(text: &str) -> Dots {
    picture(|screen| screen.write_str(text))
}

/// Every rotation, in the usual font and in one whose cells straddle pages.
fn layouts() -> impl Iterator<Item = (Rotation, Font<'static>)> {
    let tall = Font::from_mono(&FONT_7X13, &[' '..='~'], vec![0; 95 * 14].leak()).unwrap();
    let rotations = [
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ];
    rotations
        .into_iter()
        .flat_map(move |rotation| [ks0724_graphics::font::FULL, tall].map(|font| (rotation, font)))
}

#[test]
fn a_bar_has_no_gaps_between_cells() {
    let dots = picture(|screen| Bar::new(25.0, 0.0..=60.0).draw(screen, Region::of(2..12, 1..2)));
    assert_eq!(
        dots,
        Dots::from_fn(100, 65, |x, y| (12..37).contains(&x)
            && (8..15).contains(&y))
    );
    let dots =
        picture(|screen| Sparkline::new(&[3, 16], 0..=16).draw(screen, Region::of(..2, ..2)));
    assert_eq!(
        dots,
        Dots::from_fn(100, 65, |x, y| y < 16 && x < 12 && (x >= 6 || y >= 13))
    );
}

#[test]
fn a_marquee_moves_a_dot_a_tick_and_stays_in_its_region() {
    let (text, mut marquee) = ("Łódź Fabryczna", Marquee::new());
    let (still, frame) = (written(text), written("\n################"));
    for tick in 0..40 {
        let dots = picture(|screen| {
            screen.write_str("\n################");
            marquee.draw(screen, Region::of(3..9, 1..2), text);
        });
        let is_inside = |x, y| (18..54).contains(&x) && (8..16).contains(&y);
        let expected = |x, y| {
            if is_inside(x, y) {
                still.get(x - 18 + tick, y - 8)
            } else {
                frame.get(x, y)
            }
        };
        assert_eq!(dots, Dots::from_fn(100, 65, expected), "tick {tick}");
        marquee.tick();
    }
}

#[test]
fn user_glyphs_canvases_spinners_and_big_digits_are_drawn_dot_for_dot() {
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

    let shaped = picture(|screen| {
        screen.define_glyph(UserGlyph::G7, lcd_fonts::FULL.glyph('Ж').unwrap());
        write!(screen, "a{0}\x1b[7m{0}", UserGlyph::G7);
    });
    assert_eq!(shaped, written("aЖ\x1b[7mЖ"));

    let dots = picture(|screen| {
        let mut canvas = Canvas::<2, 2>::new(screen.cell_dots());
        let Ok(()) = canvas.fill_solid(
            &Rectangle::new(Point::new(4, 6), Size::new(99, 3)),
            BinaryColor::On,
        );
        canvas.draw(screen, Region::of(1.., 1..)).unwrap();
    });
    assert_eq!(
        dots,
        Dots::from_fn(100, 65, |x, y| (10..18).contains(&x)
            && (14..17).contains(&y))
    );

    let dots = picture(|screen| Spinner::new().draw(screen, Region::ALL));
    assert_eq!(
        dots.crop(0, 1, 6, 5),
        Dots::from([".###..", "....#.", "....#.", "....#.", "...#.."])
    );

    let dots = picture(|screen| BigDigits::new(screen, Region::of(.., ..2)).write_str("7"));
    assert_eq!(
        dots,
        Dots::from_fn(100, 65, |x, y| x < 18 && y < 16 && (y < 2 || x >= 12))
    );
}

#[test]
fn fields_and_word_wrap_move_cells_in_any_font_and_rotation() {
    for (rotation, font) in layouts() {
        let [(moved, mut first), (placed, mut second)] = [(); 2].map(|()| wired(rotation, &font));
        let columns = usize::from(first.screen().size().columns);
        let long = "x".repeat(columns - 2);
        first
            .frame(|screen| {
                let mut field = screen.field(Region::row(0), Align::Right).inverse();
                ["a", "b", "c"]
                    .into_iter()
                    .for_each(|piece| field.write_str(piece));
                write!(screen.words(), "\n{long} word");
            })
            .unwrap();
        second
            .frame(|screen| write!(screen, "\x1b[7m{:>columns$}\x1b[m\n{long}\nword", "abc"))
            .unwrap();
        assert_eq!(moved.dots(), placed.dots(), "{rotation:?}, {font:?}");
    }
}

#[test]
fn a_menu_marks_its_selection_in_inverse_video() {
    let (mut menu, mut eco) = (Menu::new(), true);
    let mut items = |items: &mut Items<'_>| {
        items.action("Start");
        items.toggle("Eco", &mut eco);
        items.action("Stop");
    };
    menu.handle(Key::Down, &mut items);
    let dots = picture(|screen| menu.draw(screen, Region::of(..10, ..2), &mut items));
    assert_eq!(dots, written(" Start\n\x1b[7m>Eco   On\x1b[m▼"));
}

#[test]
fn the_simulator_reads_the_cells_back_at_every_rotation() {
    for (rotation, font) in layouts().step_by(2) {
        let (panel, mut lcd) = wired(rotation, &font);
        lcd.frame(|screen| {
            screen.write_str("Größe █ Ж\n\x1b[7m>Eco  On \x1b[m\n\nend\x08\x1b[?25h");
            Bar::new(1, 0..=2).draw(screen, Region::of(..8, 2..3));
        })
        .unwrap();
        panel.assert_lines(["Größe █ Ж", ">Eco  On", "████", "end"]);
        let size = lcd.screen().size();
        assert_eq!(panel.lines().len(), size.rows.into());
        assert_eq!(
            panel.lines()[3],
            format!("{:1$}", "end", size.columns.into())
        );
        // A row that is left out must be blank.
        let glass = std::panic::AssertUnwindSafe(panel.glass());
        assert!(std::panic::catch_unwind(|| glass.assert_lines(["Größe █ Ж"])).is_err());
    }
}

#[test]
fn every_glyph_reads_back_with_its_dots() {
    let characters: Vec<char> = lcd_fonts::FULL.chars().collect();
    for page in characters.chunks(16 * 7) {
        // The heading tells which way is up.
        let rows = ["Font".into()]
            .into_iter()
            .chain(page.chunks(16).map(String::from_iter));
        let (rows, (panel, mut lcd)): (Vec<String>, _) = (rows.collect(), upright());
        lcd.frame(|screen| screen.write_str(&rows.join("\n")))
            .unwrap();
        panel.assert_lines(rows);
    }
}

#[test]
fn the_scrollback_shows_old_rows_while_writing_goes_on() {
    for (rotation, font) in layouts() {
        let (panel, mut lcd) = wired(rotation, &font);
        let height = u16::from(lcd.screen().size().rows) - 1;
        let log = |lines: u16| {
            format!(
                "Head{}",
                (0..lines)
                    .map(|line| format!("\n{line}"))
                    .collect::<String>()
            )
        };
        let after = |lines| {
            let (panel, mut lcd) = wired(rotation, &font);
            lcd.screen().set_scroll_region(1..99);
            lcd.screen().set_position(0, 0);
            lcd.frame(|screen| screen.write_str(&log(lines))).unwrap();
            panel.dots()
        };
        lcd.screen().set_scroll_region(1..99);
        lcd.screen().set_position(0, 0);
        lcd.screen().write_str(&log(90));
        for back in [1, 2, height, height + 1, 0] {
            lcd.frame(|screen| screen.set_rows_back(back)).unwrap();
            assert_eq!(
                panel.dots(),
                after(90 - back),
                "{rotation:?}, {font:?}, {back}"
            );
        }
        lcd.frame(|screen| screen.page_up()).unwrap();
        lcd.frame(|screen| screen.write_str("\n90")).unwrap();
        assert_eq!(panel.dots(), after(90 - height));
        lcd.frame(|screen| screen.set_rows_back(u16::MAX)).unwrap();
        let kept = lcd.screen().rows_back();
        assert!(kept >= 10);
        assert_eq!(panel.dots(), after(91 - kept));
        lcd.frame(|screen| screen.set_rows_back(0)).unwrap();
        assert_eq!(panel.dots(), after(91));
        panel.assert_no_violations();
    }
}

#[test]
fn reset_undoes_all_that_could_hide_an_alarm() {
    let (panel, mut lcd) = upright();
    lcd.frame(|screen| {
        screen.write_str(&"\x1b[7m\x1b[?25hold\n".repeat(12));
        screen.page_up();
    })
    .unwrap();
    lcd.display().set_inverted(lcd_ui::grid::Switch::On.into());
    lcd.display().set_display(Switch::Off);
    lcd.display().sleep();
    lcd.flush().unwrap();
    lcd.screen().reset();
    lcd.frame(|screen| screen.write_str("ALARM")).unwrap();
    assert_eq!(panel.dots(), written("ALARM"));
}
