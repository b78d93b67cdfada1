//! The steps that bring the module up to date. Planning does no I/O.
//!
//! A plan withdraws its trust in the controller as it starts, and restores it only when asked for
//! the step after its last. One that is abandoned, after an error or with a dropped future, thus
//! leaves the next plan to send everything.

use embedded_hal::digital::PinState;

use crate::buffer::Buffer;
use crate::controller::instruction::{self as op, COLUMNS};
use crate::error::ValueError;
use crate::picture::modes::{Modes, Trust};

/// Many delays count timer ticks and return up to one early. This is a tick at 32,768 Hz.
const TICK_US: u32 = 31;
/// The sheet asks for 1 us; the rest lets a supply that has just come on settle.
const RESET_LOW_US: u32 = 10_000;
/// A reset takes 2 us at 2.7 V, and this is over three ticks.
const RESET_END_US: u32 = 100;
/// Between the starts of two power circuits.
const POWER_STAGE_US: u32 = 2_000 + TICK_US;
/// From the start of the last power circuit until the display may come on.
const POWER_SETTLE_US: u32 = 50_000 + TICK_US;
/// From entering power save until V0 has fallen. No sheet gives a figure.
const DISCHARGE_US: u32 = 250_000 + TICK_US;

// Without a reset pin the controller can be in any state, even halfway through an instruction.
const SOFT_RESET: [u8; 4] = [op::NOP, op::SHOW_RAM, op::DISPLAY_OFF, op::RESET];
const POWER_OFF: [u8; 5] = [
    op::NOP,
    op::SHOW_RAM,
    op::INDICATOR_OFF,
    op::DISPLAY_OFF,
    op::ALL_ON,
];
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

#[derive(Clone, Copy)]
enum Stage {
    // Powering up.
    HoldReset,
    ReleaseReset,
    SoftReset,
    Resync,
    Setup,
    /// Starts one more power circuit each time round.
    PowerUp,
    WipeAddress,
    WipeData,
    // Every flush.
    SpanAddress,
    SpanData,
    Settings,
    // Powering off.
    PowerOff,
    Off,
}

pub(crate) struct Plan {
    stage: Stage,
    /// How far the controller was trusted when the plan began.
    trust: Trust,
    /// The power circuits that the next `PowerUp` may have on.
    circuits: u8,
    page: u8,
    /// The span in hand. A search for the next one starts at its end.
    start: u8,
    end: u8,
    commands: [u8; 3],
}

impl Plan {
    pub(crate) fn new(goal: Goal, modes: &mut Modes) -> Result<Self, ValueError> {
        if let Some(fault) = modes.fault {
            return Err(fault);
        }
        let trust = modes.trust.min(match goal {
            Goal::Init | Goal::PowerOff => Trust::Unpowered,
            Goal::Recover => Trust::Unknown,
            Goal::Flush => Trust::InStep,
        });
        modes.trust = trust.min(Trust::Unknown);
        Ok(Self {
            stage: match (goal, trust) {
                (Goal::PowerOff, _) => Stage::PowerOff,
                (_, Trust::Unpowered) => Stage::HoldReset,
                (_, Trust::Unknown) => Stage::Resync,
                (_, Trust::InStep) => Stage::SpanAddress,
            },
            trust,
            circuits: op::BOOSTER,
            page: 0,
            start: 0,
            end: 0,
            commands: [0; 3],
        })
    }

