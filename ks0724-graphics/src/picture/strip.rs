//! A strip of up to eight rows, copied into the buffer by columns. Images and text use it.

use core::ops::Range;

use super::Picture;
use crate::buffer::Buffer;

/// How a strip's dots combine with those under them. Each field is all ones or all zeros.
#[derive(Clone, Copy)]
pub(crate) struct Stencil {
    /// Clear bits are drawn too.
    pub(super) opaque: u8,
    /// Set bits are drawn unlit.
    pub(super) inverse: u8,
}

impl Stencil {
    pub(crate) const COPY: Self = Self {
        opaque: u8::MAX,
        inverse: 0,
    };

    /// `old`, with those of `dots` that `mask` selects.
    #[inline(always)]
    fn apply(self, old: u8, dots: u8, mask: u8) -> u8 {
        old ^ (old ^ dots ^ self.inverse) & (dots | self.opaque) & mask
    }
}

impl<B: Buffer> Picture<B> {
    /// Draws the rows `ys`, which are the bits of `strip` from `first_bit` up, from `x` rightwards.
    /// All of it must be on the screen.
    #[inline(never)]
    pub(crate) fn put_strip(
        &mut self,
        x: u8,
        ys: Range<u8>,
        strip: &[u8],
        first_bit: u8,
        stencil: Stencil,
    ) {
        let layout = self.modes.layout;
        if layout.swapped {
            return self.put_strip_across(x, ys, strip, first_bit, stencil);
        }
        for part in layout.by_page::<B>(ys.clone()) {
            let bit = first_bit + (part.first_row - ys.start);
            let bit_shift = part.shift.wrapping_sub(bit);
            self.merge(part.page, x, strip, bit_shift, part.mask(), stencil);
        }
    }

    /// Reads what [`put_strip`](Self::put_strip) would draw there from bit 0 up.
    #[cfg(feature = "terminal")]
    #[inline(never)]
    pub(crate) fn read_strip(&self, left: u8, ys: Range<u8>, strip: &mut [u8]) {
        let layout = self.modes.layout;
        for (dots, x) in strip.iter_mut().zip(left..u8::MAX) {
            *dots = 0;
            if layout.swapped {
                let line = layout.line::<B>(x);
                for y in ys.clone().rev() {
                    *dots = (*dots << 1) | ((self.buffer.byte(line / 8, y) >> (line % 8)) & 1);
                }
                continue;
            }
            for part in layout.by_page::<B>(ys.clone()) {
                let bit_shift = (part.first_row - ys.start).wrapping_sub(part.shift);
                *dots |=
                    (self.buffer.byte(part.page, x) & part.mask()).rotate_left(bit_shift.into());
            }
        }
    }

    /// Draws `strip`, each byte rotated left by `bit_shift`, on the bits in `mask` of a page.
    #[inline(never)]
    pub(super) fn merge(
        &mut self,
        page: u8,
        x: u8,
        strip: &[u8],
        bit_shift: u8,
        mask: u8,
        stencil: Stencil,
    ) {
        self.buffer.merge(page, x, strip, move |old, dots| {
            stencil.apply(old, dots.rotate_left(bit_shift.into()), mask)
        });
    }

    /// With the axes swapped, each byte of the buffer takes one bit from up to eight of the strip.
    #[inline(never)]
    fn put_strip_across(
        &mut self,
        x: u8,
        ys: Range<u8>,
        strip: &[u8],
        first_bit: u8,
        stencil: Stencil,
    ) {
        for part in self.modes.layout.by_page::<B>(x..x + strip.len() as u8) {
            let start = usize::from(part.first_row - x);
            let source = strip.get(start..start + usize::from(part.rows));
            let mut rows = [0; 8];
            for mut dots in source.unwrap_or_default().iter().rev().copied() {
                for row in &mut rows {
                    *row = *row << 1 | dots & 1;
                    dots >>= 1;
                }
            }
            let rows = rows.get(first_bit.into()..usize::from(first_bit) + ys.len());
            let bit_shift = part.shift;
            self.merge(
                part.page,
                ys.start,
                rows.unwrap_or_default(),
                bit_shift,
                part.mask(),
                stencil,
            );
        }
    }
}
