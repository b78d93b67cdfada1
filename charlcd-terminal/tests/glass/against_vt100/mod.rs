//! The terminal against others: the `vt100` crate, and tmux with real programs.

mod cost;
mod dev_lcd;
mod escapes;
mod programs;
mod recording;
mod sequences;
mod tty;

use charlcd_terminal::AnyModule;
use charlcd_terminal::lcd_ui::Vt100;

use crate::rig::{Rig, sample};

impl<M: AnyModule> Rig<M> {
    /// Writes through `vt100` a byte at a time, and then flushes.
    fn trickle(&mut self, vt100: &mut Vt100<impl AsMut<[u8]>>, bytes: impl AsRef<[u8]>) {
        self.frame(|screen| {
            for &byte in bytes.as_ref() {
                vt100.write_bytes(screen, &[byte]);
            }
        });
    }

    /// The column and row of the cursor, if it shows.
    fn cursor(&self) -> Option<(usize, usize)> {
        let cursors = self.panel.glass().cursors();
        cursors.first().map(|at| (at.column, at.row))
    }
}

/// How many seeds a property test tries.
fn seeds() -> std::ops::Range<u64> {
    0..sample::count(8, 2_000)
}
