//! Bar graphs.

use core::ops::RangeInclusive;

use super::scale::{CELL_WIDTH, Scale, light};
use crate::geometry::Region;
use crate::module::Controller;
use crate::screen::Screen;

/// Where a [`Bar`] starts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Origin {
    /// It grows to the right.
    #[default]
    Left,
    /// It grows to the left.
    Right,
    /// The middle of the range is the middle of the region, and the bar grows to either side.
    Centre,
    /// It grows upwards.
    Bottom,
    /// It grows downwards.
    Top,
}

/// A bar at one-dot resolution. It takes one CGRAM slot, or two from the centre of an odd width,
/// and one more if the ROM has no solid block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Bar {
    value: i32,
    scale: Option<Scale>,
    origin: Origin,
}

impl Bar {
    /// A bar that is empty at the start of `range` and full at its end. `value` is clamped.
    pub const fn new(value: i32, range: RangeInclusive<i32>) -> Self {
        Self {
            value,
            scale: Scale::new(&range),
            origin: Origin::Left,
        }
    }

    /// Starts the bar elsewhere than on the left.
    pub const fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// Fills `region`. A range of one value or none gives an empty bar.
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        let Some(scale) = self.scale else {
            return screen.erase(region);
        };
        let region = region.clipped(screen.size());
        let width = u16::from(region.width()) * CELL_WIDTH;
        let height = u16::from(region.height()) * u16::from(screen.glyph_height().dots());
        let upright = matches!(self.origin, Origin::Bottom | Origin::Top);
        let length = if upright { height } else { width };
        let dots = scale.dots(self.value, length);
        let lit = match self.origin {
            Origin::Left | Origin::Top => 0..dots,
            Origin::Right | Origin::Bottom => length - dots..length,
            Origin::Centre => dots.min(length / 2)..dots.max(length / 2),
        };
        let (columns, rows) = if upright {
            (0..width, lit)
        } else {
            (lit, 0..height)
        };
        light(screen.grid_for_glyphs(), region, columns, rows);
    }
}

/// A series of values as upright bars, one a column, the newest on the right.
///
/// It takes a CGRAM slot for each different height within a cell: at most seven, and one more if
/// the ROM has no solid block.
#[derive(Clone, Debug)]
#[must_use]
pub struct Sparkline<'a, T> {
    values: &'a [T],
    range: RangeInclusive<i32>,
}

impl<'a, T: Copy + Into<i32>> Sparkline<'a, T> {
    /// A chart of `values`, oldest first, each clamped to `range`.
    pub const fn new(values: &'a [T], range: RangeInclusive<i32>) -> Self {
        Self { values, range }
    }

    /// Fills `region` with as many of the last values as fit. A range of one value or none
    /// gives an empty chart.
    pub fn draw<C: Controller>(&self, screen: &mut Screen<'_, C>, region: Region) {
        let region = region.clipped(screen.size());
        let mut values = self.values.iter().rev();
        for column in region.columns().rev() {
            let value = values.next().map_or(i32::MIN, |&value| value.into());
            let bar = Bar::new(value, self.range.clone()).with_origin(Origin::Bottom);
            bar.draw(screen, region.with_columns(column..column + 1));
        }
    }
}
