//! A text wrapped between words, and split into pages that fill a region.

use core::fmt;
use core::str::Chars;

use super::rows::Rows;
use crate::grid::{Region, Surface};

/// The pages of a text that is wrapped between words. Even an empty text has one.
///
/// A value that is longer than a row may go on from one page to the next. Both then show `#` there.
///
/// ```
/// use lcd_ui::layout::Pages;
/// use lcd_ui::{MemoryScreen, Region, TextScreen};
///
/// let mut screen = MemoryScreen::<8, 2>::new();
/// let (_, surface) = screen.parts_mut();
/// let last = Pages::new("Close the door and press OK", surface, Region::ALL).last();
/// last.unwrap().draw(surface);
/// screen.assert_lines(["and", "press OK"]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Pages<'t> {
    next: Option<Page<'t>>,
}

/// One of the [`Pages`].
#[derive(Clone)]
#[must_use]
pub struct Page<'t> {
    /// The text from this page's first row on.
    rows: Rows<Chars<'t>>,
    region: Region,
}

impl<'t> Pages<'t> {
    /// The pages that `text` takes in the part of `region` that is on `surface`.
    pub fn new(text: &'t str, surface: &impl Surface, region: Region) -> Self {
        let region = region.clipped(surface.size());
        let rows = Rows::new(text.chars(), surface, region);
        Self {
            next: Some(Page { rows, region }),
        }
    }
}

impl<'t> Iterator for Pages<'t> {
    type Item = Page<'t>;

    fn next(&mut self) -> Option<Page<'t>> {
        let rest = self.next.as_mut()?;
        let (page, height) = (rest.clone(), rest.region.height().max(1));
        for row in 0..height {
            rest.rows.next_on_page(row, height);
        }
        if rest.rows.is_empty() {
            self.next = None;
        }
        Some(page)
    }
}

impl Page<'_> {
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
