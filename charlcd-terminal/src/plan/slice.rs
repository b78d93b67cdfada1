//! A flush that stops when its budget is spent or a long wait is due, and goes on at the next call.

use super::{Flush, Phase, Storage};
use crate::bus::{Op, TICK_US, Transfer};
use crate::controller::start::Trust;
use crate::controller::{Lines, Profile};

/// Allocating the CGRAM slots takes about as long as this many writes on GPIO.
const ALLOCATION_COST: u16 = 2;

/// How far a call with a budget has come: [`flush_within`](crate::Terminal::flush_within) or
/// [`check_within`](crate::Terminal::check_within).
///
/// ```
/// use charlcd_terminal::{Progress, Terminal, bus::Gpio, module};
/// # use lcd_panel_sim::{Line::*, Model, Panel};
/// # use std::time::Duration;
/// # let panel = Panel::new(Model::MI1602M);
/// # let bus = Gpio::new(panel.pin(Rs), panel.pin(E), [D4, D5, D6, D7].map(|line| panel.pin(line)));
/// # let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
/// # let now_us = || panel.now().as_micros() as u32;
/// # let other_work = || panel.wait(Duration::from_micros(500));
///
/// lcd.screen().write_str("No stall");
/// let mut due_us = 0;
/// for _ in 0..200 {
///     other_work();
///     if now_us() >= due_us {
///         if let Progress::More { wait_us } = lcd.flush_within(4)? {
///             due_us = now_us() + wait_us;
///         }
///     }
/// }
/// panel.assert_lines(["No stall", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "the next call must not come before a wait that is handed back"]
pub enum Progress<T = ()> {
    /// Nothing is left.
    Done(T),
    /// The budget ran out, or a long wait is due. Call again, though that call may have nothing
    /// left to send.
    More {
        /// How long the controller needs before the next call with a budget. It is usually zero.
        /// A call without a budget may come sooner, and then begins with a recovery.
        wait_us: u32,
    },
}

impl<T> Progress<T> {
    /// Whether nothing is left.
    #[must_use]
    pub const fn is_done(&self) -> bool {
        matches!(self, Self::Done(_))
    }
}

/// When a series of slices is done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// When the glass shows the picture.
    Flush,
    /// When the pass under way, or a start-up that is due, has ended. No other pass is begun.
    EndPass,
}

/// Yields a flush's ops until its budget of writes is spent, or a long wait is due.
pub(crate) struct Slice<'a, S, P> {
    pub(crate) flush: Flush<'a, S, P>,
    writes_left: u16,
    /// The wait that is left to the caller.
    wait_us: u32,
    /// The second half of a slow instruction on a 4-bit bus.
    low_nibble: Option<Transfer>,
}

impl<'a, S: Storage, P: Profile> Slice<'a, S, P> {
    pub(crate) fn new(mut flush: Flush<'a, S, P>, writes: u16, goal: Goal) -> Self {
        flush.shadow().is_wait_pending = false;
        flush.needs_new_pass = goal == Goal::Flush;
        Self {
            flush,
            writes_left: writes.max(1),
            wait_us: 0,
            low_nibble: None,
        }
    }

    /// Trusts the shadow again, once the bus has taken every op. It also gives the unspent budget.
    pub(crate) fn finish(&mut self) -> (Progress, u16) {
        let wait_us = self.wait_us;
        let shadow = self.flush.shadow();
        shadow.trust = Trust::InSync;
        shadow.is_wait_pending = wait_us > 0;
        if wait_us > 0 || !self.flush.is_done() {
            (Progress::More { wait_us }, 0)
        } else {
            (Progress::Done(()), self.writes_left)
        }
    }

    /// Takes one step of the flush, and tells what it cost, counted in writes.
    ///
    /// An op costs 1, and allocating slots costs more. While glyphs wait to be sent, a step may search
    /// the font, so it costs 1 even if it yields no op. A pass with no dirty row must be free, or the
    /// slices would never be done.
    fn step(&mut self) -> (Option<Op>, u16) {
        let planner = self.flush.storage.planner();
        let may_allocate = planner.shadow.pass.phase == Phase::Idle
            && planner.view.grid.state.dirty.may_need_slots();
        let has_unsent_glyphs = planner.cgram.iter().any(|slots| slots.unsent != 0);
        let op = self.flush.step();
        if may_allocate && self.flush.shadow().pass.rows != Lines::NONE {
            (op, ALLOCATION_COST)
        } else {
            // Beginning a run is free, or each slice could spend its budget on just that.
            let began_run = self.flush.run.remaining != 0;
            let may_have_searched = has_unsent_glyphs && !began_run;
            (op, u16::from(op.is_some() || may_have_searched))
        }
    }

    /// If `op` needs a longer wait than an ordinary write, this leaves that wait to the caller.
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
                // It goes as bare pulses, since a bus that polls would wait out a `Write`.
                let pulse = Transfer {
                    busy_us: 0,
                    ..transfer
                };
                let has_nibbles = self.flush.wiring.four_bit && matches!(op, Op::Write(_));
                self.low_nibble = has_nibbles.then_some(Transfer {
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
            return self.low_nibble.take().map(Op::Sync);
        }
        while self.writes_left > 0 && !self.flush.is_done() {
            let (op, cost) = match self.flush.run.remaining {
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
