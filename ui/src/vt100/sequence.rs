//! What the VT100 keeps of an escape sequence, beyond the console's parameters.

use super::modes::{Mode, Modes};
use crate::console::Console;
use crate::console::parameters::{Parameters, saturate};
use crate::console::parser::{Token, append_digit};

/// A colour of the Linux console has a number, and two hex digits for each primary.
const PALETTE_DIGITS: u8 = 7;

/// What has come of an escape so far, where that decides what its next byte means.
#[derive(Clone, Copy, Debug)]
pub(super) enum Prefix {
    /// Nothing that matters.
    None,
    /// `ESC`.
    Escape,
    /// `ESC` and one intermediate byte.
    Intermediate(u8),
    /// `ESC [`.
    Sequence,
    /// `ESC [ !`.
    SoftReset,
    /// `ESC ]`.
    Command,
    /// `ESC ] P`, which sets a colour of the Linux console. This many hex digits are still to come.
    Palette(u8),
}

/// Each parameter is folded in as it ends, so a sequence may have any number of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sequence {
    pub(super) prefix: Prefix,
    /// Whether the parameters, read as attributes, conceal text or reveal it.
    pub(super) conceals: Option<bool>,
    /// The modes that the parameters name.
    pub(super) modes: Modes,
    /// The latest parameter. The console's stop at 255, which is too few for modes and repeats.
    pub(super) number: u16,
}

impl Sequence {
    pub(super) const NEW: Self = Self {
        prefix: Prefix::None,
        conceals: None,
        modes: Modes::NONE,
        number: 0,
    };

    /// Takes a byte of an escape, and gives the prefix that came before it.
    #[inline(never)]
    pub(super) fn push(&mut self, console: &mut Console, token: Token, byte: u8) -> Prefix {
        let prefix = self.prefix;
        match token {
            Token::Escape => *self = Self::NEW,
            Token::SequenceStart => console.parameters.clear(),
            Token::PrivateMarker => console.parameters.set_private(),
            Token::Digit => self.number = append_digit(self.number, byte),
            Token::Separator | Token::SequenceEnd => {
                self.end_parameter(&mut console.parameters);
                if byte == b';' {
                    self.number = 0;
                }
            }
            _ if !matches!(byte, b' '..=b'~') => return prefix,
            _ => {}
        }
        self.prefix = match (prefix, token, byte) {
            (_, Token::Escape, _) => Prefix::Escape,
            (_, Token::SequenceStart, _) => Prefix::Sequence,
            (Prefix::Escape, Token::Intermediate, _) => Prefix::Intermediate(byte),
            (Prefix::Sequence, Token::Intermediate, b'!') => Prefix::SoftReset,
            (_, Token::StringStart, b']') => Prefix::Command,
            (Prefix::Command, Token::StringByte, b'P') => Prefix::Palette(PALETTE_DIGITS),
            (Prefix::Palette(digits @ 2..), Token::StringByte, _) => Prefix::Palette(digits - 1),
            // The parser would wait for a terminator, which these two commands lack.
            (Prefix::Command, Token::StringByte, b'R')
            | (Prefix::Palette(_), Token::StringByte, _) => {
                console.parser.interrupt();
                Prefix::None
            }
            _ => Prefix::None,
        };
        prefix
    }

    /// Folds in the latest parameter, and passes it on to the console's `parameters`.
    fn end_parameter(&mut self, parameters: &mut Parameters) {
        if let Some(mode) = Mode::numbered(self.number, parameters.are_private()) {
            self.modes = self.modes.with(mode);
        }
        if parameters.is_attribute_next() && matches!(self.number, 0 | 8 | 28) {
            self.conceals = Some(self.number == 8);
        }
        parameters.push(saturate(self.number));
    }
}
