//! What is known of the controllers' registers from one call to the next.

use lcd_ui::grid::Switch;

use super::Pass;
use crate::bus::Chip;
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS};
use crate::controller::start::{Start, Trust};
use crate::controller::{Addressing, Lines};

/// Marks a cell of DDRAM as unknown. Codes 8 to 15 repeat CGRAM, and the driver never sends them.
pub(super) const UNKNOWN_CODE: u8 = 0x08;
/// Marks a register as unknown. No instruction is zero.
pub(super) const UNKNOWN: u8 = 0x00;

/// Whether to send the Home instruction, which resets the display shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Home {
    NotNeeded,
    /// After a read of CGRAM, the data sheets do not promise that a shift works.
    BeforeNextShift,
    /// The next `Home` phase sends it.
    Pending,
    /// A Home or a start-up resets the shift in this pass, so `Reshift` must restore it.
    NeedsReshift,
}

/// The registers as they will be once the ops yielded so far are sent, and the pass under way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shadow {
    pub(super) trust: Trust,
    pub(super) pass: Pass,
    pub(super) backlight: Switch,
    /// Each controller's address counter, as the instruction that would set it.
    pub(super) address: [u8; 2],
    /// The display control instruction that each controller was last sent.
    pub(super) display_control: [u8; 2],
    /// The rows that the display shift moves.
    pub(super) shifted_rows: Lines,
    /// The display shift that the pass will end with, in cells to the left. The cells' addresses
    /// and the shadow of DDRAM already assume it.
    pub(super) target_shift: u8,
    /// The display shift that the controller has.
    pub(super) shift: u8,
    pub(super) home: Home,
    /// Whether the last slice returned a wait. The next slice assumes that it has passed. A whole flush
    /// cannot, so it begins with a recovery.
    pub(super) is_wait_pending: bool,
}

impl Shadow {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            trust: Trust::NeedsStartUp(Start::Cold),
            pass: Pass::IDLE,
            backlight: Switch::Off,
            address: [UNKNOWN; 2],
            display_control: [UNKNOWN; 2],
            shifted_rows: Lines::NONE,
            target_shift: 0,
            shift: 0,
            home: Home::NotNeeded,
            is_wait_pending: false,
        }
    }

    /// Makes the next flush begin with a start-up. A cold one that is already due stays cold.
    pub(crate) fn request_start(&mut self, start: Start) {
        self.trust.lose();
        if start == Start::Cold {
            self.trust = Trust::NeedsStartUp(start);
        }
    }

    /// Gives the instruction `address` to send, unless the counter is there already.
    #[inline(always)]
    pub(super) fn seek(&mut self, chip: Chip, address: u8) -> Option<ControllerByte> {
        let old = core::mem::replace(&mut self.address[chip as usize], address);
        (old != address).then(|| ControllerByte::instruction(chip, address))
    }

    /// Advances the address counter, as a read or a write of DDRAM does.
    ///
    /// The data sheets give only one step from the end of a line: 0x27 to 0x40. At any other line's
    /// end the shadow runs on to an address with no RAM, so that the next `seek` sends one.
    #[inline(always)]
    pub(super) fn count_up(&mut self, chip: Chip, addressing: Addressing) {
        let address = &mut self.address[chip as usize];
        *address = match *address {
            0xA7 if addressing.line_length() == 40 => DDRAM_ADDRESS | 0x40,
            address => address.wrapping_add(1),
        };
    }

    /// Advances it in CGRAM. After the last byte it is unknown, and must not pass for DDRAM.
    pub(super) fn count_up_in_cgram(&mut self, chip: Chip) {
        let address = &mut self.address[chip as usize];
        *address = address.wrapping_add(1) & !DDRAM_ADDRESS;
    }

    /// How far `row` will be shifted at the end of the pass.
    #[inline(always)]
    pub(super) fn shift_of(&self, row: u8) -> u8 {
        if self.target_shift != 0 && self.shifted_rows.contains(row) {
            self.target_shift
        } else {
            0
        }
    }
}
