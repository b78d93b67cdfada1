//! The backlight and glyph sequences of Linux's `/dev/lcd`, which begin as "insert line" does.

use lcd_fonts::Glyph;

use super::emulator::Emulator;
use crate::grid::{Surface, Switch, UserGlyph};

/// What has come of a sequence.
#[derive(Clone, Copy, Debug)]
enum Stage {
    Nothing,
    /// `ESC [ L`.
    Prefix,
    /// `ESC [ L G`.
    GlyphLetter,
    /// A glyph's number, and then this many hex digits. Glyphs 8 and 9 have no name.
    Rows {
        name: Option<UserGlyph>,
        digits: u8,
    },
}

#[derive(Clone, Copy, Debug)]
pub(super) struct DevLcd {
    pub(super) obeyed: Switch,
    stage: Stage,
    /// A bit for each glyph that the stream has defined. Until then NUL is padding and BEL a bell.
    defined: u8,
    rows: [u8; Glyph::HEIGHT],
}

impl DevLcd {
    pub(super) const fn new(obeyed: Switch) -> Self {
        Self {
            obeyed,
            stage: Stage::Nothing,
            defined: 0,
            rows: [0; Glyph::HEIGHT],
        }
    }

    /// The glyph that a control byte shows.
    pub(super) fn glyph(&self, byte: u8) -> Option<UserGlyph> {
        let name = *UserGlyph::ALL.get(usize::from(byte))?;
        (self.defined & (1 << name as u8) != 0).then_some(name)
    }
}

impl<S: Surface> Emulator<'_, S> {
    /// Obeys `ESC [ L`, or waits to see which sequence it is.
    pub(super) fn begin_dev_lcd(&mut self) {
        match self.state.dev_lcd.obeyed {
            Switch::On => self.wait_for_more(Stage::Prefix),
            Switch::Off => self.insert_lines(1),
        }
    }

    /// Tells whether `byte` belongs to a sequence that has begun.
    pub(super) fn continue_dev_lcd(&mut self, byte: u8, inspect: &mut impl FnMut(char)) -> bool {
        let dev_lcd = &mut self.state.dev_lcd;
        let stage = core::mem::replace(&mut dev_lcd.stage, Stage::Nothing);
        if matches!(stage, Stage::Nothing) || self.console.parser.is_idle() {
            return false;
        }
        self.console.parser.interrupt();
        match (stage, byte, char::from(byte).to_digit(16)) {
            // With no clock, the flash of `*` cannot end.
            (Stage::Prefix, b'+' | b'*', _) => self.surface.set_backlight(Switch::On),
            (Stage::Prefix, b'-', _) => self.surface.set_backlight(Switch::Off),
            (Stage::Prefix, b'G', _) => self.wait_for_more(Stage::GlyphLetter),
            (Stage::GlyphLetter, _, Some(number @ ..10)) => {
                dev_lcd.rows = [0; Glyph::HEIGHT];
                let name = UserGlyph::ALL.get(number as usize).copied();
                self.wait_for_more(Stage::Rows { name, digits: 0 });
            }
            (Stage::Rows { name, digits }, _, Some(digit)) => {
                if let Some(row) = dev_lcd.rows.get_mut(usize::from(digits / 2)) {
                    *row = (*row << 4) | digit as u8;
                }
                let digits = digits.saturating_add(1);
                self.wait_for_more(Stage::Rows { name, digits });
            }
            (Stage::Rows { name, digits }, b';', _) => {
                let Some(name) = name else { return true };
                // Half a row counts for nothing.
                if let Some(row) = dev_lcd.rows.get_mut(usize::from(digits / 2)) {
                    *row = 0;
                }
                dev_lcd.defined |= 1 << name as u8;
                let glyph = Glyph::from_rows(dev_lcd.rows);
                self.surface.define_glyph(name, glyph);
            }
            (Stage::Rows { .. } | Stage::Nothing, ..) => return false,
            (Stage::Prefix | Stage::GlyphLetter, ..) => {
                self.insert_lines(1);
                if matches!(stage, Stage::GlyphLetter) {
                    inspect(self.print('G'));
                }
                return false;
            }
        }
        true
    }

    /// The parser stays within an escape meanwhile, so `clear` and the like drop this sequence too.
    fn wait_for_more(&mut self, stage: Stage) {
        self.state.dev_lcd.stage = stage;
        self.console.parser.prolong_escape();
    }
}