    /// The next step. Ask for it only once the one before has succeeded.
    pub(crate) fn next<'a, B: Buffer>(
        &'a mut self,
        modes: &'a mut Modes,
        buffer: &'a mut B,
    ) -> Option<Step<'a>> {
        use Action::{Commands, Data, Reset};
        let (action, wait_us, stage) = match self.stage {
            Stage::HoldReset => (Reset(PinState::Low), RESET_LOW_US, Stage::ReleaseReset),
            Stage::ReleaseReset => (Reset(PinState::High), RESET_END_US, Stage::SoftReset),
            Stage::SoftReset => (Commands(&SOFT_RESET), RESET_END_US, Stage::Resync),
            Stage::Resync => (Commands(&op::RESYNC), 0, Stage::Setup),
            Stage::Setup => (Commands(modes.registers.take_setup()), 0, Stage::PowerUp),
            Stage::PowerUp => {
                let (circuits, wait_us, stage) = self.power_up();
                self.commands[0] = op::POWER | circuits & modes.circuits;
                (Commands(&self.commands[..1]), wait_us, stage)
            }
            // RAM outside the buffer is wiped too: if the module's description is wrong, the
            // glass then shows a blank band rather than noise.
            Stage::WipeAddress => {
                self.address(0);
                (Commands(&self.commands), 0, Stage::WipeData)
            }
            Stage::WipeData => (Data(&BLANKS), 0, self.after_blanks()),
            Stage::SpanAddress => match self.find_span(buffer) {
                // Within a page, only the column needs setting.
                Some(same_page) => {
                    self.address(modes.column_offset + self.start);
                    let commands = &self.commands[usize::from(same_page)..];
                    (Commands(commands), 0, Stage::SpanData)
                }
                None => match modes.registers.take_unsent() {
                    Some(commands) => (Commands(commands), 0, Stage::Settings),
                    None => return finish(&mut modes.trust),
                },
            },
            Stage::SpanData => {
                let span = usize::from(self.start)..usize::from(self.end);
                let bytes = B::page(buffer, usize::from(self.page)).get(span);
                (Data(bytes.unwrap_or_default()), 0, Stage::SpanAddress)
            }
            Stage::Settings => match modes.registers.take_unsent() {
                Some(commands) => (Commands(commands), 0, Stage::Settings),
                None => return finish(&mut modes.trust),
            },
            Stage::PowerOff => (Commands(&POWER_OFF), DISCHARGE_US, Stage::Off),
            Stage::Off => return None,
        };
        self.stage = stage;
        Some(Step { action, wait_us })
    }

    /// The circuits to have on now, the wait after that, and what comes next.
    fn power_up(&mut self) -> (u8, u32, Stage) {
        let circuits = self.circuits;
        self.circuits |= circuits >> 1;
        if self.trust != Trust::Unpowered {
            // The circuits may be running, and staging would first turn two of them off.
            (u8::MAX, 0, Stage::SpanAddress)
        } else if circuits & op::FOLLOWER == 0 {
            (circuits, POWER_STAGE_US, Stage::PowerUp)
        } else {
            (circuits, POWER_SETTLE_US, Stage::WipeAddress)
        }
    }

    fn after_blanks(&mut self) -> Stage {
        self.end += BLANKS.len() as u8;
        if self.end < COLUMNS {
            return Stage::WipeData;
        }
        self.next_page();
        if self.page < op::PAGES {
            return Stage::WipeAddress;
        }
        self.page = 0;
        Stage::SpanAddress
    }

    /// Takes the next span in hand, and says whether it shares a page with the one before.
    fn find_span<B: Buffer>(&mut self, buffer: &mut B) -> Option<bool> {
        while self.page < B::PAGES {
            let (page, from) = (usize::from(self.page), usize::from(self.end));
            let span = if self.trust == Trust::InStep {
                buffer.next_span(page, from)
            } else {
                (from == 0).then_some(0..usize::from(B::WIDTH))
            };
            if let Some(span) = span {
                (self.start, self.end) = (span.start as u8, span.end as u8);
                return Some(from > 0);
            }
            buffer.mark_clean(page);
            self.next_page();
        }
        None
    }

    fn address(&mut self, column: u8) {
        self.commands = [
            op::PAGE | self.page,
            op::COLUMN_HIGH | column >> 4,
            op::COLUMN_LOW | column & 0x0F,
        ];
    }

    fn next_page(&mut self) {
        self.page += 1;
        self.end = 0;
    }
}

fn finish<'a>(trust: &mut Trust) -> Option<Step<'a>> {
    *trust = Trust::InStep;
    None
}
