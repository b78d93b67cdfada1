//! Widgets that draw only on a character module's [`Screen`]. New programs use [`ui`].
//!
//! Each of these is a thin cover over its namesake there, and keeps the first release's signatures.

mod canvas;
mod marquee;

use core::ops::RangeInclusive;

pub use self::canvas::Canvas;
pub use self::marquee::Marquee;
use crate::module::{Controller, Hd44780};
use crate::ui::reading::Level;
pub use crate::ui::{Align, Origin};
use crate::{Region, Screen, ui};

/// A [`ui::Field`] on a character module.
pub type Field<'s, 'a, C = Hd44780> = ui::Field<'s, Screen<'a, C>>;

/// A [`ui::BigDigits`] on a character module.
pub type BigDigits<'s, 'a, C = Hd44780> = ui::BigDigits<'s, Screen<'a, C>>;

/// A [`ui::Bar`] of an `i32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Bar(ui::Bar);

impl Bar {
    /// As [`ui::Bar::new`].
    pub const fn new(value: i32, range: RangeInclusive<i32>) -> Self {
        Self(ui::Bar::at(Level::of_i32(value, &range)))
    }

    /// As [`ui::Bar::with_origin`].
    pub const fn with_origin(self, origin: Origin) -> Self {
        Self(self.0.with_origin(origin))
    }

    /// As [`ui::Bar::draw`].
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        self.0.draw(screen, region);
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
        let level = |&value: &T| Level::of_i32(value.into(), &self.range);
        ui::bar::draw_columns(screen, region, self.values.iter().map(level));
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
