//! A module with custom start-up steps.

use core::mem::ManuallyDrop;

use super::description::Module;
use crate::controller::{Custom, Hd44780, StartStep};

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize, const SCROLLBACK: usize>
    Module<COLUMNS, ROWS, Hd44780, CHIPS, SCROLLBACK>
{
    /// Runs up to 240 `steps` in `init` and in every recovery, for a controller that needs more
    /// than an HD44780 does.
    ///
    /// They come after the driver has synchronised the bus and sent its function set, except that
    /// nibbles and waits at the start of the list come before that function set. They must leave
    /// the controller obeying the HD44780's instructions. Leave out Clear, the entry mode and
    /// display control: the driver sends those afterwards, and a Clear would blank every recovery.
    ///
    /// ```
    /// use charlcd_terminal::module::{self, Custom, Module, StartStep::*, Timing};
    ///
    /// // An OLED with a WS0010: five zeros synchronise it, and 0x17 starts its supply.
    /// // For `rom::CYRILLIC`, put `FunctionSet(0b10)` after the nibbles.
    /// const OLED: Module<16, 2, Custom> = module::HD44780_16X2
    ///     .with_timing(Timing::SAFE.with_power_on_ms(500).with_clear_us(6_200))
    ///     .with_start_up(&[
    ///         Nibble(0), Nibble(0), Nibble(0), Nibble(0), Nibble(0), Nibble(2),
    ///         Instruction(0x17),
    ///     ]);
    /// ```
    pub const fn with_start_up<const STEPS: usize>(
        self,
        steps: &'static [StartStep; STEPS],
    ) -> Module<COLUMNS, ROWS, Custom, CHIPS, SCROLLBACK> {
        const {
            assert!(
                STEPS <= Custom::MAX_STEPS,
                "a start-up takes at most 240 steps"
            )
        };
        Module {
            layout: self.layout,
            controls: self.controls,
            flags: self.flags,
            font_size: self.font_size,
            controller: ManuallyDrop::new(Some(Custom::new(steps))),
        }
    }
}
