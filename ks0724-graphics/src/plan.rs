//! The steps that bring the module up to date. Planning does no I/O.
//!
//! A plan withdraws its trust in the controller as it starts, and restores it only when asked for
//! the step after its last. One that is abandoned, after an error or with a dropped future, thus
//! leaves the next plan to send everything.

use embedded_hal::digital::PinState;

use crate::buffer::Buffer;
use crate::controller::{self as op, COLUMNS, Commands};
use crate::error::ValueError;
use crate::state::{Drive, Power, State, Trust};

/// The sheet asks for 1 us; the rest lets a supply that has just come on settle.
const RESET_LOW_US: u32 = 10_000;
/// A reset takes 2 us at 2.7 V.
const RESET_END_US: u32 = 100;
/// Between the starts of two power circuits.
const POWER_STAGE_US: u32 = 2_000;
/// From the start of the last power circuit until the display may come on.
const POWER_SETTLE_US: u32 = 50_000;
/// From entering power save until V0 has fallen. No sheet gives a figure.
const DISCHARGE_US: u32 = 250_000;

/// Divides a page of RAM evenly, and is short because AVR keeps constants in RAM.
const BLANKS: [u8; 12] = [0; 12];

#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Init,
    Flush,
    Recover,
    PowerOff,
}

pub(crate) enum Action<'a> {
    Reset(PinState),
    Commands(&'a [u8]),
    Data(&'a [u8]),
}

/// Something to do, and how long to wait after it.
pub(crate) struct Step<'a> {
    pub(crate) action: Action<'a>,
    pub(crate) wait_us: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    // Powering up.
    HoldReset,
    ReleaseReset,
    SoftReset,
    StartBooster,
    StartRegulator,
    StartFollower,
    WipeAddress,
    WipeData,
    // Restoring a controller that may be showing the picture.
    Restore,
    // Every flush.
    SpanAddress,
    SpanData,
    Registers,
    Done,
    // Powering off.
    PowerOff,
    Off,
}

pub(crate) struct Plan {
    stage: Stage,
    repaint: bool,
    page: u8,
    /// The span in hand. A search for the next one starts at its end.
    start: u8,
    end: u8,
    commands: Commands,
}

impl Plan {
    pub(crate) fn new(goal: Goal, state: &mut State) -> Result<Self, ValueError> {
        if let Some(fault) = state.fault {
            return Err(fault);
        }
        let (stage, trust) = match (goal, state.trust) {
            (Goal::PowerOff, _) => (Stage::PowerOff, Trust::Unpowered),
            (Goal::Init, _) | (_, Trust::Unpowered) => (Stage::HoldReset, Trust::Unpowered),
            (Goal::Flush, Trust::InStep) => (Stage::SpanAddress, Trust::Unknown),
            (Goal::Flush | Goal::Recover, _) => (Stage::Restore, Trust::Unknown),
        };
        state.trust = trust;
        Ok(Self {
            stage,
            repaint: stage != Stage::SpanAddress,
            page: 0,
            start: 0,
            end: 0,
            commands: Commands::default(),
        })
    }

    /// The next step. Ask for it only once the one before has succeeded.
    pub(crate) fn next<'a, B: Buffer>(
        &'a mut self,
        state: &mut State,
        buffer: &'a mut B,
    ) -> Option<Step<'a>> {
        let step = |action, wait_us| Some(Step { action, wait_us });
        self.commands.clear();
        let mut wait_us = 0;
        while self.commands.as_slice().is_empty() {
            let commands = &mut self.commands;
            (self.stage, wait_us) = match self.stage {
                Stage::HoldReset => {
                    self.stage = Stage::ReleaseReset;
                    return step(Action::Reset(PinState::Low), RESET_LOW_US);
                }
                Stage::ReleaseReset => {
                    self.stage = Stage::SoftReset;
                    return step(Action::Reset(PinState::High), RESET_END_US);
                }
                // Without a reset pin the controller can be in any state, even mid-instruction.
                Stage::SoftReset => {
                    commands.push(op::NOP).push(op::SHOW_RAM);
                    commands.push(op::DISPLAY_OFF).push(op::RESET);
                    (Stage::StartBooster, RESET_END_US)
                }
                Stage::StartBooster => {
                    state.write_setup(commands);
                    commands.push(state.power_control(op::BOOSTER));
                    (Stage::StartRegulator, POWER_STAGE_US)
                }
                Stage::StartRegulator => {
                    commands.push(state.power_control(op::BOOSTER | op::REGULATOR));
                    (Stage::StartFollower, POWER_STAGE_US)
                }
                Stage::StartFollower => {
                    commands.push(state.power_control(u8::MAX));
                    (Stage::WipeAddress, POWER_SETTLE_US)
                }
                // RAM outside the buffer is wiped too: if the module's description is wrong, the
                // glass then shows a blank band rather than noise.
                Stage::WipeAddress if self.page < op::PAGES => {
                    commands.push(op::PAGE | self.page).push_column(0);
                    (Stage::WipeData, 0)
                }
                Stage::WipeAddress => {
                    self.page = 0;
                    (Stage::SpanAddress, 0)
                }
                Stage::WipeData => {
                    self.end += BLANKS.len() as u8;
                    if self.end >= COLUMNS {
                        self.next_page();
                        self.stage = Stage::WipeAddress;
                    }
                    return step(Action::Data(&BLANKS), 0);
                }
                // All power circuits at once, since staging would first turn two of them off.
                Stage::Restore => {
                    state.write_setup(commands);
                    commands.push(state.power_control(u8::MAX));
                    (Stage::SpanAddress, 0)
                }
                Stage::SpanAddress => (self.address_span(state, buffer), 0),
                Stage::SpanData => {
                    self.stage = Stage::SpanAddress;
                    let span = usize::from(self.start)..usize::from(self.end);
                    let bytes = buffer.take_span(usize::from(self.page), span);
                    return step(Action::Data(bytes), 0);
                }
                // Last, so that the display comes on with the picture in place.
                Stage::Registers => {
                    state.write_changes(self.repaint, commands);
                    (Stage::Done, 0)
                }
                Stage::Done => {
                    state.trust = Trust::InStep;
                    return None;
                }
                Stage::PowerOff => {
                    let asleep = Drive {
                        power: Power::Sleep,
                        ..Drive::DEFAULT
                    };
                    asleep.write(commands.push(op::NOP));
                    (Stage::Off, DISCHARGE_US)
                }
                Stage::Off => return None,
            };
        }
        step(Action::Commands(self.commands.as_slice()), wait_us)
    }

    /// Finds the next span to send and moves the controller's address to it.
    fn address_span<B: Buffer>(&mut self, state: &State, buffer: &mut B) -> Stage {
        while self.page < B::PAGES {
            let page = usize::from(self.page);
            let first_of_page = self.end == 0;
            let span = if self.repaint {
                first_of_page.then_some(0..usize::from(B::WIDTH))
            } else {
                buffer.next_span(page, usize::from(self.end))
            };
            if let Some(span) = span {
                (self.start, self.end) = (span.start as u8, span.end as u8);
                if first_of_page {
                    self.commands.push(op::PAGE | self.page);
                }
                let column = state.column_offset(B::WIDTH) + self.start;
                self.commands.push_column(column);
                return Stage::SpanData;
            }
            buffer.mark_clean(page);
            self.next_page();
        }
        Stage::Registers
    }

    fn next_page(&mut self) {
        self.page += 1;
        self.end = 0;
    }
}
