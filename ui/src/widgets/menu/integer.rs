//! The arithmetic of a number's edit, in 16 bits where that will do, which spares an 8-bit CPU
//! kilobytes of code.

use core::ops::{Add, Sub};

use super::place::Draft;
use crate::layout::MARK;
use crate::widgets::Number;

/// Room for a number's characters.
pub(super) type Digits = [u8; 16];

/// A number that is being edited, and what it was when the edit began.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edit<N> {
    pub(super) number: N,
    pub(super) origin: N,
}

impl<N: Integer> Edit<N> {
    /// Goes toward `end`, as far as the next number that whole steps lead to from the origin.
    pub(super) fn step_toward(&mut self, end: N, step: u32) {
        let Self { number, origin } = *self;
        let step = N::saturating_from(step);
        let Some(past_step) = distance(number, origin).remainder(step) else {
            return;
        };
        let is_up = end > number;
        let is_returning = is_up == (origin > number) && past_step != N::ZERO;
        let stride = if is_returning {
            past_step
        } else {
            step - past_step
        };
        let stride = stride.min(distance(number, end));
        self.number = if is_up {
            number + stride
        } else {
            number - stride
        };
    }
}

fn distance<N: Integer>(a: N, b: N) -> N {
    if a > b { a - b } else { b - a }
}

/// What a number is edited in. It is unsigned, so a signed number is offset to keep its order.
pub(super) trait Integer: Copy + Ord + Add<Output = Self> + Sub<Output = Self> {
    const ZERO: Self;

    fn saturating_from(step: u32) -> Self;
    fn remainder(self, divisor: Self) -> Option<Self>;
    fn edit_in(draft: &Draft) -> Option<Edit<Self>>;
    fn draft(edit: Edit<Self>) -> Draft;
    /// The characters of `self - offset`.
    fn spelt(self, offset: Self, decimals: u8, digits: &mut Digits) -> &[u8];
}

impl Integer for u16 {
    const ZERO: Self = 0;

    fn saturating_from(step: u32) -> Self {
        step.try_into().unwrap_or(Self::MAX)
    }

    fn remainder(self, divisor: Self) -> Option<Self> {
        self.checked_rem(divisor)
    }

    fn edit_in(draft: &Draft) -> Option<Edit<Self>> {
        match *draft {
            Draft::Narrow(edit) => Some(edit),
            _ => None,
        }
    }

    fn draft(edit: Edit<Self>) -> Draft {
        Draft::Narrow(edit)
    }

    /// As a [`Number`] spells it, which would link 32-bit arithmetic.
    fn spelt(self, offset: Self, decimals: u8, digits: &mut Digits) -> &[u8] {
        let (mut rest, mut is_negative) = (self.abs_diff(offset), self < offset);
        let point = usize::from(decimals);
        let shortest = if point > 0 { point + 2 } else { 1 };
        for place in 0..digits.len() {
            let start = digits.len() - 1 - place;
            digits[start] = if place == point && point > 0 {
                b'.'
            } else if rest > 0 || place < shortest {
                let digit = (rest % 10) as u8;
                rest /= 10;
                b'0' + digit
            } else {
                is_negative = false;
                b'-'
            };
            if rest == 0 && place + 1 >= shortest && !is_negative {
                return &digits[start..];
            }
        }
        &[MARK as u8; 3]
    }
}

impl Integer for u64 {
    const ZERO: Self = 0;

    fn saturating_from(step: u32) -> Self {
        step.into()
    }

    /// By long division, since `%` would link a kilobyte. The divisor has at most 32 bits.
    fn remainder(mut self, divisor: Self) -> Option<Self> {
        let mut rest = 0;
        for _ in 0..Self::BITS {
            (rest, self) = (rest << 1 | self >> (Self::BITS - 1), self << 1);
            rest = rest.checked_sub(divisor).unwrap_or(rest);
        }
        (divisor > 0).then_some(rest)
    }

    fn edit_in(draft: &Draft) -> Option<Edit<Self>> {
        match *draft {
            Draft::Wide(edit) => Some(edit),
            _ => None,
        }
    }

    fn draft(edit: Edit<Self>) -> Draft {
        Draft::Wide(edit)
    }

    fn spelt(self, offset: Self, decimals: u8, digits: &mut Digits) -> &[u8] {
        let number = Number::new(self.wrapping_sub(offset) as i64);
        number.with_decimals(decimals).spelt(digits)
    }
}
