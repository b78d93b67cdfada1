//! Everything behind a panel: the module, its wires and its clock.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use embedded_hal::digital::PinState;

use crate::chip::expander::Expander;
use crate::chip::module::Module;
use crate::glass::Glass;
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::model::backpack::Backpack;
use crate::model::{Lettering, Model, Quirk};
use crate::noise::Noise;
use crate::wire::drivers::{Output, Wires};
use crate::wire::failure::{BusError, FailurePlan};
use crate::wire::levels::{Change, Drive};
use crate::wire::line::Line;
use crate::wire::trace::Trace;

pub(crate) struct Bench {
    pub(crate) model: Model,
    pub(crate) module: Module,
    pub(crate) expander: Option<Expander>,
    pub(crate) wires: Wires,
    pub(crate) judge: Judge,
    pub(crate) trace: Trace,
    pub(crate) failure_plan: Option<FailurePlan>,
    pub(crate) connected: bool,
    pub(crate) backlight_was_on: bool,
    pub(crate) counted_from: u64,
    /// While there is a hook, the snapshots that it has yet to see.
    snapshots: Option<Vec<Glass>>,
    /// The levels that the module last saw.
    inputs: u32,
    contended: bool,
    noise: Noise,
    lettering: Lettering,
}

impl Bench {
    fn new(model: Model) -> Self {
        let mut noise = Noise(model.seed);
        let wires = Wires::new(if model.quirks.has(Quirk::OpenLinesReadLow) {
            PinState::Low
        } else {
            PinState::High
        });
        Self {
            model,
            module: Module::power_on(&model, 0, &mut noise),
            expander: None,
            inputs: wires.inputs(),
            wires,
            judge: Judge::default(),
            trace: Trace::default(),
            failure_plan: None,
            connected: true,
            backlight_was_on: true,
            counted_from: 0,
            snapshots: None,
            contended: false,
            noise,
            lettering: Lettering::new(model.font),
        }
    }

    #[inline]
    pub(crate) fn wait(&mut self, ns: u64) {
        self.judge.now = self.judge.now.saturating_add(ns);
    }

    /// Runs one fallible operation of `bytes` bytes. `act` is told how many may get through, and
    /// is not called if none may.
    #[inline]
    pub(crate) fn operate<T>(
        &mut self,
        bytes: usize,
        act: impl FnOnce(&mut Self, usize) -> Result<T, BusError>,
    ) -> Result<T, BusError> {
        self.judge.counters.operations += 1;
        let Some(failure) = FailurePlan::next(&mut self.failure_plan) else {
            return act(self, usize::MAX);
        };
        self.judge.counters.failures += 1;
        let allowance = failure.allowance(bytes);
        if allowance > 0 {
            act(self, allowance)?;
        }
        Err(BusError::Injected)
    }

    #[inline]
    pub(crate) fn drive(&mut self, line: Line, output: Output) {
        self.wires.set(line, output);
        self.settle();
    }

    /// Lets the module see what has changed on the wires.
    pub(crate) fn settle(&mut self) {
        let mut change = Change {
            before: self.inputs,
            after: self.wires.inputs(),
        };
        if let (true, Some(expander)) = (self.connected, &mut self.expander) {
            change = expander.intercept(change, &mut self.wires, &mut self.judge);
        }
        if self.connected && change.before != change.after {
            let writes = self.judge.counters.writes();
            self.wires.module = self.module.sense(change, &mut self.judge);
            self.note_writes_since(writes);
        }
        let contended = self.wires.contended() != 0;
        if contended && !self.contended {
            let what = "the host drove these data lines against the module";
            self.judge.report(
                ViolationKind::Contention,
                what,
                Evidence::Byte(self.wires.contended() as u8),
            );
        }
        self.contended = contended;
        self.note_levels();
    }

