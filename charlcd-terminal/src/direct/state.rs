//! What the direct driver remembers, and the writes that follow from it, with no I/O.

use lcd_ui::grid::{Position, Switch};

use super::counter::Counter;
use super::entry_mode::EntryMode;
use crate::bus::{Chip, Op, Wiring};
use crate::controller::instruction::{
    CGRAM_ADDRESS, CGRAM_BYTES, COUNT_UP, ControllerByte, DDRAM_ADDRESS, DISPLAY_CONTROL,
    DISPLAY_ON,
};
use crate::controller::start::{Setup, Start, Trust};
use crate::controller::{
    Addressing, ConfiguredProfile, CursorStyle, Extras, Flag, Flags, Lines, Motion, Profile,
    ProfileOf, Shape, Shift,
};
use crate::error::Error;
use crate::module::AnyModule;
use crate::module::layout::Layout;

#[derive(Debug)]
#[repr(C)] // Small fields come first, where short load and store instructions reach them.
pub(crate) struct DirectState<M: AnyModule> {
    pub(super) counter: Counter,
    pub(crate) trust: Trust,
    pub(super) entry_mode: EntryMode,
    pub(super) display: Switch,
    pub(crate) backlight: Switch,
    /// The cursor's bits in the display control instruction, while it is shown.
    style_bits: u8,
    cursor_bits: u8,
    pub(crate) layout: Layout,
    pub(super) extras: Extras,
    pub(super) profile: ConfiguredProfile<M::Controller>,
}

impl<M: AnyModule> DirectState<M> {
    #[inline(always)]
    pub(super) const fn new(layout: Layout, flags: Flags, settings: Option<M::Controller>) -> Self {
        Self {
            counter: Counter {
                origin: 0,
                offset: 0,
                wrap_at: 0,
                row: 0,
            },
            trust: Trust::NeedsStartUp(Start::Cold),
            entry_mode: EntryMode::CursorRight,
            display: Switch::On,
            backlight: Switch::On,
            style_bits: layout.glyph_height.cursor_bits(CursorStyle::Underline),
            cursor_bits: 0,
            // So that the font is not linked.
            layout: Layout {
                font: None,
                ..layout.by_fields()
            },
            extras: Extras {
                flags,
                motion: Motion::Shift(Lines::ALL),
            },
            profile: ConfiguredProfile::new(settings),
        }
    }

    /// Undoes the settings that a buffer over this driver could not work with, and makes the next
    /// start-up blank the glass.
    #[inline(always)]
    pub(crate) const fn hand_over(&mut self) {
        self.trust = Trust::NeedsStartUp(Start::Cold);
        self.entry_mode = EntryMode::CursorRight;
        self.cursor_bits = 0;
    }

    #[inline(always)]
    pub(crate) fn shape(&self) -> Shape {
        M::shape(&self.layout)
    }

    /// The controller that has the cursor.
    pub(crate) fn chip(&self) -> Chip {
        self.shape().chip_of(self.counter.row)
    }

    pub(super) fn op(&self, write: ControllerByte) -> Op {
        write.op(&self.layout.timing)
    }

    pub(super) fn to_all(&self, byte: u8) -> ControllerByte {
        ControllerByte::instruction(self.shape().every_chip(), byte)
    }

