//! A character controller in time: busy periods, power-on and the reset pin.

use super::controller::Controller;
use super::timing::{FIRST_INSTRUCTIONS, RESET_RECOVERY, RESET_WIDTH};
use crate::judge::violation::{Evidence, ViolationKind};
use crate::judge::{Judge, Moment};
use crate::model::Quirk;
use crate::wire::line::Register;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    PowerOn,
    Reset,
    Instruction,
    /// An access to RAM, which began at this address.
    Ram(u8),
}

pub(super) struct Sequencer {
    pub(super) controller: Controller,
    task: Task,
    began: u64,
    takes: u64,
    /// The host has read the busy flag since this task began, and so is timing itself by it.
    polled: bool,
    slow_instructions: &'static [u64],
    reset_fell: Moment,
}

impl Sequencer {
    pub(super) fn power_on(controller: Controller, now: u64) -> Self {
        let slow = controller.quirks.has(Quirk::SlowFirstInstructions);
        Self {
            task: Task::PowerOn,
            began: now,
            takes: controller.timing.power_on,
            polled: false,
            slow_instructions: if slow { FIRST_INSTRUCTIONS } else { &[] },
            reset_fell: None,
            controller,
        }
    }

    fn begin(&mut self, task: Task, takes: u64, now: u64) {
        (self.task, self.began, self.takes, self.polled) = (task, now, takes, false);
    }

    pub(super) fn is_busy(&self, now: u64) -> bool {
        self.reset_fell.is_some() || now - self.began < self.takes
    }

    /// Whether an access is taken now. One that is not is reported.
    pub(super) fn accepts(&self, judge: &mut Judge) -> bool {
        if self.reset_fell.is_some() {
            judge.report(
                ViolationKind::NotReady,
                "an access while reset is low",
                Evidence::None,
            );
            return false;
        }
        let (kind, what) = match self.task {
            Task::PowerOn => (ViolationKind::NotReady, "the wait after power-on"),
            Task::Reset => (ViolationKind::NotReady, "the wait after reset"),
            Task::Instruction => (ViolationKind::Busy, "the wait after an instruction"),
            Task::Ram(_) => (ViolationKind::Busy, "the wait after a RAM access"),
        };
        let margin = if self.polled {
            self.controller.timing.half_clock
        } else {
            0
        };
        judge.require(Some(self.began), self.takes, kind, what)
            && judge.require(
                Some(self.began + self.takes),
                margin,
                kind,
                "the wait after the busy flag fell",
            )
    }

    pub(super) fn write(&mut self, register: Register, byte: u8, judge: &mut Judge) {
        let task = match register {
            Register::Instruction => Task::Instruction,
            Register::Data => Task::Ram(self.controller.registers.address),
        };
        let mut takes = self.controller.write(register, byte, judge);
        if let (Task::Instruction, [slow, rest @ ..]) = (task, self.slow_instructions) {
            takes = takes.max(*slow);
            self.slow_instructions = rest;
        }
        self.begin(task, takes, judge.now);
    }

    /// The byte that a read sees now.
    pub(super) fn peek(&self, register: Register, now: u64) -> u8 {
        if register == Register::Data {
            return self.controller.data_register;
        }
        // The counter moves on one and a half clocks after the busy flag falls.
        let settled = now - self.began
            >= self
                .takes
                .saturating_add(3 * self.controller.timing.half_clock);
        let address = match self.task {
            Task::Ram(before) if !settled => before,
            _ => self.controller.registers.address,
        };
        u8::from(self.is_busy(now)) << 7 | address
    }

    pub(super) fn finish_read(&mut self, register: Register, judge: &mut Judge) {
        judge.counters.reads += 1;
        match register {
            Register::Instruction => self.polled = true,
            Register::Data => {
                let task = Task::Ram(self.controller.registers.address);
                let takes = self.controller.finish_read();
                self.begin(task, takes, judge.now);
            }
        }
    }

    pub(super) fn set_reset_pin(&mut self, high: bool, judge: &mut Judge) {
        let powering_on = self.task == Task::PowerOn && judge.now - self.began < self.takes;
        let fell = std::mem::replace(&mut self.reset_fell, (!high).then_some(judge.now));
        if powering_on {
            return;
        }
        self.controller.reset();
        if high {
            judge.require(
                fell,
                RESET_WIDTH,
                ViolationKind::ResetWidth,
                "the reset pulse",
            );
            self.begin(Task::Reset, RESET_RECOVERY, judge.now);
        }
    }

    /// Lets `act` reach the controller as if it were idle, off the books, and with instant effect.
    pub(super) fn tamper(&mut self, act: impl FnOnce(&mut Self, &mut Judge)) {
        let before = (self.task, self.began, self.takes, self.polled);
        act(
            self,
            &mut Judge {
                now: self.began,
                ..Judge::default()
            },
        );
        (self.task, self.began, self.takes, self.polled) = before;
    }
}
