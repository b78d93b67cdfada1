//! A flush, as a sequence of ops.

use core::marker::PhantomData;

use super::held::Trust;
use super::planner::{Planner, Progress};
use super::ram::Pass;
use super::start;
use crate::bus::Op;
use crate::content::modes::Slide;
use crate::error::Error;
use crate::module::Controller;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Start,
    Backlight,
    Home,
    Modes,
    /// After a recovery's Home, puts shifted text back at once.
    Reshift,
    Vacate,
    Upload,
    Update,
    /// Comes after the writes, so that a cell is right before it slides into view.
    Shift,
    Cursor,
    Sleep,
    Done,
}

/// Yields the ops that make the glass show the picture.
///
/// What the controllers hold is updated as ops are yielded, but it is not trusted again until
/// [`finish`](Self::finish). A failed or abandoned flush therefore makes the next one a recovery.
pub(crate) struct Flush<'a, C> {
    phase: Phase,
    progress: Progress,
    trust: Trust,
    owes_home: bool,
    planner: Planner<'a>,
    controller: PhantomData<C>,
}

impl<'a, C: Controller> Flush<'a, C> {
    pub(crate) fn new(planner: Planner<'a>) -> Self {
        let trust = planner.held.module.trust;
        Self {
            phase: Phase::Start,
            progress: Progress::default(),
            trust,
            owes_home: false,
            planner,
            controller: PhantomData,
        }
    }

    /// Makes the decisions that the ops follow from.
    pub(crate) fn prepare<E>(&mut self) -> Result<(), Error<E>> {
        let planner = &mut self.planner;
        if planner.layout().has_two_chips() && !planner.wiring.second_enable {
            return Err(Error::NoSecondEnable);
        }
        if self.trust == Trust::Whole {
            planner.held.module.trust = Trust::Lost;
            self.phase = Phase::Backlight;
        } else {
            planner.forget::<C>(self.trust);
        }
        let slide = core::mem::replace(&mut planner.picture.grid.settings.slide, Slide::NONE);
        if C::EXTENDED && planner.stays_asleep() {
            return Ok(());
        }
        self.owes_home = C::EXTENDED && planner.drop_shift_in_the_way(slide);
        if let Some(linked) = planner.linked {
            let may_shift = self.trust == Trust::Whole && !self.owes_home;
            (linked.prepare)(planner, if may_shift { slide } else { Slide::NONE });
        }
        Ok(())
    }

    /// Records that the bus has taken every op that it asked for.
    pub(crate) fn finish(&mut self) {
        if self.phase == Phase::Done {
            self.planner.held.module.trust = Trust::Whole;
            for chip in &mut *self.planner.held.chips {
                (chip.slots.replaced, chip.slots.unsent) = (0, 0);
            }
        }
    }

    fn start(&mut self) -> Option<Op> {
        loop {
            let step = *start::steps::<C>().get(usize::from(self.progress.outer))?;
            self.progress.outer += 1;
            if let Some(op) = self.planner.start::<C>(step, self.trust) {
                return Some(op);
            }
        }
    }

    fn backlight(&mut self) -> Option<Op> {
        let wanted = self.planner.picture.modes().backlight;
        let changes = core::mem::replace(&mut self.planner.held.module.backlight, wanted) != wanted;
        changes.then_some(Op::Backlight(wanted))
    }
}

fn shift(planner: &mut Planner<'_>) -> Option<Op> {
    planner.linked?.shift?(planner)
}

impl<C: Controller> Iterator for Flush<'_, C> {
    type Item = Op;

    fn next(&mut self) -> Option<Op> {
        loop {
            let (planner, progress) = (&mut self.planner, &mut self.progress);
            let (op, then) = match self.phase {
                Phase::Start => (self.start(), Phase::Backlight),
                Phase::Backlight if C::EXTENDED && planner.stays_asleep() => {
                    (self.backlight(), Phase::Done)
                }
                Phase::Backlight => (
                    self.backlight(),
                    if C::EXTENDED {
                        Phase::Home
                    } else {
                        Phase::Reshift
                    },
                ),
                Phase::Home if C::EXTENDED => {
                    (planner.wake_and_home(&mut self.owes_home), Phase::Modes)
                }
                Phase::Modes if C::EXTENDED => (planner.extended_modes(), Phase::Reshift),
                Phase::Reshift if self.trust == Trust::Whole => (None, Phase::Vacate),
                Phase::Reshift => (shift(planner), Phase::Vacate),
                Phase::Vacate => (planner.write_cells(Pass::Vacate, progress), Phase::Upload),
                Phase::Upload => (
                    planner
                        .linked
                        .and_then(|linked| (linked.upload)(planner, progress)),
                    Phase::Update,
                ),
                Phase::Update => (planner.write_cells(Pass::Update, progress), Phase::Shift),
                Phase::Shift => (shift(planner), Phase::Cursor),
                Phase::Cursor => (
                    planner.place_cursor(),
                    if C::EXTENDED {
                        Phase::Sleep
                    } else {
                        Phase::Done
                    },
                ),
                Phase::Sleep if C::EXTENDED => (planner.power_down(), Phase::Done),
                Phase::Home | Phase::Modes | Phase::Sleep | Phase::Done => return None,
            };
            if op.is_some() {
                return op;
            }
            (self.phase, self.progress) = (then, Progress::default());
        }
    }
}
