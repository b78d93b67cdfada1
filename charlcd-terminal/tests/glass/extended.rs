//! The MS-10-2004F's extras, under every behaviour that its data sheet leaves open.

use std::time::Duration;

use charlcd_terminal::ui::Bar;
use charlcd_terminal::*;
use fastrand::Rng;
use lcd_panel_sim::{Dots, Model};

use crate::rig::{Link, Pair, sample};

fn lines(mask: u8) -> Lines {
    (0..4)
        .filter(|row| (mask >> row) & 1 == 1)
        .fold(Lines::NONE, |lines, row| lines | Lines::row(row))
}

#[test]
fn any_mix_of_shift_scroll_and_text_is_where_it_is_documented() {
    const STRIDE: usize = 37;
    let pair = pair!(MS_10_2004F);
    let mut hardware_shifts = 0;
    for (model, seed) in sample::one_in(STRIDE, 0, Model::MS_10_2004F.variants().zip(0..)) {
        let mut rng = Rng::with_seed(seed);
        let link = [Link::Gpio4, Link::Gpio8, Link::Serial][rng.usize(..3)];
        let mut rig = Pair { model, ..pair }.on(link);
        let mut text = vec![vec![' '; 20]; 4];
        let (mut shifting, mut scrolled, mut dots) = (rng.u8(1..16), 0, 0);
        for _ in 0..24 {
            let mut screen = rig.lcd.screen();
            for _ in 0..rng.u8(1..3) {
                match rng.u8(..20) {
                    0 => {
                        screen.clear();
                        (text, scrolled) = (vec![vec![' '; 20]; 4], 0);
                    }
                    1 => {
                        screen.write_str("\x1b[4H\n ");
                        text.rotate_left(1);
                        text[3].fill(' ');
                    }
                    2 | 3 => {
                        (scrolled, dots) = (rng.u8(..16), rng.u8(..=48));
                        screen.set_dot_scroll(lines(scrolled), DotScroll::new(dots).unwrap());
                    }
                    4..=6 => {
                        scrolled = 0;
                        screen.set_dot_scroll(Lines::NONE, DotScroll::MAX);
                    }
                    7 => shifting = rng.u8(..16),
                    8..=14 => {
                        let (shift, left) =
                            rng.choice([(Shift::Left, 1), (Shift::Right, 19)]).unwrap();
                        screen.shift_lines(lines(shifting), shift);
                        (0..4)
                            .filter(|row| (shifting >> row) & 1 == 1)
                            .for_each(|row| text[row].rotate_left(left));
                    }
                    _ => {
                        let (column, row) = (rng.usize(..20), rng.usize(..4));
                        screen.set_position(column as u8, row as u8);
                        for cell in &mut text[row][column..] {
                            *cell = if rng.u8(..9) == 0 {
                                'ő'
                            } else {
                                rng.alphabetic()
                            };
                            write!(screen, "{cell}");
                        }
                    }
                }
            }
            if rng.u8(..12) == 0 {
                rig.lcd.recover()
            } else {
                rig.lcd.flush()
            }
            .unwrap();

            let glass = rig.panel.glass();
            hardware_shifts += usize::from(
                glass.character_registers()[0]
                    .shift
                    .iter()
                    .any(|shift| shift % 20 != 0),
            );
            let seen = glass.dots();
            for (row, text) in text.iter().enumerate() {
                let by = if (scrolled >> row) & 1 == 1 {
                    usize::from(dots)
                } else {
                    0
                };
                let shapes: Vec<_> = text
                    .iter()
                    .map(|&cell| font::FULL.glyph(cell).unwrap().rows())
                    .collect();
                let width = 100 - by.next_multiple_of(5);
                let expected = Dots::from_fn(width, 7, |x, y| {
                    shapes[(x + by) / 5][y] & (0x10 >> ((x + by) % 5)) != 0
                });
                assert_eq!(
                    seen.crop(0, 7 * row, width, 7),
                    expected,
                    "seed {seed}, row {row}"
                );
            }
        }
    }
    assert!(
        hardware_shifts > sample::count(1_000 / STRIDE, 1_000),
        "the controller's shift was hardly used"
    );
}

#[test]
fn shifting_the_same_lines_again_is_one_instruction() {
    let mut rig = pair!(MS_10_2004F).rig();
    rig.write("still\nmoving row\nstill\nand another");
    for _ in 0..2 {
        rig.frame(|screen| screen.shift_lines(lines(0b1010), Shift::Left));
    }
    assert_eq!(rig.writes(), 1);
    rig.write("\x1b[2;3H*\x1b[?25h");
    rig.shows(&[
        "still",
        "vi*g row          mo",
        "still",
        "d another         an",
    ]);
    assert_eq!(
        rig.panel
            .glass()
            .cursors()
            .iter()
            .map(|at| (at.column, at.row))
            .collect::<Vec<_>>(),
        [(3, 1)]
    );
}

#[test]
fn a_scroll_past_48_dots_is_refused() {
    assert_eq!(
        (DotScroll::new(48), DotScroll::new(49)),
        (Some(DotScroll::MAX), None)
    );
}

