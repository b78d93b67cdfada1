//! A flush, as a sequence of ops.

use lcd_ui::grid::Switch;

use super::planner::{Planner, Storage};
use super::runs::Run;
use super::shadow::{HeldModule, Homing, Phase, UNKNOWN, UNKNOWN_CODE, Work};
use crate::bus::{Op, Wiring};
use crate::controller::instruction::{ControllerByte, DDRAM_ADDRESS};
use crate::controller::start::{Setup, Start, Trust, function_set};
use crate::controller::{Extras, Flag, Lines, Motion, Profile};
use crate::error::Error;
use crate::module::Timing;
use crate::picture::cell::SPACE;
use crate::picture::dirty::Changes;

/// Yields the ops that make the glass show the picture.
///
/// What the controllers hold is updated as ops are yielded, but it is not trusted again until
/// [`finish`](Self::finish). A failed or abandoned flush therefore makes the next one a recovery.
pub(crate) struct Flush<'a, S, P> {
    pub(super) storage: &'a mut S,
    pub(super) profile: &'a mut P,
    pub(super) run: Run,
    /// Whether a lap is still to begin. One that a slice left unfinished has not seen all changes.
    pub(super) owes_lap: bool,
    pub(super) wiring: Wiring,
    /// The glyph that is being sent.
    glyph: Option<[u8; 8]>,
}

impl<S: Storage, P> Flush<'_, S, P> {
    #[inline(always)]
    pub(super) fn module(&mut self) -> &mut HeldModule {
        self.storage.planner().held.module
    }

    #[inline(always)]
    pub(super) fn timing(&mut self) -> &Timing {
        &self.storage.planner().picture.grid.settings.layout.timing
    }
}

impl<'a, S: Storage, P: Profile> Flush<'a, S, P> {
    #[inline(always)]
    pub(crate) fn new(storage: &'a mut S, profile: &'a mut P, wiring: Wiring) -> Self {
        Self {
            storage,
            profile,
            run: Run::EMPTY,
            owes_lap: true,
            wiring,
            glyph: None,
        }
    }

    /// Begins a recovery if one is due, and stops trusting the module.
    #[inline(always)]
    pub(crate) fn prepare<E>(&mut self) -> Result<(), Error<E>> {
        if self.storage.planner().shape().has_two_chips() && !self.wiring.second_enable {
            return Err(Error::NoSecondEnable);
        }
        let module = self.module();
        if core::mem::take(&mut module.is_waiting) {
            module.trust.lose();
        }
        match module.trust {
            Trust::Whole => module.trust.lose(),
            Trust::After(start) => self.forget(start),
        }
        Ok(())
    }

    /// Records that the bus has taken every op that it asked for.
    #[inline(always)]
    pub(crate) fn finish(&mut self) {
        if self.is_done() {
            self.module().trust = Trust::Whole;
        }
    }

    #[inline(always)]
    pub(super) fn is_done(&mut self) -> bool {
        self.module().lap.phase == Phase::Idle && !self.owes_lap
    }

    /// Assumes what a start-up will leave, and the worst about the rest.
    #[inline(always)]
    fn forget(&mut self, start: Start) {
        let Planner { picture, held } = self.storage.planner();
        let (module, settings) = (held.module, picture.grid.settings);
        // A cold start that was cut short may have left the module in reset.
        let is_cold = start == Start::Cold || module.lap.phase == Phase::ColdStart;
        (module.address, module.display_control) = ([DDRAM_ADDRESS; 2], [UNKNOWN; 2]);
        (module.backlight, module.shift, module.homing) =
            (settings.modes.backlight, 0, Homing::Made);
        settings.changes = Changes::ALL;
        if is_cold {
            module.laid_out_shift = 0;
        }
        module.lap.phase = if is_cold {
            Phase::ColdStart
        } else {
            Phase::WarmStart
        };
        held.codes.fill(if is_cold { SPACE } else { UNKNOWN_CODE });
        self.begin_lap();
    }

    /// Makes the decisions that the writes of a lap follow from, once its first phase is set.
    #[inline(never)]
    fn begin_lap(&mut self) {
        self.owes_lap = false;
        let planner = self.storage.planner();
        let lap = &mut planner.held.module.lap;
        (lap.place, lap.work) = (0, Work::Cells);
        if P::HAS_EXTRAS {
            self.profile.set_extras(planner.extras());
            if planner.held.module.lap.phase != Phase::Backlight {
                self.profile
                    .restart(function_set(planner.shape(), self.wiring));
            }
            if self.profile.stays_asleep() {
                return;
            }
        }
        let settings = planner.picture.grid.settings;
        if planner.picture.past_rows != Lines::NONE {
            // A live row shows further down, and an old one may have any letter.
            settings.changes = Changes::ALL;
        }
        let may_need_slots = settings.changes.may_need_slots();
        if let Some(linked) = settings
            .linked
            .filter(|linked| may_need_slots || linked.shifts)
        {
            self.module().lap.work = (linked.prepare)(self.storage);
        }
        let planner = self.storage.planner();
        if P::HAS_EXTRAS {
            // Again, since the shift has now been decided.
            self.profile.set_extras(planner.extras());
        }
        let (all, lap) = (planner.shape().all_rows(), &mut planner.held.module.lap);
        let touched = planner.picture.grid.settings.changes.take_touched();
        // A new glyph may be that of a cell in any row.
        lap.rows = if lap.work == Work::Replacing {
            all
        } else {
            Lines(touched.0 & all.0)
        };
    }

