//! Splits text into characters, controls and escape sequences, in constant memory.

use crate::grid::Video;

const BELL: u8 = 0x07;
const CANCEL: u8 = 0x18;
const SUBSTITUTE: u8 = 0x1A;
pub(crate) const ESCAPE: u8 = 0x1B;
const DELETE: u8 = 0x7F;

/// All that the parser needs to know of a character.
pub(crate) fn byte_of(character: char) -> u8 {
    u8::try_from(character).unwrap_or(u8::MAX)
}

/// What one character amounts to.
pub(crate) enum Token {
    /// Part of a sequence that has not ended, or of one that means nothing here.
    Swallowed,
    Text,
    Control,
    /// `ESC` and this byte.
    Escape(u8),
    /// `ESC [`, parameters and this byte.
    Sequence(u8),
    /// `ESC [ ?`, parameters that name the cursor's mode, and this byte.
    CursorMode(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Ground,
    Escape,
    /// After `ESC` and an intermediate byte, such as `(`.
    LongEscape,
    SequenceStart,
    Sequence,
    UnknownSequence,
    /// OSC, DCS, SOS, PM or APC.
    String,
}

/// What the next parameter is. The numbers in a colour must not be read as attributes.
#[derive(Clone, Copy, Debug)]
enum Next {
    Attribute,
    ColourSpace,
    Red,
    Green,
    /// Blue, or a palette index.
    LastOfColour,
    /// A private mode, before the cursor's has been named and after.
    Mode,
    ModeAfterCursor,
}

/// What is kept of a sequence's parameters, however many there are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameters {
    /// The first two. No screen is larger than 255 cells, where they saturate.
    pub(crate) leading: [u8; 2],
    /// The video that the parameters choose, when they are read as attributes.
    pub(crate) video: Option<Video>,
    next: Next,
    current: u8,
    count: u8,
}

impl Parameters {
    /// Never read, since each sequence clears them first. Any byte but zero would link `memcpy`.
    const UNUSED: Self = Self {
        leading: [0; 2],
        video: Some(Video::Normal),
        next: Next::Attribute,
        current: 0,
        count: 0,
    };

    /// By fields, since a copy of a constant would link `memcpy`.
    fn clear(&mut self) {
        (self.leading, self.video) = ([0, 0], None);
        (self.next, self.current, self.count) = (Next::Attribute, 0, 0);
    }

    /// Whether the parameter that is being read is an attribute, and no part of a colour.
    pub(crate) fn is_at_attribute(&self) -> bool {
        matches!(self.next, Next::Attribute)
    }

    /// Whether the sequence began with `?`.
    pub(crate) fn are_private(&self) -> bool {
        matches!(self.next, Next::Mode | Next::ModeAfterCursor)
    }

    fn end_one(&mut self) {
        let value = core::mem::take(&mut self.current);
        if let Some(slot) = self.leading.get_mut(usize::from(self.count)) {
            *slot = value;
            self.count += 1;
        }
        self.next = match (self.next, value) {
            (Next::Mode, 25) | (Next::ModeAfterCursor, _) => Next::ModeAfterCursor,
            (Next::Mode, _) => Next::Mode,
            (Next::Attribute, 38 | 48 | 58) => Next::ColourSpace,
            (Next::Attribute, 0 | 7 | 27) => {
                self.video = Some(if value == 7 {
                    Video::Inverse
                } else {
                    Video::Normal
                });
                Next::Attribute
            }
            (Next::ColourSpace, 2) => Next::Red,
            (Next::ColourSpace, 5) | (Next::Green, _) => Next::LastOfColour,
            (Next::Red, _) => Next::Green,
            _ => Next::Attribute,
        };
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parser {
    pub(crate) state: State,
    pub(crate) parameters: Parameters,
}

impl Parser {
    pub(crate) const fn new() -> Self {
        Self {
            state: State::Ground,
            parameters: Parameters::UNUSED,
        }
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.state == State::Ground
    }

    /// Forgets an unfinished sequence.
    pub(crate) fn interrupt(&mut self) {
        self.state = State::Ground;
    }

    /// Takes a character's [`byte_of`].
    pub(crate) fn feed(&mut self, byte: u8) -> Token {
        let (state, token) = match (self.state, byte) {
            (_, ESCAPE) => (State::Escape, Token::Swallowed),
            (_, CANCEL | SUBSTITUTE) | (State::String, BELL) => (State::Ground, Token::Swallowed),
            // A string that lost its terminator must not eat the rest of the log.
            (State::String, b'\n') => (State::Ground, Token::Control),
            (State::String, _) | (_, DELETE..=0x9F) => return Token::Swallowed,
            (_, ..b' ') => return Token::Control,
            (State::Ground, _) | (_, 0xA0..) => (State::Ground, Token::Text),
            (State::Escape, b'[') => {
                self.parameters.clear();
                (State::SequenceStart, Token::Swallowed)
            }
            (State::Escape, b']' | b'P' | b'X' | b'^' | b'_') => (State::String, Token::Swallowed),
            (State::Escape | State::LongEscape, ..b'0') => (State::LongEscape, Token::Swallowed),
            (State::Escape, _) => (State::Ground, Token::Escape(byte)),
            (State::LongEscape, _) | (State::UnknownSequence, b'@'..) => {
                (State::Ground, Token::Swallowed)
            }
            (State::UnknownSequence, _) => return Token::Swallowed,
            (_, b'@'..) => (State::Ground, self.end_sequence(byte)),
            (_, _) => (self.parameter(byte), Token::Swallowed),
        };
        self.state = state;
        token
    }

    /// Takes a character, and tells whether a log keeps it: text, `\n` or `\t`, and no part of an escape.
    pub(crate) fn keeps(&mut self, character: char) -> bool {
        match self.feed(byte_of(character)) {
            Token::Text => true,
            Token::Control => matches!(character, '\n' | '\t'),
            _ => false,
        }
    }

    fn parameter(&mut self, byte: u8) -> State {
        let parameters = &mut self.parameters;
        match (self.state, byte) {
            (State::SequenceStart, b'?') => parameters.next = Next::Mode,
            (_, b'0'..=b'9') => {
                let value = u16::from(parameters.current) * 10 + u16::from(byte - b'0');
                parameters.current = u8::try_from(value).unwrap_or(u8::MAX);
            }
            (_, b';') => parameters.end_one(),
            // Sub-parameters only refine colours and underlines: void the whole parameter.
            (_, b':') => parameters.current = u8::MAX,
            _ => return State::UnknownSequence,
        }
        State::Sequence
    }

    fn end_sequence(&mut self, byte: u8) -> Token {
        self.parameters.end_one();
        match self.parameters.next {
            Next::ModeAfterCursor => Token::CursorMode(byte),
            Next::Mode => Token::Swallowed,
            _ => Token::Sequence(byte),
        }
    }
}
