//! What the engine draws on.

use core::ops::Range;

use lcd_fonts::Font;

use crate::geometry::{Position, Size};

/// How a character is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Video {
    /// Lit dots on an unlit cell.
    #[default]
    Normal,
    /// Unlit dots on a lit cell, after `ESC [ 7 m`. A surface that cannot do it draws as normal.
    Inverse,
}

/// A grid of cells that an [`Engine`](super::Engine) draws on.
///
/// Every position and range that the engine passes lies within [`size`](Self::size).
pub trait Surface {
    /// How many cells there are.
    fn size(&self) -> Size;

    /// The font that composes accents and narrows katakana, if there is one.
    fn font(&self) -> Option<&'static Font>
    where
        Self: Sized;

    /// Shows `character`, which is never a control, in one cell.
    fn put(&mut self, at: Position, character: char, video: Video)
    where
        Self: Sized;

    /// Shows as much of the start of `text` as is printable ASCII, fits in the row and is quick to
    /// show, and tells how many cells that was. The rest comes to [`put`](Self::put).
    fn put_plain(&mut self, _at: Position, _text: &[u8], _video: Video) -> u8
    where
        Self: Sized,
    {
        0
    }

    /// Blanks part of a row.
    fn erase(&mut self, row: u8, columns: Range<u8>);

    /// Moves `rows` up by one: the first is lost, and the last becomes blank.
    fn scroll_up(&mut self, rows: Range<u8>);
}
