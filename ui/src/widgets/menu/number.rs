//! The items that show a number.

use core::ops::RangeInclusive;

use super::integer::{Digits, Integer, NumberEdit};
use super::items::Items;
use super::rows::Value;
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
        let mut room = Digits::default();
        let digits = if self.is_drawing() {
            number.format_into(&mut room)
        } else {
            &[]
        };
        self.visit(label, &Value::Number { digits, unit });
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
            (Some(present), Some(low), Some(high)) if size_of::<T>() <= 2 => self
                .edit_number(label, &[present, low, high, bias], &steps)
                .map(|number| i64::from(number) - i64::from(bias)),
            _ => {
                let wide = [present, low, high, 0].map(|number| number.abs_diff(i64::MIN));
                self.edit_number(label, &wide, &steps)
                    .map(|number| i64::MIN.wrapping_add_unsigned(number))
            }
        };
        confirmed.is_some_and(|number| self.confirm(value, T::try_from(number).ok()))
    }

    /// Visits a number's item, and gives the number once its edit is confirmed.
    /// `bias` has been added to all the numbers, so that none is negative.
    fn edit_number<N: Integer>(
        &mut self,
        label: &str,
        &[value, low, high, bias]: &[N; 4],
        steps: &Steps<'_>,
    ) -> Option<N> {
        let ongoing = N::from_edit(self.edit()).filter(|_| low <= high);
        self.keep_edit(ongoing.is_some());
        let number = ongoing.map_or(value, |edit| edit.number).min(high).max(low);
        let shown = if ongoing.is_some() { number } else { value };
        // Only a drawing looks at the digits, so no other pass works them out.
        let (mut room, unit) = (Digits::default(), steps.unit);
        let digits = if self.is_drawing() {
            shown.format_into(bias, steps.decimals, &mut room)
        } else {
            &[]
        };
        let key = self.visit(label, &Value::Number { digits, unit })?;
        let origin = ongoing.map_or(number, |edit| edit.origin);
        let mut edit = NumberEdit { number, origin };
        match key {
            _ if low > high => return None,
            _ if ongoing.is_none() => {}
            Key::Select => return Some(number),
            _ => edit.step_toward(if key.steps() < 0 { low } else { high }, steps.step),
        }
        self.focus.edit = N::into_edit(edit);
        None
    }
}
