//! What should show, as the user changes it.

use core::marker::PhantomData;
use core::ops::Range;

use lcd_fonts::Glyph;

use crate::content::UserGlyph;
use crate::content::bitmap::Bitmap;
use crate::content::changes::Changes;
use crate::content::grid::Grid;
use crate::content::modes::Scrolled;
use crate::controller::{CursorStyle, Lines};
use crate::engine::{Engine, LongLines};
use crate::geometry::{Position, Region, Size};
use crate::module::{Controller, GlyphHeight, Hd44780};
use crate::plan::linked;
use crate::switch::Switch;
use crate::text_sink::text_sink;

/// What the module should show. Everything here changes RAM only, and the next flush sends it.
///
/// [`Terminal::frame`](crate::Terminal::frame) and [`Terminal::screen`](crate::Terminal::screen)
/// lend one out. A [`widget`](crate::widget) draws in a region and leaves the cursor alone. Text
/// goes to the cursor, and obeys these controls:
///
/// | Input | Effect |
/// |---|---|
/// | `\n` | next row, first column; on the last row, the scroll waits for something to show |
/// | `\r`, `\t`, `\x08` | first column; next multiple of 8; one cell left, without erasing |
/// | `\x0C` | clears the scroll region and goes to its top left |
/// | `ESC [ n A`, `B`, `C`, `D`, `E`, `F` | up, down, right, left, next line, previous line |
/// | `ESC [ row ; column H` or `f`, `ESC [ n G`, `ESC [ n d` | position, column, row, from 1 |
/// | `ESC [ n J`, `ESC [ n K` | erase in display, in line: 0 to the end, 1 from the start, 2 all |
/// | `ESC 7`, `ESC 8`, `ESC [ s`, `ESC [ u` | save and restore the cursor |
/// | `ESC [ ? 25 h`, `l` | show and hide the cursor |
/// | `ESC [ 7 m`, `ESC [ 27 m`, `ESC [ 0 m` | inverse video on and off, on the graphic module only |
///
/// Every other control and escape is swallowed. CAN (`\x18`) cancels an escape, and a newline ends
/// a string escape such as OSC that lost its terminator.
///
/// A `Screen<Ks0075>` has the MS-10-2004F's extras. On any other they do not compile:
///
/// ```compile_fail,E0599
/// fn invert(screen: &mut charlcd_terminal::Screen<'_>) {
///     screen.set_inverted(charlcd_terminal::Switch::On);
/// }
/// ```
#[derive(Debug)]
pub struct Screen<'a, C: Controller = Hd44780> {
    pub(crate) engine: &'a mut Engine,
    pub(crate) grid: Grid<'a>,
    controller: PhantomData<C>,
}

