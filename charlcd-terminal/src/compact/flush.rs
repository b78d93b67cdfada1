//! The writes that bring the glass up to date, with no I/O: glyphs, then cells, then the cursor.
//!
//! Each function updates the shadow as if its write were sent, so call it until it gives `None`.

use core::mem::replace;

use lcd_fonts::Glyph;
use lcd_ui::__private::{CodeConsole, Codes, Controller};
use lcd_ui::grid::{Position, Switch, UserGlyph};

use crate::bus::Enable;
use crate::controller::instruction::{CGRAM_ADDRESS, ControllerByte, DDRAM_ADDRESS};
use crate::direct::DirectState;
use crate::module::AnyModule;
use crate::module::any::{Initial, Sealed};

/// Stands for a cell whose code is not known. No cell is given this code.
pub(super) const STALE: u8 = 8;

pub(super) type Parts<M, const GLYPHS: usize> =
    CodeConsole<<M as Sealed>::CellBytes, Shadow<M, GLYPHS>>;
type NextWrite<M, const GLYPHS: usize> =
    fn(&mut Parts<M, GLYPHS>, &mut DirectState<M>) -> Option<ControllerByte>;

/// What the controllers hold, and the glyphs and the backlight that they should have.
#[doc(hidden)]
#[derive(Debug)]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub struct Shadow<M: AnyModule, const GLYPHS: usize> {
    /// The first cell that this flush has not compared yet.
    pub(super) index: u8,
    /// The instruction that would leave the address counter of `chips` as it is, or zero.
    address: u8,
    chips: Enable,
    pub(super) is_dark: bool,
    /// By pointer, so that only a program that shows the cursor links its code.
    cursor: Option<NextWrite<M, GLYPHS>>,
    codes: M::CellBytes,
    /// A bit for each glyph that is in CGRAM.
    sent_glyphs: u8,
    glyphs: [Glyph; GLYPHS],
}

impl<M: AnyModule, const GLYPHS: usize> Controller for Shadow<M, GLYPHS> {
    const HAS_GLYPHS: bool = GLYPHS > 0;

    fn define_glyph(&mut self, name: UserGlyph, glyph: Glyph) {
        const {
            assert!(
                GLYPHS > 0,
                "to define glyphs, call CompactTerminal::new_with_glyphs"
            )
        };
        let stored = self.glyphs.get_mut(name as usize);
        if stored.is_some_and(|stored| replace(stored, glyph) != glyph) {
            self.sent_glyphs &= !(1 << name as u8);
        }
    }

    fn expect_cursor(&mut self) {
        self.cursor = Some(|parts, state| {
            let wanted = parts.console.visible_cursor();
            parts.grid.controller.next_for_cursor(state, wanted)
        });
    }

    fn set_backlight(&mut self, backlight: Switch) {
        self.is_dark = backlight == Switch::Off;
    }
}

#[cfg_attr(target_arch = "avr", inline(never))]
pub(super) fn next_write<M: AnyModule, const GLYPHS: usize>(
    parts: &mut Parts<M, GLYPHS>,
    state: &mut DirectState<M>,
) -> Option<ControllerByte> {
    let (shadow, wanted) = (&mut parts.grid.controller, parts.grid.codes.flat());
    if GLYPHS > 0 {
        if let write @ Some(_) = shadow.next_glyph_row(state) {
            return write;
        }
    }
    let mut index = shadow.index;
    let code = loop {
        let sent = shadow.codes.flat_mut().get_mut(usize::from(index));
        match wanted.get(usize::from(index)).zip(sent) {
            Some((code, sent)) if code == sent => index += 1,
            Some((&code, _)) => break code,
            None => return shadow.cursor?(parts, state),
        }
    };
    shadow.index = index;
    let columns = state.shape().size.columns;
    let at = Position::new(index % columns, index / columns);
    shadow.seek_cell(state, at).or_else(|| {
        *shadow.codes.flat_mut().get_mut(usize::from(index))? = code;
        shadow.address = shadow.address.wrapping_add(1);
        Some(ControllerByte::data(state.shape().chip_of(at.row), code))
    })
}

impl<M: AnyModule, const GLYPHS: usize> Shadow<M, GLYPHS> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            index: 0,
            address: 0,
            is_dark: false,
            cursor: None,
            chips: Enable::First,
            sent_glyphs: 0,
            codes: Initial::INITIAL,
            glyphs: [Glyph::BLANK; GLYPHS],
        }
    }

    /// Takes it that every cell of the glass holds `code`, and that nothing else is known.
    #[inline(always)]
    pub(super) fn forget(&mut self, code: u8) {
        self.address = 0;
        if GLYPHS > 0 {
            self.sent_glyphs = 0;
        }
        self.codes.flat_mut().fill(code);
    }

    fn next_glyph_row(&mut self, state: &DirectState<M>) -> Option<ControllerByte> {
        let (chips, slot) = (state.shape().every_chip(), self.sent_glyphs.trailing_ones());
        let Some(glyph) = self.glyphs.get(slot as usize) else {
            // In CGRAM, one stray byte would spoil a glyph.
            let is_in_cgram = (CGRAM_ADDRESS..DDRAM_ADDRESS).contains(&self.address);
            return is_in_cgram.then(|| self.seek(state, chips, DDRAM_ADDRESS))?;
        };
        let (start, row) = (CGRAM_ADDRESS | (slot as u8 * 8), self.address % 8);
        if self.address - row != start {
            return self.seek(state, chips, start);
        }
        // The shadow stays on the last row, since the counter may wrap from there.
        match row {
            7 => self.sent_glyphs |= 1 << slot,
            _ => self.address += 1,
        }
        Some(ControllerByte::data(chips, glyph.rows()[usize::from(row)]))
    }

    fn next_for_cursor(
        &mut self,
        state: &mut DirectState<M>,
        wanted: Option<Position>,
    ) -> Option<ControllerByte> {
        // Of two controllers, one's cursor goes off before the other's comes on.
        let stays = wanted.is_some_and(|at| state.shape().chip_of(at.row) == state.chip());
        if !state.shows_cursor() || stays {
            let seek = self.seek_cell(state, wanted?);
            if seek.is_some() || state.shows_cursor() {
                return seek;
            }
            state.seek(wanted?);
        }
        state.set_cursor(Switch::from(!state.shows_cursor()));
        Some(state.display_control(state.chip()))
    }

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
