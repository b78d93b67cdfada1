//! From a reading of any type to a share of a gauge's dots.

use core::ops::RangeInclusive;

/// A value that a gauge can show: any primitive integer of up to 64 bits, `f32` or `f64`.
pub trait Reading: Copy + sealed::Sealed {}

/// How far into its range a [`Reading`] is, for a gauge. It is exact, and links no division.
///
/// ```
/// use lcd_ui::layout::Level;
///
/// let level = Level::new(-10, &(-20..=20)).unwrap();
/// assert_eq!((level.dots(80), level.mirrored().dots(80)), (20, 60));
/// assert_eq!(Level::new(f32::NAN, &(0.0..=1.0)), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Level {
    part: u32,
    span: u32,
    /// What has been added to `part` to make up for a float's rounding.
    allowance: u8,
}

mod sealed {
    pub trait Sealed: Sized {
        fn level(self, range: &core::ops::RangeInclusive<Self>) -> Option<super::Level>;
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Reading for $type {}

        impl sealed::Sealed for $type {
            #[inline]
            fn level(self, range: &RangeInclusive<Self>) -> Option<Level> {
                let (low, high) = (*range.start(), *range.end());
                if low >= high {
                    return None;
                }
                let value = self.max(low).min(high);
                let (mut part, mut span) = (value.abs_diff(low) as u64, high.abs_diff(low) as u64);
                while span > u32::MAX.into() {
                    (part, span) = (part / 2, span / 2);
                }
                Some(Level { part: part as u32, span: span as u32, allowance: 0 })
            }
        }
    )*};
}

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Reading for $type {}

        impl sealed::Sealed for $type {
            fn level(self, range: &RangeInclusive<Self>) -> Option<Level> {
                const SPAN: u32 = 1 << 20;
                // Halves, since the difference of two finite numbers may not be finite.
                let (value, low, high) = (self / 2.0, range.start() / 2.0, range.end() / 2.0);
                let share = (value - low) / (high - low);
                // One more makes up for rounding, so that 0.3 of 100 dots is 30.
                let part = ((share * SPAN as Self) as u32).saturating_add(1).min(SPAN - 1);
                let part = if value >= high { SPAN } else { part };
                (low < high && !share.is_nan()).then_some(Level { part, span: SPAN, allowance: 1 })
            }
        }
    )*};
}

integers!(u8 i8 u16 i16 u32 i32 u64 i64 usize isize);
floats!(f32 f64);

impl Level {
    /// The level of `value`, clamped to `range`. There is none for NaN, or in a range of one value or
    /// none.
    #[inline]
    pub fn new<T: Reading>(value: T, range: &RangeInclusive<T>) -> Option<Self> {
        value.level(range)
    }

    /// The level that is as far from the top as this one is from the bottom.
    #[must_use]
    pub fn mirrored(self) -> Self {
        let part = self.span - self.part.saturating_sub(2 * u32::from(self.allowance));
        Self { part, ..self }
    }

    /// How many of `dots` lie below the value, rounded down, so that only the top value fills them.
    #[must_use]
    pub fn dots(self, dots: u16) -> u16 {
        let Self { part, span, .. } = self;
        // Long multiplication modulo `span`: exact, and without linking a 64-bit division.
        let (mut lit, mut rest) = (0_u16, 0_u32);
        let add = |lit: u16, rest: u32, term: u32| match rest.checked_sub(span - term) {
            Some(rest) => (lit + 1, rest),
            None => (lit, rest + term),
        };
        let mut bit = 1 << 15;
        while bit != 0 {
            if bit <= dots {
                (lit, rest) = add(lit << 1, rest, rest);
            }
            if dots & bit != 0 {
                (lit, rest) = add(lit, rest, part);
            }
            bit >>= 1;
        }
        lit
    }
}
