//! What a menu needs of a surface, so that its layout is compiled once for all of them.

use super::PACE;
use super::line::{Line, on_one_line};
use crate::console::Decoder;
use crate::grid::{Position, Region, Surface};
use crate::widgets::Marquee;
use crate::widgets::progress::Progress;

pub(crate) trait MenuSurface {
    /// Adds valid UTF-8 to `line`. An accent at its start joins nothing.
    fn write(&mut self, line: &mut Line, text: &[u8]);

    /// Shows `cell` in a column of the screen, in the row and video of `line`.
    fn put_cell(&mut self, line: &Line, column: u8, cell: char);

    /// Draws `text` in the window of `line` by dots, and tells whether this surface does that.
    fn slide(&mut self, line: &Line, text: &[u8], progress: &Progress) -> bool;
}

impl<S: Surface> MenuSurface for S {
    fn write(&mut self, line: &mut Line, text: &[u8]) {
        line.write(self, text);
    }

    #[inline(never)]
    fn put_cell(&mut self, line: &Line, column: u8, cell: char) {
        let at = Position::new(column, line.row);
        // Without a font `put` has little to look up, and a second way would not be worth its code.
        let is_put = self.font().is_some()
            && u8::try_from(cell).is_ok_and(|byte| self.put_plain(at, &[byte], line.video) > 0);
        if !is_put {
            self.put(at, cell, line.video);
        }
    }

    fn slide(&mut self, line: &Line, text: &[u8], progress: &Progress) -> bool {
        // Whole cells need none of the code that moves a character module's rows.
        if S::IS_GRAPHIC {
            let region = Region::row(line.row).with_columns(line.left..line.left + line.width);
            let mut decoder = Decoder::new();
            let text = (text.iter()).filter_map(move |&byte| decoder.feed(on_one_line(byte)));
            Marquee::at(*progress, PACE).draw_in(self, region, text, line.video);
        }
        S::IS_GRAPHIC
    }
}
