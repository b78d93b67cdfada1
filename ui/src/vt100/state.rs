//! What a VT100 remembers that a console does not.

use core::ops::Range;

use super::charsets::Charsets;
use super::dev_lcd::DevLcd;
use super::modes::{Modes, PrimaryCursor};
use super::sequence::Sequence;
use crate::grid::{Size, Switch};

/// Whose output the terminal shows, which decides what a newline does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Logger,
    Tty,
}

/// What is saved with the cursor, apart from its place and video.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub(super) charsets: Charsets,
    pub(super) is_concealed: bool,
    /// Whether positions count from the margins.
    pub(super) is_origin_mode: bool,
}

impl Pen {
    pub(super) const NEW: Self = Self {
        charsets: Charsets::NEW,
        is_concealed: false,
        is_origin_mode: false,
    };
}

/// A bit for each column.
#[derive(Clone, Copy, Debug)]
pub(super) struct TabStops([u8; 32]);

impl TabStops {
    pub(super) const NONE: Self = Self([0; 32]);
    pub(super) const EVERY_EIGHTH: Self = Self([1; 32]);

    pub(super) fn contains(&self, column: u8) -> bool {
        self.0[usize::from(column / 8)] & (1 << (column % 8)) != 0
    }

    pub(super) fn set(&mut self, column: u8, stop: Switch) {
        let (byte, bit) = (&mut self.0[usize::from(column / 8)], 1 << (column % 8));
        *byte = (*byte & !bit) | stop.bit(bit);
    }
}

/// The margins of a screen that has none.
pub(super) const NO_MARGINS: Range<u8> = 0..u8::MAX;

#[derive(Clone, Debug)]
#[repr(C)] // The tab stops go last, so that short offsets reach every other field.
pub(super) struct State {
    pub(super) role: Role,
    pub(super) has_started: bool,
    pub(super) modes: Modes,
    pub(super) pen: Pen,
    /// The left and right margins. The console has the top and bottom ones.
    pub(super) side_margins: Range<u8>,
    pub(super) sequence: Sequence,
    /// The character just printed, which `ESC [ n b` repeats.
    pub(super) last_printed: Option<char>,
    pub(super) saved_pen: Pen,
    pub(super) dev_lcd: DevLcd,
    /// The size of the screen that waits while the alternate one shows. A rotation makes its saved
    /// cells useless.
    pub(super) primary: Option<Size>,
    pub(super) primary_cursor: Option<PrimaryCursor>,
    pub(super) tab_stops: TabStops,
}

impl State {
    pub(super) const fn new(role: Role, dev_lcd: Switch) -> Self {
        Self {
            role,
            has_started: false,
            modes: Modes::AT_RESET,
            pen: Pen::NEW,
            side_margins: NO_MARGINS,
            sequence: Sequence::NEW,
            last_printed: None,
            saved_pen: Pen::NEW,
            dev_lcd: DevLcd::new(dev_lcd),
            primary: None,
            primary_cursor: None,
            tab_stops: TabStops::EVERY_EIGHTH,
        }
    }
}
