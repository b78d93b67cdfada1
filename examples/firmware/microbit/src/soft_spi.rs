//! The graphic module's serial bus on plain pins, since QEMU lacks the nRF51's SPI.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

/// The KS0724's chip-select lead and lag, and more than half of its shortest clock.
const STEP_NS: u32 = 150;

/// Write-only SPI in mode 0, with a register-select pin.
pub struct SoftSpi<P, D> {
    /// CS1B, which starts high.
    pub select: P,
    /// SCLK, which starts low.
    pub clock: P,
    /// SID.
    pub data: P,
    /// RS.
    pub register: P,
    /// Paces the clock.
    pub delay: D,
}

impl<P: OutputPin, D: DelayNs> SoftSpi<P, D> {
    fn send(&mut self, register: PinState, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = bytes else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        self.shift_out(register, bytes)
            .map_err(|_| DisplayError::BusWriteError)
    }

    fn shift_out(&mut self, register: PinState, bytes: &[u8]) -> Result<(), P::Error> {
        self.register.set_state(register)?;
        self.select.set_low()?;
        for byte in bytes {
            for bit in (0..8).rev() {
                self.data
                    .set_state(PinState::from(byte & (1 << bit) != 0))?;
                self.delay.delay_ns(STEP_NS);
                self.clock.set_high()?;
                self.delay.delay_ns(STEP_NS);
                self.clock.set_low()?;
            }
        }
        self.delay.delay_ns(STEP_NS);
        self.select.set_high()
    }
}

impl<P: OutputPin, D: DelayNs> WriteOnlyDataCommand for SoftSpi<P, D> {
    fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(PinState::Low, bytes)
    }

    fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(PinState::High, bytes)
    }
}
