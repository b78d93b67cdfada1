//! The writes that bring the glass up to date, with no I/O: glyphs, then cells, then the cursor.
//!
//! Each function updates the shadow as if its write were sent, so call it until it gives `None`.

use lcd_ui::console::Console;
use lcd_ui::grid::{Position, Switch, UserGlyph};

use super::cells::Cells;
use crate::bus::Enable;
use crate::controller::instruction::{CGRAM_ADDRESS, ControllerByte, DDRAM_ADDRESS};
use crate::direct::DirectState;
use crate::module::AnyModule;
use crate::picture::bitmap::Bitmap;
use crate::picture::cell::{SPACE, USER_GLYPHS};

/// Stands for a cell whose code is not known. No cell is given this code.
pub(super) const STALE: u8 = USER_GLYPHS;

pub(super) type NextWrite<M> =
    fn(&mut Cells<M>, &mut DirectState<M>, &Console) -> Option<ControllerByte>;

/// What is known of the controllers, apart from their cells.
#[derive(Debug)]
pub(super) struct Shadow {
    /// The first cell that this flush has not compared yet.
    pub(super) index: u8,
    /// The instruction that would leave the address counter of `chips` as it is, or zero.
    address: u8,
    chips: Option<Enable>,
    /// A bit for each glyph that is in CGRAM.
    sent_glyphs: u8,
}

impl Shadow {
    pub(super) const UNKNOWN: Self = Self {
        index: 0,
        address: 0,
        chips: None,
        sent_glyphs: 0,
    };
}

impl<M: AnyModule> Cells<M> {
    /// Takes it that every cell of the glass holds `code`, and that nothing else is known.
    #[inline(always)]
    pub(super) fn forget(&mut self, code: u8) {
        M::flatten(&mut self.sent).fill(code);
        self.shadow = Shadow::UNKNOWN;
    }

    pub(super) fn store_glyph(&mut self, name: UserGlyph, bitmap: Bitmap) {
        self.next_write = Self::next_of_all;
        if self.glyphs.is_none() {
            // Until now, these were sent as spaces.
            let sent = M::flatten(&mut self.sent).iter_mut();
            sent.filter(|code| **code < USER_GLYPHS)
                .for_each(|code| *code = STALE);
        }
        let glyphs = self.glyphs.get_or_insert([Bitmap::BLANK; 8]);
        if core::mem::replace(&mut glyphs[name as usize], bitmap) != bitmap {
            self.shadow.sent_glyphs &= !(1 << name as u8);
        }
    }

    pub(super) fn next_of_all(
        &mut self,
        state: &mut DirectState<M>,
        console: &Console,
    ) -> Option<ControllerByte> {
        (self.next_glyph_row(state))
            .or_else(|| self.next_cell(state, console))
            .or_else(|| self.next_for_cursor(state, console.visible_cursor()))
    }

    #[inline(never)]
    pub(super) fn next_cell(
        &mut self,
        state: &mut DirectState<M>,
        _: &Console,
    ) -> Option<ControllerByte> {
        let mut index = self.shadow.index;
        let code = loop {
            let code = *M::flatten(&mut self.codes).get(usize::from(index))?;
            if code != *M::flatten(&mut self.sent).get(usize::from(index))? {
                break code;
            }
            index += 1;
        };
        self.shadow.index = index;
        let at = Position::new(index % Self::COLUMNS, index / Self::COLUMNS);
        self.seek_cell(state, at).or_else(|| {
            *M::flatten(&mut self.sent).get_mut(usize::from(index))? = code;
            self.shadow.address = self.shadow.address.wrapping_add(1);
            // CGRAM holds noise until a glyph is defined.
            let is_undefined = code < USER_GLYPHS && self.glyphs.is_none();
            let shown = if is_undefined { SPACE } else { code };
            Some(ControllerByte::data(state.shape().chip_of(at.row), shown))
        })
    }

    fn next_glyph_row(&mut self, state: &DirectState<M>) -> Option<ControllerByte> {
        let (chips, address) = (state.shape().every_chip(), self.shadow.address);
        let slot = self.shadow.sent_glyphs.trailing_ones() as u8;
        let Some(bitmap) = self.glyphs.as_ref()?.get(usize::from(slot)).copied() else {
            // In CGRAM, one stray byte would spoil a glyph.
            let is_in_cgram = (CGRAM_ADDRESS..DDRAM_ADDRESS).contains(&address);
            return is_in_cgram.then(|| self.seek(state, chips, DDRAM_ADDRESS))?;
        };
        let (start, row) = (CGRAM_ADDRESS | (slot * 8), address % 8);
        if address - row != start {
            return self.seek(state, chips, start);
        }
        // The shadow stays behind on the last row, since the counter may wrap from there.
        if row == 7 {
            self.shadow.sent_glyphs |= 1 << slot;
        } else {
            self.shadow.address += 1;
        }
        Some(ControllerByte::data(chips, bitmap.cgram_row(row)))
    }

    fn next_for_cursor(
        &mut self,
        state: &mut DirectState<M>,
        wanted: Option<Position>,
    ) -> Option<ControllerByte> {
        // Of two controllers, one's cursor goes off before the other's comes on.
        let stays = wanted.is_some_and(|at| state.shape().chip_of(at.row) == state.chip());
        if state.shows_cursor() && !stays {
            state.set_cursor(Switch::Off);
            return Some(state.display_control(state.chip()));
        }
        let at = wanted?;
        self.seek_cell(state, at).or_else(|| {
            (!state.shows_cursor()).then(|| {
                state.seek(at);
                state.set_cursor(Switch::On);
                state.display_control(state.chip())
            })
        })
    }

    #[inline(always)]
    fn seek_cell(&mut self, state: &DirectState<M>, at: Position) -> Option<ControllerByte> {
        let (address, _) = state.shape().locate(&state.layout, at);
        self.seek(
            state,
            state.shape().chip_of(at.row).into(),
            DDRAM_ADDRESS | address,
        )
    }

    /// The instruction `address`, unless the counter is there.
    #[inline(always)]
    fn seek(
        &mut self,
        state: &DirectState<M>,
        chips: Enable,
        address: u8,
    ) -> Option<ControllerByte> {
        let is_other_chip =
            state.shape().has_two_chips() && self.shadow.chips.replace(chips) != Some(chips);
        let moves = core::mem::replace(&mut self.shadow.address, address) != address;
        (moves || is_other_chip).then(|| ControllerByte::instruction(chips, address))
    }
}
