//! A part of a flush that is short enough for a main loop.

use super::flush::Flush;
use super::planner::{Planner, Storage};
use super::shadow::Phase;
use crate::bus::{Op, TICK_US, Transfer};
use crate::controller::start::Trust;
use crate::controller::{Lines, Profile};
use crate::error::Error;

/// Giving out the CGRAM slots takes about as long as this many writes on GPIO.
const ALLOCATION: u16 = 2;

/// How far slices must go before they are done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    /// Until the glass shows the picture.
    Picture,
    /// Until what has been begun, or a recovery that is due, is over.
    Rest,
}

/// Yields a flush's ops until its budget of writes is spent, or a long wait is due.
pub(crate) struct Slice<'a, S, P> {
    flush: Flush<'a, S, P>,
    writes_left: u16,
    /// The wait that is handed back to the caller.
    wait_us: u32,
    /// The second half of a slow instruction on a 4-bit bus.
    low_half: Option<Transfer>,
}

impl<'a, S: Storage, P: Profile> Slice<'a, S, P> {
    #[inline(always)]
    pub(crate) fn new(flush: Flush<'a, S, P>, writes: u16) -> Self {
        Self {
            flush,
            writes_left: writes,
            wait_us: 0,
            low_half: None,
        }
    }

    pub(crate) fn prepare<E>(&mut self, reach: Reach) -> Result<(), Error<E>> {
        self.flush.module().is_waiting = false;
        self.flush.owes_lap = reach == Reach::Picture;
        self.flush.prepare()
    }

    pub(crate) fn writes_left(&self) -> u16 {
        self.writes_left
    }

    /// Records that the bus has taken every op. If more is left, it gives the wait before that.
    pub(crate) fn finish(&mut self) -> Option<u32> {
        let is_waiting = self.wait_us > 0;
        let module = self.flush.module();
        (module.trust, module.is_waiting) = (Trust::Whole, is_waiting);
        (is_waiting || !self.flush.is_done()).then_some(self.wait_us)
    }

    /// Plans one step, and tells how many writes would have taken as long. A lap with nothing to do
    /// must cost nothing, or the slices would never be done.
    fn step(&mut self) -> (Option<Op>, u16) {
        let Planner { picture, held } = self.flush.storage.planner();
        let may_allocate =
            held.module.lap.phase == Phase::Idle && picture.grid.settings.changes.may_need_slots();
        let owes_glyphs = held.slots.iter().any(|slots| slots.unsent != 0);
        let op = self.flush.step();
        if may_allocate && self.flush.module().lap.rows != Lines::NONE {
            (op, ALLOCATION)
        } else {
            // A run that is only begun is not kept for the next slice.
            let is_progress = self.flush.run.left == 0;
            (op, u16::from(op.is_some() || (owes_glyphs && is_progress)))
        }
    }

    /// Hands back a wait that is longer than an ordinary write's.
    fn without_wait(&mut self, op: Op) -> Option<Op> {
        let timing = self.flush.timing();
        let ordinary_us = timing.data_us.max(timing.instruction_us);
        match op {
            Op::Wait { us } => {
                self.wait_us = us + TICK_US;
                None
            }
            Op::Sync(transfer) | Op::Write(transfer) if transfer.busy_us > ordinary_us => {
                self.wait_us = u32::from(transfer.busy_us) + TICK_US;
                // As pulses, since a bus that polls would wait for a whole write.
                let pulse = Transfer {
                    busy_us: 0,
                    ..transfer
                };
                let has_halves = self.flush.wiring.four_bit && matches!(op, Op::Write(_));
                self.low_half = has_halves.then_some(Transfer {
                    byte: pulse.byte << 4,
                    ..pulse
                });
                Some(Op::Sync(pulse))
            }
            _ => Some(op),
        }
    }
}

impl<S: Storage, P: Profile> Iterator for Slice<'_, S, P> {
    type Item = Op;

    fn next(&mut self) -> Option<Op> {
        if self.wait_us > 0 {
            return self.low_half.take().map(Op::Sync);
        }
        while self.writes_left > 0 && !self.flush.is_done() {
            let (op, cost) = match self.flush.run.left {
                0 => self.step(),
                _ => (self.flush.continue_run(), 1),
            };
            self.writes_left = self.writes_left.saturating_sub(cost);
            if let Some(op) = op {
                return self.without_wait(op);
            }
        }
        None
    }
}
