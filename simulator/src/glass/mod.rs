//! A snapshot of what a module shows.

mod boxes;
pub(crate) mod diff;
mod expected_text;
mod graphic_text;

use std::fmt;
use std::time::Duration;

use crate::chip::character::{CharacterFace, CharacterRegisters, Cursor, UNKNOWN_GLYPH};
use crate::chip::graphic::GraphicRegisters;
use crate::chip::module::Face;
use crate::dots::Dots;
use crate::model::Lettering;

/// What a module showed at one moment. It is cheap to take, and worked out only when read.
///
/// The methods that speak of one kind's cells, cursors or registers panic on the other kind.
///
/// ```
/// use lcd_panel_sim::{Model, Panel, Register};
///
/// let panel = Panel::new(Model::MI1602M);
/// panel.inject(Register::Instruction, &[0x38, 0x01, 0x0C]); // Two lines, clear, display on.
/// let before = panel.glass();
/// panel.inject(Register::Data, b"Hi");
///
/// before.assert_lines(["", ""]);
/// panel.glass().assert_lines(["Hi", ""]);
/// ```
#[derive(Clone)]
pub struct Glass {
    pub(crate) face: Face,
    pub(crate) lettering: Lettering,
    pub(crate) now: u64,
    pub(crate) backlight: bool,
}

impl Glass {
    /// The virtual time of the snapshot.
    #[must_use]
    pub const fn time(&self) -> Duration {
        Duration::from_nanos(self.now)
    }

    /// Whether the backlight is on.
    #[must_use]
    pub const fn backlight(&self) -> bool {
        self.backlight
    }

    /// Whether the glass is driven: the display is on and powered, on every controller.
    #[must_use]
    pub fn is_visible(&self) -> bool {
        match &self.face {
            Face::Character(face) => face.is_visible(),
            Face::Graphic(controller) => controller.is_visible(),
        }
    }

    /// The text, one string a row, padded to the width. Cursor and reverse video are left out.
    ///
    /// A ROM glyph prints as its character, and the one that serves as the degree sign as `°`.
    /// Any other cell prints as the font's character with the same dots (the lowest code point
    /// on a tie), or else as [`UNKNOWN_GLYPH`](crate::UNKNOWN_GLYPH). For letters of your own, see
    /// [`Model::with_font`](crate::Model::with_font).
    ///
    /// Dashes that continue a box's line read as `─`.
    ///
    /// A graphic module is read as the cells of its terminal: 6x8 dots each, in the `lcd-fonts`
    /// glyphs, at any rotation. Where a few dots are text more than one way up, upright comes first.
    /// A cursor on an empty cell reads there as `▁`.
    #[must_use]
    pub fn lines(&self) -> Vec<String> {
        match &self.face {
            Face::Character(face) => {
                let rows = face.lines(&self.lettering);
                rows.iter().map(|row| boxes::join(row)).collect()
            }
            Face::Graphic(controller) => graphic_text::pages(controller, &self.lettering).0.lines(),
        }
    }

    /// The steady picture: without the cursor, and with blinking dots lit.
    #[must_use]
    pub fn dots(&self) -> Dots {
        self.dots_at(None)
    }

    /// The picture at this instant, with the cursor and the phase of the blink.
    #[must_use]
    pub fn instant_dots(&self) -> Dots {
        self.dots_at(Some(self.now))
    }

    fn dots_at(&self, instant: Option<u64>) -> Dots {
        match &self.face {
            Face::Character(face) => face.dots(instant),
            Face::Graphic(controller) => controller.dots(),
        }
    }

    /// The steady dots of one cell: a byte a row, bit 4 leftmost. On glass with seven dot rows the
    /// last is 0.
    ///
    /// # Panics
    ///
    /// If there is no such cell.
    #[must_use]
    #[track_caller]
    pub fn cell(&self, column: usize, row: usize) -> [u8; 8] {
        let face = self.characters();
        let (columns, rows) = (face.spec.columns, face.spec.rows);
        assert!(
            column < columns && row < rows,
            "({column}, {row}) is outside the {columns}x{rows} cells"
        );
        face.cell(column, row, None)
    }

