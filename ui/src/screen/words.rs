//! A writer that wraps between words.

use super::sink::text_sink;
use super::text_screen::TextScreen;

/// A screen whose long lines wrap between words, from [`TextScreen::words`].
///
/// A word that passes the right edge moves to the next row, even if it was begun by an earlier
/// write. A word that is longer than a row is broken, and spaces at a break are dropped. A
/// no-break space joins two words. On the graphic module an inverse space is not blank, so an inverse
/// run counts as one word too.
#[derive(Debug)]
#[must_use = "write into it"]
pub struct Words<'s, S: ?Sized>(pub(crate) &'s mut S);

text_sink!([S: TextScreen + ?Sized] Words<'_, S>);

impl<S: TextScreen + ?Sized> Words<'_, S> {
    /// Writes text at the cursor, and obeys the controls and escapes in it.
    pub fn write_str(&mut self, text: &str) {
        let (console, surface) = self.0.parts_mut();
        console.write_words(surface, text);
    }
}
