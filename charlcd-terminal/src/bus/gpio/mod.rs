//! A module wired straight to the microcontroller's pins.

mod pins;
mod pulses;

use core::num::NonZeroU8;

use embedded_hal::digital::{OutputPin, PinState};

use self::pins::sealed::{OptionalPin, ReadWritePin};
use self::pulses::Port;
use super::op::{Chip, Enable, Register};
use super::traits::{Connection, Wiring};

pub use self::pins::{DataPins, NoPin, Wired};

/// Some HALs' timers, such as stm32f1xx-hal's, take a microsecond less than they are asked for.
const DEFAULT_PULSE_US: NonZeroU8 = NonZeroU8::new(2).unwrap();
/// Twice what the sheets ask for at 2.7 V. No wait is shorter, because some HALs round a delay down
/// to whole microseconds, and then take zero for a full turn of their timer.
const SHORTEST_PULSE_US: NonZeroU8 = NonZeroU8::MIN;

/// A 4-bit or 8-bit parallel bus on GPIO pins.
///
/// The pins may be of different types, with one error type between them. R/W is tied to ground
/// unless [`with_read_write`](Self::with_read_write) is used.
///
/// ```
/// # use charlcd_terminal::{Terminal, bus::Gpio, module};
/// # use lcd_panel_sim::{Model, Panel, Line::*};
/// # let panel = Panel::new(Model::MI1602M);
/// # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| panel.pin(line));
/// # let delay = panel.delay();
/// let bus = Gpio::new(rs, e, (d4, d5, d6, d7));
/// let mut lcd = Terminal::new(module::MI1602M, bus, delay);
/// lcd.init()?;
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Gpio<RS, E, DATA, RW = NoPin, E2 = NoPin> {
    rs: RS,
    enable: E,
    data: DATA,
    read_write: RW,
    second_enable: E2,
    pulse_us: NonZeroU8,
}

impl<RS: OutputPin, E: OutputPin<Error = RS::Error>, DATA: DataPins<RS::Error>> Gpio<RS, E, DATA> {
    /// A bus on `data`: four pins (DB4 to DB7) or eight (DB0 to DB7), as a tuple or an array.
    pub const fn new(rs: RS, enable: E, data: DATA) -> Self {
        Self {
            rs,
            enable,
            data,
            read_write: NoPin,
            second_enable: NoPin,
            pulse_us: DEFAULT_PULSE_US,
        }
    }
}

impl<RS, E, DATA, E2> Gpio<RS, E, DATA, NoPin, E2> {
    /// Polls the busy flag through `pin` instead of waiting, and lets the terminal read the module.
    ///
    /// The data pins must be `InputPin`s too, and **open-drain** with pull-ups of about 4.7 kΩ:
    /// setting one high must let go of the line. On a 5 V module they must tolerate 5 V.
    pub fn with_read_write<RW: OutputPin>(self, pin: RW) -> Gpio<RS, E, DATA, Wired<RW>, E2> {
        Gpio {
            rs: self.rs,
            enable: self.enable,
            data: self.data,
            read_write: Wired(pin),
            second_enable: self.second_enable,
            pulse_us: self.pulse_us,
        }
    }
}

impl<RS, E, DATA, RW> Gpio<RS, E, DATA, RW> {
    /// Adds E2, the enable line of a 40x4's lower two rows.
    pub fn with_second_enable<E2: OutputPin>(self, pin: E2) -> Gpio<RS, E, DATA, RW, Wired<E2>> {
        Gpio {
            rs: self.rs,
            enable: self.enable,
            data: self.data,
            read_write: self.read_write,
            second_enable: Wired(pin),
            pulse_us: self.pulse_us,
        }
    }
}

impl<RS, E, DATA, RW, E2> Gpio<RS, E, DATA, RW, E2> {
    /// How long the lines settle, enable stays high, and enable stays low. The default is 2 µs.
    ///
    /// Long cables or weak pull-ups may want more. The least, 1 µs, is right at any supply voltage
    /// if the delay truly waits that long.
    pub const fn with_pulse_us(mut self, pulse_us: u8) -> Self {
        self.pulse_us = match NonZeroU8::new(pulse_us) {
            Some(pulse_us) => pulse_us,
            None => SHORTEST_PULSE_US,
        };
        self
    }

    /// Gives back RS, E, the data pins, R/W and E2.
    pub fn release(self) -> (RS, E, DATA, RW, E2) {
        (
            self.rs,
            self.enable,
            self.data,
            self.read_write,
            self.second_enable,
        )
    }
}

impl<RS, E, DATA, RW, E2> Connection for Gpio<RS, E, DATA, RW, E2>
where
    RS: OutputPin,
    DATA: DataPins<RS::Error>,
    E2: OptionalPin<RS::Error>,
{
    type Error = RS::Error;

    const BATCHES: bool = false;

    fn wiring(&self) -> Wiring {
        Wiring {
            four_bit: DATA::FOUR_BIT,
            second_enable: E2::WIRED,
            ..Wiring::FOUR_BIT
        }
    }
}

impl<RS, E, DATA, RW, E2> Port for Gpio<RS, E, DATA, RW, E2>
where
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    DATA: DataPins<RS::Error>,
    RW: ReadWritePin<DATA, RS::Error>,
    E2: OptionalPin<RS::Error>,
{
    type Error = RS::Error;

    const FOUR_BIT: bool = DATA::FOUR_BIT;
    const POLLS: bool = RW::WIRED;

    fn pulse_us(&self) -> u8 {
        self.pulse_us.get()
    }

    fn set_read_write(&mut self, level: PinState) -> Result<(), RS::Error> {
        self.read_write.set(level)
    }

    fn set_register(&mut self, register: Register) -> Result<(), RS::Error> {
        self.rs
            .set_state(PinState::from(register == Register::Data))
    }

    fn set_enable(&mut self, enable: Enable, level: PinState) -> Result<(), RS::Error> {
        if !E2::WIRED || enable.includes(Chip::First) {
            self.enable.set_state(level)?;
        }
        if enable.includes(Chip::Second) {
            self.second_enable.set(level)?;
        }
        Ok(())
    }

    fn drive(&mut self, bits: u8) -> Result<(), RS::Error> {
        self.data.drive(bits)
    }

    fn sample(&mut self) -> Result<u8, RS::Error> {
        RW::sample(&mut self.data)
    }
}
