//! A screen that exists only in memory, for tests.

use core::fmt::{self, Write};
use core::iter::repeat;

use lcd_fonts::Font;

use super::text_screen::TextScreen;
use crate::console::Console;
use crate::grid::{Position, Size, Surface, Video};

/// A [`TextScreen`] of `COLUMNS` by `ROWS` characters in memory, for quick tests of what you draw.
///
/// ```
/// use lcd_ui::{Bar, MemoryScreen, Region, TextScreen};
///
/// let mut screen = MemoryScreen::<8, 2>::new();
/// write!(screen, "Tank {}%", 50);
/// Bar::new(50, 0..=100).draw(&mut screen, Region::row(1));
///
/// screen.assert_lines(["Tank 50%", "████"]);
/// assert_eq!(screen.to_string(), "Tank 50%\n████    \n");
/// ```
///
/// It lays text out as a character module does, but it keeps any character and has no dots. So a bar
/// moves by whole cells, and large digits are small. To test a module's ROM, glyphs and dots as well,
/// draw on the simulated glass of `lcd-panel-sim`.
#[derive(Clone, Debug)]
#[must_use]
pub struct MemoryScreen<const COLUMNS: usize, const ROWS: usize> {
    console: Console,
    cells: Characters<COLUMNS, ROWS>,
}

impl<const COLUMNS: usize, const ROWS: usize> MemoryScreen<COLUMNS, ROWS> {
    /// A blank screen, with the cursor at the top left. Each side has from 1 to 255 cells.
    pub const fn new() -> Self {
        const {
            assert!(
                matches!((COLUMNS, ROWS), (1..=255, 1..=255)),
                "a side has 1 to 255 cells"
            )
        };
        Self {
            console: Console::new(),
            cells: Characters {
                rows: [[' '; COLUMNS]; ROWS],
                font: None,
            },
        }
    }

    /// Lays text out as a module with `font` does: accents join their letters, katakana is narrowed,
    /// and a menu uses the font's arrows.
    pub const fn with_font(mut self, font: &'static Font) -> Self {
        self.cells.font = Some(font);
        self
    }

    /// Asserts the text of every row. A row's trailing spaces may be left off.
    ///
    /// # Panics
    ///
    /// If a row differs, or the number of rows does. The message shows the whole screen.
    #[track_caller]
    pub fn assert_lines(&self, expected: impl IntoIterator<Item = impl AsRef<str>>) {
        let mut count = 0;
        for line in expected {
            let line = line.as_ref();
            let padded = line.chars().chain(repeat(' '));
            let padded = padded.take(COLUMNS.max(line.chars().count()));
            let row = self.cells.rows.get(count);
            assert!(
                row.is_none_or(|row| padded.eq(row.iter().copied())),
                "row {count} should be {line:?}, but the screen shows:\n{self}"
            );
            count += 1;
        }
        assert!(
            count == ROWS,
            "{count} rows were given, but the screen has {ROWS}:\n{self}"
        );
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for MemoryScreen<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

/// Every row in full, each followed by a newline.
impl<const COLUMNS: usize, const ROWS: usize> fmt::Display for MemoryScreen<COLUMNS, ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = self
            .cells
            .rows
            .iter()
            .flat_map(|row| row.iter().chain(&['\n']));
        lines
            .copied()
            .try_for_each(|character| f.write_char(character))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> TextScreen for MemoryScreen<COLUMNS, ROWS> {
    type Surface = Characters<COLUMNS, ROWS>;

    fn parts(&self) -> (&Console, &Self::Surface) {
        (&self.console, &self.cells)
    }

    fn parts_mut(&mut self) -> (&mut Console, &mut Self::Surface) {
        (&mut self.console, &mut self.cells)
    }
}

/// The cells of a [`MemoryScreen`]. A position outside them panics, so that a test finds the widget
/// that gave it.
#[derive(Clone, Debug)]
pub struct Characters<const COLUMNS: usize, const ROWS: usize> {
    rows: [[char; COLUMNS]; ROWS],
    font: Option<&'static Font>,
}

impl<const COLUMNS: usize, const ROWS: usize> Characters<COLUMNS, ROWS> {
    fn get(&self, at: Position) -> char {
        self.rows[usize::from(at.row)][usize::from(at.column)]
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Surface for Characters<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        Size::new(COLUMNS as u8, ROWS as u8)
    }

    fn put(&mut self, at: Position, character: char, _: Video) {
        self.rows[usize::from(at.row)][usize::from(at.column)] = character;
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        self.put(to, self.get(from), Video::Normal);
    }

    fn is_blank(&self, at: Position) -> bool {
        matches!(self.get(at), ' ' | '\u{A0}')
    }

    fn font(&self) -> Option<&'static Font> {
        self.font
    }

    fn saved_cell_len(&self) -> usize {
        size_of::<char>()
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        bytes.copy_from_slice(&u32::from(self.get(at)).to_le_bytes());
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        let code = bytes.try_into().map(u32::from_le_bytes).ok();
        self.put(
            at,
            code.and_then(char::from_u32).unwrap_or(' '),
            Video::Normal,
        );
    }
}
