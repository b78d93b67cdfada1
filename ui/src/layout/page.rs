//! A text wrapped between words, and split into pages that fill a region.

use core::fmt;
use core::str::Chars;

use super::rows::Rows;
use crate::grid::{Region, Surface};

/// One page of a text that is wrapped between words.
///
/// A value that is longer than a row may go on from one page to the next. Both then show `#` there.
///
/// ```
/// use lcd_ui::layout::Page;
/// use lcd_ui::{MemoryScreen, Region, TextScreen};
///
/// let mut screen = MemoryScreen::<8, 2>::new();
/// let (_, surface) = screen.parts_mut();
/// let mut page = Page::first("Close the door and press OK", surface, Region::ALL);
/// assert!(page.turn());
/// page.draw(surface);
/// screen.assert_lines(["and", "press OK"]);
/// ```
#[derive(Clone)]
#[must_use]
pub struct Page<'t> {
    /// The text from this page's first row on.
    rows: Rows<Chars<'t>>,
    region: Region,
}

impl<'t> Page<'t> {
    /// The first page of `text`, for the part of `region` that is on `surface`.
    pub fn first(text: &'t str, surface: &impl Surface, region: Region) -> Self {
        let region = region.clipped(surface.size());
        Self {
            rows: Rows::new(text.chars(), surface, region),
            region,
        }
    }

    /// Goes on to the next page, and tells whether the text reaches it. If not, that page is blank.
    #[inline]
    pub fn turn(&mut self) -> bool {
        let height = self.region.height().max(1);
        for row in 0..height {
            self.rows.next_on_page(row, height);
        }
        !self.rows.is_empty()
    }

    /// Fills the region that the page was made for.
    pub fn draw(mut self, surface: &mut impl Surface) {
        let (region, height) = (self.region.clipped(surface.size()), self.region.height());
        for row in region.rows() {
            let cells = self.rows.next_on_page(row - region.top, height);
            cells.draw(surface, region, row);
        }
    }
}

impl fmt::Debug for Page<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Page").finish_non_exhaustive()
    }
}
