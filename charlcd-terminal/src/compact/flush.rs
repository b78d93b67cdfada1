//! The writes that bring the glass up to date, with no I/O: glyphs, then cells, then the cursor.
//!
//! Each function updates the shadow as if its write were sent, so call it until it gives `None`.

use core::mem::replace;

use lcd_ui::__private::{self as ui, CodeConsole, CodeGrid};
use lcd_ui::grid::{Position, Switch};

use crate::bus::Enable;
use crate::controller::instruction::{CGRAM_ADDRESS, ControllerByte, DDRAM_ADDRESS};
use crate::direct::DirectState;
use crate::module::any::{AnyModule, Sealed};

pub(super) type Grid<M, const GLYPHS: usize> =
    CodeGrid<<M as Sealed>::CellBytes, Shadow<M, GLYPHS>, GLYPHS>;
pub(super) type Parts<M, const GLYPHS: usize> =
    CodeConsole<<M as Sealed>::CellBytes, Shadow<M, GLYPHS>, GLYPHS>;
type NextWrite<M, const GLYPHS: usize> =
    fn(&mut Parts<M, GLYPHS>, &mut DirectState<M>) -> Option<ControllerByte>;

/// Where the controllers' address counters are.
#[doc(hidden)]
#[derive(Debug)]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct Shadow<M: AnyModule, const GLYPHS: usize> {
    /// The instruction that would leave the counter of `chips` as it is, or zero if that is not known.
    pub(super) address: u8,
    chips: Enable,
    /// By pointer, so that only a program that shows the cursor links its code.
    next_for_cursor: Option<NextWrite<M, GLYPHS>>,
}

impl<M: AnyModule, const GLYPHS: usize> ui::Shadow for Shadow<M, GLYPHS> {
    fn expect_cursor(&mut self) {
        self.next_for_cursor = Some(next_for_cursor);
    }
}

#[cfg_attr(target_arch = "avr", inline(never))]
pub(super) fn next_write<M: AnyModule, const GLYPHS: usize>(
    parts: &mut Parts<M, GLYPHS>,
    state: &mut DirectState<M>,
) -> Option<ControllerByte> {
    if GLYPHS > 0 {
        if let write @ Some(_) = next_for_glyphs(&mut parts.grid, state) {
            return write;
        }
    }
    let Some((shadow, cell)) = parts.grid.unsent_cell() else {
        return parts.grid.shadow.next_for_cursor?(parts, state);
    };
    shadow.seek_cell(state, cell.at).or_else(|| {
        shadow.address = shadow.address.wrapping_add(1);
        Some(ControllerByte::data(
            state.shape().chip_of(cell.at.row),
            cell.take(),
        ))
    })
}

fn next_for_glyphs<M: AnyModule, const GLYPHS: usize>(
    grid: &mut Grid<M, GLYPHS>,
    state: &DirectState<M>,
) -> Option<ControllerByte> {
    let (chips, address) = (state.shape().every_chip(), grid.shadow.address);
    let Some((slot, glyph)) = grid.unsent_glyph() else {
        // In CGRAM, one stray byte would spoil a glyph.
        let is_in_cgram = (CGRAM_ADDRESS..DDRAM_ADDRESS).contains(&address);
        return is_in_cgram.then(|| grid.shadow.seek(state, chips, DDRAM_ADDRESS))?;
    };
    let (start, row) = (CGRAM_ADDRESS | (slot * 8), address % 8);
    if address - row != start {
        return grid.shadow.seek(state, chips, start);
    }
    // The shadow stays on the last row, since the counter may wrap from there.
    match row {
        7 => grid.mark_glyph_sent(slot),
        _ => grid.shadow.address += 1,
    }
    Some(ControllerByte::data(chips, glyph.rows()[usize::from(row)]))
}

fn next_for_cursor<M: AnyModule, const GLYPHS: usize>(
    parts: &mut Parts<M, GLYPHS>,
    state: &mut DirectState<M>,
) -> Option<ControllerByte> {
    let wanted = parts.console.visible_cursor();
    // Of two controllers, one's cursor goes off before the other's comes on.
    let stays = wanted.is_some_and(|at| state.shape().chip_of(at.row) == state.chip());
    if !state.shows_cursor() || stays {
        let seek = parts.grid.shadow.seek_cell(state, wanted?);
        if seek.is_some() || state.shows_cursor() {
            return seek;
        }
        state.seek(wanted?);
    }
    state.set_cursor(Switch::from(!state.shows_cursor()));
    Some(state.display_control(state.chip()))
}

impl<M: AnyModule, const GLYPHS: usize> Shadow<M, GLYPHS> {
    pub(super) const UNKNOWN: Self = Self {
        address: 0,
        chips: Enable::First,
        next_for_cursor: None,
    };

    #[inline(always)]
    fn seek_cell(&mut self, state: &DirectState<M>, at: Position) -> Option<ControllerByte> {
        let (address, _) = state.shape().locate(&state.layout, at);
        let chip = state.shape().chip_of(at.row);
        self.seek(state, chip.into(), DDRAM_ADDRESS | address)
    }

    /// The instruction `address`, unless the counter is there.
    #[inline(always)]
    fn seek(&mut self, state: &DirectState<M>, to: Enable, address: u8) -> Option<ControllerByte> {
        let switches = state.shape().has_two_chips() && replace(&mut self.chips, to) != to;
        let moves = replace(&mut self.address, address) != address;
        (moves || switches).then(|| ControllerByte::instruction(to, address))
    }
}
