//! One pass over the module: power if need be, the spans of each page, and the settings.

use embedded_hal::digital::PinState;

use super::held::{Held, Trust};
use super::start::{
    BLANKS, POWER_SETTLE_US, POWER_STAGE_US, RESET_END_US, RESET_LOW_US, SOFT_RESET,
};
use super::{Action, Plan, Step};
use crate::buffer::Buffer;
use crate::controller::instruction::{self as op, COLUMNS};
use crate::picture::Picture;

#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Init,
    Flush,
    Recover,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stage {
    // Powering up. A recovery joins in for `Resync`, `Setup` and `AllCircuits`.
    HoldReset,
    ReleaseReset,
    SoftReset,
    Resync,
    Setup,
    Booster,
    Regulator,
    AllCircuits,
    WipeAddress,
    WipeData,
    // Every flush.
    /// Sends nothing: it leads to a span, or to the settings after the last page.
    Search,
    PageAddress,
    /// Within a page, only the column needs setting.
    ColumnAddress,
    SpanData,
    Settings,
}

pub(crate) struct Flush {
    pub(super) stage: Stage,
    /// How far the controller was trusted when the pass began.
    pub(super) trust: Trust,
    pub(super) page: u8,
    /// The span in hand. A search for the next one starts at its end.
    pub(super) start: u8,
    pub(super) end: u8,
    commands: [u8; 3],
}

impl Plan for Flush {
    fn next<'a, B: Buffer>(
        &'a mut self,
        held: &mut Held,
        picture: &'a mut Picture<B>,
    ) -> Option<Step<'a>> {
        while self.stage == Stage::Search && !self.find_span(&picture.buffer) {
            picture.buffer.mark_clean(self.page);
            self.turn_page::<B>();
        }
        self.step(held, picture)
    }
}

impl Flush {
    pub(crate) fn new(goal: Goal, held: &mut Held) -> Self {
        let trust = held.trust.min(match goal {
            Goal::Init => Trust::Unpowered,
            Goal::Recover => Trust::Unknown,
            Goal::Flush => Trust::InStep,
        });
        held.trust = trust;
        held.forget();
        Self {
            stage: match trust {
                Trust::Unpowered | Trust::Starting => Stage::HoldReset,
                Trust::Unknown | Trust::Recovering => Stage::Resync,
                Trust::InStep => Stage::Search,
            },
            trust,
            page: 0,
            start: 0,
            end: 0,
            commands: [0; 3],
        }
    }

    /// The step of the present stage, which must not be `Search`.
    #[inline(always)]
    pub(super) fn step<'a, B: Buffer>(
        &'a mut self,
        held: &mut Held,
        Picture { modes, buffer }: &'a mut Picture<B>,
    ) -> Option<Step<'a>> {
        use Action::{Commands, Data, Reset};
        let (action, wait_us, stage) = match self.stage {
            Stage::HoldReset => (Reset(PinState::Low), RESET_LOW_US, Stage::ReleaseReset),
            Stage::ReleaseReset => {
                let wait_us = RESET_END_US + 1_000 * u32::from(modes.reset_wait_ms);
                (Reset(PinState::High), wait_us, Stage::SoftReset)
            }
            Stage::SoftReset => (Commands(&SOFT_RESET), RESET_END_US, Stage::Resync),
            Stage::Resync => (Commands(&op::RESYNC), 0, Stage::Setup),
            Stage::Setup => {
                let stage = match self.trust {
                    Trust::Unpowered | Trust::Starting => Stage::Booster,
                    // The circuits may be running, and staging would first turn two of them off.
                    _ => Stage::AllCircuits,
                };
                (Commands(modes.registers.take_setup()), 0, stage)
            }
            Stage::Booster | Stage::Regulator | Stage::AllCircuits => {
                let (circuits, wait_us, stage) = self.power_up();
                self.commands[0] = op::POWER | circuits & modes.circuits;
                (Commands(&self.commands[..1]), wait_us, stage)
            }
            // RAM outside the buffer is wiped too: if the module's description is wrong, the
            // glass then shows a blank band rather than noise.
            Stage::WipeAddress => {
                self.address(self.end);
                (Commands(&self.commands), 0, Stage::WipeData)
            }
            Stage::WipeData => (Data(&BLANKS), 0, self.after_blanks()),
            Stage::PageAddress | Stage::ColumnAddress => {
                self.address(modes.column_offset + self.start);
                let skipped = usize::from(self.stage == Stage::ColumnAddress);
                (Commands(&self.commands[skipped..]), 0, Stage::SpanData)
            }
            Stage::SpanData => {
                let span = usize::from(self.start)..usize::from(self.end);
                let bytes = B::page(buffer, self.page).get(span);
                (Data(bytes.unwrap_or_default()), 0, Stage::Search)
            }
            Stage::Settings => match modes.registers.take_unsent() {
                Some(commands) => (Commands(commands), 0, Stage::Settings),
                None => {
                    held.trust = Trust::InStep;
                    return None;
                }
            },
            Stage::Search => return None,
        };
        self.stage = stage;
        Some(Step { action, wait_us })
    }

    /// The circuits to have on now, the wait after that, and what comes next.
    fn power_up(&self) -> (u8, u32, Stage) {
        match (self.stage, self.trust) {
            (Stage::Booster, _) => (op::BOOSTER, POWER_STAGE_US, Stage::Regulator),
            (Stage::Regulator, _) => (!op::FOLLOWER, POWER_STAGE_US, Stage::AllCircuits),
            (_, Trust::Unpowered | Trust::Starting) => {
                (u8::MAX, POWER_SETTLE_US, Stage::WipeAddress)
            }
            _ => (u8::MAX, 0, Stage::Search),
        }
    }

    fn after_blanks(&mut self) -> Stage {
        self.end += BLANKS.len() as u8;
        if self.end < COLUMNS {
            return Stage::WipeData;
        }
        (self.page, self.end) = (self.page + 1, 0);
        if self.page < op::PAGES {
            return Stage::WipeAddress;
        }
        self.page = 0;
        Stage::Search
    }

    /// Takes the page's next span in hand, and says whether there was one.
    pub(super) fn find_span<B: Buffer>(&mut self, buffer: &B) -> bool {
        let from = self.end;
        let span = if self.trust == Trust::InStep {
            buffer.next_span(self.page, from)
        } else {
            (from < B::WIDTH).then_some(from..B::WIDTH)
        };
        let Some(span) = span else {
            return false;
        };
        (self.start, self.end) = (span.start, span.end);
        self.stage = if from > 0 {
            Stage::ColumnAddress
        } else {
            Stage::PageAddress
        };
        true
    }

    pub(super) fn turn_page<B: Buffer>(&mut self) {
        (self.page, self.end) = (self.page + 1, 0);
        if self.page >= B::PAGES {
            self.stage = Stage::Settings;
        }
    }

    fn address(&mut self, column: u8) {
        self.commands = [
            op::PAGE | self.page,
            op::COLUMN_HIGH | column >> 4,
            op::COLUMN_LOW | column & 0x0F,
        ];
    }
}
