//! A chip select with the KS0724's lead and lag, which neither embassy nor the driver adds.

use core::convert::Infallible;

use embassy_rp::gpio::Output;
use embedded_hal::digital::{ErrorType, OutputPin};

/// Over 150 ns at any system clock up to 200 MHz.
const PAUSE_CYCLES: u32 = 32;

/// A pin that pauses after it falls and before it rises.
pub struct PausingSelect(pub Output<'static>);

impl ErrorType for PausingSelect {
    type Error = Infallible;
}

impl OutputPin for PausingSelect {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low();
        cortex_m::asm::delay(PAUSE_CYCLES);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        cortex_m::asm::delay(PAUSE_CYCLES);
        self.0.set_high();
        Ok(())
    }
}
