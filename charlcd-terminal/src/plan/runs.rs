//! The hot path: finds the cells that differ, and sends them as runs.

use lcd_ui::grid::Position;

use super::flush::Flush;
use super::planner::Storage;
use super::shadow::Phase;
use crate::bus::{Chip, Op};
use crate::controller::Lines;
use crate::controller::instruction::ControllerByte;
use crate::module::layout::REPLACEMENT;
use crate::picture::cell::Cell;

/// Cells at consecutive addresses, from the one that the address counter points at.
#[derive(Clone, Copy)]
pub(super) struct Run {
    /// The most cells that are left of it. It ends sooner at one that is right, or not in the ROM.
    pub(super) left: u8,
    /// The next cell's place among all the cells, and its code.
    index: u8,
    code: u8,
    chip: Chip,
}

impl Run {
    pub(super) const EMPTY: Self = Self {
        left: 0,
        index: 0,
        code: 0,
        chip: Chip::First,
    };
}

impl<S: Storage, P> Flush<'_, S, P> {
    /// The write of the run's next cell.
    #[inline(always)]
    pub(super) fn continue_run(&mut self) -> Option<Op> {
        let planner = self.storage.planner();
        let (run, held, grid) = (&mut self.run, planner.held, planner.picture.grid);
        let chip = if grid.shape.has_two_chips() {
            run.chip
        } else {
            Chip::First
        };
        let write = ControllerByte::data(chip, run.code);
        *held.codes.get_mut(usize::from(run.index))? = run.code;
        held.module.count_up(chip, grid.shape.addressing);
        held.module.lap.place += 1;
        run.index += 1;
        let next = usize::from(run.index);
        (run.left, run.code) = match (
            grid.low.get(next),
            grid.high.get(next),
            held.codes.get(next),
        ) {
            (Some(&code), Some(0), Some(&held)) if code != held => (run.left - 1, code),
            _ => (0, 0),
        };
        Some(write.op(&grid.settings.layout.timing))
    }

    /// Begins the next run if there is one, and gives the write of its address if that is needed.
    #[inline(never)]
    pub(super) fn begin_run(&mut self) -> Option<ControllerByte> {
        let (at, code) = loop {
            let (at, cell, held) = self.next_candidate()?;
            let planner = self.storage.planner();
            let (chip, linked) = (
                planner.shape().chip_of(at.row),
                planner.picture.grid.settings.linked,
            );
            let code = match (cell.rom_code(), linked) {
                (Some(code), _) if planner.held.module.lap.phase == Phase::Cells => code,
                (_, Some(linked)) => (linked.code)(self.storage, chip, cell, held),
                (_, None) => REPLACEMENT,
            };
            if code != held {
                break (at, code);
            }
            self.module().lap.place += 1;
        };
        let planner = self.storage.planner();
        let (shape, (address, contiguous)) = (planner.shape(), planner.address_of(at));
        // A run takes its later cells straight from the screen.
        let is_straight = planner.held.module.lap.phase == Phase::Cells
            && planner.picture.past_rows == Lines::NONE;
        self.run = Run {
            left: if is_straight { contiguous } else { 1 },
            index: shape.span(at.row).start as u8 + at.column,
            code,
            chip: shape.chip_of(at.row),
        };
        planner.held.module.seek(shape.chip_of(at.row), address)
    }

    /// Moves on to the next cell that is not a ROM code which already shows, and gives it with the
    /// code that is held there.
    #[inline(always)]
    fn next_candidate(&mut self) -> Option<(Position, Cell, u8)> {
        let planner = self.storage.planner();
        loop {
            let Lines(rows) = planner.held.module.lap.rows;
            // In the order of their addresses, a 20x4's rows are one run.
            let third_is_next = rows & 0b0010 == 0 || planner.shape().rows_share_lines();
            let (row, line) = match rows {
                0 => return None,
                _ if rows & 0b0001 != 0 => (0, 0b0001),
                _ if rows & 0b0100 != 0 && third_is_next => (2, 0b0100),
                _ if rows & 0b0010 != 0 => (1, 0b0010),
                _ => (3, 0b1000),
            };
            let (cells, codes) = (planner.picture.row(row), planner.codes(row));
            let start = planner.held.module.lap.place;
            let mut column = next_difference(cells.low, codes, start);
            if planner.picture.grid.settings.changes.glyph_rows().0 & line != 0 {
                column = column.min(next_nonzero(cells.high, start));
            }
            if let (Some(cell), Some(&held)) = (cells.get(column), codes.get(usize::from(column))) {
                planner.held.module.lap.place = column;
                return Some((Position::new(column, row), cell, held));
            }
            let lap = &mut planner.held.module.lap;
            (lap.rows, lap.place) = (Lines(rows ^ line), 0);
        }
    }
}

/// The first column from `column` on in which the two differ, or else their length.
#[inline(never)] // On its own, the loop stays in registers on a small CPU.
fn next_difference(wanted: &[u8], held: &[u8], mut column: u8) -> u8 {
    let at = |column: u8| {
        wanted
            .get(usize::from(column))
            .zip(held.get(usize::from(column)))
    };
    while at(column).is_some_and(|(wanted, held)| wanted == held) {
        column += 1;
    }
    column
}

#[inline(never)]
fn next_nonzero(bytes: &[u8], mut column: u8) -> u8 {
    while bytes.get(usize::from(column)) == Some(&0) {
        column += 1;
    }
    column
}