text_sink!(Screen<'_>);

impl<'a, C: Controller> Screen<'a, C> {
    pub(crate) fn new(engine: &'a mut Engine, grid: Grid<'a>) -> Self {
        Self {
            engine,
            grid,
            controller: PhantomData,
        }
    }

    /// The grid, for drawing that may need CGRAM.
    pub(crate) fn grid_for_glyphs(&mut self) -> &mut Grid<'a> {
        if self
            .grid
            .settings
            .linked
            .is_none_or(|linked| !linked.shifts)
        {
            self.grid.settings.linked = Some(&linked::WIDGETS);
        }
        &mut self.grid
    }

    /// The grid, for drawing that the display shift may speed up.
    pub(crate) fn grid_for_motion(&mut self) -> &mut Grid<'a> {
        self.grid.settings.linked = Some(&linked::MOTION);
        &mut self.grid
    }

    /// The module's columns and rows.
    #[must_use]
    pub fn size(&self) -> Size {
        self.grid.shape.size
    }

    /// The dot rows in a cell.
    #[must_use]
    pub fn glyph_height(&self) -> GlyphHeight {
        self.grid.layout().glyph_height
    }

    /// Writes text at the cursor, and obeys the controls and escapes in it.
    #[inline(never)]
    pub fn write_str(&mut self, text: &str) {
        self.engine.write_str(&mut self.grid, text);
    }

    /// As [`write_str`](Self::write_str), for UTF-8 that may be split anywhere between calls. Bad
    /// bytes show as `?`.
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        self.engine.write_bytes(&mut self.grid, bytes);
    }

    /// Writes untrusted text at the cursor. No control in it acts, and each shows as `?`.
    pub fn write_literal(&mut self, text: &str) {
        self.engine.write_literal(&mut self.grid, text);
    }

    /// Blanks every cell, ends any dot scroll and moves to the top left of the scroll region. A
    /// half-received escape or character is dropped.
    ///
    /// The Clear instruction is not used: what is drawn again before the flush is not sent.
    pub fn clear(&mut self) {
        self.grid.blank_all();
        self.engine.drop_unfinished();
        self.engine.home(self.size());
        self.grid.settings.modes.scrolled = Scrolled::by_user(Lines::NONE);
    }

    /// Blanks `region`.
    pub fn erase(&mut self, region: Region) {
        self.grid.blank(region);
    }

    /// The cell that the cursor is in.
    #[must_use]
    pub fn position(&self) -> Position {
        self.engine.position()
    }

    /// Moves the cursor, no further than the edges. A scroll that a last newline left waiting does
    /// not happen.
    pub fn set_position(&mut self, column: u8, row: u8) {
        self.engine
            .set_position(self.size(), Position::new(column, row));
    }

    /// Scrolls only `rows`, so that the others can hold a status line, and moves to their top left.
    ///
    /// A range with no row on the screen means all rows.
    pub fn set_scroll_region(&mut self, rows: Range<u8>) {
        self.engine.set_scroll_region(self.size(), rows);
    }

    /// Chooses between wrapping, the default, and cutting.
    pub fn set_long_lines(&mut self, long_lines: LongLines) {
        self.engine.set_long_lines(long_lines);
    }

    /// Shows or hides the cursor. It starts hidden.
    pub fn set_cursor(&mut self, shown: Switch) {
        self.engine.set_cursor(shown);
    }

    /// Chooses how the cursor looks while it is shown.
    pub fn set_cursor_style(&mut self, style: CursorStyle) {
        self.grid.settings.modes.cursor_style = style;
    }

    /// Shows or hides the whole picture, which is kept. It starts on.
    pub fn set_display(&mut self, display: Switch) {
        self.grid.settings.modes.display = display;
    }

    /// Switches the backlight, if the bus has a pin for it. It starts on.
    pub fn set_backlight(&mut self, backlight: Switch) {
        self.grid.settings.modes.backlight = backlight;
    }

    /// Gives `name` a shape. Cells that already show it change with it, which animates them.
    pub fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        let bitmap = Bitmap::new(glyph.rows(), self.glyph_height());
        self.grid_for_glyphs().store(name as u8, bitmap);
    }

    /// How many rows back in the scrollback the view is. Zero is the live screen.
    #[must_use]
    pub fn rows_back(&self) -> u16 {
        self.grid.rows_back()
    }

    /// Shows the scroll region as it was `rows` ago, or as far back as the scrollback reaches.
    ///
    /// Writing goes on unseen, and the view stays on the same text until it is set to zero.
    pub fn set_rows_back(&mut self, rows: u16) {
        if let Some(scrollback) = &mut self.grid.scrollback {
            scrollback.set_view(rows);
            self.grid.settings.changes = Changes::ALL;
        }
    }

    /// Goes back by the scroll region's height. It needs a module
    /// [`with_scrollback`](crate::module::Module::with_scrollback).
    pub fn page_up(&mut self) {
        self.set_rows_back(self.rows_back().saturating_add(self.page()));
    }

    /// Goes forward by the scroll region's height.
    pub fn page_down(&mut self) {
        self.set_rows_back(self.rows_back().saturating_sub(self.page()));
    }

    fn page(&self) -> u16 {
        self.engine.scroll_region(self.size()).len() as u16
    }
}
