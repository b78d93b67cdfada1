//! Text that is at hand, cut into rows between words.

use core::iter::{Take, repeat};

use crate::text::geometry::Region;
use crate::text::shaper::{Cells, cells};
use crate::text::surface::put_rows;
use crate::text::{Surface, Video};

/// The cells of each row. A last newline makes no row.
pub(super) struct Rows<I> {
    rest: Cells<I>,
    width: u8,
}

impl<I: Iterator<Item = char> + Clone> Rows<I> {
    pub(super) fn new(text: I, surface: &impl Surface, region: Region) -> Self {
        Self {
            rest: cells(text, surface.font()),
            width: region.width().max(1),
        }
    }

    /// Fills `region` with the rows from `first` on.
    pub(super) fn draw(mut self, surface: &mut impl Surface, region: Region, first: usize) {
        for _ in 0..first {
            self.next();
        }
        for row in region.rows() {
            let (cells, row) = (self.next(), Region::new(region.columns(), row..row + 1));
            put_rows(surface, row, Video::Normal, |_| {
                cells.clone().into_iter().flatten().chain(repeat(' '))
            });
        }
    }

    /// Passes over the spaces at a break, and a newline that comes right after them.
    fn skip_break(&mut self) {
        loop {
            let mut after = self.rest.clone();
            match after.next() {
                Some(' ') => self.rest = after,
                Some('\n') => return self.rest = after,
                _ => return,
            }
        }
    }
}

impl<I: Iterator<Item = char> + Clone> Iterator for Rows<I> {
    type Item = Take<Cells<I>>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.rest.clone();
        let (mut len, mut has_text, mut gap) = (0, false, None);
        while len < self.width {
            match self.rest.next() {
                None if len == 0 => return None,
                None | Some('\n') => return Some(start.take(len.into())),
                Some(' ') if has_text => gap = Some(len),
                Some(cell) => has_text |= cell != ' ',
            }
            len += 1;
        }
        match (self.rest.clone().next(), gap) {
            (Some(' ' | '\n'), _) => self.skip_break(),
            (Some(_), Some(gap)) => {
                (self.rest, len) = (start.clone(), gap);
                self.rest.nth(gap.into());
            }
            _ => {}
        }
        Some(start.take(len.into()))
    }
}
