//! The one trait that an application draws on.

use core::fmt;
use core::ops::RangeBounds;

use lcd_fonts::Glyph;

use super::field::{Align, Field};
use super::sink::{CursorWriter, format};
use super::words::Words;
use crate::console::{Console, LongLines, SavedCursor};
use crate::grid::{Position, Region, Size, Surface, Switch, UserGlyph, Video, blank};
use crate::layout::{Shaped, shape};

/// A screen of text and widgets, on any module. Everything here changes RAM only.
///
/// ```
/// use lcd_ui::{Align, Bar, Region, TextScreen};
///
/// fn draw(screen: &mut impl TextScreen, percent: u8) {
///     screen.clear();
///     write!(screen, "Tank");
///     write!(screen.field(Region::of(5.., ..1), Align::Right), "{percent}%");
///     Bar::new(percent, 0..=100).draw(screen, Region::row(1));
/// }
/// ```
///
/// [A diagram](crate#how-the-types-fit-together) shows its place among the drivers' types, and the
/// [`grid`](crate::grid) page shows how to implement it for another display.
pub trait TextScreen {
    /// The display's cells.
    type Surface: Surface;

    /// The cursor's state, and the cells.
    fn parts(&self) -> (&Console, &Self::Surface);

    /// The same, to change them.
    fn parts_mut(&mut self) -> (&mut Console, &mut Self::Surface);

    /// How many cells there are.
    #[inline]
    fn size(&self) -> Size {
        self.parts().1.size()
    }

    /// The columns and rows of dots in a cell.
    fn cell_dots(&self) -> Size {
        self.parts().1.cell_dots()
    }

    /// Writes text at the cursor, and obeys [the controls and escapes](crate::console) in it.
    #[inline(never)]
    fn write_str(&mut self, text: &str) {
        let (console, surface) = self.parts_mut();
        console.write_str(surface, text);
    }

    /// What `write!` calls. RAM cannot fail, so there is no result to handle.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        format(&mut CursorWriter(self), arguments);
    }

    /// As [`write_str`](Self::write_str), for UTF-8 that may be split anywhere between calls. Bad
    /// bytes show as a replacement.
    fn write_bytes(&mut self, bytes: &[u8]) {
        let (console, surface) = self.parts_mut();
        console.write_bytes(surface, bytes);
    }

    /// Writes untrusted text at the cursor. No control in it acts: each shows as a replacement.
    fn write_literal(&mut self, text: &str) {
        let (console, surface) = self.parts_mut();
        console.write_literal(surface, text);
    }

    /// The screen as something that `uwrite!` and any user of `fmt::Write` can write to.
    fn writer(&mut self) -> impl fmt::Write + ufmt::uWrite<Error = core::convert::Infallible> {
        CursorWriter(self)
    }

    /// Something to `write!` into at the cursor, in which long lines wrap between words.
    fn words(&mut self) -> Words<'_, Self> {
        Words(self)
    }

    /// Blanks `region`, and gives something to `write!` into it. The cursor does not move.
    fn field(&mut self, region: Region, align: Align) -> Field<'_, Self> {
        Field::new(self, region, align)
    }

    /// Shows one character in one cell, if there is such a cell. The cursor does not move.
    fn put(&mut self, at: Position, character: char, video: Video) {
        let (size, surface) = (self.size(), self.parts_mut().1);
        if at.column < size.columns && at.row < size.rows {
            let shown = match shape(surface.font(), None, character) {
                Shaped::Cells(cell @ ' '.., None) => cell,
                // Half of a voiced katakana would be another letter.
                Shaped::Cells(_, Some(_)) => character,
                _ => ' ',
            };
            surface.put(at, shown, video);
        }
    }

    /// Blanks every cell, and moves to the top left of the scroll region. A half-received escape or
    /// character is dropped.
    #[inline]
    fn clear(&mut self) {
        let (console, surface) = self.parts_mut();
        surface.clear();
        console.drop_unfinished();
        console.home(surface.size());
    }

    /// Puts the terminal back to its first state, so that what is drawn next is seen: blank, awake,
    /// lit and showing the live rows, with the cursor hidden and all rows scrolling.
    ///
    /// User glyphs, the scrollback's text, and settings that suit the glass, such as contrast,
    /// rotation and mirroring, are kept.
    fn reset(&mut self) {
        let (console, surface) = self.parts_mut();
        surface.reset();
        console.reset();
    }

    /// Blanks `region`.
    fn erase(&mut self, region: Region) {
        blank(self.parts_mut().1, region);
    }

    /// The cell that the cursor is in.
    fn position(&self) -> Position {
        self.parts().0.position()
    }

    /// Moves the cursor, no further than the edges. A scroll that a last newline left pending does
    /// not happen, so use [`save_cursor`](Self::save_cursor) to come back to a log.
    fn set_position(&mut self, column: u8, row: u8) {
        let (console, surface) = self.parts_mut();
        console.set_position(surface.size(), Position::new(column, row));
    }

    /// Where text would go next, with any wrap or scroll that is pending.
    fn save_cursor(&self) -> SavedCursor {
        self.parts().0.save()
    }

    /// Lets text go on as it would have at [`save_cursor`](Self::save_cursor).
    fn restore_cursor(&mut self, saved: SavedCursor) {
        let (console, surface) = self.parts_mut();
        console.restore(surface.size(), saved);
    }

    /// Scrolls only `rows`, such as `1..`, and moves to their top left.
    ///
    /// A range with no row on the screen means all rows.
    fn set_scroll_region(&mut self, rows: impl RangeBounds<u8>) {
        let (console, surface) = self.parts_mut();
        console.set_scroll_region(surface.size(), Region::of(.., rows).rows());
    }

    /// Chooses between wrapping, the default, and cutting.
    fn set_long_lines(&mut self, long_lines: LongLines) {
        self.parts_mut().0.set_long_lines(long_lines);
    }

    /// Shows or hides the cursor, given a `bool` or a [`Switch`]. It starts hidden.
    fn set_cursor(&mut self, shown: impl Into<bool>) {
        let (console, surface) = self.parts_mut();
        console.set_cursor(surface, Switch::from(shown.into()));
    }

    /// Switches the backlight, if the driver has a pin for it. It starts on.
    fn set_backlight(&mut self, backlight: impl Into<bool>) {
        self.parts_mut()
            .1
            .set_backlight(Switch::from(backlight.into()));
    }

    /// Gives `name` a shape. On a character module, cells that already show it change with it. On
    /// the graphic module they change when they are written again.
    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        self.parts_mut().1.define_glyph(name, glyph);
    }

    /// How many rows back in the scrollback the view is. Zero is the live screen.
    fn rows_back(&self) -> u16 {
        self.parts().1.rows_back()
    }

    /// Shows the scroll region as it was `rows` ago, or as far back as the scrollback reaches.
    ///
    /// Writing goes on unseen, and the view stays on the same text until it is set to zero.
    fn set_rows_back(&mut self, rows: u16) {
        self.parts_mut().1.set_rows_back(rows);
    }

    /// Goes back by the scroll region's height, on a terminal that has scrollback.
    fn page_up(&mut self) {
        self.set_rows_back(self.rows_back().saturating_add(page(self)));
    }

    /// Goes forward by the scroll region's height.
    fn page_down(&mut self) {
        self.set_rows_back(self.rows_back().saturating_sub(page(self)));
    }
}

fn page(screen: &(impl TextScreen + ?Sized)) -> u16 {
    screen.parts().0.scroll_region(screen.size()).len() as u16
}
