//! What bytes without a byte-order mark say about their encoding.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// UTF-16 in the byte order that `head` clearly has, if any.
pub(super) fn evident_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let units = head.len() / 2;
    // The high byte of Latin, Greek and Cyrillic letters, and a control that text never holds.
    let high_bytes = |side: usize| {
        head.chunks_exact(2)
            .filter(|unit| unit[side] <= 0x04)
            .count()
    };
    let is_evident = |side: usize, newline: &[u8]| {
        let mostly_alphabetic = units >= 2 && 4 * high_bytes(side) >= 3 * units;
        let ends_a_line = head.len() % 2 == 0 && head.ends_with(newline);
        (mostly_alphabetic || ends_a_line) && high_bytes(side) > 2 * high_bytes(1 - side)
    };
    if is_evident(1, b"\n\0") {
        Some(UTF_16LE)
    } else {
        is_evident(0, b"\0\n").then_some(UTF_16BE)
    }
}

/// The length of `bytes` without a last UTF-8 sequence that more bytes could complete.
pub(super) fn complete_length(bytes: &[u8]) -> usize {
    let tail = bytes
        .utf8_chunks()
        .last()
        .map_or(&[][..], |chunk| chunk.invalid());
    let is_cut = std::str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
    bytes.len() - if is_cut { tail.len() } else { 0 }
}

/// The signs so far for UTF-8 and for Windows-1252. ASCII is a sign of neither.
#[derive(Default)]
pub(super) struct Tally {
    utf8: u64,
    legacy: u64,
}

impl Tally {
    pub(super) fn add(&mut self, bytes: &[u8]) {
        // Far likelier half a UTF-8 letter than a text that ends in Â or Ã.
        let bytes = bytes
            .strip_suffix(b"\xC2")
            .or(bytes.strip_suffix(b"\xC3"))
            .unwrap_or(bytes);
        for chunk in bytes.utf8_chunks() {
            self.utf8 += chunk
                .valid()
                .chars()
                .filter(|character| !character.is_ascii())
                .count() as u64;
            self.legacy += match chunk.invalid() {
                // Undefined in Windows-1252, or þ and ÿ, which are more often line noise.
                [0x81 | 0x8D | 0x8F | 0x90 | 0x9D | 0xFE | 0xFF] => 0,
                // One byte, or an accented letter before a no-break space, a quote or an ellipsis.
                [_] | [0xE0..=0xE1 | 0xE4..=0xEE, _] => 1,
                _ => 0,
            };
        }
    }

    /// Valid UTF-8 seldom comes about by chance, so it weighs more.
    pub(super) const fn favours_windows_1252(&self) -> bool {
        self.legacy > 4 * self.utf8
    }
}
