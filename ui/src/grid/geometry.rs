//! Places on a grid of character cells.

use core::ops::{Bound, Range, RangeBounds};

/// A cell, counted from zero at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position {
    /// Cells from the left edge.
    pub column: u8,
    /// Cells from the top edge.
    pub row: u8,
}

impl Position {
    /// The cell at `column` of `row`.
    #[must_use]
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}

/// A width and a height, in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Size {
    /// The width.
    pub columns: u8,
    /// The height.
    pub rows: u8,
}

impl Size {
    /// `columns` wide and `rows` high.
    #[must_use]
    pub const fn new(columns: u8, rows: u8) -> Self {
        Self { columns, rows }
    }
}

/// A rectangle of cells. What lies off the screen is cut away before anything is drawn in it.
///
/// ```
/// use lcd_ui::grid::{Region, Size};
///
/// assert_eq!(Region::row(1).with_columns(4..10), Region::new(4..10, 1..2));
/// assert_eq!(Region::row(1).clipped(Size::new(16, 2)).columns(), 0..16);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Region {
    pub(crate) left: u8,
    pub(crate) right: u8,
    pub(crate) top: u8,
    pub(crate) bottom: u8,
}

impl Region {
    /// The whole screen.
    pub const ALL: Self = Self::new(0..u8::MAX, 0..u8::MAX);

    /// The cells that are both in `columns` and in `rows`.
    #[must_use]
    pub const fn new(columns: Range<u8>, rows: Range<u8>) -> Self {
        Self {
            left: columns.start,
            right: columns.end,
            top: rows.start,
            bottom: rows.end,
        }
    }

    /// As [`new`](Self::new), for ranges of any kind: `Region::of(4.., ..)` is all but the first four
    /// columns.
    #[must_use]
    pub fn of(columns: impl RangeBounds<u8>, rows: impl RangeBounds<u8>) -> Self {
        Self::new(half_open(columns), half_open(rows))
    }

    /// One whole row.
    #[must_use]
    pub const fn row(row: u8) -> Self {
        Self::new(0..u8::MAX, row..row.saturating_add(1))
    }

    /// One cell.
    #[must_use]
    pub const fn cell(column: u8, row: u8) -> Self {
        Self::row(row).with_columns(column..column.saturating_add(1))
    }

    /// The same rows, in other columns of the screen.
    #[must_use]
    pub const fn with_columns(self, columns: Range<u8>) -> Self {
        Self::new(columns, self.top..self.bottom)
    }

    /// The columns that it covers.
    #[must_use]
    pub const fn columns(self) -> Range<u8> {
        self.left..self.right
    }

    /// The rows that it covers.
    #[must_use]
    pub const fn rows(self) -> Range<u8> {
        self.top..self.bottom
    }

    /// The part that is on a screen of `size`.
    #[must_use]
    pub fn clipped(self, size: Size) -> Self {
        Self::new(
            self.left..self.right.min(size.columns),
            self.top..self.bottom.min(size.rows),
        )
    }

    /// How many columns it has.
    #[must_use]
    pub const fn width(self) -> u8 {
        self.right.saturating_sub(self.left)
    }

    /// How many rows it has.
    #[must_use]
    pub const fn height(self) -> u8 {
        self.bottom.saturating_sub(self.top)
    }

    /// Where on the screen a cell counted from this region's corner is, if it is inside.
    pub(crate) fn locate(self, column: u8, row: u8) -> Option<Position> {
        (column < self.width() && row < self.height())
            .then(|| Position::new(self.left + column, self.top + row))
    }

    /// Its cells, row by row from the top left.
    pub fn positions(self) -> impl Iterator<Item = Position> {
        (self.top..self.bottom)
            .flat_map(move |row| (self.left..self.right).map(move |at| Position::new(at, row)))
    }
}

fn half_open(range: impl RangeBounds<u8>) -> Range<u8> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    match range.end_bound() {
        Bound::Included(last) => start..last.saturating_add(1),
        Bound::Excluded(&end) => start..end,
        Bound::Unbounded => start..u8::MAX,
    }
}
