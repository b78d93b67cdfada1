//! A flush as an iterator of ops: it begins a pass, and asks each phase in turn for its writes.

use lcd_ui::grid::{Position, Switch};

use super::runs::Run;
use super::{Home, OptionalPhases, Phase, Planner, Shadow, Storage, UNKNOWN, UNKNOWN_CODE};
use crate::bus::{Op, Wiring};
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS};
use crate::controller::start::{Setup, Start, Trust, function_set};
use crate::controller::{Extras, Flag, Lines, Motion, Profile, Timing};
use crate::error::Error;
use crate::picture::{DirtyRows, SPACE};

/// Yields the ops that make the glass show the picture. Call [`prepare`](Self::prepare) first, and
/// [`finish`](Self::finish) once the bus has taken them all.
pub(crate) struct Flush<'a, S, P> {
    pub(super) storage: &'a mut S,
    profile: &'a mut P,
    pub(super) run: Run,
    /// Whether this flush has yet to begin its own pass. It first finishes any pass that a slice left,
    /// but that one misses what was drawn after it began.
    pub(super) needs_new_pass: bool,
    pub(super) wiring: Wiring,
    /// The dot rows of the glyph that is being uploaded.
    glyph: Option<[u8; 8]>,
}

impl<S: Storage, P> Flush<'_, S, P> {
    pub(super) fn shadow(&mut self) -> &mut Shadow {
        self.storage.planner().shadow
    }

    pub(super) fn timing(&mut self) -> &Timing {
        let grid = self.storage.planner().view.grid;
        &grid.state.layout.timing
    }

    /// As [`Planner::address_of`], compiled once for the cells and the cursor.
    #[inline(never)]
    pub(super) fn address_of(&mut self, at: Position) -> (u8, u8) {
        self.storage.planner().address_of(at)
    }
}

impl<'a, S: Storage, P: Profile> Flush<'a, S, P> {
    #[inline(always)]
    pub(crate) fn new(storage: &'a mut S, profile: &'a mut P, wiring: Wiring) -> Self {
        Self {
            storage,
            profile,
            run: Run::default(),
            needs_new_pass: true,
            wiring,
            glyph: None,
        }
    }

    /// Stops trusting the shadow. If it was not trusted before, this begins a start-up.
    #[inline(always)]
    pub(crate) fn prepare<E>(&mut self) -> Result<(), Error<E>> {
        if self.storage.planner().shape().has_two_chips() && !self.wiring.second_enable {
            return Err(Error::NoSecondEnable);
        }
        let shadow = self.shadow();
        if core::mem::take(&mut shadow.is_wait_pending) {
            shadow.trust.lose();
        }
        match shadow.trust {
            Trust::InSync => shadow.trust.lose(),
            Trust::NeedsStartUp(start) => self.begin_start_up(start),
        }
        Ok(())
    }

    /// Trusts the shadow again, if the bus has taken every op.
    pub(crate) fn finish(&mut self) {
        if self.is_done() {
            self.shadow().trust = Trust::InSync;
        }
    }

    pub(super) fn is_done(&mut self) -> bool {
        self.shadow().pass.phase == Phase::Idle && !self.needs_new_pass
    }

    /// Sets the shadow to what a start-up leaves, marks the rest as unknown, and begins a pass.
    #[inline(always)]
    fn begin_start_up(&mut self, start: Start) {
        let planner = self.storage.planner();
        let (shadow, state) = (planner.shadow, planner.view.grid.state);
        // A cold start that was cut short may have left the module in reset.
        let is_cold = start == Start::Cold || shadow.pass.phase == Phase::ColdStart;
        shadow.address = [DDRAM_ADDRESS; 2];
        shadow.display_control = [UNKNOWN; 2];
        shadow.backlight = state.modes.backlight;
        shadow.shift = 0;
        shadow.home = Home::NeedsReshift;
        // This also makes the slots be allocated, which marks them all for upload.
        state.dirty = DirtyRows::ALL;
        if is_cold {
            shadow.target_shift = 0;
            shadow.pass.phase = Phase::ColdStart;
        } else {
            shadow.pass.phase = Phase::WarmStart;
        }
        let code = if is_cold { SPACE } else { UNKNOWN_CODE };
        planner.ddram.fill(code);
        self.begin_pass();
    }

    /// Decides the slots, the shift and the rows to compare. The caller has set the first phase.
    #[inline(never)]
    fn begin_pass(&mut self) {
        self.needs_new_pass = false;
        let planner = self.storage.planner();
        planner.shadow.pass.index = 0;
        planner.shadow.pass.optional = OptionalPhases::None;
        if P::HAS_EXTRAS {
            self.profile.set_extras(planner.extras());
            if planner.shadow.pass.begins_with_start_up() {
                let function = function_set(planner.shape(), self.wiring);
                self.profile.reset_shadow(function);
            }
            if self.profile.stays_asleep() {
                // The rows stay dirty until it wakes.
                return;
            }
        }
        let state = planner.view.grid.state;
        if planner.view.scrollback_rows != Lines::NONE {
            // The dirty marks are for live rows in their own places, which is not what shows.
            state.dirty = DirtyRows::ALL;
        }
        let may_need_slots = state.dirty.may_need_slots();
        let hooks = self.storage.hooks();
        if let Some(hooks) = hooks.filter(|hooks| may_need_slots || hooks.has_shift) {
            self.shadow().pass.optional = (hooks.begin_pass)(self.storage);
        }
        let planner = self.storage.planner();
        if P::HAS_EXTRAS {
            // The extras include the shifted rows, which the hook may have changed.
            self.profile.set_extras(planner.extras());
        }
        let all = planner.shape().all_rows();
        let dirty = planner.view.grid.state.dirty.take();
        let pass = &mut planner.shadow.pass;
        // A slot that gets a new glyph may be showing in a row that is not dirty.
        pass.rows = if pass.optional == OptionalPhases::All {
            all
        } else {
            Lines(dirty.0 & all.0)
        };
    }

