//! The arithmetic of a number's edit, in 16 bits where that will do, which spares an 8-bit CPU
//! kilobytes of code.

use core::ops::{Add, Sub};

use super::content::Digits;
use super::focus::Edit;
use crate::widgets::Number;

/// A number that is being edited, and what it was when the edit began.
#[derive(Clone, Copy, Debug)]
pub(super) struct NumberEdit<N> {
    pub(super) number: N,
    pub(super) origin: N,
}

impl<N: Integer> NumberEdit<N> {
    /// Moves toward `end`, to the next number that is a whole number of steps from the origin. The last
    /// step to `end` may be short, and so is the first one back from there.
    pub(super) fn step_toward(self, end: N, step: N) -> N {
        let Self { number, origin } = self;
        let Some(past_step) = distance(number, origin).remainder(step) else {
            return number;
        };
        let is_up = end > number;
        let is_returning = is_up == (origin > number) && past_step != N::ZERO;
        let stride = if is_returning {
            past_step
        } else {
            step - past_step
        };
        if is_up {
            number + stride.min(end - number)
        } else {
            number - stride.min(number - end)
        }
    }
}

fn distance<N: Integer>(a: N, b: N) -> N {
    if a > b { a - b } else { b - a }
}

/// What a number is edited in. It is unsigned, so a signed number has a bias added, which
/// keeps the order.
pub(super) trait Integer: Copy + Ord + Add<Output = Self> + Sub<Output = Self> {
    const ZERO: Self;

    fn saturating_from(step: u32) -> Self;
    fn remainder(self, divisor: Self) -> Option<Self>;
    fn from_edit(edit: &Edit) -> Option<NumberEdit<Self>>;
    fn into_edit(edit: NumberEdit<Self>) -> Edit;
    /// The characters of `self - bias`.
    fn format_into(self, bias: Self, decimals: u8, digits: &mut Digits);
}

impl Integer for u16 {
    const ZERO: Self = 0;

    fn saturating_from(step: u32) -> Self {
        step.try_into().unwrap_or(Self::MAX)
    }

    fn remainder(self, divisor: Self) -> Option<Self> {
        self.checked_rem(divisor)
    }

    fn from_edit(edit: &Edit) -> Option<NumberEdit<Self>> {
        match *edit {
            Edit::Number16(edit) => Some(edit),
            _ => None,
        }
    }

    fn into_edit(edit: NumberEdit<Self>) -> Edit {
        Edit::Number16(edit)
    }

    /// The same text as a [`Number`] gives. Using one would link 32-bit arithmetic.
    #[inline(always)]
    fn format_into(self, bias: Self, decimals: u8, digits: &mut Digits) {
        format_narrow(digits, self.abs_diff(bias), decimals, self < bias);
    }
}

#[inline(never)]
fn format_narrow(digits: &mut Digits, mut rest: u16, mut decimals: u8, is_negative: bool) {
    if decimals > Digits::MOST - 2 - u8::from(is_negative) {
        return digits.overflow();
    }
    loop {
        let low = rest as u8;
        rest = tenth(rest);
        digits.prepend(b'0' + low.wrapping_sub((rest as u8).wrapping_mul(10)));
        if decimals > 0 {
            decimals -= 1;
            if decimals == 0 {
                digits.prepend(b'.');
            }
        } else if rest == 0 {
            break;
        }
    }
    if is_negative {
        digits.prepend(b'-');
    }
}

#[inline(never)]
fn tenth(number: u16) -> u16 {
    number / 10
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

    fn from_edit(edit: &Edit) -> Option<NumberEdit<Self>> {
        match *edit {
            Edit::Number64(edit) => Some(edit),
            _ => None,
        }
    }

    fn into_edit(edit: NumberEdit<Self>) -> Edit {
        Edit::Number64(edit)
    }

    fn format_into(self, bias: Self, decimals: u8, digits: &mut Digits) {
        let number = Number::new(self.wrapping_sub(bias) as i64);
        digits.set_number(number.with_decimals(decimals));
    }
}