    #[inline(always)]
    pub(super) fn setup(&self, wiring: Wiring) -> Setup<'_> {
        let is_cold = self.trust == Trust::NeedsStartUp(Start::Cold);
        let start = if is_cold { Start::Cold } else { Start::Warm };
        let timing = &self.layout.timing;
        Setup::new(start, self.shape(), timing, wiring, self.backlight)
    }

    pub(super) fn update_profile(&mut self) {
        let mut extras = self.extras;
        if !self.shows_cursor() {
            extras.flags.set(Flag::InvertingCursor, Switch::Off);
        }
        self.profile.get().set_extras(extras);
    }

    /// The instruction that puts the cursor in a cell of the glass.
    #[inline(never)]
    pub(crate) fn seek(&mut self, at: Position) -> ControllerByte {
        let (origin, wrap_at) = self.shape().locate(&self.layout, at);
        self.counter = Counter {
            origin,
            offset: 0,
            wrap_at,
            row: at.row,
        };
        ControllerByte::instruction(self.chip(), DDRAM_ADDRESS | origin)
    }

    pub(super) fn check_position<E>(&self, column: u8, row: u8) -> Result<Position, Error<E>> {
        let is_on_glass = column < self.shape().size.columns && row < self.shape().size.rows;
        (is_on_glass.then_some(Position::new(column, row))).ok_or(Error::NoSuchLocation)
    }

    /// The instruction that puts the cursor at any address.
    pub(super) fn seek_address<E>(
        &mut self,
        chip: Chip,
        address: u8,
    ) -> Result<ControllerByte, Error<E>> {
        if (chip == Chip::Second && !self.shape().has_two_chips())
            || !self.shape().addressing.contains(address)
        {
            return Err(Error::NoSuchLocation);
        }
        let starts = &self.layout.row_addresses;
        let mut rows = self.shape().rows_of(chip).rev();
        let is_in = |row: &u8| {
            address.wrapping_sub(starts[usize::from(row & 3)]) < self.shape().size.columns
        };
        self.counter = Counter {
            origin: address,
            offset: 0,
            wrap_at: Counter::NO_WRAP,
            row: rows.find(is_in).unwrap_or(self.shape().rows_of(chip).start),
        };
        Ok(ControllerByte::instruction(chip, DDRAM_ADDRESS | address))
    }

    /// The instruction that puts the cursor back, after the counter has been used elsewhere.
    pub(super) fn restore_address(&self) -> ControllerByte {
        ControllerByte::instruction(self.chip(), self.counter.instruction(self.shape()))
    }

    /// Where text goes on when its row, or its half of a split row, is full.
    pub(super) fn wrap_position(&self) -> Position {
        let is_left_half =
            self.shape().addressing == Addressing::Split && self.counter.origin < 0x40;
        if is_left_half {
            Position::new(self.shape().size.columns / 2, 0)
        } else {
            self.next_row()
        }
    }

    pub(super) fn next_row(&self) -> Position {
        let row = self.counter.row + 1;
        Position::new(0, if row < self.shape().size.rows { row } else { 0 })
    }

    pub(super) fn step_counter(&mut self, way: Shift) {
        let cells = self.shape().ddram_cells();
        let step = match way {
            Shift::Left => cells - 1,
            Shift::Right => 1,
        };
        self.counter.advance(step, cells);
    }

    /// The byte that writes `code` at the cursor, which moves on.
    #[inline(never)]
    pub(super) fn put(&mut self, code: u8) -> ControllerByte {
        let counts_up = self.entry_mode as u8 & COUNT_UP != 0;
        self.step_counter(if counts_up { Shift::Right } else { Shift::Left });
        ControllerByte::data(self.chip(), code)
    }

    pub(super) fn check_cgram<E>(&self, address: u8, rows: &[u8]) -> Result<(), Error<E>> {
        let fits = address < CGRAM_BYTES && rows.len() <= usize::from(CGRAM_BYTES - address);
        fits.then_some(()).ok_or(Error::NoSuchLocation)
    }

    /// The writes that store `rows` in every controller's CGRAM, and bring the cursor back.
    pub(super) fn store_glyphs<'a>(
        &self,
        address: u8,
        rows: &'a [u8],
    ) -> impl Iterator<Item = ControllerByte> + use<'a, M> {
        let is_usual = self.entry_mode == EntryMode::CursorRight;
        let entry_mode = move |mode: EntryMode| (!is_usual).then(|| self.to_all(mode as u8));
        // The other controller's counter must not stay in CGRAM either.
        let parked = self
            .shape()
            .has_two_chips()
            .then(|| ControllerByte::instruction(self.chip().other(), DDRAM_ADDRESS));
        let before = [
            entry_mode(EntryMode::CursorRight),
            Some(self.to_all(CGRAM_ADDRESS | address)),
        ];
        let after = [
            entry_mode(self.entry_mode),
            parked,
            Some(self.restore_address()),
        ];
        let chips = self.shape().every_chip();
        let rows = rows
            .iter()
            .map(move |&row| ControllerByte::data(chips, row));
        (before.into_iter().flatten())
            .chain(rows)
            .chain(after.into_iter().flatten())
    }

    pub(crate) fn shows_cursor(&self) -> bool {
        self.cursor_bits != 0
    }

    pub(crate) fn set_cursor(&mut self, shown: Switch) {
        self.cursor_bits = shown.bit(self.style_bits);
    }

    pub(super) fn set_cursor_style(&mut self, style: CursorStyle) {
        self.style_bits = self.layout.glyph_height.cursor_bits(style);
        self.set_cursor(self.shows_cursor().into());
    }

    /// The display control of `chip`. Of two controllers, only one shows its cursor.
    pub(crate) fn display_control(&self, chip: Chip) -> ControllerByte {
        let cursor = Switch::from(chip == self.chip()).bit(self.cursor_bits);
        let mut shown = self.display.bit(DISPLAY_ON);
        if ProfileOf::<M::Controller>::HAS_EXTRAS {
            // A start-up wakes a sleeping module, which must stay dark meanwhile.
            shown &= !self.extras.flags.get(Flag::Asleep).bit(DISPLAY_ON);
        }
        ControllerByte::instruction(chip, DISPLAY_CONTROL | shown | cursor)
    }
}
