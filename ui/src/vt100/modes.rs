//! Modes, the alternate screen and resets.

use super::dev_lcd::DevLcd;
use super::emulator::Emulator;
use super::state::{NO_MARGINS, Pen, Role, TabStops};
use crate::console::{PackedCursor, SavedCursor};
use crate::grid::{Position, Region, Surface, Switch, Video, blank};

/// What `ESC [ n h` and `ESC [ ? n h` switch on.
#[derive(Clone, Copy)]
pub(super) enum Mode {
    Insert,
    /// A tty's line feed goes to the first column too.
    Newline,
    /// 80 or 132 columns. Of that, only the clearing can be done.
    Columns,
    Inverted,
    Origin,
    Autowrap,
    Cursor,
    /// There may be left and right margins.
    SideMargins,
    Alternate,
    SaveCursor,
    /// The alternate screen, from which the cursor comes back to its place.
    AlternateWithCursor,
}

impl Mode {
    pub(super) fn numbered(number: u16, is_private: bool) -> Option<Self> {
        Some(match (is_private, number) {
            (false, 4) => Self::Insert,
            (false, 20) => Self::Newline,
            (true, 3) => Self::Columns,
            (true, 5) => Self::Inverted,
            (true, 6) => Self::Origin,
            (true, 7) => Self::Autowrap,
            (true, 25) => Self::Cursor,
            (true, 69) => Self::SideMargins,
            (true, 47 | 1047) => Self::Alternate,
            (true, 1048) => Self::SaveCursor,
            (true, 1049) => Self::AlternateWithCursor,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Modes(u16);

impl Modes {
    pub(super) const NONE: Self = Self(0);
    pub(super) const AT_RESET: Self = Self::NONE.with(Mode::Autowrap);

    pub(super) const fn with(self, mode: Mode) -> Self {
        Self(self.0 | (1 << mode as u8))
    }

    pub(super) const fn contains(self, mode: Mode) -> bool {
        self.0 & (1 << mode as u8) != 0
    }

    fn set(&mut self, modes: Self, switch: Switch) {
        match switch {
            Switch::On => self.0 |= modes.0,
            Switch::Off => self.0 &= !modes.0,
        }
    }
}

/// What `ESC [ ? 1049 h` saves. As in tmux, every later `ESC [ ? 1049 l` restores it.
#[derive(Clone, Copy, Debug)]
pub(super) struct PrimaryCursor {
    cursor: SavedCursor,
    pen: Pen,
}

impl<S: Surface> Emulator<'_, S> {
    /// Switches the modes that the sequence has named.
    pub(super) fn set_modes(&mut self, switch: Switch) {
        let (named, is_on) = (self.state.sequence.modes, bool::from(switch));
        // The mode is relative to any inversion that is the firmware's.
        if named.contains(Mode::Inverted) && is_on != self.is_on(Mode::Inverted) {
            self.surface.invert();
        }
        self.state.modes.set(named, switch);
        if named.contains(Mode::Cursor) {
            self.console.set_cursor(self.surface, switch);
        }
        if !self.is_on(Mode::SideMargins) {
            self.state.side_margins = NO_MARGINS;
        }
        if named.contains(Mode::Columns) {
            self.remove_margins();
            self.home();
            blank(self.surface, Region::ALL);
        }
        if named.contains(Mode::Origin) {
            self.state.pen.is_origin_mode = is_on;
            self.home();
        }
        match (named.contains(Mode::SaveCursor), switch) {
            (true, Switch::On) => self.save_cursor(),
            (true, Switch::Off) => self.restore_cursor(),
            (false, _) => {}
        }
        let with_cursor = named.contains(Mode::AlternateWithCursor);
        match (with_cursor || named.contains(Mode::Alternate), switch) {
            (true, Switch::On) => self.enter_alternate_screen(with_cursor),
            (true, Switch::Off) => self.leave_alternate_screen(with_cursor),
            (false, _) => {}
        }
    }

    fn enter_alternate_screen(&mut self, with_cursor: bool) {
        if self.state.primary.is_some() {
            return;
        }
        if with_cursor {
            self.state.primary_cursor = Some(PrimaryCursor {
                cursor: self.console.save(),
                pen: self.state.pen,
            });
        } else {
            // Only a saved cursor would remember a pending scroll.
            self.apply_pending_scroll();
        }
        self.state.primary = Some(self.size);
        self.for_saved_cells(|surface, at, bytes| surface.save_cell(at, bytes));
        self.blank_screen();
    }

    fn leave_alternate_screen(&mut self, with_cursor: bool) {
        if let Some(size) = self.state.primary.take() {
            self.blank_screen();
            if size == self.size {
                self.for_saved_cells(|surface, at, bytes| surface.restore_cell(at, bytes));
            } else {
                self.state.primary_cursor = None;
            }
        }
        if let (true, Some(saved)) = (with_cursor, self.state.primary_cursor) {
            self.console.restore(self.size, saved.cursor);
            self.state.pen = saved.pen;
        }
    }

    /// Blanks every cell, and drops a pending wrap or scroll.
    fn blank_screen(&mut self) {
        blank(self.surface, Region::ALL);
        self.console
            .set_position(self.size, self.console.position());
    }

    /// Pairs each cell with its bytes of the room, as far as that goes.
    fn for_saved_cells(&mut self, act: fn(&mut S, Position, &mut [u8])) {
        let (mut room, len) = (&mut *self.room, self.surface.saved_cell_len());
        for at in Region::ALL.clipped(self.size).positions() {
            let Some((bytes, rest)) = room.split_at_mut_checked(len) else {
                return;
            };
            act(self.surface, at, bytes);
            room = rest;
        }
    }

    /// Undoes what changes how text is written. The text and the cursor's place stay.
    pub(super) fn soft_reset(&mut self) {
        self.remove_margins();
        let undone = const { Modes::NONE.with(Mode::Insert).with(Mode::SideMargins) };
        self.state.modes.set(undone, Switch::Off);
        self.state.modes.set(Modes::AT_RESET, Switch::On);
        (self.state.pen, self.state.saved_pen) = (Pen::NEW, Pen::NEW);
        self.console.video = Video::Normal;
        self.console.saved = PackedCursor::HOME;
        self.show_cursor_if_tty();
    }

    pub(super) fn reset(&mut self) {
        self.surface.reset();
        self.console.reset();
        self.state.modes = Modes::AT_RESET;
        self.state.primary = None;
        self.state.dev_lcd = DevLcd::new(self.state.dev_lcd.obeyed);
        self.state.tab_stops = TabStops::EVERY_EIGHTH;
        self.soft_reset();
    }

    /// Programs take a visible cursor for granted, and the `vt100` entry cannot ask for one.
    pub(super) fn show_cursor_if_tty(&mut self) {
        if self.state.role == Role::Tty {
            self.console.set_cursor(self.surface, Switch::On);
        }
    }
}
