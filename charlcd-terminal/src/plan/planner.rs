//! The state that every part of a plan works on, and the ops that they are made of.

use core::marker::PhantomData;

use super::held::Held;
use super::instruction::{CLEAR, DDRAM_ADDRESS, EIGHT_BIT, FUNCTION_SET, HOME, TWO_LINES};
use super::picture::Picture;
use crate::bus::{Enable, Op, Register, Transfer, Wiring};
use crate::geometry::Position;
use crate::module::layout::{Addressing, Layout};

/// The picture, and what the controllers will hold once the ops given so far are carried out.
pub(crate) struct Planner<'a, C> {
    pub(super) picture: Picture<'a>,
    pub(super) held: Held<'a>,
    pub(super) wiring: Wiring,
    controller: PhantomData<C>,
}

impl<'a, C> Planner<'a, C> {
    pub(crate) fn new(picture: Picture<'a>, held: Held<'a>, wiring: Wiring) -> Self {
        Self {
            picture,
            held,
            wiring,
            controller: PhantomData,
        }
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
        let two_lines = matches!(
            self.layout().addressing,
            Addressing::TwoLines | Addressing::Split
        );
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
