//! How long a controller takes.

/// How long to wait for the controller when its busy flag is not polled.
///
/// ```
/// use charlcd_terminal::module::{self, Timing};
///
/// let sluggish = module::HD44780_16X2.with_timing(Timing::SAFE.with_clear_us(5_000));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(crate) power_on_ms: u16,
    pub(crate) clear_us: u16,
    pub(crate) instruction_us: u16,
    pub(crate) data_us: u16,
}

impl Timing {
    /// The default: right at the slowest oscillator (190 kHz) and at 2.7 V, with room for clones
    /// whose Clear is slower still. 40 ms, 3 ms, 56 µs and 62 µs.
    pub const SAFE: Self = Self {
        power_on_ms: 40,
        clear_us: 3_000,
        instruction_us: 56,
        data_us: 62,
    };

    /// The wait for the module's own reset, at the start of `init` and of every recovery.
    #[must_use]
    pub const fn with_power_on_ms(mut self, power_on_ms: u16) -> Self {
        self.power_on_ms = power_on_ms;
        self
    }

    /// The time that Clear and Home take.
    #[must_use]
    pub const fn with_clear_us(mut self, clear_us: u16) -> Self {
        self.clear_us = clear_us;
        self
    }

    /// The time that any other instruction takes.
    #[must_use]
    pub const fn with_instruction_us(mut self, instruction_us: u16) -> Self {
        self.instruction_us = instruction_us;
        self
    }

    /// The time that writing or reading a byte of RAM takes.
    #[must_use]
    pub const fn with_data_us(mut self, data_us: u16) -> Self {
        self.data_us = data_us;
        self
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::SAFE
    }
}
