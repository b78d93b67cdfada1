//! Every way of drawing, at places that change, so that the AVR's dots can be held to the host's.
//!
//! It knows no hardware, so the host can draw it too.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use ks0724_graphics::font::{self, Font, Ink};
use ks0724_graphics::{Bitmap, Buffer, Display, Rotation, Switch};

const ART: [u8; 18] = *b"any bytes will do.";

pub fn draw<I, D, R, B: Buffer>(display: &mut Display<I, D, R, B>, frame: u16) {
    if frame == 60 {
        // Swaps the axes and flips neither, since the harness knows no flip.
        display.set_rotation(Rotation::Deg270);
        display.set_mirrored(Switch::On);
    }
    let n = frame as u8;
    let spot = |x: u8, y: u8| Point::new(i32::from(x % 128) - 20, i32::from(y % 64) - 4);
    let (a, b) = (n.wrapping_mul(7), n.wrapping_mul(13));
    match n % 4 {
        0 => display.scroll_up((n % 11).into()),
        1 => display.scroll_band_down(9..60, (n % 9).into()),
        2 => display.scroll_band_up(20..41, (n % 5).into()),
        _ => display.invert(&Rectangle::new(spot(b, a), Size::new(37, 19))),
    }
    if let Ok(bitmap) = Bitmap::new(&ART, Size::new(6, 21)) {
        display.blit(&bitmap, spot(a, b));
    }
    let stripes = (0..=u8::MAX).map(|dot| BinaryColor::from(dot & 5 == 0));
    let Ok(()) = display.fill_contiguous(&Rectangle::new(spot(b, n), Size::new(19, 11)), stripes);

    let ink = [Ink::On, Ink::Off, Ink::OnOverOff, Ink::OffOverOn][usize::from(n / 4 % 4)];
    display.draw_text("Ło\u{301}dź Київ ガ┼漢", spot(n, a), &font::FULL, ink);
    display.draw_text("it’s ż", spot(a, n), &font::ASCII, ink);
    if let Ok(own) = Font::new(&ART, Size::new(3, 10), &['a'..='b', '?'..='?']) {
        display.draw_text("ab z", spot(b, b), &own, ink);
    }
}
