//! UTF-8 that may be split anywhere.

use core::char::REPLACEMENT_CHARACTER;
use core::slice;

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

    pub(crate) fn is_idle(&self) -> bool {
        self.missing == 0
    }

    /// Forgets an unfinished character.
    pub(crate) fn interrupt(&mut self) {
        self.missing = 0;
    }

    /// Takes any byte, and gives the characters that it ends. Bad bytes become U+FFFD, as they do in
    /// `String::from_utf8_lossy`.
    #[inline]
    pub(crate) fn feed_lossy(&mut self, byte: u8) -> impl Iterator<Item = char> + use<> {
        let is_cut_short = !self.is_idle() && !self.accepts(byte);
        if is_cut_short {
            self.interrupt();
        }
        let character = if self.accepts(byte) {
            self.feed(byte)
        } else {
            Some(REPLACEMENT_CHARACTER)
        };
        is_cut_short
            .then_some(REPLACEMENT_CHARACTER)
            .into_iter()
            .chain(character)
    }

    /// Whether `byte` can come next.
    fn accepts(&self, byte: u8) -> bool {
        // A second byte can show a form that is too long, a surrogate, or a code point too large.
        let (lowest, highest) = match (self.missing, u16::from_le_bytes(self.bits)) {
            (0, _) => return matches!(byte, ..0x80 | 0xC2..0xF5),
            (2, 0x0) => (0xA0, 0xBF),
            (2, 0xD) => (0x80, 0x9F),
            (3, 0x0) => (0x90, 0xBF),
            (3, 0x4) => (0x80, 0x8F),
            _ => (0x80, 0xBF),
        };
        (lowest..=highest).contains(&byte)
    }

    /// Takes the next byte of valid UTF-8, and gives the character that it ends.
    #[inline]
    pub(crate) fn feed(&mut self, byte: u8) -> Option<char> {
        let before = u16::from_le_bytes(self.bits);
        let (bits, missing) = match (byte, self.missing) {
            (..0x80, _) => return Some(byte.into()),
            (0xF0.., _) => (u16::from(byte & 0x07), 3),
            (0xE0.., _) => (u16::from(byte & 0x0F), 2),
            (0xC0.., _) => (u16::from(byte & 0x1F), 1),
            (_, missing) => (
                (before << 6) | u16::from(byte & 0x3F),
                missing.wrapping_sub(1),
            ),
        };
        (self.bits, self.missing) = (bits.to_le_bytes(), missing);
        if missing != 0 {
            return None;
        }
        let [low, middle] = self.bits;
        char::from_u32(u32::from_le_bytes([low, middle, (before >> 10) as u8, 0]))
    }
}

/// The code point that starts with `first`, in valid UTF-8. Its other bytes are taken from `rest`.
///
/// `str::chars` works in 32 bits, which takes an 8-bit CPU three times the code.
#[inline(always)]
pub fn take_code_point(first: u8, rest: &mut slice::Iter<'_, u8>) -> u32 {
    let [mut low, mut page, mut plane] = [first, 0, 0];
    if !first.is_ascii() {
        low &= 0x1F;
        // The first byte has a high bit set for each that follows.
        let mut following = first << 1;
        while following & 0x80 != 0 {
            let Some(byte) = rest.next() else { break };
            plane = (page >> 2) & 0x1F;
            page = (page << 6) | (low >> 2);
            low = (low << 6) | (byte & 0x3F);
            following <<= 1;
        }
    }
    u32::from_le_bytes([low, page, plane, 0])
}
