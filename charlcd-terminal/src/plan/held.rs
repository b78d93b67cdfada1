//! What the controllers are believed to hold.

use core::ops::Range;

use super::slots::Slots;
use crate::content::Lines;
use crate::switch::Switch;

/// In place of a DDRAM code. It is one of CGRAM's second codes, which the driver never sends.
pub(super) const UNKNOWN_CODE: u8 = 0x08;
/// In place of the instruction that last set a register. No instruction is zero.
pub(super) const UNKNOWN: u8 = 0x00;

/// How far the rest can be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trust {
    /// The module is to be initialised from nothing.
    Cold,
    /// An operation did not finish, so the module is to be restored without blanking it.
    Lost,
    Whole,
}

/// One controller.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldChip {
    pub(super) slots: Slots,
    /// The instruction that would set the address counter to what it is.
    pub(super) address: u8,
    pub(super) display_control: u8,
}

impl HeldChip {
    pub(crate) const NEW: Self = Self {
        slots: Slots::EMPTY,
        address: UNKNOWN,
        display_control: UNKNOWN,
    };
}

/// A KS0075's registers, each as the instruction that last set it.
#[derive(Clone, Copy, Debug)]
pub(super) struct HeldExtended {
    /// The last function set, with RE or without.
    pub(super) function: u8,
    /// DH and REV, which a function set with RE leaves alone.
    pub(super) shift_mode_and_reverse: u8,
    pub(super) power: u8,
    pub(super) four_lines: u8,
    pub(super) segments: u8,
    pub(super) line_mask: u8,
    pub(super) scroll: u8,
}

impl HeldExtended {
    pub(super) const UNKNOWN: Self = Self {
        function: UNKNOWN,
        shift_mode_and_reverse: 0,
        power: UNKNOWN,
        four_lines: UNKNOWN,
        segments: UNKNOWN,
        line_mask: UNKNOWN,
        scroll: UNKNOWN,
    };
}

/// All that the controllers share.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldModule {
    pub(crate) trust: Trust,
    pub(super) backlight: Switch,
    pub(super) shifted_lines: Lines,
    /// The display shift, in cells to the left, for which the text is laid out in RAM.
    pub(super) laid_out_shift: u8,
    /// The display shift that the controller has made. A flush ends with the two equal.
    pub(super) shift: u8,
    pub(super) extended: HeldExtended,
}

impl HeldModule {
    pub(crate) const NEW: Self = Self {
        trust: Trust::Cold,
        backlight: Switch::On,
        shifted_lines: Lines::NONE,
        laid_out_shift: 0,
        shift: 0,
        extended: HeldExtended::UNKNOWN,
    };

    pub(super) fn shift_of(&self, row: u8) -> u8 {
        if self.shifted_lines.contains(row) {
            self.laid_out_shift
        } else {
            0
        }
    }
}

pub(crate) struct Held<'a> {
    pub(crate) module: &'a mut HeldModule,
    pub(crate) chips: &'a mut [HeldChip],
    /// The DDRAM code at each place on the glass, row by row.
    pub(crate) codes: &'a mut [u8],
}

/// Where `rows` are in [`Held::codes`].
pub(super) fn span(rows: Range<u8>, columns: u8) -> Range<usize> {
    let columns = usize::from(columns);
    usize::from(rows.start) * columns..usize::from(rows.end) * columns
}

impl Held<'_> {
    pub(super) fn row(&self, row: u8, columns: u8) -> &[u8] {
        self.codes
            .get(span(row..row + 1, columns))
            .unwrap_or_default()
    }

    pub(super) fn row_mut(&mut self, row: u8, columns: u8) -> &mut [u8] {
        self.codes
            .get_mut(span(row..row + 1, columns))
            .unwrap_or_default()
    }
}
