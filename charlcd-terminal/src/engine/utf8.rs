//! UTF-8 that may be split anywhere.

use core::char::REPLACEMENT_CHARACTER;

/// Holds the start of a character until its last byte comes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Decoder {
    /// Never four bytes: the fourth ends every character.
    held: [u8; 3],
    len: u8,
}

impl Decoder {
    pub(super) const fn new() -> Self {
        Self {
            held: [0; 3],
            len: 0,
        }
    }

    /// Forgets an unfinished character, and gives the replacement if there was one.
    pub(super) fn interrupt(&mut self) -> Option<char> {
        (core::mem::take(&mut self.len) > 0).then_some(REPLACEMENT_CHARACTER)
    }

    /// The characters that `byte` ends. Bad bytes are replaced as `String::from_utf8_lossy` does.
    pub(super) fn feed(&mut self, byte: u8) -> [Option<char>; 2] {
        match self.extend(byte) {
            Ok(character) => [None, character],
            Err(Malformed) if self.len == 0 => [None, Some(REPLACEMENT_CHARACTER)],
            Err(Malformed) => [
                self.interrupt(),
                self.extend(byte).unwrap_or(Some(REPLACEMENT_CHARACTER)),
            ],
        }
    }

    fn extend(&mut self, byte: u8) -> Result<Option<char>, Malformed> {
        let len = usize::from(self.len & 3);
        let [first, second, third] = self.held;
        let mut bytes = [first, second, third, 0];
        bytes[len] = byte;
        match core::str::from_utf8(&bytes[..=len]) {
            Ok(text) => {
                self.len = 0;
                Ok(text.chars().next())
            }
            Err(error) if error.error_len().is_none() => {
                self.held = [bytes[0], bytes[1], bytes[2]];
                self.len += 1;
                Ok(None)
            }
            Err(_) => Err(Malformed),
        }
    }
}

struct Malformed;
