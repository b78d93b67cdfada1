//! The items that show a number.

use core::ops::RangeInclusive;

use super::content::Kind;
use super::integer::{Integer, NumberEdit};
use super::pass::Items;
use crate::widgets::{Key, Number};

/// How a number in a menu is stepped and shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Steps<'a> {
    step: u32,
    decimals: u8,
    unit: &'a str,
}

impl<'a> Steps<'a> {
    /// Each key changes the number by `step`.
    pub const fn of(step: u32) -> Self {
        Self {
            step,
            decimals: 0,
            unit: "",
        }
    }

    /// Shows the last `decimals` digits after a point, so that 215 with one is 21.5.
    pub const fn with_decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// Shows `unit` right after the number.
    pub const fn with_unit(self, unit: &'a str) -> Self {
        Self { unit, ..self }
    }
}

impl Items<'_> {
    /// An item that only shows a number and its unit, such as a live reading.
    pub fn reading(&mut self, label: &str, number: Number, unit: &str) {
        if self.is_drawing() {
            self.details.digits.spell(number);
        }
        self.visit(Kind::Number, label, unit);
    }

    /// An item that takes an integer of up to 32 bits within `range`.
    ///
    /// Steps count from the value at which the edit began, and stop at the range's ends. From 3, by fives in
    /// `0..=10`, it goes up to 8 and 10, and back down to 8.
    pub fn number<T>(
        &mut self,
        label: &str,
        value: &mut T,
        range: RangeInclusive<T>,
        steps: Steps<'_>,
    ) -> bool
    where
        T: Copy + PartialEq + Into<i64> + TryFrom<i64>,
    {
        let numbers = [
            (*value).into(),
            (*range.start()).into(),
            (*range.end()).into(),
        ];
        let is_signed = T::try_from(-1).is_ok();
        let short = NumberItem::<u16>::new(numbers, is_signed, &steps);
        let long = NumberItem::<u32>::new(numbers, is_signed, &steps);
        // For an integer type the compiler knows the arm, so a program links only the widths that it uses.
        let confirmed = match (size_of::<T>(), short, long) {
            (..=2, Some(item), _) => self
                .edit_number(label, &item)
                .map(|number| number.unbiased(item.bias)),
            (4, _, Some(item)) => self
                .edit_number(label, &item)
                .map(|number| number.unbiased(item.bias)),
            _ => NumberItem::<u64>::new(numbers, true, &steps)
                .and_then(|item| Some(self.edit_number(label, &item)?.unbiased(item.bias))),
        };
        confirmed.is_some_and(|number| self.confirm(value, T::try_from(number).ok()))
    }

    /// Visits a number's item, and gives the number once its edit is confirmed.
    fn edit_number<N: Integer>(&mut self, label: &str, item: &NumberItem<'_, N>) -> Option<N> {
        let ongoing = self
            .edit()
            .and_then(|edit| N::from_edit(edit, item.bias))
            .filter(|_| item.low <= item.high);
        let number = item.clamp(ongoing.map_or(item.value, |edit| edit.number));
        let (mut shown, mut origin) = (item.value, number);
        if let Some(edit) = ongoing {
            self.keep_edit();
            (shown, origin) = (number, edit.origin);
        }
        // Only a drawing looks at the digits, so no other pass works them out.
        if self.is_drawing() {
            shown.spell(item.bias, item.steps.decimals, &mut self.details.digits);
        }
        let key = self.visit(Kind::Number, label, item.steps.unit)?;
        let mut edit = NumberEdit { number, origin };
        match key {
            _ if item.low > item.high => return None,
            _ if !self.result.keeps_edit => {}
            Key::Select => return Some(number),
            _ => {
                let end = if key.steps() < 0 { item.low } else { item.high };
                edit.number = edit.step_toward(end, N::saturating_from(item.steps.step));
            }
        }
        self.focus.edit = N::into_edit(edit, item.bias);
        None
    }
}

/// `bias` has been added to all the numbers, so that none is negative.
struct NumberItem<'a, N> {
    value: N,
    low: N,
    high: N,
    bias: N,
    steps: &'a Steps<'a>,
}

impl<'a, N: Integer> NumberItem<'a, N> {
    /// `None` if a number is beyond `N`.
    #[inline(always)]
    fn new([value, low, high]: [i64; 3], is_signed: bool, steps: &'a Steps<'a>) -> Option<Self> {
        let bias = if is_signed { N::MIDDLE } else { N::ZERO };
        Some(Self {
            value: N::biased(value, bias)?,
            low: N::biased(low, bias)?,
            high: N::biased(high, bias)?,
            bias,
            steps,
        })
    }

    fn clamp(&self, number: N) -> N {
        number.min(self.high).max(self.low)
    }
}
