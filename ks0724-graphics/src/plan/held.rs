//! What is known of the controller from one call to the next.

use super::flush::Stage;

/// How much the next flush must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Trust {
    /// Reset the controller and power it up.
    Unpowered,
    /// Likewise, but from the bookmark on is enough.
    Starting,
    /// Send every register and every dot again.
    Unknown,
    /// Likewise, but from the bookmark on is enough.
    Recovering,
    /// Send what has changed.
    InStep,
}

/// Where a slice of a flush stopped.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bookmark {
    pub(super) stage: Stage,
    pub(super) page: u8,
    pub(super) column: u8,
}

#[derive(Debug)]
pub(crate) struct Held {
    pub(super) trust: Trust,
    /// Only saves work: a whole flush goes by the trust alone.
    pub(super) bookmark: Option<Bookmark>,
}

impl Held {
    pub(crate) const UNPOWERED: Self = Self {
        trust: Trust::Unpowered,
        bookmark: None,
    };

    /// Has everything sent again, from the beginning.
    pub(crate) fn forget(&mut self) {
        self.trust = self.trust.min(Trust::Unknown);
        self.bookmark = None;
    }

    /// Has everything sent again. A power-up or a recovery that is under way ends first, so that
    /// asking too often does not starve the last page.
    pub(crate) fn doubt(&mut self) {
        match self.trust {
            Trust::InStep => self.forget(),
            Trust::Recovering => self.trust = Trust::Unknown,
            Trust::Starting => self.trust = Trust::Unpowered,
            Trust::Unknown | Trust::Unpowered => {}
        }
    }
}
