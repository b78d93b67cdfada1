//! Just enough of a HAL for an ATmega328P at 16 MHz.
//!
//! Your own program would use arduino-hal, whose pins, SPI and delay implement the same traits. It is
//! published only in git, and everything here builds from published crates, so this stands in for it.
//! The README in the folder above has the character program as it is written on arduino-hal.

#![no_std]
#![feature(asm_experimental_arch)]

use core::convert::Infallible;

use embedded_hal::{delay::DelayNs, digital, spi};
use panic_halt as _;

/// An I/O register, by its address in data space.
#[derive(Clone, Copy)]
struct Register(usize);

const DDRB: Register = Register(0x24);
const PORTB: Register = Register(0x25);
const DDRD: Register = Register(0x2A);
const PORTD: Register = Register(0x2B);
const SPCR: Register = Register(0x4C);
const SPSR: Register = Register(0x4D);
const SPDR: Register = Register(0x4E);

impl Register {
    fn read(self) -> u8 {
        // SAFETY: each of the addresses above is a register, outside Rust's memory.
        unsafe { (self.0 as *const u8).read_volatile() }
    }

    fn write(self, value: u8) {
        // SAFETY: as in `read`.
        unsafe { (self.0 as *mut u8).write_volatile(value) }
    }
}

/// The digital pin that the board labels `NUMBER`, as an output.
pub struct Pin<const NUMBER: u8>(());

impl<const NUMBER: u8> Pin<NUMBER> {
    const MASK: u8 = 1 << (NUMBER % 8);
    const DIRECTION: Register = if NUMBER < 8 { DDRD } else { DDRB };
    const PORT: Register = if NUMBER < 8 { PORTD } else { PORTB };

    /// Makes the pin an output, which is low after a reset.
    pub fn output() -> Self {
        const { assert!(NUMBER <= 13, "the digital pins are 0 to 13") };
        Self::DIRECTION.write(Self::DIRECTION.read() | Self::MASK);
        Self(())
    }
}

impl<const NUMBER: u8> digital::ErrorType for Pin<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> digital::OutputPin for Pin<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Self::PORT.write(Self::PORT.read() & !Self::MASK);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Self::PORT.write(Self::PORT.read() | Self::MASK);
        Ok(())
    }
}

/// The SPI master, in mode 0 at 1 MHz.
pub struct Spi(());

impl Spi {
    /// Takes SCK and MOSI. Pin 10 must be an output too, or a low level on it ends master mode.
    pub fn new(_sck: Pin<13>, _mosi: Pin<11>, _select: &Pin<10>) -> Self {
        const ENABLE: u8 = 1 << 6;
        const MASTER: u8 = 1 << 4;
        const DIVIDE_BY_16: u8 = 1;
        SPCR.write(ENABLE | MASTER | DIVIDE_BY_16);
        Self(())
    }

    fn exchange(&mut self, byte: u8) -> u8 {
        const DONE: u8 = 1 << 7;
        SPDR.write(byte);
        while SPSR.read() & DONE == 0 {}
        SPDR.read()
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl spi::SpiBus for Spi {
    fn read(&mut self, received: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(received, &[])
    }

    fn write(&mut self, sent: &[u8]) -> Result<(), Infallible> {
        self.transfer(&mut [], sent)
    }

    fn transfer(&mut self, received: &mut [u8], sent: &[u8]) -> Result<(), Infallible> {
        for index in 0..received.len().max(sent.len()) {
            let byte = self.exchange(sent.get(index).copied().unwrap_or(0));
            if let Some(place) = received.get_mut(index) {
                *place = byte;
            }
        }
        Ok(())
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        for byte in bytes {
            *byte = self.exchange(*byte);
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A delay that counts cycles.
pub struct Delay;

impl Delay {
    /// Spins for `quarters` times 250 ns. Zero counts as 65,536.
    fn spin(quarters: u16) {
        // SAFETY: the loop, of four cycles a turn, touches only its counter and the flags.
        unsafe {
            core::arch::asm!("1: sbiw {0}, 1", "brne 1b", inout(reg_iw) quarters => _, options(nomem, nostack));
        }
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // Shifts stand in for a division by 250, which would take 40 µs, and round up.
        let quarters = (ns >> 8) + (ns >> 13) + 2;
        for _ in 0..quarters >> 15 {
            Self::spin(1 << 15);
        }
        Self::spin((quarters as u16 & 0x7FFF).max(1));
    }
}
