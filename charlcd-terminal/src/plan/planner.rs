//! The state that every part of a plan works on, and the ops that they are made of.

use super::held::Held;
use super::instruction::{CLEAR, DDRAM_ADDRESS, EIGHT_BIT, FUNCTION_SET, HOME, TWO_LINES};
use super::picture::Picture;
use super::slots::Slots;
use crate::bus::{Enable, Op, Register, Transfer, Wiring};
use crate::content::cell::{Cell, REPLACEMENT};
use crate::content::grid::Grid;
use crate::content::modes::Slide;
use crate::geometry::Position;
use crate::module::layout::{Addressing, Layout};

/// How far a pass over RAM has come.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    /// Rows finished, or for an upload the controllers finished.
    pub(super) outer: u8,
    /// Cells of this row finished, or bytes of this CGRAM.
    pub(super) inner: u8,
}

impl Progress {
    pub(super) fn next_outer(&mut self) {
        *self = Self {
            outer: self.outer + 1,
            inner: 0,
        };
    }
}

/// Parts of the planner that are reached by pointer, so that only programs that name them link them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Linked {
    pub(super) prepare: fn(&mut Planner<'_>, Slide),
    pub(super) code: fn(&Slots, &Grid<'_>, Cell) -> u8,
    pub(super) upload: fn(&mut Planner<'_>, &mut Progress) -> Option<Op>,
    pub(crate) shift: Option<fn(&mut Planner<'_>) -> Option<Op>>,
}

/// The picture, and what the controllers will hold once the ops given so far are carried out.
pub(crate) struct Planner<'a> {
    pub(crate) picture: Picture<'a>,
    pub(crate) held: Held<'a>,
    pub(crate) wiring: Wiring,
    pub(crate) linked: Option<&'static Linked>,
}

impl Planner<'_> {
    /// The DDRAM code for `cell`, on the controller with these `slots`.
    #[inline(always)]
    pub(super) fn code(&self, slots: &Slots, cell: Cell) -> u8 {
        let by_slot = || {
            self.linked.map_or(REPLACEMENT, |linked| {
                (linked.code)(slots, &self.picture.grid, cell)
            })
        };
        cell.rom_code().unwrap_or_else(by_slot)
    }

    pub(super) fn layout(&self) -> &Layout {
        self.picture.layout()
    }

    /// The function set for this bus and module, without a KS0075's bits.
    pub(super) fn function_set(&self) -> u8 {
        let width = if self.wiring.four_bit { 0 } else { EIGHT_BIT };
        let lines = if self.layout().addressing == Addressing::OneLine {
            0
        } else {
            TWO_LINES
        };
        FUNCTION_SET | width | lines
    }

    /// An instruction for every controller.
    pub(super) fn broadcast(&self, byte: u8) -> Transfer {
        let enable = if self.layout().has_two_chips() {
            Enable::Both
        } else {
            Enable::First
        };
        Transfer {
            enable,
            ..self.transfer(0, Register::Instruction, byte)
        }
    }

    pub(super) fn transfer(&self, chip: u8, register: Register, byte: u8) -> Transfer {
        let timing = &self.layout().timing;
        Transfer {
            enable: if chip == 0 {
                Enable::First
            } else {
                Enable::Second
            },
            register,
            byte,
            busy_us: match (register, byte) {
                (Register::Data, _) => timing.data_us,
                // A KS0075's wake shares Home's opcode, and comes to no harm from its wait.
                (Register::Instruction, CLEAR | HOME) => timing.clear_us,
                (Register::Instruction, _) => timing.instruction_us,
            },
        }
    }

    /// The instruction that points the address counter at the cell that shows at `at`.
    pub(super) fn address_of(&self, at: Position) -> u8 {
        DDRAM_ADDRESS | self.layout().address(at, self.held.module.shift_of(at.row))
    }

    /// Sends the instruction `address`, unless the counter is there already.
    pub(super) fn seek(&mut self, chip: u8, address: u8) -> Option<Op> {
        let held = self.held.chips.get_mut(usize::from(chip))?;
        let moves = core::mem::replace(&mut held.address, address) != address;
        moves.then(|| Op::Write(self.transfer(chip, Register::Instruction, address)))
    }

    /// Follows the address counter over one byte of RAM.
    ///
    /// Of the steps from one line to another, only 27 to 40 is in the data sheets. After any other
    /// the address kept here is one with no RAM, so that it is set again.
    pub(super) fn count_up(&mut self, chip: u8) {
        let two_lines = self.layout().addressing.line_length() == 40;
        if let Some(held) = self.held.chips.get_mut(usize::from(chip)) {
            held.address = match held.address {
                0xA7 if two_lines => DDRAM_ADDRESS | 0x40,
                // The end of CGRAM is not the start of DDRAM.
                0x7F => 0x3F,
                address => address.wrapping_add(1),
            };
        }
    }
}