#[test]
fn reverse_video_and_mirroring_change_the_whole_glass() {
    let mut rig = pair!(MS_10_2004F).on(Link::Serial);
    rig.write("Łeft");
    let plain = rig.panel.dots();
    rig.frame(|screen| screen.set_inverted(Switch::On));
    rig.panel
        .assert_dots(Dots::from_fn(100, 28, |x, y| !plain.get(x, y)));
    rig.frame(|screen| screen.set_mirrored(Switch::On));
    rig.panel
        .assert_dots(Dots::from_fn(100, 28, |x, y| !plain.get(99 - x, y)));
}

#[test]
fn the_inverting_cursor_shows_only_while_the_cursor_does() {
    let mut rig = pair!(MS_10_2004F).rig();
    rig.frame(|screen| screen.set_inverting_cursor(Switch::On));
    assert_eq!(rig.panel.glass().cursors(), []);
    rig.write("ab\x1b[?25h");
    assert!(
        matches!(rig.panel.glass().cursors()[..], [cursor] if cursor.inverting && cursor.column == 2)
    );
}

#[test]
fn blinking_cells_blink_and_the_rest_stay() {
    let mut rig = pair!(MS_10_2004F).rig();
    rig.write("ok");
    let steady = rig.panel.dots();
    rig.frame(|screen| {
        screen.define_blinking_glyph(UserGlyph::G0, Glyph::FULL);
        write!(screen, " HOT{}", UserGlyph::G0);
        Bar::new(33, 0..=100).draw(screen, Region::row(1));
        screen.blink(Region::row(1)).unwrap();
        screen.blink(Region::row(0).with_columns(2..6)).unwrap();
    });
    let mut phases = Vec::new();
    for _ in 0..12 {
        phases.push(rig.panel.glass().instant_dots());
        rig.panel.wait(Duration::from_millis(100));
    }
    let all = rig.panel.dots();
    assert!(phases.contains(&all) && phases.contains(&steady) && all != steady);
    assert!(phases.iter().all(|phase| *phase == all || *phase == steady));
}

#[test]
fn text_cannot_blink_without_its_glyphs() {
    let mut rig = pair!(Model::MS_10_2004F, module::MS_10_2004F).rig();
    rig.write("HOT");
    assert_eq!(
        rig.frame(|screen| screen.blink(Region::ALL)),
        Err(GlyphError::NotInFont)
    );
    rig.shows(&["HOT"]);
}

#[test]
fn changes_made_asleep_show_on_waking() {
    let mut rig = pair!(MS_10_2004F).rig();
    rig.write("one");
    rig.frame(|screen| screen.sleep());
    assert!(rig.panel.glass().character_registers()[0].power_down);
    rig.write(" twő");
    assert_eq!((rig.writes(), rig.panel.dots().count_lit()), (0, 0));
    rig.frame(|screen| screen.wake());
    rig.shows(&["one twő"]);
}

#[test]
fn text_that_blinked_stays_in_the_scrollback() {
    let module = pair!(
        Model::MS_10_2004F,
        module::MS_10_2004F
            .with_font(&font::FULL)
            .with_scrollback::<4>()
    );
    let mut rig = module.rig();
    rig.write("ALARM ő 7\n");
    for _ in 0..2 {
        rig.frame(|screen| screen.blink(Region::new(0..7, 0..1)))
            .unwrap();
    }
    rig.write("1\n2\n3\n4\n");
    rig.frame(|screen| screen.page_up());
    rig.shows(&["ALARM o 7", "1", "2", "3"]);
}

#[test]
fn recovery_keeps_a_sleeping_module_dark() {
    let pair = pair!(MS_10_2004F);
    for (link, seed) in pair.links().into_iter().zip(0..) {
        let mut rig = pair.variant(seed).on(link);
        rig.write("hi");
        rig.frame(|screen| screen.sleep());
        let panel = rig.panel.clone();
        let seen = panel.glass_during(|| rig.lcd.recover().unwrap());
        assert!(
            seen.len() > 1 && seen.iter().all(|glass| !glass.is_visible()),
            "{link:?}"
        );
        rig.frame(|screen| screen.wake());
        assert!(panel.glass().is_visible());
        rig.shows(&["hi"]);
    }
}

#[test]
fn another_module_with_this_controller_starts_unmirrored() {
    use charlcd_terminal::module::{GlyphHeight, Ks0075, Module};

    const OTHER: Module<20, 4, Ks0075> = Module::new().with_glyph_height(GlyphHeight::Seven);
    let wired_as_usual =
        lcd_panel_sim::Model::MS_10_2004F.with_segment_direction(lcd_panel_sim::Direction::Reverse);
    let pair = pair!(wired_as_usual, OTHER);
    let mut rig = pair.rig();
    rig.write("Left");
    rig.shows(&["Left"]);

    let (panel, mut lcd) = pair.direct_on(Link::Serial);
    lcd.write_str("Left").unwrap();
    panel.assert_lines(["Left", "", "", ""]);
}

#[test]
fn init_and_recovery_clear_the_icon_ram() {
    let pair = pair!(MS_10_2004F);
    for link in pair.links() {
        let (panel, mut lcd) = pair.direct_on(link);
        assert_ne!(panel.glass().icon_ram(), [0; 16]);
        lcd.init().unwrap();
        assert_eq!(panel.glass().icon_ram(), [0; 16]);

        let mut rig = pair.on(link);
        assert_eq!(rig.panel.glass().icon_ram(), [0; 16]);
        rig.panel.scramble_ram(3);
        rig.lcd.recover().unwrap();
        assert_eq!(rig.panel.glass().icon_ram(), [0; 16]);
    }
}