    /// Gives a byte to the controller's own I2C port.
    pub(crate) fn write_to_controller(&mut self, byte: u8) {
        let writes = self.judge.counters.writes();
        if let Module::Character(module) = &mut self.module {
            module.write_i2c(byte, &mut self.judge);
        }
        self.note_writes_since(writes);
    }

    #[inline]
    fn note_writes_since(&mut self, writes: u64) {
        if self.snapshots.is_some() && self.judge.counters.writes() != writes {
            self.take_snapshot();
        }
    }

    /// Takes the wires as they stand, with no edge for the module to see.
    #[inline]
    fn note_levels(&mut self) {
        self.inputs = self.wires.inputs();
        self.backlight_was_on |= Line::Backlight.is_in(self.inputs);
        if self.trace.is_on() {
            self.trace.record(self.judge.now, self.wires.levels());
        }
    }

    #[cold]
    fn take_snapshot(&mut self) {
        let glass = self.glass();
        self.snapshots.get_or_insert_default().push(glass);
    }

    /// The levels that the host reads when it looks at `lines`.
    pub(crate) fn sample(&mut self, lines: u32) -> u32 {
        let valid = !self.connected || self.module.output_is_valid(lines, &mut self.judge);
        if valid {
            self.wires.levels()
        } else {
            self.inputs
        }
    }

    /// Fits `backpack`, unless it is there already.
    pub(crate) fn attach(&mut self, backpack: Backpack) {
        if self
            .expander
            .as_ref()
            .is_none_or(|expander| expander.backpack != backpack)
        {
            self.power_on_expander(backpack);
            self.backlight_was_on = Line::Backlight.is_in(self.inputs);
        }
    }

    fn power_on_expander(&mut self, backpack: Backpack) {
        self.expander
            .insert(Expander::power_on(backpack, &mut self.noise))
            .drive(&mut self.wires);
        self.note_levels();
    }

    pub(crate) fn power_cycle(&mut self) {
        self.module = Module::power_on(&self.model, self.judge.now, &mut self.noise);
        self.wires.module = Drive::default();
        match &self.expander {
            Some(expander) => self.power_on_expander(expander.backpack),
            None => self.note_levels(),
        }
    }

    pub(crate) fn glass(&self) -> Glass {
        let backlight = Line::Backlight.is_in(self.wires.inputs());
        Glass {
            lettering: self.lettering.clone(),
            face: self.module.face(),
            now: self.judge.now,
            backlight,
        }
    }
}

pub(crate) type Hook = Box<dyn FnMut(&Glass) + Send>;

/// The bench that a panel and all its pins and buses share.
#[derive(Clone)]
pub(crate) struct SharedBench(Arc<(Mutex<Bench>, Mutex<Option<Hook>>)>);

impl SharedBench {
    pub(crate) fn new(model: Model) -> Self {
        Self(Arc::new((Mutex::new(Bench::new(model)), Mutex::new(None))))
    }

    /// The hook runs once the bench is unlocked, so that it can look at the panel.
    #[inline]
    pub(crate) fn with<T>(&self, act: impl FnOnce(&mut Bench) -> T) -> T {
        let mut bench = lock(&self.0.0);
        let result = act(&mut bench);
        if let Some(snapshots) = bench
            .snapshots
            .as_mut()
            .filter(|snapshots| !snapshots.is_empty())
        {
            let snapshots = std::mem::take(snapshots);
            drop(bench);
            if let Some(hook) = lock(&self.0.1).as_mut() {
                snapshots.iter().for_each(hook);
            }
        }
        result
    }

    pub(crate) fn replace_hook(&self, hook: Option<Hook>) -> Option<Hook> {
        lock(&self.0.0).snapshots = hook.is_some().then(Vec::new);
        std::mem::replace(&mut lock(&self.0.1), hook)
    }
}

impl std::fmt::Debug for SharedBench {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.with(|bench| bench.model).fmt(f)
    }
}

/// A failed assertion in one thread must not hide the panel from the others.
#[inline]
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
