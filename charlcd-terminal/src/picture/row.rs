//! Cells as they are stored: the low bytes together, and the high bytes together.
//!
//! A cell from the ROM has its code as its low byte and a high byte of zero. So plain text is
//! stored, cleared and compared a byte at a time, which an 8-bit CPU does twice as fast.

use super::Cell;

#[derive(Clone, Copy, Default)]
pub(crate) struct Row<'a> {
    pub(crate) low: &'a [u8],
    pub(crate) high: &'a [u8],
}

impl Row<'_> {
    #[inline(always)]
    pub(crate) fn get(self, column: u8) -> Option<Cell> {
        let column = usize::from(column);
        Some(Cell::from_bytes([
            *self.low.get(column)?,
            *self.high.get(column)?,
        ]))
    }

    #[inline(always)]
    pub(crate) fn iter(self) -> impl Iterator<Item = Cell> {
        let bytes = self.low.iter().zip(self.high);
        bytes.map(|(&low, &high)| Cell::from_bytes([low, high]))
    }
}
