//! A number's characters, for a row of a menu.

use crate::layout::MARK;
use crate::widgets::Number;

const ROOM: u8 = 16;
/// How many marks stand for a number that is too long.
const MARKS: u8 = 3;

/// ASCII that shows whole or not at all. It is written from its end, and starts empty.
#[derive(Default)]
pub(super) struct Digits {
    len: u8,
    bytes: [u8; ROOM as usize],
}

impl Digits {
    pub(super) fn len(&self) -> u8 {
        self.len
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        let start = ROOM.wrapping_sub(self.len);
        self.bytes.get(start.into()..).unwrap_or_default()
    }

    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    /// There must be room.
    #[inline(never)]
    pub(super) fn prepend(&mut self, byte: u8) {
        self.len += 1;
        self.bytes[usize::from(ROOM.wrapping_sub(self.len) % ROOM)] = byte;
    }

    pub(super) fn spell(&mut self, number: Number) {
        let (len, characters) = number.spelt();
        if len > ROOM.into() {
            return self.mark_too_long();
        }
        self.len = len as u8;
        let bytes = self.bytes.iter_mut().skip((ROOM - self.len).into());
        for (byte, character) in bytes.zip(characters) {
            *byte = character as u8;
        }
    }

    /// The same text as a [`Number`] gives, without the 32-bit arithmetic that one would link.
    pub(super) fn spell_short(&mut self, magnitude: u16, is_negative: bool, mut decimals: u8) {
        // The decimals come after a digit and the point.
        if decimals > ROOM - 2 - u8::from(is_negative) {
            return self.mark_too_long();
        }
        let mut rest = magnitude;
        loop {
            let low = rest as u8;
            rest = tenth(rest);
            self.prepend(b'0' + low.wrapping_sub((rest as u8).wrapping_mul(10)));
            if decimals > 0 {
                decimals -= 1;
                if decimals == 0 {
                    self.prepend(b'.');
                }
            } else if rest == 0 {
                break;
            }
        }
        if is_negative {
            self.prepend(b'-');
        }
    }

    fn mark_too_long(&mut self) {
        self.len = MARKS;
        self.bytes[usize::from(ROOM - MARKS)..].fill(MARK as u8);
    }
}

#[inline(never)]
fn tenth(number: u16) -> u16 {
    number / 10
}
