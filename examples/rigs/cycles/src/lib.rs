//! What the measured programs share: the marks that the harness times, and the buses.
//!
//! Each program is chosen when it is built, by the variables `VARIANT` and `WORK`.

#![no_std]
#![feature(asm_experimental_arch)]

pub mod character;
pub mod menu;

use core::{arch::asm, convert::Infallible};

use embedded_hal::{delay::DelayNs, digital, i2c, spi};
use panic_halt as _;
use ufmt::{uWrite, uwrite};

const PORTB: usize = 0x25;
const PORTD: usize = 0x2B;
const GPIOR0: usize = 0x3E;
const GPIOR1: usize = 0x4A;
const SPCR: usize = 0x4C;
const SPSR: usize = 0x4D;
const SPDR: usize = 0x4E;
const TWBR: usize = 0xB8;
const TWSR: usize = 0xB9;
const TWDR: usize = 0xBB;
const TWCR: usize = 0xBC;

fn read(register: usize) -> u8 {
    // SAFETY: each of the addresses above is a register, outside Rust's memory.
    unsafe { (register as *const u8).read_volatile() }
}

fn write(register: usize, value: u8) {
    // SAFETY: as in `read`.
    unsafe { (register as *mut u8).write_volatile(value) }
}

/// Whether a build-time variable has this value.
pub const fn is(variable: Option<&str>, value: &str) -> bool {
    matches!(variable, Some(set) if set.as_bytes().eq_ignore_ascii_case(value.as_bytes()))
}

/// The index of the workload that the harness asks for.
pub fn requested_work() -> u8 {
    read(GPIOR1)
}

#[derive(Clone, Copy)]
pub enum Mark {
    Begin = 1,
    Drawn = 2,
    End = 3,
    Call = 4,
    Return = 5,
}

/// Tells the harness. The empty `asm!` keeps work from moving across the mark.
#[inline(always)]
pub fn mark(mark: Mark) {
    // SAFETY: there is no instruction.
    unsafe { asm!("") };
    write(GPIOR0, mark as u8);
    // SAFETY: likewise.
    unsafe { asm!("") };
}

/// Makes frames, between marks, until the harness stops.
pub fn frames(mut frame: impl FnMut(u16)) -> ! {
    let mut n = 0;
    loop {
        mark(Mark::Begin);
        frame(core::hint::black_box(n));
        mark(Mark::End);
        n += 1;
    }
}

pub const WORDS: [&str; 5] = ["boot ok", "adc ready", "link up", "temp high", "fan on"];

/// ufmt cannot pad a decimal. This writes `fill` for each digit that `value` has fewer than `least`.
pub fn padded<W: uWrite>(to: &mut W, value: u16, mut least: u16, fill: &str) {
    while least > 1 && value < least {
        let _ = to.write_str(fill);
        least = match least {
            1000 => 100,
            100 => 10,
            _ => 1,
        };
    }
    let _ = uwrite!(to, "{}", value);
}

/// Inlined into a stack frame of over 63 bytes, LLVM 22 loses the `r0` of this `n % 5`.
#[inline(never)]
pub fn log_line<W: uWrite>(to: &mut W, n: u16) {
    padded(to, n * 37, 1000, "0");
    let _ = uwrite!(to, " {}", WORDS[usize::from(n % 5)]);
}

/// The digital pin that the board labels `NUMBER`, as an output.
pub struct Pin<const NUMBER: u8>(());

impl<const NUMBER: u8> Pin<NUMBER> {
    const MASK: u8 = 1 << (NUMBER % 8);
    const PORT: usize = if NUMBER < 8 { PORTD } else { PORTB };

    pub fn output() -> Self {
        let direction = Self::PORT - 1;
        write(direction, read(direction) | Self::MASK);
        Self(())
    }
}

impl<const NUMBER: u8> digital::ErrorType for Pin<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> digital::OutputPin for Pin<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        write(Self::PORT, read(Self::PORT) & !Self::MASK);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        write(Self::PORT, read(Self::PORT) | Self::MASK);
        Ok(())
    }
}

