//! Blanking, filling and moving the cells of any surface.

use core::ops::Range;

use super::geometry::{Position, Region};
use super::surface::{Surface, Video};

/// Blanks the part of `region` that is on the surface, and gives that part.
pub fn blank(surface: &mut (impl Surface + ?Sized), region: Region) -> Region {
    let region = region.clipped(surface.size());
    for row in region.rows().filter(|_| region.width() > 0) {
        surface.erase(row, region.columns());
    }
    region
}

/// Puts `cells(row)` in each row of `region`, as far as they go.
pub fn put_rows<I: Iterator<Item = char>>(
    surface: &mut (impl Surface + ?Sized),
    region: Region,
    video: Video,
    cells: impl Fn(u8) -> I,
) {
    for row in region.rows() {
        for (column, character) in region.columns().zip(cells(row - region.top)) {
            surface.put(Position::new(column, row), character, video);
        }
    }
}

/// Copies `columns` of `row` so that they start at `to`. The two places may overlap.
#[inline(always)]
pub(crate) fn copy_cells(
    surface: &mut (impl Surface + ?Sized),
    row: u8,
    columns: Range<u8>,
    to: Position,
) {
    let (start, len) = (columns.start, columns.len() as u8);
    for step in 0..len {
        // Each cell must be read before another lands on it.
        let step = if to.column > start {
            len - 1 - step
        } else {
            step
        };
        surface.copy_cell(
            Position::new(start + step, row),
            Position::new(to.column + step, to.row),
        );
    }
}

/// Moves `columns` of `row` so that they start at `to`, and blanks what they leave.
pub(crate) fn move_cells(surface: &mut impl Surface, row: u8, columns: Range<u8>, to: Position) {
    let (start, len) = (columns.start, columns.len() as u8);
    if len == 0 || to == Position::new(start, row) {
        return;
    }
    copy_cells(surface, row, columns.clone(), to);
    let vacated = match (to.row == row, to.column > start) {
        (false, _) => columns,
        (true, true) => start..columns.end.min(to.column),
        (true, false) => start.max(to.column + len)..columns.end,
    };
    surface.erase(row, vacated);
}
