//! Widgets that draw only on a character module's [`Screen`]. New programs use [`ui`].
//!
//! Each has a namesake there with another signature. Only the marquee has logic of its own, since
//! its timing differs.

mod canvas;
mod marquee;

use core::ops::RangeInclusive;

use lcd_ui::{self as ui, Region};
pub use lcd_ui::{Align, Origin};

pub use self::canvas::Canvas;
pub use self::marquee::Marquee;
use crate::module::{Controller, Hd44780};
use crate::terminal::Screen;

/// A [`ui::Field`] on a character module.
pub type Field<'s, 'a, C = Hd44780> = ui::Field<'s, Screen<'a, C>>;

/// A [`ui::BigDigits`] on a character module.
pub type BigDigits<'s, 'a, C = Hd44780> = ui::BigDigits<'s, Screen<'a, C>>;

/// A [`ui::Bar`] of an `i32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Bar {
    /// The value and the range's end, counted from its start. `ui::Bar::new` is not `const`.
    part: u32,
    span: u32,
    origin: Origin,
}

impl Bar {
    /// As [`ui::Bar::new`].
    pub const fn new(value: i32, range: RangeInclusive<i32>) -> Self {
        const fn distance_up(from: i32, to: i32) -> u32 {
            if to > from { to.abs_diff(from) } else { 0 }
        }
        let (low, high) = (*range.start(), *range.end());
        Self {
            part: distance_up(low, if value < high { value } else { high }),
            span: distance_up(low, high),
            origin: Origin::Left,
        }
    }

    /// As [`ui::Bar::with_origin`].
    pub const fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// As [`ui::Bar::draw`].
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        let bar = ui::Bar::new(self.part, 0..=self.span);
        bar.with_origin(self.origin).draw(screen, region);
    }
}

/// A [`ui::Sparkline`] whose range is of `i32`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Sparkline<'a, T> {
    values: &'a [T],
    range: RangeInclusive<i32>,
}

impl<'a, T: Copy + Into<i32>> Sparkline<'a, T> {
    /// As [`ui::Sparkline::new`].
    pub const fn new(values: &'a [T], range: RangeInclusive<i32>) -> Self {
        Self { values, range }
    }

    /// As [`ui::Sparkline::draw`].
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        let mut values = self.values.iter();
        for column in region.clipped(screen.size()).columns().rev() {
            let region = region.with_columns(column..column + 1);
            match values.next_back() {
                Some(&value) => Bar::new(value.into(), self.range.clone())
                    .with_origin(Origin::Bottom)
                    .draw(screen, region),
                None => screen.erase(region),
            }
        }
    }
}

/// A [`ui::Spinner`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Spinner(ui::Spinner);

impl Spinner {
    /// As [`ui::Spinner::new`].
    pub const fn new() -> Self {
        Self(ui::Spinner::new())
    }

    /// As [`ui::Spinner::tick`].
    pub fn tick(&mut self) {
        self.0.tick();
    }

    /// As [`ui::Spinner::draw`].
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        self.0.draw(screen, region);
    }
}