    /// The cursors that can be seen. A 40x4 can show two.
    #[must_use]
    #[track_caller]
    pub fn cursors(&self) -> Vec<Cursor> {
        self.characters().cursors()
    }

    /// The registers of each controller of a character module, the top one first.
    #[must_use]
    #[track_caller]
    pub fn character_registers(&self) -> Vec<CharacterRegisters> {
        self.characters()
            .controllers
            .iter()
            .map(|controller| controller.registers)
            .collect()
    }

    /// The icon RAM (SEGRAM) of a KS0075, which starts as noise. No glass here shows it.
    #[must_use]
    #[track_caller]
    pub fn icon_ram(&self) -> [u8; 16] {
        self.characters().controllers[0].segram
    }

    /// The registers of a graphic module.
    ///
    /// # Panics
    ///
    /// On a character module.
    #[must_use]
    #[track_caller]
    pub fn graphic_registers(&self) -> GraphicRegisters {
        match &self.face {
            Face::Graphic(controller) => controller.registers,
            Face::Character(_) => panic!("this is a character module: use `character_registers`"),
        }
    }

    /// Panics, with a diff, unless the glass shows `expected`.
    ///
    /// A cell is right if it has the dots of the expected character, even where
    /// [`lines`](Self::lines) reads those as another: `ß` as `β`, or Cyrillic `р` as `p`.
    /// A character that no font draws, such as `’`, has the dots of its look-alike. A ROM glyph may
    /// also be expected by its [raw code](crate::rom::raw).
    ///
    /// A row's trailing spaces may be left off. Every row of a character module must be given, but
    /// the blank rows at the bottom of a graphic module need not be. Where its dots are text more
    /// than one way up, any of those texts is right.
    #[track_caller]
    pub fn assert_lines(&self, expected: impl IntoIterator<Item = impl AsRef<str>>) {
        let [expected, shown] = self.align(expected.into_iter());
        self.assert_rows("text", &expected, &shown);
    }

    /// Panics, with a diff, unless the steady [`dots`](Self::dots) are `expected`.
    #[track_caller]
    pub fn assert_dots(&self, expected: impl Into<Dots>) {
        self.assert_picture(&expected.into(), &self.dots());
    }

    /// Like [`assert_dots`](Self::assert_dots), for the part whose top left dot is (x, y).
    #[track_caller]
    pub fn assert_dots_at(&self, x: usize, y: usize, expected: impl Into<Dots>) {
        let expected = expected.into();
        self.assert_picture(
            &expected,
            &self.dots().crop(x, y, expected.width(), expected.height()),
        );
    }

    #[track_caller]
    fn assert_picture(&self, expected: &Dots, shown: &Dots) {
        if expected != shown {
            self.assert_rows("dots", &expected.rows(), &shown.rows());
        }
    }

    #[track_caller]
    fn assert_rows(&self, what: &str, expected: &[String], shown: &[String]) {
        let has_unknown = |rows: &[String]| rows.iter().any(|row| row.contains(UNKNOWN_GLYPH));
        let hint = if !self.is_visible() {
            " (the display is off or unpowered)"
        } else if has_unknown(shown) && !has_unknown(expected) {
            " (⍰ is no known letter; `Model::with_font` adds your own)"
        } else {
            ""
        };
        assert!(
            expected == shown,
            "the glass shows other {what}{hint}\n{}",
            diff::of_rows(expected, shown)
        );
    }

    #[track_caller]
    fn characters(&self) -> &CharacterFace {
        match &self.face {
            Face::Character(face) => face,
            Face::Graphic(_) => panic!("a graphic module has no character cells: read its `dots`"),
        }
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "glass at {:?}: ", self.time())?;
        match &self.face {
            Face::Character(face) => face.lines(&self.lettering).fmt(f),
            Face::Graphic(controller) => controller.dots().fmt(f),
        }
    }
}
