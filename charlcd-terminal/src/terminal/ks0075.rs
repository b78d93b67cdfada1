//! What only a KS0075, the controller of the MS-10-2004F, can show.

use lcd_fonts::Glyph;
use lcd_ui::grid::{GlyphError, Position, Region, Switch, UserGlyph};

use super::screen::Screen;
use crate::controller::{DotScroll, Flag, Lines, Shift};
use crate::module::Ks0075;
use crate::picture::{Bitmap, Cell, Grid, ScrolledRows};

impl Screen<'_, Ks0075> {
    /// Moves `lines` by one cell. What leaves at one end comes back at the other.
    ///
    /// Positions stay those of the glass: after a shift left, what was in column 5 is in column 4,
    /// and the next write to column 4 replaces it. The cursor does not move. The data sheets do
    /// not say how a shift combines with a scroll or another shift. So the controller does the
    /// shifting only while the same lines move together and no dot scroll is on; otherwise the
    /// lines are rewritten.
    pub fn shift_lines(&mut self, lines: Lines, shift: Shift) {
        for row in (0..4).filter(|&row| lines.contains(row)) {
            self.cells.enable_shift_hooks().rotate_row(row, shift);
        }
        if lines != Lines::NONE {
            let cells_leftward = if shift == Shift::Left { 1 } else { -1 };
            self.cells.grid.state.shift_hint.add(lines, cells_leftward);
        }
    }

    /// Shows `lines` moved left by `scroll`, and all other lines in place.
    ///
    /// The controller has one distance for all lines. The scroll belongs to the rows of the glass,
    /// not to their text, and lasts until it is set again or [`clear`](lcd_ui::TextScreen::clear)
    /// ends it. The module has no RAM beyond its 20 columns, so what shows in the last `dots / 5`
    /// cells, rounded up, is not documented. Meanwhile a [`Marquee`](crate::ui::Marquee) moves by
    /// whole cells.
    pub fn set_dot_scroll(&mut self, lines: Lines, scroll: DotScroll) {
        let modes = self.modes();
        modes.scrolled = ScrolledRows::by_user(lines);
        modes.scroll = scroll;
    }

    /// Reverse video for the whole glass.
    pub fn set_inverted(&mut self, inverted: Switch) {
        self.set_flag(Flag::Inverted, inverted);
    }

    /// Makes the cursor, while it is shown, a cell that alternates with its own inverse.
    pub fn set_inverting_cursor(&mut self, inverting: Switch) {
        self.set_flag(Flag::InvertingCursor, inverting);
    }

    /// Reverses the segment direction, which swaps the picture's left and right.
    ///
    /// Off is the direction that the module's data sheet calls normal: SEG100 to SEG1 on the
    /// MS-10-2004F, and SEG1 to SEG100 on any other. If the text reads backwards, switch this on.
    pub fn set_mirrored(&mut self, mirrored: Switch) {
        self.set_flag(Flag::Mirrored, mirrored);
    }

    /// Powers the controller down. Changes made meanwhile are sent after [`wake`](Self::wake).
    pub fn sleep(&mut self) {
        self.set_flag(Flag::Asleep, Switch::On);
    }

    /// Ends [`sleep`](Self::sleep).
    pub fn wake(&mut self) {
        self.set_flag(Flag::Asleep, Switch::Off);
    }

    /// As [`define_glyph`](lcd_ui::TextScreen::define_glyph), for a glyph that the controller
    /// blinks.
    pub fn define_blinking_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        let bitmap = Bitmap::new(glyph.rows(), self.glyph_height());
        let grid = self.cells.enable_widget_hooks();
        grid.store(name as u8, bitmap.blinking());
    }

    /// Makes what is in `region` now blink, until it is drawn over: a bar in alarm, or a word.
    ///
    /// In the scrollback the text is steady, with look-alikes for letters that the ROM lacks.
    ///
    /// # Errors
    ///
    /// Only CGRAM can blink, so each different cell needs a slot, and text needs a font that has
    /// its letters. A cell that lacks either stays steady.
    pub fn blink(&mut self, region: Region) -> Result<(), GlyphError> {
        // Changing a cell ends a marquee's dot scroll, but one that blinks must go on running.
        let scrolled = self.modes().scrolled;
        let mut outcome = Ok(());
        for at in region.clipped(self.cells.grid.shape.size).positions() {
            outcome = outcome.and(blink_cell(self.cells.enable_widget_hooks(), at));
        }
        self.modes().scrolled = scrolled;
        outcome
    }

    fn set_flag(&mut self, flag: Flag, switch: Switch) {
        self.modes().flags.set(flag, switch);
    }
}

fn blink_cell(grid: &mut Grid<'_>, at: Position) -> Result<(), GlyphError> {
    let cell = grid.get(at);
    if cell == Cell::BLANK {
        return Ok(());
    }
    let layout = grid.layout();
    let rows = || grid.letter_rows(layout.rom.character(cell.rom_code()?)?);
    let from_font = || Some(Bitmap::new(rows()?, layout.glyph_height));
    let bitmap = grid.bitmap(cell).or_else(from_font);
    grid.cover(at, bitmap.ok_or(GlyphError::NotInFont)?.blinking())
}
