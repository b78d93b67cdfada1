//! A flush that stops when its budget is spent or a wait is due, and goes on at the next call.
//!
//! It goes round the pages and then the settings, from where it stopped, so nothing starves. The
//! picture can change behind it, so it is done only after a pass that one call made whole.

use super::flush::{Flush, Goal, Stage};
use super::held::{Bookmark, Held, Trust};
use super::start::BLANKS;
use super::{Action, Plan, Step};
use crate::buffer::Buffer;
use crate::controller::instruction::MOST_COMMANDS;
use crate::picture::Picture;

const ADDRESS_LEN: u8 = 3;
/// Enough for an address and the longest piece that cannot be split, so every call gets on.
const LEAST_BUDGET: u16 = 16;

/// How far [`flush_within`](crate::Display::flush_within) got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "there may be more to send, and a wait before it"]
pub enum Progress {
    /// The glass shows the picture, with every setting.
    Done,
    /// More is left for the next call.
    More {
        /// The microseconds that must pass before that call. It is 0 except while powering up.
        wait_us: u32,
    },
}

impl Progress {
    /// Whether nothing is left to send.
    #[must_use]
    pub const fn is_done(&self) -> bool {
        matches!(self, Self::Done)
    }
}

pub(crate) struct Slice {
    pass: Flush,
    /// What is still to do when this pass ends, if an earlier call began it.
    afterwards: Option<Trust>,
    /// The column at which this call came to the page.
    entered: u8,
    budget: u16,
    /// `Done` until the slice must stop.
    progress: Progress,
}

impl Plan for Slice {
    fn next<'a, B: Buffer>(
        &'a mut self,
        held: &mut Held,
        picture: &'a mut Picture<B>,
    ) -> Option<Step<'a>> {
        if !self.progress.is_done() || !self.find_affordable_step(held, picture) {
            self.stop(held);
            return None;
        }
        let Step { action, wait_us } = self.pass.step(held, picture)?;
        if let Action::Commands(bytes) | Action::Data(bytes) = action {
            self.budget = self.budget.saturating_sub(bytes.len() as u16);
        }
        if wait_us > 0 {
            self.progress = Progress::More { wait_us };
        }
        Some(Step { action, wait_us: 0 })
    }
}

impl Slice {
    pub(crate) fn new(budget: u16, held: &mut Held) -> Self {
        let bookmark = held.bookmark;
        let mut pass = Flush::new(Goal::Flush, held);
        let afterwards = bookmark.map(|bookmark| {
            (pass.stage, pass.page, pass.end) = (bookmark.stage, bookmark.page, bookmark.column);
            match pass.trust {
                // A recovery was asked for after this pass began.
                Trust::Unpowered | Trust::Unknown => Trust::Unknown,
                _ => Trust::InStep,
            }
        });
        Self {
            entered: if pass.stage == Stage::Search {
                pass.end
            } else {
                0
            },
            pass,
            afterwards,
            budget: budget.max(LEAST_BUDGET),
            progress: Progress::Done,
        }
    }

    pub(crate) const fn progress(&self) -> Progress {
        self.progress
    }

    /// Moves the pass on to its next step, and says whether the budget covers that.
    fn find_affordable_step<B: Buffer>(
        &mut self,
        held: &mut Held,
        picture: &mut Picture<B>,
    ) -> bool {
        let cost = loop {
            match self.pass.stage {
                Stage::Search => self.search(&mut picture.buffer),
                Stage::Settings if !picture.modes.registers.has_unsent() => {
                    let Some(trust) = self.afterwards.take() else {
                        break 0;
                    };
                    held.trust = trust;
                    self.pass = Flush::new(Goal::Flush, held);
                }
                // The span was cut to fit when it was found.
                Stage::PageAddress | Stage::ColumnAddress | Stage::SpanData => break 0,
                Stage::WipeAddress => break ADDRESS_LEN + BLANKS.len() as u8,
                Stage::WipeData => break BLANKS.len() as u8,
                _ => break MOST_COMMANDS,
            }
            if !self.progress.is_done() {
                return false;
            }
        };
        self.budget >= cost.into()
    }

    /// Takes as much of the page's next span as the budget covers, or else turns the page.
    fn search<B: Buffer>(&mut self, buffer: &mut B) {
        let pass = &mut self.pass;
        let (page, addressed) = (pass.page, pass.end != self.entered);
        if !pass.find_span(buffer) {
            match core::mem::take(&mut self.entered) {
                0 => buffer.mark_clean(page),
                entered => buffer.mark_sent(page, entered..B::WIDTH),
            }
            return pass.turn_page::<B>();
        }
        if !addressed {
            pass.stage = Stage::PageAddress;
        }
        let room = self.budget.saturating_sub(ADDRESS_LEN.into());
        if u16::from(pass.end - pass.start) > room {
            pass.end = pass.start + room as u8 / B::GRAIN * B::GRAIN;
        }
        if pass.end == pass.start {
            buffer.mark_sent(page, self.entered..pass.end);
            pass.stage = Stage::Search;
            self.progress = Progress::More { wait_us: 0 };
        }
    }

    fn stop(&mut self, held: &mut Held) {
        if self.progress.is_done() {
            self.progress = Progress::More { wait_us: 0 };
        }
        held.trust = match (self.pass.trust, self.afterwards) {
            (Trust::Unpowered, None) => Trust::Starting,
            (Trust::Unknown, None) => Trust::Recovering,
            (trust, _) => trust,
        };
        held.bookmark = Some(Bookmark {
            stage: match self.pass.stage {
                Stage::WipeData => Stage::WipeAddress,
                stage => stage,
            },
            page: self.pass.page,
            column: self.pass.end,
        });
    }
}
