//! The virtual clock, and the books that every simulated chip writes to.

pub(crate) mod counters;
pub(crate) mod violation;

use std::time::Duration;

use crate::judge::counters::Counters;
use crate::judge::violation::{Evidence, Violation, ViolationKind, ViolationLog};

/// When something last happened, in nanoseconds; `None` if it never did.
pub(crate) type Moment = Option<u64>;

pub(crate) const fn nanos(duration: Duration) -> u64 {
    let ns = duration.as_nanos();
    if ns > u64::MAX as u128 {
        u64::MAX
    } else {
        ns as u64
    }
}

#[derive(Default)]
pub(crate) struct Judge {
    /// Nanoseconds since the panel was made.
    pub(crate) now: u64,
    pub(crate) counters: Counters,
    pub(crate) violations: ViolationLog,
}

impl Judge {
    #[cold]
    pub(crate) fn report(&mut self, kind: ViolationKind, what: &'static str, evidence: Evidence) {
        self.violations.push(Violation {
            kind,
            at: self.now,
            what,
            evidence,
        });
    }

    /// Reports a violation, and returns false, unless `least` nanoseconds have passed `since`.
    #[inline]
    pub(crate) fn require(
        &mut self,
        since: Moment,
        least: u64,
        kind: ViolationKind,
        what: &'static str,
    ) -> bool {
        let Some(since) = since else { return true };
        let ns = self.now - since;
        if ns < least {
            self.report(kind, what, Evidence::TooShort { ns, least });
        }
        ns >= least
    }
}