    /// Gives the phase's next op, or begins a run, or else moves on to the next phase.
    #[inline(always)]
    pub(super) fn step(&mut self) -> Option<Op> {
        let planner = self.storage.planner();
        let (shape, phase) = (planner.shape(), planner.held.module.lap.phase);
        let to_all = |byte| ControllerByte::instruction(shape.every_chip(), byte);
        let write = match phase {
            Phase::Idle => {
                self.enter(Phase::Backlight);
                self.begin_lap();
                return None;
            }
            Phase::ColdStart | Phase::WarmStart => match self.start() {
                None => None,
                op => return op,
            },
            Phase::Backlight => return self.backlight(),
            Phase::Wake if P::HAS_EXTRAS => {
                let before_home = planner.held.module.homing == Homing::Owed;
                let profile = &mut *self.profile;
                (profile.wake())
                    .or_else(|| before_home.then(|| profile.prepare_home())?)
                    .map(to_all)
            }
            Phase::Modes if P::HAS_EXTRAS => self.profile.set_modes().map(to_all),
            Phase::Rest if P::HAS_EXTRAS => self.profile.power_down().map(to_all),
            Phase::Vacate | Phase::Cells => self.begin_run(),
            Phase::Cursor => self.place_cursor(),
            _ => self.linked_step(),
        };
        if write.is_none() && self.run.left == 0 {
            self.module().lap.move_on(shape.all_rows(), P::HAS_EXTRAS);
        }
        Some(write?.op(self.timing()))
    }

    #[inline(always)]
    fn enter(&mut self, phase: Phase) {
        let lap = &mut self.module().lap;
        (lap.phase, lap.place) = (phase, 0);
    }

    #[inline(never)]
    fn start(&mut self) -> Option<Op> {
        let Planner { picture, held } = self.storage.planner();
        let start = match held.module.lap.phase {
            Phase::ColdStart => Start::Cold,
            _ => Start::Warm,
        };
        let (shape, timing) = (picture.grid.shape, &picture.layout().timing);
        let setup = Setup::new(start, shape, timing, self.wiring, held.module.backlight);
        setup.next(self.profile, &mut held.module.lap.place)
    }

    #[inline(always)]
    fn backlight(&mut self) -> Option<Op> {
        let lap = self.module().lap;
        let is_quick = !P::HAS_EXTRAS && lap.work == Work::Cells;
        self.enter(match (self.profile.stays_asleep(), is_quick) {
            (true, _) => Phase::Idle,
            (false, true) if lap.rows == Lines::NONE => Phase::Cursor,
            (false, true) => Phase::Cells,
            (false, false) => Phase::Wake,
        });
        let Planner { picture, held } = self.storage.planner();
        let wanted = picture.modes().backlight;
        let changes = core::mem::replace(&mut held.module.backlight, wanted) != wanted;
        changes.then_some(Op::Backlight(wanted))
    }

    #[inline(never)]
    fn linked_step(&mut self) -> Option<ControllerByte> {
        let Planner { picture, held } = self.storage.planner();
        let linked = picture.grid.settings.linked;
        let linked = linked.filter(|_| held.module.lap.work != Work::Cells)?;
        (linked.step)(self.storage, &mut self.glyph)
    }

    #[inline(never)]
    fn place_cursor(&mut self) -> Option<ControllerByte> {
        self.storage.planner().place_cursor()
    }

    /// Gives the next op, unless that is of a run or there is none.
    #[inline(never)]
    fn plan(&mut self) -> Option<Op> {
        while self.run.left == 0 && !self.is_done() {
            if let op @ Some(_) = self.step() {
                return op;
            }
        }
        None
    }
}

impl<S: Storage, P: Profile> Iterator for Flush<'_, S, P> {
    type Item = Op;

    #[inline(always)]
    fn next(&mut self) -> Option<Op> {
        if self.run.left == 0 {
            let op = self.plan();
            if op.is_some() || self.run.left == 0 {
                return op;
            }
        }
        self.continue_run()
    }
}

impl Planner<'_> {
    /// What the picture asks of the settings that only some controllers have.
    fn extras(&self) -> Extras {
        let (module, mut flags) = (&*self.held.module, self.picture.modes().flags);
        if self.picture.cursor().is_none() {
            flags.set(Flag::InvertingCursor, Switch::Off);
        }
        let stays_shifted = module.shift != 0 && module.homing != Homing::Owed;
        let motion = match self.picture.scroll() {
            Some((lines, dots)) => Motion::Scroll(lines, dots),
            None if module.laid_out_shift != 0 || stays_shifted => {
                Motion::Shift(module.shifted_lines)
            }
            None => Motion::Still,
        };
        Extras { flags, motion }
    }
}
