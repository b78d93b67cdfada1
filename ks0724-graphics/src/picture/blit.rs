//! Images, drawn in strips of up to eight rows.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::buffer::Buffer;
use crate::controller::instruction::COLUMNS;
use crate::error::ValueError;
use crate::picture::Picture;
use crate::picture::strip::Stencil;

/// An image in the controller's page format, for [`Display::blit`](crate::Display::blit).
///
/// Each byte is a column of eight dots with bit 0 on top. The first `width` bytes are the top
/// eight rows from left to right, the next `width` the eight below, and so on. Image converters
/// call this "vertical, least significant bit first".
///
/// ```
/// use embedded_graphics::prelude::*;
/// use ks0724_graphics::Bitmap;
///
/// let arrow = Bitmap::new(&[0b11111, 0b01110, 0b00100], Size::new(3, 5))?;
/// assert_eq!(arrow.size().width, 3);
/// # Ok::<(), ks0724_graphics::ValueError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bitmap<'a> {
    bytes: &'a [u8],
    size: Size,
}

impl<'a> Bitmap<'a> {
    /// An image of the given size. Bits below its last row are ignored.
    ///
    /// # Errors
    ///
    /// [`ValueError::BitmapLength`] unless there are exactly `width * ceil(height / 8)` bytes.
    pub const fn new(bytes: &'a [u8], size: Size) -> Result<Self, ValueError> {
        match size.width.checked_mul(size.height.div_ceil(8)) {
            Some(len) if len as u64 == bytes.len() as u64 => Ok(Self { bytes, size }),
            _ => Err(ValueError::BitmapLength),
        }
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<B: Buffer> Picture<B> {
    #[inline(never)]
    pub(crate) fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point) {
        let (xs, ys) = self.visible(&Rectangle::new(top_left, bitmap.size));
        if xs.is_empty() {
            return;
        }
        // A dot is visible, so these offsets lie inside the bitmap and fit a `usize`.
        let left = i32::from(xs.start).abs_diff(top_left.x) as usize;
        let mut y = ys.start;
        while y < ys.end {
            let row = i32::from(y).abs_diff(top_left.y);
            let start = (row / 8 * bitmap.size.width) as usize + left;
            let strip = bitmap.bytes.get(start..start + xs.len());
            let first_bit = (row % 8) as u8;
            let end = ys.end.min(y + 8 - first_bit);
            self.put_strip(
                xs.start,
                y..end,
                strip.unwrap_or_default(),
                first_bit,
                Stencil::COPY,
            );
            y = end;
        }
    }

    /// Packs colours that come row by row into strips, so that each byte is written whole.
    // The strip has a stack frame to itself: on AVR, LLVM 22 can lose a product in a large one.
    #[inline(never)]
    pub(crate) fn pack_and_blit(
        &mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = BinaryColor>,
    ) {
        self.pack_through(&mut [0; COLUMNS as usize], area, colors);
    }

    #[inline(never)]
    fn pack_through(
        &mut self,
        strip: &mut [u8; COLUMNS as usize],
        area: &Rectangle,
        mut colors: impl Iterator<Item = BinaryColor>,
    ) {
        let (xs, ys) = self.visible(area);
        if xs.is_empty() {
            return;
        }
        let strip = strip.get_mut(..xs.len()).unwrap_or_default();
        let width = u64::from(area.size.width);
        let mut hidden = u64::from(i32::from(ys.start).abs_diff(area.top_left.y)) * width
            + u64::from(i32::from(xs.start).abs_diff(area.top_left.x));
        let mut top = ys.start;
        for y in ys.clone() {
            let bit = y - top;
            let packed = if skip(&mut colors, hidden) {
                pack_row(strip, bit, &mut colors)
            } else {
                0
            };
            if packed < strip.len() {
                // The colours ran out: draw the whole rows, and what there is of this one.
                self.put_strip(xs.start, top..y, strip, 0, Stencil::COPY);
                let partial = strip.get(..packed).unwrap_or_default();
                return self.put_strip(xs.start, y..y + 1, partial, bit, Stencil::COPY);
            }
            if bit == 7 || y + 1 == ys.end {
                self.put_strip(xs.start, top..y + 1, strip, 0, Stencil::COPY);
                top = y + 1;
            }
            hidden = width - strip.len() as u64;
        }
    }
}

/// Sets one bit of each byte from the next colours, and says how many there were.
fn pack_row(strip: &mut [u8], bit: u8, colors: &mut impl Iterator<Item = BinaryColor>) -> usize {
    let mask = 1 << (bit % 8);
    for (index, byte) in strip.iter_mut().enumerate() {
        match colors.next() {
            Some(BinaryColor::On) => *byte |= mask,
            Some(BinaryColor::Off) => *byte &= !mask,
            None => return index,
        }
    }
    strip.len()
}

/// Drops `count` items, and says whether there were that many.
fn skip(items: &mut impl Iterator, mut count: u64) -> bool {
    while count > 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        if items.nth(step - 1).is_none() {
            return false;
        }
        count -= step as u64;
    }
    true
}