/// A delay that counts cycles, and is exact for a constant.
pub struct Delay;

impl Delay {
    /// Spins for `quarters` times 250 ns.
    #[inline(always)]
    fn spin(quarters: u16) {
        // SAFETY: the loop, of four cycles a turn, touches only its counter and the flags.
        unsafe {
            asm!("1: sbiw {0}, 1", "brne 1b", inout(reg_iw) quarters => _, options(nomem, nostack));
        }
    }

    #[inline(never)]
    fn spin_long(us: u32) {
        for _ in 0..us >> 13 {
            Self::spin(4 << 13);
        }
        Self::spin((us as u16 & 0x1FFF) * 4 + 1);
    }
}

impl DelayNs for Delay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        // Shifts stand in for a division by 250, and round up.
        match u16::try_from(ns) {
            Ok(ns) => Self::spin((ns >> 8) + (ns >> 13) + 2),
            Err(_) => Self::spin_long((ns >> 10) + (ns >> 15) + 2),
        }
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        match us {
            1..0x4000 => Self::spin(us as u16 * 4),
            _ => Self::spin_long(us),
        }
    }
}

/// The SPI master, in mode 0 at 4 MHz. It only writes.
pub struct Spi(());

impl Spi {
    pub fn new(_sck: Pin<13>, _mosi: Pin<11>) -> Self {
        const ENABLE_AS_MASTER: u8 = 0x50;
        write(SPCR, ENABLE_AS_MASTER);
        Self(())
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl spi::SpiBus for Spi {
    fn write(&mut self, sent: &[u8]) -> Result<(), Infallible> {
        for &byte in sent {
            write(SPDR, byte);
            while read(SPSR) & 0x80 == 0 {}
        }
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        Ok(())
    }

    fn transfer(&mut self, _: &mut [u8], sent: &[u8]) -> Result<(), Infallible> {
        self.write(sent)
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.write(bytes)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A polled I2C master.
pub struct Twi(());

impl Twi {
    const DONE: u8 = 0x80;
    const ACKNOWLEDGE: u8 = 0x40;
    const START: u8 = 0x20;
    const STOP: u8 = 0x10;
    const ENABLE: u8 = 0x04;

    pub fn new(hz: u32) -> Self {
        write(TWBR, ((16_000_000 / hz - 16) / 2) as u8);
        Self(())
    }

    /// Does one step on the bus, and gives its status.
    fn step(flags: u8) -> u8 {
        write(TWCR, Self::DONE | Self::ENABLE | flags);
        while read(TWCR) & Self::DONE == 0 {}
        read(TWSR) & 0xF8
    }

    fn send(byte: u8, acknowledged: u8) -> Result<(), i2c::ErrorKind> {
        write(TWDR, byte);
        (Self::step(0) == acknowledged)
            .then_some(())
            .ok_or(i2c::ErrorKind::Other)
    }
}

impl i2c::ErrorType for Twi {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Twi {
    /// Each operation gets a start of its own, which is right for the one that the driver gives.
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        let result = operations.iter_mut().try_for_each(|operation| {
            Self::step(Self::START);
            match operation {
                i2c::Operation::Write(bytes) => {
                    Self::send(address << 1, 0x18)?;
                    bytes.iter().try_for_each(|&byte| Self::send(byte, 0x28))
                }
                i2c::Operation::Read(bytes) => {
                    Self::send(address << 1 | 1, 0x40)?;
                    for (left, byte) in (0..bytes.len()).rev().zip(bytes.iter_mut()) {
                        Self::step(if left > 0 { Self::ACKNOWLEDGE } else { 0 });
                        *byte = read(TWDR);
                    }
                    Ok(())
                }
            }
        });
        write(TWCR, Self::DONE | Self::ENABLE | Self::STOP);
        while read(TWCR) & Self::STOP != 0 {}
        result
    }
}
