//! One pass over the module: power if need be, the spans of each page, and the settings.

use embedded_hal::digital::PinState;

use super::shadow::{Shadow, Trust};
use super::start::{
    BLANKS, POWER_SETTLE_US, POWER_STAGE_US, RESET_END_US, RESET_LOW_US, SOFT_RESET,
};
use super::{Action, Plan, Source, Step};
use crate::controller::instruction::{self as op, COLUMNS};
use crate::picture::Picture;

#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Init,
    Flush,
    Recover,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    // Powering up. Of these, a recovery has only `Resync`, `Setup` and `AllCircuits`.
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
    pub(super) phase: Phase,
    /// How far the controller was trusted when the pass began.
    pub(super) trust: Trust,
    pub(super) page: u8,
    /// The span that is being sent. A search for the next one starts at its end.
    pub(super) start: u8,
    pub(super) end: u8,
    commands: [u8; 3],
}

impl<B: Source> Plan<B> for Flush {
    fn next<'a>(
        &'a mut self,
        shadow: &mut Shadow,
        picture: &'a mut Picture<B>,
    ) -> Option<Step<'a>> {
        while self.phase == Phase::Search && !self.find_span(&picture.buffer) {
            picture.buffer.mark_clean(self.page);
            self.next_page::<B>();
        }
        self.step(shadow, picture)
    }
}

impl Flush {
    pub(crate) fn new(goal: Goal, shadow: &mut Shadow) -> Self {
        let trust = shadow.trust.min(match goal {
            Goal::Init => Trust::Unpowered,
            Goal::Recover => Trust::Unknown,
            Goal::Flush => Trust::InSync,
        });
        shadow.trust = trust;
        shadow.invalidate();
        Self {
            phase: match trust {
                Trust::Unpowered | Trust::Starting => Phase::HoldReset,
                Trust::Unknown | Trust::Recovering => Phase::Resync,
                Trust::InSync => Phase::Search,
            },
            trust,
            page: 0,
            start: 0,
            end: 0,
            commands: [0; 3],
        }
    }

    /// The step of the current phase, which must not be `Search`.
    #[inline(always)]
    pub(super) fn step<'a, B: Source>(
        &'a mut self,
        shadow: &mut Shadow,
        Picture { modes, buffer }: &'a mut Picture<B>,
    ) -> Option<Step<'a>> {
        use Action::{Commands, Data, Reset};
        let (action, wait_us, phase) = match self.phase {
            Phase::HoldReset => (Reset(PinState::Low), RESET_LOW_US, Phase::ReleaseReset),
            Phase::ReleaseReset => {
                let wait_us = RESET_END_US + modes.reset_wait_us;
                (Reset(PinState::High), wait_us, Phase::SoftReset)
            }
            Phase::SoftReset => (Commands(&SOFT_RESET), RESET_END_US, Phase::Resync),
            Phase::Resync => (Commands(&op::RESYNC), 0, Phase::Setup),
            Phase::Setup => {
                let phase = match self.trust {
                    Trust::Unpowered | Trust::Starting => Phase::Booster,
                    // The circuits may be running, and starting them one by one would first turn
                    // two of them off.
                    _ => Phase::AllCircuits,
                };
                (Commands(modes.registers.take_setup()), 0, phase)
            }
            Phase::Booster | Phase::Regulator | Phase::AllCircuits => {
                let (circuits, wait_us, phase) = self.power_up();
                self.commands[0] = op::POWER | circuits & modes.circuits;
                (Commands(&self.commands[..1]), wait_us, phase)
            }
            // RAM outside the buffer is wiped too: if the module's description is wrong, the
            // glass then shows a blank band rather than noise.
            Phase::WipeAddress => {
                self.address(self.end);
                (Commands(&self.commands), 0, Phase::WipeData)
            }
            Phase::WipeData => (Data(&BLANKS), 0, self.after_blanks()),
            Phase::PageAddress | Phase::ColumnAddress => {
                self.address(modes.column_offset + self.start * B::STRIDE);
                let skipped = usize::from(self.phase == Phase::ColumnAddress);
                (Commands(&self.commands[skipped..]), 0, Phase::SpanData)
            }
            Phase::SpanData => {
                let (dots, rest) = buffer.dots(self.page, self.start..self.end);
                let phase = rest.map_or(Phase::Search, |start| {
                    self.start = start;
                    Phase::SpanData
                });
                (Data(dots), 0, phase)
            }
            Phase::Settings => match modes.registers.take_unsent() {
                Some(commands) => (Commands(commands), 0, Phase::Settings),
                None => {
                    shadow.trust = Trust::InSync;
                    return None;
                }
            },
            Phase::Search => return None,
        };
        self.phase = phase;
        Some(Step { action, wait_us })
    }

    /// The circuits to have on now, the wait after that, and what comes next.
    fn power_up(&self) -> (u8, u32, Phase) {
        match (self.phase, self.trust) {
            (Phase::Booster, _) => (op::BOOSTER, POWER_STAGE_US, Phase::Regulator),
            (Phase::Regulator, _) => (!op::FOLLOWER, POWER_STAGE_US, Phase::AllCircuits),
            (_, Trust::Unpowered | Trust::Starting) => {
                (u8::MAX, POWER_SETTLE_US, Phase::WipeAddress)
            }
            _ => (u8::MAX, 0, Phase::Search),
        }
    }

    fn after_blanks(&mut self) -> Phase {
        self.end += BLANKS.len() as u8;
        if self.end < COLUMNS {
            return Phase::WipeData;
        }
        self.page += 1;
        self.end = 0;
        if self.page < op::PAGES {
            return Phase::WipeAddress;
        }
        self.page = 0;
        Phase::Search
    }

    /// Moves on to the page's next span, and says whether there was one.
    pub(super) fn find_span<B: Source>(&mut self, buffer: &B) -> bool {
        let from = self.end;
        let span = if self.trust == Trust::InSync {
            buffer.next_span(self.page, from)
        } else {
            (from < B::LEN).then_some(from..B::LEN)
        };
        let Some(span) = span else {
            return false;
        };
        self.start = span.start;
        self.end = span.end;
        self.phase = if from > 0 {
            Phase::ColumnAddress
        } else {
            Phase::PageAddress
        };
        true
    }

    pub(super) fn next_page<B: Source>(&mut self) {
        self.page += 1;
        self.end = 0;
        if self.page >= B::PAGES {
            self.phase = Phase::Settings;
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
