//! How far running text has moved.

/// How running text moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pace {
    pub(super) ticks_a_cell: u8,
    /// The blank cells between the text's end and its next start.
    pub(super) gap: u8,
    /// The ticks for which it rests at each end.
    pub(super) pause: u8,
}

/// A new one is all zeros, which takes an 8-bit CPU the least code to set up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Progress {
    /// The cell of the text that is at the left edge.
    pub(super) cell: usize,
    /// The ticks spent moving past that cell, and the ticks spent pausing at it.
    pub(super) part: u8,
    rested: u8,
    /// Whether the text fitted when it was last measured.
    pub(super) is_still: bool,
    /// The cells after which it comes round again, or zero if it is still or has not been measured.
    period: usize,
    /// The value of `cell` at which its end comes into view.
    end: usize,
}

impl Progress {
    pub(super) const START: Self = Self {
        cell: 0,
        part: 0,
        rested: 0,
        is_still: false,
        period: 0,
        end: 0,
    };

    pub(super) fn restart(&mut self) {
        (self.cell, self.part, self.rested) = (0, 0, 0);
    }

    pub(super) fn tick(&mut self, pace: Pace) {
        let is_at_an_end = self.part == 0 && (self.cell == 0 || self.cell == self.end);
        if self.is_still {
            return;
        }
        if is_at_an_end && self.rested < pace.pause {
            self.rested += 1;
            return;
        }
        (self.part, self.rested) = (self.part + 1, 0);
        if self.part >= pace.ticks_a_cell {
            (self.cell, self.part) = (self.cell.wrapping_add(1), 0);
            if self.cell == self.period {
                self.cell = 0;
            }
        }
    }

    /// Notes, for the ticks that follow, that a text is `overflow` cells longer than its `width`.
    pub(super) fn measure(&mut self, overflow: usize, width: u8, pace: Pace) {
        self.is_still = overflow == 0 || width == 0;
        self.end = overflow;
        self.period = match self.is_still {
            true => 0,
            false => overflow + usize::from(width) + usize::from(pace.gap),
        };
        if self.cell >= self.period {
            self.restart();
        }
    }
}
