//! What the glass of a character module shows, given the state of its controllers.

use super::controller::Controller;
use super::font::{self, Bitmap};
use super::registers::DDRAM_CELLS;
use crate::dots::Dots;
use crate::model::{CharacterChip, CharacterSpec, Direction, Lettering, Quirk};
use crate::wire::levels::bit;

pub(crate) const CELL_WIDTH: usize = 5;
const FULL_ROW: u8 = 0x1F;
const UNDERLINE_ROW: usize = 7;
const SCROLL_NOISE: Bitmap = [0x16, 0x0D, 0x1B, 0x06, 0x19, 0x0B, 0x14, 0x0E];

/// A cursor that can be seen on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cursor {
    /// Its column.
    pub column: usize,
    /// Its row.
    pub row: usize,
    /// It underlines its cell. It never does on glass with seven dot rows.
    pub underline: bool,
    /// Its cell blinks as a solid block.
    pub blink: bool,
    /// Its cell blinks in reverse video.
    pub inverting: bool,
}

/// Where a column of dots gets its picture from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    Blank,
    Noise,
    Ddram(usize),
}

/// The two halves of a blink. A steady picture is the first half without its cursor.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Plain,
    Blinked,
}

#[derive(Clone)]
pub(crate) struct CharacterFace {
    pub(crate) spec: CharacterSpec,
    pub(crate) controllers: Vec<Controller>,
}

impl CharacterFace {
    pub(crate) fn is_visible(&self) -> bool {
        self.controllers.iter().all(is_on)
    }

    fn controller(&self, row: usize) -> &Controller {
        &self.controllers[row * self.controllers.len() / self.spec.rows]
    }

    /// The controller line that drives a cell, and the cell's place along it.
    fn wiring(&self, column: usize, row: usize) -> (usize, usize) {
        let start = usize::from(self.spec.row_starts[row]);
        match (self.spec.chip, self.spec.split) {
            (CharacterChip::Ks0075, _) => (row, column),
            _ if self.spec.has_three_lines() => (row, column),
            (_, Some(split)) if column >= split => (1, start % 0x40 + column - split),
            _ => (start / 0x40, start % 0x40 + column),
        }
    }

    /// The source of dot column `x` of a cell, and which of the source's dot columns it shows;
    /// `None` where the glass is not driven at all.
    fn source(&self, column: usize, row: usize, x: usize) -> Option<(Source, usize)> {
        let controller = self.controller(row);
        let (registers, layout) = (&controller.registers, controller.registers.layout());
        let mirrored = registers.segments_reversed != (self.spec.segments == Direction::Reverse);
        let (column, x) = if mirrored {
            (self.spec.columns - 1 - column, CELL_WIDTH - 1 - x)
        } else {
            (column, x)
        };
        let (line, place) = self.wiring(column, row);
        let length = layout.line_length();
        if !is_on(controller) || line >= layout.lines || place >= length {
            return None;
        }
        let (shift, scroll) = offsets(controller, line);
        let pitch = CELL_WIDTH + usize::from(registers.wide_font);
        let dot = place * CELL_WIDTH + x + scroll;
        let (cell, quirks) = (dot / pitch, controller.quirks);
        let in_doubt = scroll > 0 && place + scroll.div_ceil(CELL_WIDTH) >= length;
        let source = if in_doubt && quirks.has(Quirk::ScrollShowsNoise) {
            Source::Noise
        } else if cell < length || quirks.has(Quirk::ScrollWrapsLine) {
            Source::Ddram(line * length + (cell + shift) % length)
        } else if quirks.has(Quirk::ScrollShowsNextLine) {
            Source::Ddram((line * length + cell) % DDRAM_CELLS)
        } else {
            Source::Blank
        };
        // The wide font pads each glyph on its left.
        Some(match (dot % pitch).checked_sub(pitch - CELL_WIDTH) {
            Some(x) => (source, x),
            None => (Source::Blank, 0),
        })
    }

    fn glyph(&self, controller: &Controller, source: Source, phase: Phase) -> Bitmap {
        let registers = &controller.registers;
        let code = match source {
            Source::Blank => return [0; 8],
            Source::Noise => return SCROLL_NOISE,
            Source::Ddram(cell) => controller.ddram[cell],
        };
        if code >= self.spec.glyph_codes {
            return font::rom_bitmap(&self.spec, code);
        }
        // The 5x10 font has four glyphs of 16 bytes.
        let slot = if registers.tall_font && !registers.two_lines {
            code & 6
        } else {
            code & 7
        };
        let blinked = registers.glyph_blink && phase == Phase::Blinked;
        std::array::from_fn(|y| match controller.cgram[usize::from(slot) * 8 + y] {
            0x80.. if blinked => 0,
            byte @ 0x40.. if blinked => byte & 0x0F,
            byte => byte & FULL_ROW,
        })
    }

    /// Builds a cell's bitmap, dot column by dot column, from the pictures of its sources.
    fn compose(&self, column: usize, row: usize, picture: impl Fn(Source) -> Bitmap) -> Bitmap {
        let mut bitmap = [0; 8];
        let mut last = None;
        for x in 0..CELL_WIDTH {
            let Some((source, from)) = self.source(column, row, x) else {
                continue;
            };
            let glyph = match last {
                Some((same, glyph)) if same == source => glyph,
                _ => picture(source),
            };
            last = Some((source, glyph));
            for (dots, glyph_dots) in bitmap.iter_mut().zip(glyph) {
                *dots |= (glyph_dots >> (CELL_WIDTH - 1 - from) & 1) << (CELL_WIDTH - 1 - x);
            }
        }
        font::cropped(bitmap, self.spec.dot_rows)
    }

