//! What the controllers are believed to hold, and how far the work on them has come.

use lcd_ui::grid::Switch;

use super::slots::Slots;
use crate::bus::Chip;
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS};
use crate::controller::start::{Start, Trust};
use crate::controller::{Addressing, Lines};

/// In place of a DDRAM code. It is one of CGRAM's second codes, which the driver never sends.
pub(super) const UNKNOWN_CODE: u8 = 0x08;
/// In place of the instruction that last set a register. No instruction is zero.
pub(super) const UNKNOWN: u8 = 0x00;

/// The parts of a [`Lap`], in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Idle,
    ColdStart,
    WarmStart,
    Backlight,
    Wake,
    Home,
    Modes,
    /// After a Home, puts shifted text back at once.
    Reshift,
    /// Takes cells off the slots that are about to be redefined.
    Vacate,
    Upload,
    Cells,
    /// Comes after the writes, so that a cell is right before it slides into view.
    Shift,
    Cursor,
    Rest,
}

/// The most that a lap has to see to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Work {
    Cells,
    /// Glyphs or the display shift too.
    Linked,
    /// Glyphs in slots that cells may still be showing.
    Replacing,
}

/// One pass over all that may differ. It only ever moves on, so a flush that is cut into slices
/// comes to every row, however the screen changes meanwhile.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lap {
    pub(super) phase: Phase,
    /// The rows that are still to be compared.
    pub(super) rows: Lines,
    pub(super) work: Work,
    /// How far the phase has come: a step, a column or a byte of CGRAM.
    pub(super) place: u8,
}

impl Lap {
    /// Goes on to the next phase that can have work, on a module of `all_rows`.
    #[inline(always)]
    pub(super) fn move_on(&mut self, all_rows: Lines, has_extras: bool) {
        self.place = 0;
        self.phase = match self.phase {
            Phase::Idle | Phase::ColdStart | Phase::WarmStart => Phase::Backlight,
            Phase::Backlight | Phase::Wake => Phase::Home,
            Phase::Home if has_extras => Phase::Modes,
            Phase::Home | Phase::Modes => Phase::Reshift,
            Phase::Reshift if self.work == Work::Replacing => Phase::Vacate,
            Phase::Reshift => Phase::Upload,
            Phase::Vacate => {
                self.rows = all_rows;
                Phase::Upload
            }
            Phase::Upload => Phase::Cells,
            Phase::Cells if self.work != Work::Cells => Phase::Shift,
            Phase::Cells | Phase::Shift => Phase::Cursor,
            Phase::Cursor if has_extras => Phase::Rest,
            Phase::Cursor | Phase::Rest => Phase::Idle,
        };
    }
}

/// What the display shift needs before it can be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Homing {
    Nothing,
    /// CGRAM has been read, after which the data sheets do not promise that a shift works.
    BeforeNextShift,
    Owed,
    /// It has been undone, and is to be made again.
    Made,
}

/// All but the cells and the glyphs.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldModule {
    pub(super) trust: Trust,
    pub(super) lap: Lap,
    pub(super) backlight: Switch,
    /// For each controller, the instruction that would set its address counter to what it is.
    pub(super) address: [u8; 2],
    pub(super) display_control: [u8; 2],
    pub(super) shifted_lines: Lines,
    /// The display shift, in cells to the left, for which the text is laid out in RAM.
    pub(super) laid_out_shift: u8,
    /// The display shift that the controller has made. A lap ends with the two equal.
    pub(super) shift: u8,
    pub(super) homing: Homing,
    /// A slice has handed a wait back, which only the next slice may assume has been made.
    pub(super) is_waiting: bool,
}

impl HeldModule {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            trust: Trust::After(Start::Cold),
            lap: Lap {
                phase: Phase::Idle,
                rows: Lines::NONE,
                work: Work::Cells,
                place: 0,
            },
            backlight: Switch::On,
            address: [UNKNOWN; 2],
            display_control: [UNKNOWN; 2],
            shifted_lines: Lines::NONE,
            laid_out_shift: 0,
            shift: 0,
            homing: Homing::Nothing,
            is_waiting: false,
        }
    }

    /// Makes the next flush begin with a start-up that is at least as thorough as `start`.
    pub(crate) fn distrust(&mut self, start: Start) {
        self.trust.lose();
        if start == Start::Cold {
            self.trust = Trust::After(start);
        }
    }

    /// Sends the instruction `address`, unless the counter is there already.
    #[inline(always)]
    pub(super) fn seek(&mut self, chip: Chip, address: u8) -> Option<ControllerByte> {
        let held = core::mem::replace(&mut self.address[chip as usize], address);
        (held != address).then(|| ControllerByte::instruction(chip, address))
    }

    /// Follows the address counter over a byte of DDRAM.
    ///
    /// Of the steps from one line to another, only 27 to 40 is in the data sheets. After any other
    /// the address kept here is one with no RAM, so that it is set again.
    #[inline(always)]
    pub(super) fn count_up(&mut self, chip: Chip, addressing: Addressing) {
        let address = &mut self.address[chip as usize];
        *address = match *address {
            0xA7 if addressing.line_length() == 40 => DDRAM_ADDRESS | 0x40,
            address => address.wrapping_add(1),
        };
    }

    /// Follows it over a byte of CGRAM, whose end is not the start of DDRAM.
    pub(super) fn count_up_in_cgram(&mut self, chip: Chip) {
        let address = &mut self.address[chip as usize];
        *address = address.wrapping_add(1) & !DDRAM_ADDRESS;
    }

    #[inline(always)]
    pub(super) fn shift_of(&self, row: u8) -> u8 {
        if self.laid_out_shift != 0 && self.shifted_lines.contains(row) {
            self.laid_out_shift
        } else {
            0
        }
    }
}

pub(crate) struct Held<'a> {
    pub(crate) module: &'a mut HeldModule,
    /// Each controller's CGRAM.
    pub(crate) slots: &'a mut [Slots],
    /// The DDRAM code at each place on the glass, row by row.
    pub(crate) codes: &'a mut [u8],
}
