//! The order of the phases, and how far a pass has come.

use crate::controller::Lines;

/// The phases in their order. The [`plan`](super) page says what each sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    /// No pass is under way.
    Idle,
    ColdStart,
    WarmStart,
    /// The first phase of a pass that needs no start-up.
    Backlight,
    Wake,
    Home,
    Extras,
    /// Comes early, so that shifted text is out of place only for a moment.
    Reshift,
    /// Comes before `Upload`, so that no cell flashes a glyph that is meant for another.
    Evict,
    Upload,
    Cells,
    /// Comes after `Cells`, so that a cell is right before it slides into view.
    Shift,
    Cursor,
    PowerDown,
}

/// Which of the optional phases a pass needs. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum OptionalPhases {
    None,
    /// The phases that the hooks carry out: `Home`, `Reshift`, `Upload` and `Shift`.
    AllButEvict,
    /// `Evict` too, since a slot that cells may be showing gets a new glyph.
    All,
}

/// A pass never goes back. So slices reach every row, however often the picture changes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    pub(super) phase: Phase,
    /// The rows that are still to be compared.
    pub(super) rows: Lines,
    pub(super) optional: OptionalPhases,
    /// How far the phase has come: a step of start-up, a byte of CGRAM or a column.
    pub(super) index: u8,
}

impl Pass {
    pub(super) const IDLE: Self = Self {
        phase: Phase::Idle,
        rows: Lines::NONE,
        optional: OptionalPhases::None,
        index: 0,
    };

    /// Whether a pass that is just beginning has a start-up.
    pub(super) fn begins_with_start_up(self) -> bool {
        self.phase != Phase::Backlight
    }

    /// Enters the next phase that can have anything to send. `Backlight` chooses its own successor.
    #[inline(always)]
    pub(super) fn next_phase(&mut self, all_rows: Lines, has_extras: bool) {
        self.index = 0;
        self.phase = match self.phase {
            Phase::Idle | Phase::ColdStart | Phase::WarmStart => Phase::Backlight,
            Phase::Backlight | Phase::Wake => Phase::Home,
            Phase::Home if has_extras => Phase::Extras,
            Phase::Home | Phase::Extras => Phase::Reshift,
            Phase::Reshift if self.optional == OptionalPhases::All => Phase::Evict,
            Phase::Reshift => Phase::Upload,
            Phase::Evict => {
                // `Evict` has used up the rows, and `Cells` must go through them again.
                self.rows = all_rows;
                Phase::Upload
            }
            Phase::Upload => Phase::Cells,
            Phase::Cells if self.optional != OptionalPhases::None => Phase::Shift,
            Phase::Cells | Phase::Shift => Phase::Cursor,
            Phase::Cursor if has_extras => Phase::PowerDown,
            Phase::Cursor | Phase::PowerDown => Phase::Idle,
        };
    }
}
