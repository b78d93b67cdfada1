//! Widgets that draw only on a character module's [`Screen`]. New programs use [`ui`].
//!
//! Each has a namesake there with another signature. Only the marquee has logic of its own, since
//! its timing differs.

mod marquee;

use core::convert::Infallible;
use core::ops::RangeInclusive;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use lcd_ui::{self as ui, Region, grid::GlyphError};
pub use lcd_ui::{Align, Origin};

pub use self::marquee::Marquee;
use crate::module::{Controller, GlyphHeight, Hd44780};
use crate::picture::CELL_WIDTH;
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

/// A [`ui::Canvas`] whose cells are five dots wide.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Canvas<const COLUMNS: usize, const ROWS: usize>(ui::Canvas<COLUMNS, ROWS>);

impl<const COLUMNS: usize, const ROWS: usize> Canvas<COLUMNS, ROWS> {
    /// A blank canvas for a module whose [`Screen::glyph_height`] is `height`.
    pub const fn new(height: GlyphHeight) -> Self {
        let cell = lcd_ui::grid::Size::new(CELL_WIDTH, height.dots());
        Self(ui::Canvas::new(cell))
    }

    /// As [`ui::Canvas::draw`].
    ///
    /// # Errors
    ///
    /// Likewise.
    pub fn draw<C: Controller>(
        &self,
        screen: &mut Screen<'_, C>,
        region: Region,
    ) -> Result<(), GlyphError> {
        self.0.draw(screen, region)
    }
}

impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Canvas<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        self.0.size()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> DrawTarget for Canvas<COLUMNS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.0.draw_iter(pixels)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.0.fill_solid(area, color)
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.0.fill_contiguous(area, colors)
    }
}
