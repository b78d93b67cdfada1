//! The tables that the build script made, as fonts that stay in flash.

use core::arch::asm;

use embedded_graphics::prelude::Size;
use ks0724_graphics::font::Font;

macro_rules! font_in_flash {
    ($name:ident, $file:literal, $width:literal, $height:literal) => {
        pub const $name: Font<'static> = {
            const TABLE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/", $file));
            #[unsafe(link_section = concat!(".progmem.data.", $file))]
            static IN_FLASH: [u8; TABLE.len()] = *TABLE.first_chunk().unwrap();

            fn read(offset: usize, bytes: &mut [u8]) {
                read_flash((&raw const IN_FLASH).addr() + offset, bytes);
            }
            match Font::from_reader(read, Size::new($width, $height), &[' '..='~']) {
                Ok(font) => font,
                Err(_) => panic!("the font is too large"),
            }
        };
    };
}

font_in_flash!(SMALL, "5x8", 5, 8);
font_in_flash!(MEDIUM, "6x10", 6, 10);
font_in_flash!(LARGE, "10x20", 10, 20);

#[inline(always)]
fn read_flash(mut address: usize, bytes: &mut [u8]) {
    for byte in bytes {
        // SAFETY: any address of the flash can be read, and reading changes nothing.
        unsafe {
            asm!("lpm {}, Z+", out(reg) *byte, inout("Z") address, options(pure, nomem, nostack));
        }
    }
}
