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
            self.details.digits.set_number(number);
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
        let bias: u16 = if T::try_from(-1).is_ok() { 1 << 15 } else { 0 };
        let narrow = |number: i64| u16::try_from(number.wrapping_add(bias.into())).ok();
        let [present, low, high] = numbers;
        let confirmed = match (narrow(present), narrow(low), narrow(high)) {
            (Some(value), Some(low), Some(high)) if size_of::<T>() <= 2 => self
                .edit_number(
                    label,
                    &NumberItem {
                        value,
                        low,
                        high,
                        bias,
                        steps: &steps,
                    },
                )
                .map(|number| i64::from(number) - i64::from(bias)),
            _ => {
                let [value, low, high, bias] =
                    [present, low, high, 0].map(|number| number.abs_diff(i64::MIN));
                self.edit_number(
                    label,
                    &NumberItem {
                        value,
                        low,
                        high,
                        bias,
                        steps: &steps,
                    },
                )
                .map(|number| i64::MIN.wrapping_add_unsigned(number))
            }
        };
        confirmed.is_some_and(|number| self.confirm(value, T::try_from(number).ok()))
    }

    /// Visits a number's item, and gives the number once its edit is confirmed.
    fn edit_number<N: Integer>(&mut self, label: &str, item: &NumberItem<'_, N>) -> Option<N> {
        let key = self.visit_number(label, item)?;
        self.press_number(key, item)
    }

    fn visit_number<N: Integer>(&mut self, label: &str, item: &NumberItem<'_, N>) -> Option<Key> {
        let mut shown = item.value;
        if let Some(edit) = self.edit().and_then(|edit| N::from_edit(edit)) {
            if item.low <= item.high {
                self.keep_edit();
                shown = item.clamp(edit.number);
            }
        }
        // Only a drawing looks at the digits, so no other pass works them out.
        if self.is_drawing() {
            shown.format_into(item.bias, item.steps.decimals, &mut self.details.digits);
        }
        self.visit(Kind::Number, label, item.steps.unit)
    }

    #[inline(never)]
    fn press_number<N: Integer>(&mut self, key: Key, item: &NumberItem<'_, N>) -> Option<N> {
        if item.low > item.high {
            return None;
        }
        let ongoing = N::from_edit(&self.focus.edit);
        let number = item.clamp(ongoing.map_or(item.value, |edit| edit.number));
        let mut edit = NumberEdit {
            number,
            origin: number,
        };
        if let Some(ongoing) = ongoing {
            if key == Key::Select {
                return Some(number);
            }
            edit.origin = ongoing.origin;
            let end = if key.steps() < 0 { item.low } else { item.high };
            edit.number = edit.step_toward(end, N::saturating_from(item.steps.step));
        }
        self.focus.edit = N::into_edit(edit);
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

impl<N: Integer> NumberItem<'_, N> {
    fn clamp(&self, number: N) -> N {
        number.min(self.high).max(self.low)
    }
}
