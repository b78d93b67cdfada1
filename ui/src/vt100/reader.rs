//! Follows the console's parser, and keeps those parts of a sequence that it has no room for.

use super::modes::{Mode, Modes};
use crate::console::parser::{ESCAPE, Parser, State, Token};

/// A palette entry of the Linux console: its number, and two hex digits for each primary.
const PALETTE_DIGITS: u8 = 7;

/// What one character amounts to.
pub(super) enum Event {
    Swallowed,
    Text,
    Control,
    /// `ESC` and this byte.
    Escape(u8),
    /// `ESC`, an intermediate byte and a last one.
    LongEscape(u8, u8),
    /// `ESC [`, parameters and this byte.
    Sequence(u8),
    /// `ESC [ ?`, parameters and this byte.
    PrivateSequence(u8),
    /// `ESC [ L` with no parameter.
    BareInsertLine,
    /// `ESC [ ! p`.
    SoftReset,
}

/// What has come so far of a sequence that the parser only skips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Opening {
    Unknown,
    Intermediate(u8),
    /// `ESC ]`.
    Command,
    /// `ESC ] P`, which has no terminator, with this many digits to come.
    Palette(u8),
}

/// A list of parameters is folded as it comes, so it may be of any length.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reader {
    opening: Opening,
    /// Whether the parameters, read as attributes, conceal text or reveal it.
    pub(super) conceals: Option<bool>,
    /// The modes that the parameters name.
    pub(super) modes: Modes,
    /// The latest parameter in full: the parser's stop at 255.
    pub(super) number: u16,
}

impl Reader {
    pub(super) const NEW: Self = Self {
        opening: Opening::Unknown,
        conceals: None,
        modes: Modes::NONE,
        number: 0,
    };

    pub(super) fn feed(&mut self, parser: &mut Parser, byte: u8) -> Event {
        let (state, is_attribute) = (parser.state, parser.parameters.is_at_attribute());
        match (parser.feed(byte), byte) {
            (Token::Text, _) => return Event::Text,
            (Token::Control, _) => return Event::Control,
            (Token::Escape(_), _) => return Event::Escape(byte),
            (_, ESCAPE) => *self = Self::NEW,
            (_, b' '..=b'~') => return self.follow(parser, state, is_attribute, byte),
            _ => {}
        }
        Event::Swallowed
    }

    /// Notes a printable `byte` of a sequence, which found the parser in `state`.
    fn follow(&mut self, parser: &mut Parser, state: State, is_attribute: bool, byte: u8) -> Event {
        let opening = core::mem::replace(&mut self.opening, Opening::Unknown);
        match (state, opening, byte) {
            (State::Escape, _, b']') => self.opening = Opening::Command,
            (State::Escape, _, ..b'0') | (State::SequenceStart, _, b'!') => {
                self.opening = Opening::Intermediate(byte);
            }
            (State::LongEscape, Opening::Intermediate(first), b'0'..) => {
                return Event::LongEscape(first, byte);
            }
            (State::UnknownSequence, Opening::Intermediate(_), b'p') => return Event::SoftReset,
            (State::String, Opening::Command, b'P') => {
                self.opening = Opening::Palette(PALETTE_DIGITS);
            }
            (State::String, Opening::Command, b'R') | (State::String, Opening::Palette(1), _) => {
                parser.interrupt();
            }
            (State::String, Opening::Palette(digits @ 2..), _) => {
                self.opening = Opening::Palette(digits - 1);
            }
            (State::SequenceStart, _, b'L') => return Event::BareInsertLine,
            (State::SequenceStart | State::Sequence, ..) => {
                return self.parameter(parser.parameters.are_private(), is_attribute, byte);
            }
            _ => {}
        }
        Event::Swallowed
    }

    fn parameter(&mut self, is_private: bool, is_attribute: bool, byte: u8) -> Event {
        if matches!(byte, b';' | b'@'..) {
            if let Some(mode) = Mode::numbered(self.number, is_private) {
                self.modes = self.modes.with(mode);
            }
            if is_attribute && matches!(self.number, 0 | 8 | 28) {
                self.conceals = Some(self.number == 8);
            }
        }
        self.number = match byte {
            b'@'.. if is_private => return Event::PrivateSequence(byte),
            b'@'.. => return Event::Sequence(byte),
            b'0'..=b'9' => {
                let number = u32::from(self.number) * 10 + u32::from(byte - b'0');
                u16::try_from(number).unwrap_or(u16::MAX)
            }
            // As in the parser, a sub-parameter voids its parameter.
            b':' => u16::MAX,
            _ => 0,
        };
        Event::Swallowed
    }
}
