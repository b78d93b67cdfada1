//! What a flush asks of a grid of codes: the cells and the glyphs that differ from those it sent.

use lcd_fonts::Glyph;

use super::{CodeGrid, Codes, SPACE};
use crate::grid::{Position, Switch};

/// What every cell of the glass holds, as the code that stands for it.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Held {
    /// A space.
    Blank = SPACE,
    /// Anything. No cell is ever given this code.
    Unknown = 8,
}

/// A cell that the glass does not show yet.
#[derive(Debug)]
pub struct UnsentCell<'a> {
    /// Where it is.
    pub at: Position,
    code: u8,
    sent: &'a mut u8,
}

impl UnsentCell<'_> {
    /// Its code, which then counts as sent.
    #[inline(always)]
    #[must_use]
    pub fn take(self) -> u8 {
        *self.sent = self.code;
        self.code
    }
}

impl<A: Codes, S, const GLYPHS: usize> CodeGrid<A, S, GLYPHS> {
    /// Starts from the first cell, and tells whether the backlight should be on.
    #[inline(always)]
    pub fn begin_flush(&mut self) -> Switch {
        self.compared = 0;
        Switch::from(!self.is_dark)
    }

    /// Takes it that the glass has no glyph, and such cells.
    #[inline(always)]
    pub fn forget_sent(&mut self, cells: Held) {
        self.sent.flat_mut().fill(cells as u8);
        for glyph in &mut self.glyphs {
            glyph.is_sent = false;
        }
    }

    /// The next cell whose code differs from the one that was sent, beside the driver's shadow.
    #[inline(always)]
    pub fn unsent_cell(&mut self) -> Option<(&mut S, UnsentCell<'_>)> {
        let mut index = self.compared;
        let code = loop {
            let sent = self.sent.flat_mut().get_mut(usize::from(index));
            match self.codes.flat().get(usize::from(index)).zip(sent)? {
                (code, sent) if code == sent => index += 1,
                (&code, _) => break code,
            }
        };
        self.compared = index;
        let at = Position::new(index % A::SIZE.columns, index / A::SIZE.columns);
        let sent = self.sent.flat_mut().get_mut(usize::from(index))?;
        Some((&mut self.shadow, UnsentCell { at, code, sent }))
    }

    /// The number and the shape of the first glyph that has not been sent.
    pub fn unsent_glyph(&self) -> Option<(u8, Glyph)> {
        let mut numbered = (0..).zip(&self.glyphs);
        numbered.find_map(|(number, glyph)| (!glyph.is_sent).then_some((number, glyph.shape)))
    }

    /// Counts the glyph with that number as sent.
    pub fn mark_glyph_sent(&mut self, number: u8) {
        if let Some(glyph) = self.glyphs.get_mut(usize::from(number)) {
            glyph.is_sent = true;
        }
    }
}
