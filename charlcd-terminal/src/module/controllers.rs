//! Modules whose controllers need settings: those with I2C of their own, and custom start-ups.

use core::mem::ManuallyDrop;

use super::description::Module;
use crate::controller::{Contrast, Custom, Hd44780, St7032, StartStep, Timing};

/// The voltage on a module's VDD pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// 3.3 V, which the controller's booster doubles. **The booster must not run on 5 V.**
    V3_3,
    /// 5 V, with the booster off. On 3.3 V the glass would be blank.
    V5,
}

/// A module with an AIP31068, such as the Grove or Waveshare 16x2. Its bus is a
/// [`NativeI2c`](crate::bus::NativeI2c), and its instructions are the HD44780's.
pub const fn aip31068<const COLUMNS: usize, const ROWS: usize>() -> Module<COLUMNS, ROWS> {
    Module::new().with_timing(Timing::SAFE.with_power_on_ms(50))
}

/// A module with an ST7032, with the settings of the AQM0802 and AQM1602.
///
/// ```
/// use charlcd_terminal::bus::{I2cClock, NativeI2c};
/// use charlcd_terminal::module::{self, Contrast, Supply};
/// # use charlcd_terminal::Terminal;
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::st7032(16, 2));
/// # let (i2c, delay) = (panel.native_i2c(400_000), panel.delay());
///
/// let bus = NativeI2c::new(i2c, 0x3E, I2cClock::FAST);
/// let mut lcd = Terminal::new(module::st7032::<16, 2>(Supply::V3_3), bus, delay);
/// lcd.set_contrast(Contrast::new(40).unwrap());
/// lcd.frame(|screen| screen.write_str("Darker"))?;
/// # panel.assert_lines(["Darker", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub const fn st7032<const COLUMNS: usize, const ROWS: usize>(
    supply: Supply,
) -> Module<COLUMNS, ROWS, St7032> {
    const { assert!(ROWS <= 2, "an ST7032 drives one or two rows") };
    Module::new().with_settings(St7032::from_instructions(match supply {
        Supply::V3_3 => [0x14, 0x56, 0x6C, 0x70],
        Supply::V5 => [0x14, 0x51, 0x6C, 0x73],
    }))
}

/// A module with an ST7036, with the settings of the EA DOG-M that has as many rows: the DOGM081,
/// DOGM162 or DOGM163. No DOG-M is 20x2, so on 3.3 V that size has the NHD-C0220BiZ's.
pub const fn st7036<const COLUMNS: usize, const ROWS: usize>(
    supply: Supply,
) -> Module<COLUMNS, ROWS, St7032> {
    Module::new().with_settings(St7032::from_instructions(match (ROWS, supply) {
        (1, Supply::V3_3) => [0x14, 0x55, 0x6D, 0x7C],
        (1, Supply::V5) => [0x1C, 0x51, 0x6A, 0x74],
        (2, Supply::V3_3) if COLUMNS == 20 => [0x14, 0x56, 0x6D, 0x78],
        (2, Supply::V3_3) => [0x14, 0x55, 0x6D, 0x78],
        (2, Supply::V5) => [0x1C, 0x52, 0x69, 0x74],
        (_, Supply::V3_3) => [0x15, 0x55, 0x6E, 0x72],
        (_, Supply::V5) => [0x1D, 0x50, 0x6C, 0x7C],
    }))
}

impl<const COLUMNS: usize, const ROWS: usize, const SCROLLBACK: usize>
    Module<COLUMNS, ROWS, St7032, 1, SCROLLBACK>
{
    /// The contrast that the module starts with.
    pub const fn with_contrast(self, contrast: Contrast) -> Self {
        let mut settings = match self.settings() {
            Some(settings) => settings,
            None => St7032::UNSET,
        };
        settings.contrast = contrast;
        self.with_settings(settings)
    }

    /// The settings from the start-up example in the module's own data sheet, for your supply.
    ///
    /// They are its bias, power, follower and contrast instructions, which begin with the
    /// hexadecimal digits 1, 5, 6 and 7. It gives `None` unless they are these, in this order.
    ///
    /// ```
    /// use charlcd_terminal::module::{Module, St7032};
    ///
    /// const PANEL: Module<16, 2, St7032> =
    ///     Module::new().with_power_instructions([0x14, 0x5E, 0x6A, 0x78]).unwrap();
    /// ```
    #[must_use]
    pub const fn with_power_instructions(self, instructions: [u8; 4]) -> Option<Self> {
        if St7032::are_power_instructions(instructions) {
            Some(self.with_settings(St7032::from_instructions(instructions)))
        } else {
            None
        }
    }

    const fn with_settings(mut self, settings: St7032) -> Self {
        self.controller = ManuallyDrop::new(Some(settings));
        self
    }
}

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
