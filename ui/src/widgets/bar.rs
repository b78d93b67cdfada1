//! Bar graphs.

use core::ops::RangeInclusive;

use crate::grid::{Region, Surface};
use crate::layout::{Level, Reading};
use crate::screen::TextScreen;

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

impl Origin {
    /// [`Centre`](Self::Centre), as it is spelt in American English.
    #[allow(non_upper_case_globals, reason = "it stands for a variant")]
    pub const Center: Self = Self::Centre;
}

/// A bar at one-dot resolution.
///
/// On a character module it takes one CGRAM slot, or two from the centre of an odd width, and one
/// more if the ROM has no solid block.
///
/// ```
/// use lcd_ui::{Bar, Origin, Region};
/// # let screen = &mut lcd_ui::MemoryScreen::<8, 2>::new();
///
/// Bar::new(75, 0..=100).draw(screen, Region::row(0));
/// Bar::new(-0.5, -1.0..=1.0).with_origin(Origin::Centre).draw(screen, Region::row(1));
/// screen.assert_lines(["██████", "  ██"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Bar {
    level: Option<Level>,
    origin: Origin,
}

impl Bar {
    /// A bar that is empty at the start of `range` and full at its end. `value` is clamped. NaN, or a
    /// range of one value or none, gives an empty bar.
    pub fn new<T: Reading>(value: T, range: RangeInclusive<T>) -> Self {
        Self::at(Level::new(value, &range))
    }

    const fn at(level: Option<Level>) -> Self {
        Self {
            level,
            origin: Origin::Left,
        }
    }

    /// Starts the bar elsewhere than on the left.
    pub const fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// Fills `region`.
    pub fn draw<S: TextScreen>(&self, screen: &mut S, region: Region) {
        let Some(level) = self.level else {
            return screen.erase(region);
        };
        let (region, cell) = (region.clipped(screen.size()), screen.cell_dots());
        let width = u16::from(region.width()) * u16::from(cell.columns);
        let height = u16::from(region.height()) * u16::from(cell.rows);
        let upright = matches!(self.origin, Origin::Bottom | Origin::Top);
        let length = if upright { height } else { width };
        let dots = level.dots(length);
        let lit = match self.origin {
            Origin::Left | Origin::Top => 0..dots,
            Origin::Right | Origin::Bottom => length - dots..length,
            // Each half is rounded towards the centre. An odd length has its centre within a dot.
            Origin::Centre if dots < length / 2 && length % 2 == 0 => {
                length - level.mirrored().dots(length)..length / 2
            }
            Origin::Centre => dots.min(length / 2)..dots.max(length / 2),
        };
        // With no gap between rows of cells, two bars would merge.
        let gap = u16::from(S::Surface::IS_GRAPHIC && height > 1 && cell.rows > 1);
        let (xs, ys) = if upright {
            (0..width, lit)
        } else {
            (lit, 0..height - gap)
        };
        if width > 0 && height > 0 {
            let (_, surface) = screen.parts_mut();
            surface.put_stripes(region, xs, &[ys]);
        }
    }
}

/// A series of values as upright bars, one in each column of cells, the newest on the right.
///
/// On a character module it takes a CGRAM slot for each different height within a cell: at most
/// seven, and one more if the ROM has no solid block.
///
/// ```
/// use lcd_ui::{Region, Sparkline};
/// # let screen = &mut lcd_ui::MemoryScreen::<3, 2>::new();
///
/// Sparkline::new(&[0, 50, 100], 0..=100).draw(screen, Region::of(.., ..));
/// screen.assert_lines(["  █", " ██"]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Sparkline<'a, T> {
    values: &'a [T],
    range: RangeInclusive<T>,
}

impl<'a, T: Reading> Sparkline<'a, T> {
    /// A chart of `values`, oldest first, each taken as a [`Bar`] takes it.
    pub const fn new(values: &'a [T], range: RangeInclusive<T>) -> Self {
        Self { values, range }
    }

    /// Fills `region` with as many of the last values as fit.
    pub fn draw(&self, screen: &mut impl TextScreen, region: Region) {
        let mut levels = self
            .values
            .iter()
            .map(|&value| Level::new(value, &self.range));
        for column in region.clipped(screen.size()).columns().rev() {
            let bar = Bar::at(levels.next_back().flatten()).with_origin(Origin::Bottom);
            bar.draw(screen, region.with_columns(column..column + 1));
        }
    }
}