    /// Gives the phase's next op. `None` means that it has begun a run or another phase instead.
    #[inline(always)]
    pub(super) fn step(&mut self) -> Option<Op> {
        let planner = self.storage.planner();
        let shape = planner.shape();
        let to_all = |byte| ControllerByte::instruction(shape.every_chip(), byte);
        let write = match planner.shadow.pass.phase {
            Phase::Idle => {
                planner.shadow.pass.phase = Phase::Backlight;
                self.begin_pass();
                return None;
            }
            Phase::ColdStart | Phase::WarmStart => match self.start_up_op() {
                None => None,
                op => return op,
            },
            Phase::Backlight => return self.backlight_op(),
            Phase::Wake if P::HAS_EXTRAS => {
                let before_home = planner.shadow.home == Home::Pending;
                let profile = &mut *self.profile;
                (profile.wake())
                    .or_else(|| before_home.then(|| profile.prepare_home())?)
                    .map(to_all)
            }
            Phase::Extras if P::HAS_EXTRAS => self.profile.extras_write().map(to_all),
            Phase::PowerDown if P::HAS_EXTRAS => self.profile.power_down().map(to_all),
            Phase::Evict | Phase::Cells => self.begin_run(),
            Phase::Cursor => self.cursor_write(),
            _ => self.hook_write(),
        };
        if write.is_none() && self.run.remaining == 0 {
            let pass = &mut self.shadow().pass;
            pass.next_phase(shape.all_rows(), P::HAS_EXTRAS);
        }
        Some(write?.op(self.timing()))
    }

    fn start_up_op(&mut self) -> Option<Op> {
        let Planner { view, shadow, .. } = self.storage.planner();
        let start = match shadow.pass.phase {
            Phase::ColdStart => Start::Cold,
            _ => Start::Warm,
        };
        let (shape, timing) = (view.grid.shape, &view.grid.layout().timing);
        let setup = Setup::new(start, shape, timing, self.wiring, shadow.backlight);
        setup.next(self.profile, &mut shadow.pass.index)
    }

    /// Switches the backlight if need be, and skips the phases that plain text does not need.
    fn backlight_op(&mut self) -> Option<Op> {
        let Planner { view, shadow, .. } = self.storage.planner();
        let is_plain = !P::HAS_EXTRAS && shadow.pass.optional == OptionalPhases::None;
        shadow.pass.phase = match (self.profile.stays_asleep(), is_plain) {
            (true, _) => Phase::Idle,
            (false, true) if shadow.pass.rows == Lines::NONE => Phase::Cursor,
            (false, true) => Phase::Cells,
            (false, false) => Phase::Wake,
        };
        let wanted = view.modes().backlight;
        let old = core::mem::replace(&mut shadow.backlight, wanted);
        (old != wanted).then_some(Op::Backlight(wanted))
    }

    /// The next write of `Home`, `Reshift`, `Upload` or `Shift`.
    #[inline(never)]
    fn hook_write(&mut self) -> Option<ControllerByte> {
        if self.shadow().pass.optional == OptionalPhases::None {
            return None;
        }
        (self.storage.hooks()?.next_write)(self.storage, &mut self.glyph)
    }

    /// Steps until there is an op, a run has begun, or the flush is done.
    fn step_until_op(&mut self) -> Option<Op> {
        while self.run.remaining == 0 && !self.is_done() {
            if let op @ Some(_) = self.step() {
                return op;
            }
        }
        None
    }
}

impl<S: Storage, P: Profile> Iterator for Flush<'_, S, P> {
    type Item = Op;

    /// A run's bytes take the short way. The rest is inlined too where only one bus loop needs it.
    #[inline(always)]
    fn next(&mut self) -> Option<Op> {
        if self.run.remaining == 0 {
            let op = self.step_until_op();
            if op.is_some() || self.run.remaining == 0 {
                return op;
            }
        }
        self.continue_run()
    }
}

impl Planner<'_> {
    /// What the picture asks of the settings that only some controllers have.
    fn extras(&self) -> Extras {
        let shadow = &*self.shadow;
        let mut flags = self.view.modes().flags;
        if self.view.cursor().is_none() {
            flags.set(Flag::InvertingCursor, Switch::Off);
        }
        let stays_shifted = shadow.shift != 0 && shadow.home != Home::Pending;
        let motion = match self.view.dot_scroll() {
            Some((lines, dots)) => Motion::Scroll(lines, dots),
            None if shadow.target_shift != 0 || stays_shifted => Motion::Shift(shadow.shifted_rows),
            None => Motion::Still,
        };
        Extras { flags, motion }
    }
}
