//! A flush that stops when its budget is spent or a wait is due, and goes on at the next call.
//!
//! It goes round the pages and then the settings, from where it stopped, so nothing starves. A page
//! can change after it has been sent, so it is done only when one call has made a whole pass.

use super::flush::{Flush, Goal, Phase};
use super::shadow::{Bookmark, Shadow, Trust};
use super::start::BLANKS;
use super::{Action, Plan, Step};
use crate::buffer::Buffer;
use crate::controller::instruction::MOST_COMMANDS;
use crate::picture::Picture;

const ADDRESS_LEN: u8 = 3;
/// Enough for an address and the longest piece that cannot be split, so every call sends something.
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
    /// If an earlier call began this pass, another must follow it. This is the trust for that one.
    next_pass: Option<Trust>,
    /// The column at which this call began the current page. It is zero for all but the first.
    first_column: u8,
    budget: u16,
    /// `Done` until the slice must stop.
    progress: Progress,
}

impl<B: Buffer> Plan<B> for Slice {
    fn next<'a>(
        &'a mut self,
        shadow: &mut Shadow,
        picture: &'a mut Picture<B>,
    ) -> Option<Step<'a>> {
        if !self.progress.is_done() || !self.find_affordable_step(shadow, picture) {
            self.stop(shadow);
            return None;
        }
        let Step { action, wait_us } = self.pass.step(shadow, picture)?;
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
    pub(crate) fn new(budget: u16, shadow: &mut Shadow) -> Self {
        let bookmark = shadow.bookmark;
        let mut pass = Flush::new(Goal::Flush, shadow);
        let next_pass = bookmark.map(|bookmark| {
            pass.phase = bookmark.phase;
            pass.page = bookmark.page;
            pass.end = bookmark.column;
            match pass.trust {
                // A recovery was asked for after this pass began.
                Trust::Unpowered | Trust::Unknown => Trust::Unknown,
                _ => Trust::InSync,
            }
        });
        Self {
            first_column: if pass.phase == Phase::Search {
                pass.end
            } else {
                0
            },
            pass,
            next_pass,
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
        shadow: &mut Shadow,
        picture: &mut Picture<B>,
    ) -> bool {
        let cost = loop {
            match self.pass.phase {
                Phase::Search => self.search(&mut picture.buffer),
                Phase::Settings if !picture.modes.registers.has_unsent() => {
                    let Some(trust) = self.next_pass.take() else {
                        break 0;
                    };
                    shadow.trust = trust;
                    self.pass = Flush::new(Goal::Flush, shadow);
                }
                // The span was cut to fit when it was found.
                Phase::PageAddress | Phase::ColumnAddress | Phase::SpanData => break 0,
                Phase::WipeAddress => break ADDRESS_LEN + BLANKS.len() as u8,
                Phase::WipeData => break BLANKS.len() as u8,
                _ => break MOST_COMMANDS,
            }
            if !self.progress.is_done() {
                return false;
            }
        };
        self.budget >= cost.into()
    }

    /// Takes as much of the page's next span as the budget covers, or else goes to the next page.
    fn search<B: Buffer>(&mut self, buffer: &mut B) {
        let pass = &mut self.pass;
        let page = pass.page;
        // Whether this call has already sent a span of the page, and with it the page's address.
        let addressed = pass.end != self.first_column;
        if !pass.find_span(buffer) {
            match core::mem::take(&mut self.first_column) {
                0 => buffer.mark_clean(page),
                first_column => buffer.mark_sent(page, first_column..B::WIDTH),
            }
            return pass.next_page::<B>();
        }
        if !addressed {
            pass.phase = Phase::PageAddress;
        }
        let room = self.budget.saturating_sub(ADDRESS_LEN.into());
        if u16::from(pass.end - pass.start) > room {
            pass.end = pass.start + room as u8 / B::GROUP_WIDTH * B::GROUP_WIDTH;
        }
        if pass.end == pass.start {
            buffer.mark_sent(page, self.first_column..pass.end);
            pass.phase = Phase::Search;
            self.progress = Progress::More { wait_us: 0 };
        }
    }

    fn stop(&mut self, shadow: &mut Shadow) {
        if self.progress.is_done() {
            self.progress = Progress::More { wait_us: 0 };
        }
        shadow.trust = match (self.pass.trust, self.next_pass) {
            (Trust::Unpowered, None) => Trust::Starting,
            (Trust::Unknown, None) => Trust::Recovering,
            (trust, _) => trust,
        };
        shadow.bookmark = Some(Bookmark {
            phase: match self.pass.phase {
                Phase::WipeData => Phase::WipeAddress,
                phase => phase,
            },
            page: self.pass.page,
            column: self.pass.end,
        });
    }
}