    /// A cell as seen at `instant`, or steady if there is none.
    pub(crate) fn cell(&self, column: usize, row: usize, instant: Option<u64>) -> Bitmap {
        let controller = self.controller(row);
        let blinked = instant.is_some_and(|now| now / controller.timing.blink % 2 == 1);
        let phase = if blinked {
            Phase::Blinked
        } else {
            Phase::Plain
        };
        self.compose(column, row, |source| {
            let mut glyph = self.glyph(controller, source, phase);
            let mut inverted = controller.registers.inverted;
            if let Some(cursor) = self
                .cursor_on(source, column, row)
                .filter(|_| instant.is_some())
            {
                if cursor.underline {
                    glyph[UNDERLINE_ROW] = FULL_ROW;
                }
                if cursor.blink && blinked {
                    glyph = [FULL_ROW; 8];
                }
                inverted ^= cursor.inverting && blinked;
            }
            if inverted {
                glyph.map(|dots| dots ^ FULL_ROW)
            } else {
                glyph
            }
        })
    }

    pub(crate) fn dots(&self, instant: Option<u64>) -> Dots {
        let CharacterSpec {
            columns,
            rows,
            dot_rows,
            ..
        } = self.spec;
        let cells: Vec<_> = self
            .places()
            .map(|(column, row)| self.cell(column, row, instant))
            .collect();
        Dots::from_fn(columns * CELL_WIDTH, rows * dot_rows, |x, y| {
            let cell = &cells[y / dot_rows * columns + x / CELL_WIDTH];
            bit(cell[y % dot_rows], CELL_WIDTH - 1 - x % CELL_WIDTH)
        })
    }

    pub(crate) fn lines(&self, lettering: &Lettering) -> Vec<String> {
        let line = |row| {
            (0..self.spec.columns)
                .map(|column| self.character(column, row, lettering))
                .collect()
        };
        (0..self.spec.rows).map(line).collect()
    }

    /// A ROM glyph that shows whole is known by its code, since several can look the same.
    fn character(&self, column: usize, row: usize, lettering: &Lettering) -> char {
        (self.rom_code(column, row))
            .and_then(|code| font::rom_character(self.spec.rom, code))
            .unwrap_or_else(|| font::recognise(&self.spec, self.text_dots(column, row), lettering))
    }

    /// The code of the ROM glyph that a cell shows whole.
    pub(crate) fn rom_code(&self, column: usize, row: usize) -> Option<u8> {
        let (Source::Ddram(cell), _) = self.source(column, row, 0)? else {
            return None;
        };
        Some(self.controller(row).ddram[cell]).filter(|&code| {
            let in_rom = || font::cropped(font::rom_bitmap(&self.spec, code), self.spec.dot_rows);
            code >= 0x10 && in_rom() == self.text_dots(column, row)
        })
    }

    /// A cell without the cursor and reverse video.
    fn text_dots(&self, column: usize, row: usize) -> Bitmap {
        self.compose(column, row, |source| {
            self.glyph(self.controller(row), source, Phase::Plain)
        })
    }

    pub(crate) fn cursors(&self) -> Vec<Cursor> {
        let cursor = |(column, row)| {
            self.cursor_on(self.source(column, row, CELL_WIDTH / 2)?.0, column, row)
        };
        self.places().filter_map(cursor).collect()
    }

    /// The cursor follows the address counter even while that points into CGRAM.
    fn cursor_on(&self, source: Source, column: usize, row: usize) -> Option<Cursor> {
        let registers = &self.controller(row).registers;
        let inverting = registers.inverting_cursor;
        let underline = registers.cursor && !inverting && self.spec.dot_rows > UNDERLINE_ROW;
        let blink = registers.blink && !inverting;
        let here = registers
            .layout()
            .cell(registers.address)
            .map(Source::Ddram)
            == Some(source);
        (here && (underline || blink || inverting)).then_some(Cursor {
            column,
            row,
            underline,
            blink,
            inverting,
        })
    }

    fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.spec.rows).flat_map(|row| (0..self.spec.columns).map(move |column| (column, row)))
    }
}

fn is_on(controller: &Controller) -> bool {
    let registers = &controller.registers;
    registers.display_on && !registers.power_down && controller.variant.drives_glass(registers)
}

/// How far a line shows moved to the left: by display shift in cells, and by scroll in dots.
fn offsets(controller: &Controller, line: usize) -> (usize, usize) {
    let (registers, quirks) = (&controller.registers, controller.quirks);
    if !controller.is_ks0075() {
        return (registers.shift[0].into(), 0);
    }
    let shift = match quirks.has(Quirk::SharedShiftOffset) {
        true if bit(registers.shift_lines, line) => registers.shift[0],
        true => 0,
        false => registers.shift[line],
    };
    let scrolls = bit(registers.scroll_lines, line) || quirks.has(Quirk::ReleasedLineKeepsScroll);
    let scroll = if scrolls {
        controller.held_scroll[line]
    } else {
        0
    };
    let exclusive = quirks.has(Quirk::ModeHidesOther) || quirks.has(Quirk::ModeLocksOther);
    match (exclusive, registers.shift_mode) {
        (false, _) => (shift.into(), scroll.into()),
        (true, true) => (shift.into(), 0),
        (true, false) => (0, scroll.into()),
    }
}
