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

/// Copies the cells of `from` so that its top left is at `to`. The two may overlap.
#[inline(never)]
pub(crate) fn copy_cells(surface: &mut (impl Surface + ?Sized), from: Region, to: Position) {
    // Each cell must be read before another lands on it.
    let in_order = |step: u8, len: u8, is_reversed: bool| {
        if is_reversed { len - 1 - step } else { step }
    };
    for y in 0..from.height() {
        let y = in_order(y, from.height(), to.row > from.top);
        for x in 0..from.width() {
            let x = in_order(x, from.width(), to.column > from.left);
            surface.copy_cell(
                Position::new(from.left + x, from.top + y),
                Position::new(to.column + x, to.row + y),
            );
        }
    }
}

/// Moves `columns` of `row` so that they start at `to`, and blanks what they leave.
pub(crate) fn move_cells(surface: &mut impl Surface, row: u8, columns: Range<u8>, to: Position) {
    let (start, len) = (columns.start, columns.len() as u8);
    if len == 0 || to == Position::new(start, row) {
        return;
    }
    copy_cells(surface, Region::row(row).with_columns(columns.clone()), to);
    let vacated = match (to.row == row, to.column > start) {
        (false, _) => columns,
        (true, true) => start..columns.end.min(to.column),
        (true, false) => start.max(to.column + len)..columns.end,
    };
    surface.erase(row, vacated);
}
