//! Command bytes that the driver does not interpret.

use super::shadow::{Shadow, Trust};
use super::{Action, Plan, Step};
use crate::controller::instruction::{MOST_COMMANDS, RESYNC};
use crate::picture::Picture;

/// It follows a flush, so the controller is in sync when it starts.
pub(crate) struct Raw<'c> {
    unsent: &'c [u8],
    /// Sent last, so that an unfinished instruction cannot take a later address as its operand.
    ending: Option<&'static [u8]>,
}

impl<'c> Raw<'c> {
    pub(crate) fn new(commands: &'c [u8], shadow: &mut Shadow) -> Self {
        shadow.invalidate();
        Self {
            unsent: commands,
            ending: Some(&RESYNC),
        }
    }
}

impl<B> Plan<B> for Raw<'_> {
    fn next<'a>(&'a mut self, shadow: &mut Shadow, _: &'a mut Picture<B>) -> Option<Step<'a>> {
        let pieces = self.unsent.split_at_checked(MOST_COMMANDS.into());
        let (mut commands, rest) = pieces.unwrap_or((self.unsent, &[]));
        self.unsent = rest;
        if commands.is_empty() {
            let Some(ending) = self.ending.take() else {
                shadow.trust = Trust::InSync;
                return None;
            };
            commands = ending;
        }
        Some(Step {
            action: Action::Commands(commands),
            wait_us: 0,
        })
    }
}
