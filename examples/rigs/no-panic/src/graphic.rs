//! The main paths of ks0724-graphics.

use core::hint::black_box;

use embedded_graphics::mono_font::{MonoFont, ascii::FONT_6X10};
use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use ks0724_graphics::font::{self, Font, Ink};
use ks0724_graphics::module::Bias;
use ks0724_graphics::{Bitmap, Buffer, Display, Rotation, SpiInterface, Switch};
use stubs::{Delay, Stub};

use crate::{Fault, any};

/// A display whose bus and pins can all fail.
pub type Wired<B> = Display<SpiInterface<Stub<Fault>, Stub<Fault>>, Delay, Stub<Fault>, B>;

/// Calls every method of `DrawTarget`.
pub fn draw(target: &mut impl DrawTarget<Color = BinaryColor>) {
    let colors = any::<&[BinaryColor]>().iter().copied();
    let _ = target.clear(any());
    let _ = target.fill_solid(&any(), any());
    let _ = target.fill_contiguous(&any(), colors.clone());
    let _ = target.draw_iter(colors.map(|color| Pixel(any(), color)));
}

/// Draws text in each kind of font.
fn write(display: &mut Wired<impl Buffer>) {
    let mono = MonoFont {
        glyph_mapping: &|_| any(),
        ..FONT_6X10
    };
    let mut table = [0; 60];
    black_box(Font::mono_table_len(black_box(&mono), any()));
    let fonts = [
        Ok(font::FULL),
        Ok(font::ASCII),
        Font::new(any(), any(), any()),
        Font::from_reader(|_, bytes| bytes.fill(any()), any(), any()),
        Font::from_mono(black_box(&mono), any(), black_box(&mut table)),
    ];
    for font in black_box(&fonts).iter().flatten() {
        black_box(font.width_of(any()));
        display.draw_text(any(), any(), font, black_box(Ink::On));
    }
}

/// Initialises, draws, scrolls, flushes, recovers and powers off.
pub fn drive(display: &mut Wired<impl Buffer>) {
    black_box(black_box(&mut *display).init().is_ok());
    display.set_rotation(any::<Rotation>());
    display.set_mirrored(black_box(Switch::On));
    black_box(display.set_contrast(any()).is_ok());
    black_box(display.set_ratio(any()).is_ok());
    display.set_bias(black_box(Bias::Seventh));

    draw(black_box(&mut *display));
    write(black_box(&mut *display));
    display.draw_test_pattern();
    display.invert(&any::<Rectangle>());
    black_box(display.pixel(any()));
    if let Ok(bitmap) = Bitmap::new(any(), any()) {
        display.blit(&bitmap, any());
    }
    display.scroll_up(any());
    display.scroll_down(any());
    display.scroll_band_up(any(), any());
    display.scroll_band_down(any(), any());

    black_box(black_box(&mut *display).flush().is_ok());
    black_box(black_box(&mut *display).recover().is_ok());
    black_box(&mut *display).begin_recovery();
    black_box(black_box(&mut *display).flush_within(any()).is_ok());
    black_box(black_box(&mut *display).send_raw(any()).is_ok());
    black_box(black_box(&mut *display).power_off().is_ok());
}
