//! What is known of the controller from one call to the next.

use super::flush::Phase;

/// How much the next flush must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Trust {
    /// Reset the controller and power it up.
    Unpowered,
    /// A slice has begun a power-up. Another slice can go on from the bookmark.
    Starting,
    /// Send every register and every dot again.
    Unknown,
    /// A slice has begun a recovery. Another slice can go on from the bookmark.
    Recovering,
    /// Send what has changed.
    InSync,
}

/// Where a slice of a flush stopped.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bookmark {
    pub(super) phase: Phase,
    pub(super) page: u8,
    pub(super) column: u8,
}

/// The buffer and the registers themselves record what they have yet to send. This says whether
/// that record can be believed.
#[derive(Debug)]
pub(crate) struct Shadow {
    pub(super) trust: Trust,
    /// Only a slice uses it. A whole flush starts from the beginning.
    pub(super) bookmark: Option<Bookmark>,
}

impl Shadow {
    pub(crate) const UNPOWERED: Self = Self {
        trust: Trust::Unpowered,
        bookmark: None,
    };

    /// Makes the next flush send everything, from the beginning.
    pub(crate) fn invalidate(&mut self) {
        self.trust = self.trust.min(Trust::Unknown);
        self.bookmark = None;
    }

    /// As `invalidate`, but a power-up or a recovery that is under way ends first. So the last page
    /// is reached however often this is called.
    pub(crate) fn request_recovery(&mut self) {
        match self.trust {
            Trust::InSync => self.invalidate(),
            Trust::Recovering => self.trust = Trust::Unknown,
            Trust::Starting => self.trust = Trust::Unpowered,
            Trust::Unknown | Trust::Unpowered => {}
        }
    }
}
