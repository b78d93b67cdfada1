//! What a menu needs of a surface, so that its layout is compiled once for all of them.

use super::PACE;
use super::line::{Line, on_one_line};
use crate::console::Decoder;
use crate::grid::{Region, Surface};
use crate::widgets::Marquee;
use crate::widgets::progress::Progress;

pub(super) trait MenuSurface {
    /// Adds valid UTF-8 to `line`. An accent at its start joins nothing.
    fn write(&mut self, line: &mut Line, text: &[u8]);

    /// Shows `cell` in a column of the screen, in the row and video of `line`.
    fn put_cell(&mut self, line: &Line, column: u8, cell: char);

    /// Draws `text` in the window of `line` by dots, if this is a graphic surface.
    fn slide(&mut self, line: &Line, text: &[u8], progress: &Progress);
}

impl<S: Surface> MenuSurface for S {
    fn write(&mut self, line: &mut Line, text: &[u8]) {
        line.write(self, text);
    }

    fn put_cell(&mut self, line: &Line, column: u8, cell: char) {
        line.put_cell(self, column, cell);
    }

    fn slide(&mut self, line: &Line, text: &[u8], progress: &Progress) {
        // Whole cells need none of the code that moves a character module's rows.
        if S::IS_GRAPHIC {
            let region = Region::row(line.row).with_columns(line.left..line.left + line.width);
            let mut decoder = Decoder::new();
            let text = (text.iter()).filter_map(move |&byte| decoder.feed(on_one_line(byte)));
            Marquee::at(*progress, PACE).draw_in(self, region, text, line.video);
        }
    }
}
