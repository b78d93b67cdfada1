//! The grammar of escape sequences: which part of one each character is.
//!
//! The parser keeps nothing of a sequence. The console, the VT100 and the logs all read its tokens,
//! and each keeps what it needs.

pub(crate) const ESCAPE: u8 = 0x1B;
pub(crate) const CANCEL: u8 = 0x18;
const BELL: u8 = 0x07;
const SUBSTITUTE: u8 = 0x1A;
const DELETE: u8 = 0x7F;

/// All that the parser needs to know of a character.
pub(crate) fn byte_of(character: char) -> u8 {
    u8::try_from(character).unwrap_or(u8::MAX)
}

/// The part that a character plays, in the terms of ECMA-48.
#[derive(Clone, Copy)]
pub(crate) enum Token {
    Text,
    Control,
    /// It means nothing, or it cancels a sequence.
    Ignored,
    /// `ESC` itself.
    Escape,
    /// The byte that ends an escape of two bytes, as in `ESC 7`.
    EscapeEnd,
    /// A byte such as the `(` of `ESC ( 0`, or the `!` of `ESC [ ! p`.
    Intermediate,
    /// The byte that ends an escape, or a control sequence, that has intermediate bytes.
    EndAfterIntermediate,
    /// The `[` that starts a control sequence.
    SequenceStart,
    /// A `?` right after that.
    PrivateMarker,
    /// A digit of a parameter, or a colon. [`append_digit`] reads both.
    Digit,
    /// The `;` that ends a parameter.
    Separator,
    /// The byte that ends a control sequence, and its last parameter.
    SequenceEnd,
    /// The byte that starts a string, such as the `]` of a window title.
    StringStart,
    /// A byte within a string.
    StringByte,
}

/// Extends a parameter by the byte of a [`Token::Digit`]. The result saturates.
///
/// A colon starts a sub-parameter. Those only refine colours and underlines, so a colon gives a
/// number that means nothing.
#[inline(always)]
pub(crate) fn append_digit(number: u16, byte: u8) -> u16 {
    if byte == b':' || number > u16::MAX / 10 {
        return u16::MAX;
    }
    (number * 10).saturating_add((byte & 0x0F).into())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Ground,
    Escape,
    EscapeIntermediate,
    SequenceStart,
    SequenceParameters,
    SequenceIntermediate,
    /// OSC, DCS, SOS, PM or APC.
    String,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parser {
    state: State,
}

impl Parser {
    pub(crate) const fn new() -> Self {
        Self {
            state: State::Ground,
        }
    }

    pub(crate) fn is_idle(self) -> bool {
        self.state == State::Ground
    }

    /// Forgets an unfinished sequence.
    pub(crate) fn interrupt(&mut self) {
        self.state = State::Ground;
    }

    /// Counts the next byte as part of the escape that has just ended.
    pub(crate) fn prolong_escape(&mut self) {
        self.state = State::EscapeIntermediate;
    }

    /// Takes a character's [`byte_of`].
    pub(crate) fn feed(&mut self, byte: u8) -> Token {
        let (state, token) = match (self.state, byte) {
            (_, ESCAPE) => (State::Escape, Token::Escape),
            (_, CANCEL | SUBSTITUTE) | (State::String, BELL) => (State::Ground, Token::Ignored),
            // A string that lost its terminator must not eat the rest of the log.
            (State::String, b'\n') => (State::Ground, Token::Control),
            (State::String, _) => return Token::StringByte,
            (_, DELETE..=0x9F) => return Token::Ignored,
            (_, ..b' ') => return Token::Control,
            (State::Ground, _) | (_, 0xA0..) => (State::Ground, Token::Text),

            (State::Escape, b'[') => (State::SequenceStart, Token::SequenceStart),
            (State::Escape, b']' | b'P' | b'X' | b'^' | b'_') => {
                (State::String, Token::StringStart)
            }
            (State::Escape | State::EscapeIntermediate, ..b'0') => {
                (State::EscapeIntermediate, Token::Intermediate)
            }
            (State::Escape, _) => (State::Ground, Token::EscapeEnd),
            (State::EscapeIntermediate, _) | (State::SequenceIntermediate, b'@'..) => {
                (State::Ground, Token::EndAfterIntermediate)
            }

            (State::SequenceIntermediate, _) => return Token::Intermediate,
            _ => self.within_sequence(byte),
        };
        self.state = state;
        token
    }

    /// The next state and the token, for a printable byte among a control sequence's parameters.
    fn within_sequence(self, byte: u8) -> (State, Token) {
        match byte {
            b'@'.. => (State::Ground, Token::SequenceEnd),
            b'0'..=b':' => (State::SequenceParameters, Token::Digit),
            b';' => (State::SequenceParameters, Token::Separator),
            b'?' if self.state == State::SequenceStart => {
                (State::SequenceParameters, Token::PrivateMarker)
            }
            _ => (State::SequenceIntermediate, Token::Intermediate),
        }
    }

    /// Takes a character, and tells whether a log keeps it: text, `\n` or `\t`, and no part of an escape.
    pub(crate) fn keeps(&mut self, character: char) -> bool {
        match self.feed(byte_of(character)) {
            Token::Text => true,
            Token::Control => matches!(character, '\n' | '\t'),
            _ => false,
        }
    }
}
