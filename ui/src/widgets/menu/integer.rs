//! The arithmetic of a number's edit, in no more bits than its type has. On an 8-bit CPU, each doubling
//! takes over a kilobyte of code.

use core::ops::{Add, BitOr, Shl, Shr, Sub};

use super::digits::Digits;
use super::focus::Edit;
use crate::widgets::Number;

/// A number that is being edited, and what it was when the edit began.
#[derive(Clone, Copy, Debug)]
pub(super) struct NumberEdit<N> {
    pub(super) number: N,
    pub(super) origin: N,
}

impl<N: Integer> NumberEdit<N> {
    /// The next number toward `end` that is a whole number of steps from the origin. The last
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
pub(super) trait Integer:
    Copy
    + Ord
    + Into<u64>
    + TryFrom<u64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + BitOr<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    const ZERO: Self;
    /// The bias of a signed number.
    const MIDDLE: Self;

    fn saturating_from(step: u32) -> Self;
    fn from_edit(edit: &Edit, bias: Self) -> Option<NumberEdit<Self>>;
    fn into_edit(edit: NumberEdit<Self>, bias: Self) -> Edit;

    /// `None` if it is beyond this type.
    #[inline(always)]
    fn biased(number: i64, bias: Self) -> Option<Self> {
        bias.into().wrapping_add_signed(number).try_into().ok()
    }

    #[inline(always)]
    fn unbiased(self, bias: Self) -> i64 {
        self.into().wrapping_sub(bias.into()) as i64
    }

    /// By long division, since in 32 bits or more `%` would link a kilobyte.
    fn remainder(mut self, divisor: Self) -> Option<Self> {
        let (bits, mut rest) = (8 * size_of::<Self>(), Self::ZERO);
        for _ in 0..bits {
            (rest, self) = (rest << 1 | self >> (bits - 1), self << 1);
            if rest >= divisor {
                rest = rest - divisor;
            }
        }
        (divisor > Self::ZERO).then_some(rest)
    }

    fn spell(self, bias: Self, decimals: u8, digits: &mut Digits) {
        digits.spell(Number::new(self.unbiased(bias)).with_decimals(decimals));
    }
}

impl Integer for u16 {
    const ZERO: Self = 0;
    const MIDDLE: Self = 1 << 15;

    fn saturating_from(step: u32) -> Self {
        step.try_into().unwrap_or(Self::MAX)
    }

    fn from_edit(edit: &Edit, _: Self) -> Option<NumberEdit<Self>> {
        match *edit {
            Edit::Number16(edit) => Some(edit),
            _ => None,
        }
    }

    fn into_edit(edit: NumberEdit<Self>, _: Self) -> Edit {
        Edit::Number16(edit)
    }

    fn remainder(self, divisor: Self) -> Option<Self> {
        self.checked_rem(divisor)
    }

    #[inline(always)]
    fn spell(self, bias: Self, decimals: u8, digits: &mut Digits) {
        digits.spell_short(self.abs_diff(bias), self < bias, decimals);
    }
}

impl Integer for u32 {
    const ZERO: Self = 0;
    const MIDDLE: Self = 1 << 31;

    fn saturating_from(step: u32) -> Self {
        step
    }

    fn from_edit(edit: &Edit, bias: Self) -> Option<NumberEdit<Self>> {
        let NumberEdit { number, origin } = u64::from_edit(edit, u64::MIDDLE)?;
        Some(NumberEdit {
            number: narrowed(number, bias),
            origin: narrowed(origin, bias),
        })
    }

    /// It is kept in 64 bits, so that it goes on if the item's type changes.
    fn into_edit(edit: NumberEdit<Self>, bias: Self) -> Edit {
        let widened = |number: Self| u64::MIDDLE.wrapping_add_signed(number.unbiased(bias));
        Edit::Number64(NumberEdit {
            number: widened(edit.number),
            origin: widened(edit.origin),
        })
    }
}

/// The nearest number to `wide` that 32 bits hold with `bias`.
#[inline(never)]
fn narrowed(wide: u64, bias: u32) -> u32 {
    let nearest_end = if wide < u64::MIDDLE { 0 } else { u32::MAX };
    u32::biased(wide.unbiased(u64::MIDDLE), bias).unwrap_or(nearest_end)
}

impl Integer for u64 {
    const ZERO: Self = 0;
    const MIDDLE: Self = 1 << 63;

    fn saturating_from(step: u32) -> Self {
        step.into()
    }

    fn from_edit(edit: &Edit, _: Self) -> Option<NumberEdit<Self>> {
        match *edit {
            Edit::Number64(edit) => Some(edit),
            _ => None,
        }
    }

    fn into_edit(edit: NumberEdit<Self>, _: Self) -> Edit {
        Edit::Number64(edit)
    }
}
