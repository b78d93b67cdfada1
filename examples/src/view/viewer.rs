//! What every way of watching can do.

use anyhow::Result;

use crate::key::Key;
use crate::rig::Rig;

pub(crate) trait Viewer {
    /// Shows the glass as it is now, and returns the keys pressed since the last call.
    fn show(&mut self, rigs: &[Rig]) -> Result<Vec<Key>>;

    /// Says that something else has written to the terminal.
    fn disturb(&mut self) {}
}
