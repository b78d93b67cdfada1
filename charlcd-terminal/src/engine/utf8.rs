//! UTF-8 that may be split anywhere.

use core::char::REPLACEMENT_CHARACTER;

/// What one more byte amounts to. Bad bytes are replaced as `String::from_utf8_lossy` does.
pub(crate) enum Decoded {
    Unfinished,
    Character(char),
    /// The byte cannot go on the character that was begun. That is lost, and the byte is not used.
    Broken,
}

/// Holds the start of a character until its last byte comes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decoder {
    /// The bits so far, in bytes to avoid padding. Three bytes of UTF-8 hold at most 15.
    bits: [u8; 2],
    missing: u8,
}

impl Decoder {
    pub(crate) const fn new() -> Self {
        Self {
            bits: [0; 2],
            missing: 0,
        }
    }

    pub(super) fn is_idle(&self) -> bool {
        self.missing == 0
    }

    /// Forgets an unfinished character, and tells whether there was one.
    pub(super) fn interrupt(&mut self) -> bool {
        core::mem::take(&mut self.missing) > 0
    }

    pub(crate) fn feed(&mut self, byte: u8) -> Decoded {
        let bits = u16::from_le_bytes(self.bits);
        let (bits, missing) = match (self.missing, byte) {
            (0, ..0x80) => return Decoded::Character(byte.into()),
            (0, 0xC2..0xE0) => (u16::from(byte & 0x1F), 1),
            (0, 0xE0..0xF0) => (u16::from(byte & 0x0F), 2),
            (0, 0xF0..0xF5) => (u16::from(byte & 0x07), 3),
            (0, _) => return Decoded::Character(REPLACEMENT_CHARACTER),
            (1, 0x80..0xC0) => {
                self.missing = 0;
                let code_point = (u32::from(bits) << 6) | u32::from(byte & 0x3F);
                return Decoded::Character(char::from_u32(code_point).unwrap_or_default());
            }
            (missing, 0x80..0xC0) => ((bits << 6) | u16::from(byte & 0x3F), missing - 1),
            _ => (0, 0),
        };
        // A second byte can show a form that is too long, a surrogate, or a code point too large.
        let is_broken = match (self.missing, missing) {
            (2, 1) => matches!(bits, ..0x20 | 0x360..0x380),
            (3, 2) => !matches!(bits, 0x10..0x110),
            _ => missing == 0,
        };
        if is_broken {
            self.missing = 0;
            return Decoded::Broken;
        }
        (self.bits, self.missing) = (bits.to_le_bytes(), missing);
        Decoded::Unfinished
    }
}
