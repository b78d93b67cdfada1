//! A short session that uses every feature of the driver.

use charlcd_terminal::module::{Controller, Custom, Hd44780, Ks0075, St7032};
use charlcd_terminal::ui::{Bar, BigDigits, Marquee, Spinner};
use charlcd_terminal::*;

pub(crate) const FRAMES: usize = 9;

/// The frames that only one kind of controller has.
pub(crate) trait Scripted: Controller + Sized {
    fn extras(_frame: usize, _screen: &mut Screen<'_, Self>) {}
}

impl Scripted for Hd44780 {}
impl Scripted for St7032 {}
impl Scripted for Custom {}

impl Scripted for Ks0075 {
    fn extras(frame: usize, screen: &mut Screen<'_, Self>) {
        match frame {
            1 => screen.shift_lines(Lines::row(3), Shift::Left),
            2 => {
                screen.set_dot_scroll(Lines::row(3), DotScroll::new(3).unwrap());
                screen.set_inverting_cursor(Switch::On);
                screen.blink(Region::cell(0, 0)).unwrap();
            }
            3 => {
                screen.set_inverted(Switch::On);
                screen.set_mirrored(Switch::On);
            }
            6 => screen.sleep(),
            7 => screen.wake(),
            _ => {}
        }
    }
}

pub(crate) fn draw<C: Scripted>(frame: usize, screen: &mut Screen<'_, C>) {
    let last = screen.size().rows - 1;
    let mut marquee = Marquee::new().with_gap(0).with_ticks_a_cell(1);
    match frame {
        0 => {
            screen.define_glyph(UserGlyph::G0, Glyph::from_rows([1, 2, 3, 4, 5, 6, 7, 8]));
            screen.set_position(0, last);
            write!(screen, "aŁ{}bcdefgh", UserGlyph::G0);
        }
        1 => {
            screen.write_str("\x1b[?25h\x1b[H");
            screen.set_backlight(Switch::Off);
        }
        2 => {
            screen.define_glyph(UserGlyph::G0, Glyph::from_rows([8, 7, 6, 5, 4, 3, 2, 1]));
            Bar::new(7, 0..=10).draw(screen, Region::row(0).with_columns(0..2));
        }
        3 => {
            screen.set_position(0, last);
            screen.write_str("\nx");
            screen.set_backlight(Switch::On);
        }
        4..=6 => {
            (4..frame).for_each(|_| marquee.tick());
            screen.clear();
            // Text that fits would stand still.
            let text = format!(
                "{:1$}",
                "abcdefghij",
                usize::from(screen.size().columns) + 1
            );
            marquee.draw(screen, Region::row(0), &text);
        }
        7 => {
            Spinner::new().draw(screen, Region::cell(4, last));
            write!(BigDigits::new(screen, Region::new(0..1, 0..2)), ":");
        }
        _ => screen.set_display(Switch::Off),
    }
    C::extras(frame, screen);
}
