//! A long message, a page at a time.

use super::key::Key;
use crate::grid::Region;
use crate::layout::Page;
use crate::screen::TextScreen;

/// A long message, wrapped between words and shown a page at a time. It holds only the page number.
///
/// A value that is longer than a row may go on from one page to the next. Both then show `#` there.
///
/// ```
/// use lcd_ui::{Key, Pager, Region};
/// # let screen = &mut lcd_ui::MemoryScreen::<8, 2>::new();
///
/// let (mut pager, text) = (Pager::new(), "Close the door and press OK");
/// pager.draw(screen, Region::ALL, text);
/// screen.assert_lines(["Close", "the door"]);
///
/// pager.handle(Key::Down);
/// pager.draw(screen, Region::ALL, text);
/// screen.assert_lines(["and", "press OK"]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Pager {
    page: usize,
    pages: usize,
}

impl Pager {
    /// A pager at the first page.
    pub const fn new() -> Self {
        Self { page: 0, pages: 0 }
    }

    /// Turns the page for a key that moves up or down, and tells whether the last drawing had one to
    /// turn to.
    pub fn handle(&mut self, key: Key) -> bool {
        let page = self.page.checked_add_signed(key.rows().into());
        let page = page.filter(|&page| page != self.page && page < self.pages);
        self.page = page.unwrap_or(self.page);
        page.is_some()
    }

    /// Goes back to the first page, as for a new message.
    pub fn restart(&mut self) {
        self.page = 0;
    }

    /// The page that shows, counted from zero.
    #[must_use]
    pub const fn page(&self) -> usize {
        self.page
    }

    /// How many pages the text had when it was last drawn.
    #[must_use]
    pub const fn pages(&self) -> usize {
        self.pages
    }

    /// Fills `region` with the present page of `text`.
    pub fn draw(&mut self, screen: &mut impl TextScreen, region: Region, text: &str) {
        let (_, surface) = screen.parts_mut();
        let mut page = Page::first(text, surface, region);
        let (mut shown, mut count) = (page.clone(), 1);
        while page.turn() {
            if count <= self.page {
                shown = page.clone();
            }
            count += 1;
        }
        self.pages = count;
        self.page = self.page.min(count - 1);
        shown.draw(surface);
    }
}
