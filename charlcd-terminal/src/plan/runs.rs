//! The hot path: finds the cells that differ from the shadow, and sends them as runs.
//!
//! A *run* is cells at consecutive addresses. It needs one address, since the counter counts up.

use lcd_ui::grid::Position;

use super::{Flush, Phase, Planner, Storage};
use crate::bus::Op;
use crate::controller::Lines;
use crate::controller::instruction::ControllerByte;
use crate::module::layout::REPLACEMENT;
use crate::picture::Cell;

/// The rest of the run that is being sent.
#[derive(Clone, Copy, Default)]
pub(super) struct Run {
    /// The most cells that are left. It ends sooner at one that is right already or needs CGRAM.
    pub(super) remaining: u8,
    /// The next cell's index among all the cells.
    index: u8,
    /// The code to write there.
    code: u8,
    row: u8,
}

impl<S: Storage, P> Flush<'_, S, P> {
    /// Gives the write of the run's next cell, and looks whether the run goes on after it.
    #[inline(always)]
    pub(super) fn continue_run(&mut self) -> Option<Op> {
        let planner = self.storage.planner();
        let (run, grid, ddram) = (&mut self.run, planner.view.grid, planner.ddram);
        let chip = grid.shape.chip_of(run.row);
        let write = ControllerByte::data(chip, run.code);
        *ddram.get_mut(usize::from(run.index))? = run.code;
        planner.shadow.count_up(chip, grid.shape.addressing);
        planner.shadow.pass.index += 1;
        run.index += 1;
        let next = usize::from(run.index);
        (run.remaining, run.code) = match (grid.low.get(next), grid.high.get(next), ddram.get(next))
        {
            (Some(&code), Some(0), Some(&shadow_code)) if code != shadow_code => {
                (run.remaining - 1, code)
            }
            _ => (0, 0),
        };
        Some(write.op(&grid.layout().timing))
    }

    /// Begins a run at the next cell that differs, if any. Gives its address, if that must be sent.
    #[inline(never)]
    pub(super) fn begin_run(&mut self) -> Option<ControllerByte> {
        let (at, code) = loop {
            let (at, cell, shadow_code) = self.storage.planner().next_candidate()?;
            let hooks = self.storage.hooks();
            let planner = self.storage.planner();
            let chip = planner.shape().chip_of(at.row);
            let code = match (cell.rom_code(), hooks) {
                (Some(code), _) if planner.shadow.pass.phase == Phase::Cells => code,
                (_, Some(hooks)) => (hooks.code)(self.storage, chip, cell, shadow_code),
                (_, None) => REPLACEMENT,
            };
            if code != shadow_code {
                break (at, code);
            }
            self.shadow().pass.index += 1;
        };
        let (address, consecutive) = self.address_of(at);
        let planner = self.storage.planner();
        let shape = planner.shape();
        // `continue_run` copies codes straight from the live rows. That would be wrong during an
        // eviction or in the scrollback, so there each run is one cell.
        let can_continue = planner.shadow.pass.phase == Phase::Cells
            && planner.view.scrollback_rows == Lines::NONE;
        self.run = Run {
            remaining: if can_continue { consecutive } else { 1 },
            index: shape.span(at.row).start as u8 + at.column,
            code,
            row: at.row,
        };
        planner.shadow.seek(shape.chip_of(at.row), address)
    }
}

impl Planner<'_> {
    /// Moves the pass on to the next cell that may differ: one with another ROM code than the
    /// shadow's, or one that needs CGRAM. Gives its position, the cell and the shadow's code.
    #[inline(always)]
    fn next_candidate(self) -> Option<(Position, Cell, u8)> {
        loop {
            let Lines(rows) = self.shadow.pass.rows;
            // A 20x4's rows go in the order 0, 2, 1, 3, in which their addresses are consecutive.
            let third_is_next = rows & 0b0010 == 0 || self.shape().rows_share_lines();
            let (row, row_bit) = match rows {
                0 => return None,
                _ if rows & 0b0001 != 0 => (0, 0b0001),
                _ if rows & 0b0100 != 0 && third_is_next => (2, 0b0100),
                _ if rows & 0b0010 != 0 => (1, 0b0010),
                _ => (3, 0b1000),
            };
            let (cells, codes) = (self.view.row(row), self.ddram_row(row));
            let start = self.shadow.pass.index;
            let mut column = next_difference(cells.low, codes, start);
            if self.view.grid.state.dirty.rows_needing_cgram().0 & row_bit != 0 {
                column = column.min(next_nonzero(cells.high, start));
            }
            if let (Some(cell), Some(&shadow_code)) =
                (cells.get(column), codes.get(usize::from(column)))
            {
                self.shadow.pass.index = column;
                return Some((Position::new(column, row), cell, shadow_code));
            }
            self.shadow.pass.rows = Lines(rows ^ row_bit);
            self.shadow.pass.index = 0;
        }
    }
}

/// The first column from `column` on in which the two differ, or else their length.
#[inline(never)] // On its own, the loop stays in registers on a small CPU.
fn next_difference(wanted: &[u8], shadow_code: &[u8], mut column: u8) -> u8 {
    let at = |column: usize| wanted.get(column).zip(shadow_code.get(column));
    while at(column.into()).is_some_and(|(wanted, shadow_code)| wanted == shadow_code) {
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
