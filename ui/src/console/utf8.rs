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
            (3, 0x10) => (0x90, 0xBF),
            (3, 0x14) => (0x80, 0x8F),
            _ => (0x80, 0xBF),
        };
        (lowest..=highest).contains(&byte)
    }

    /// Takes the next byte of valid UTF-8, and gives the character that it ends.
    #[inline]
    pub(crate) fn feed(&mut self, byte: u8) -> Option<char> {
        if byte.is_ascii() {
            return Some(byte.into());
        }
        let (low, page, plane) = self.feed_code_point(byte)?;
        char::from_u32(u32::from_le_bytes([low, page, plane, 0]))
    }

    /// The same, as the code point's three bytes. An 8-bit CPU needs far less code for those.
    #[inline(always)]
    pub(crate) fn feed_code_point(&mut self, byte: u8) -> Option<(u8, u8, u8)> {
        if byte.is_ascii() {
            return Some((byte, 0, 0));
        }
        if byte >= 0xC0 {
            // In the first of four bytes, this keeps a bit too many, which is shifted out below.
            self.bits = [byte & 0x1F, 0];
            self.missing = 1 + u8::from(byte >= 0xE0) + u8::from(byte >= 0xF0);
            return None;
        }
        let (low, page, plane) = append(self.bits[0], self.bits[1], byte);
        (self.bits, self.missing) = ([low, page], self.missing.wrapping_sub(1));
        self.is_idle().then_some((low, page, plane))
    }
}

/// Takes a code point from the front of valid UTF-8, in less code than `str::chars` needs.
#[inline(always)]
pub fn take_code_point(text: &mut slice::Iter<'_, u8>) -> Option<(u8, u8, u8)> {
    let (mut low, mut page, mut plane) = (*text.next()?, 0, 0);
    // A first byte has a high bit set for each byte of its character.
    let mut length_bits = low;
    if !low.is_ascii() {
        low &= 0x1F;
        loop {
            (low, page, plane) = append(low, page, *text.next()?);
            length_bits <<= 1;
            if length_bits & 0x40 == 0 {
                break;
            }
        }
    }
    Some((low, page, plane))
}

/// Shifts the six bits of a later byte into a code point.
#[inline(always)]
fn append(low: u8, page: u8, byte: u8) -> (u8, u8, u8) {
    (
        (low << 6) | (byte & 0x3F),
        (page << 6) | (low >> 2),
        page >> 2,
    )
}
