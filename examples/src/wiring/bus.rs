//! The buses by name, and every character bus as one type.

use charlcd_terminal::Error;
use charlcd_terminal::bus::{Backpack, Bus, Connection, Op, Wiring};
use clap::ValueEnum;
use embedded_hal::delay::DelayNs;

use super::handles::{Fault, I2c};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum BusName {
    /// RS, E and four data pins
    Gpio4,
    /// RS, E and eight data pins
    Gpio8,
    /// The usual I2C backpack, at 100 kHz
    Pcf8574,
    /// Adafruit's I2C backpack, at 400 kHz
    Mcp23008,
    /// An RGB keypad shield, at 400 kHz
    Mcp23017,
    /// A shift register on SPI, wired as on Adafruit's backpack, at 1 MHz
    #[value(name = "74hc595")]
    Hc595,
    /// The controller's own I2C, at 100 kHz
    I2c,
    /// The MS-10-2004F's three-wire interface, at 1 MHz
    Serial,
    /// A graphic module's SPI, at 4 MHz
    Spi,
}

impl BusName {
    /// The usual address, if this is an I2C bus.
    pub(crate) const fn i2c_address(self) -> Option<u8> {
        match self {
            Self::Pcf8574 => Some(0x27),
            Self::Mcp23008 | Self::Mcp23017 => Some(0x20),
            Self::I2c => Some(0x3E),
            _ => None,
        }
    }

    pub(crate) fn has_expander(self) -> bool {
        [Self::Pcf8574, Self::Mcp23008, Self::Mcp23017, Self::Hc595].contains(&self)
    }

    /// The clock, if this is an SPI bus.
    pub(crate) const fn spi_hz(self) -> Option<u32> {
        match self {
            Self::Hc595 | Self::Serial => Some(1_000_000),
            Self::Spi => Some(4_000_000),
            _ => None,
        }
    }
}

/// One controller holds 80 cells, so a larger module has a second, with its own enable line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Enables {
    One,
    Two,
}

impl Enables {
    pub(super) fn of(model: &lcd_panel_sim::Model) -> Self {
        match model.cells() {
            Some((columns, rows)) if columns * rows > 80 => Self::Two,
            _ => Self::One,
        }
    }

    pub(super) fn choose<T>(self, one: T, two: T) -> T {
        if self == Self::One { one } else { two }
    }
}

/// Some USB bridges take no more in one I2C write.
pub(super) const LONGEST_WRITE: usize = 32;

type Outcome = Result<(), Error<Fault>>;
type Run = dyn FnMut(&mut dyn Iterator<Item = Op>, &mut dyn DelayNs) -> Outcome;

/// Any character bus, so that each is compiled once and not once for each module.
pub(crate) struct AnyBus {
    wiring: Wiring,
    run: Box<Run>,
}

impl AnyBus {
    pub(crate) fn of(mut bus: impl Bus<Error = Fault> + 'static) -> Self {
        Self {
            wiring: bus.wiring(),
            run: Box::new(move |ops, mut delay| bus.run(ops, &mut delay)),
        }
    }

    pub(crate) fn backpack(bus: Backpack<I2c>) -> Self {
        Self::of(bus.with_longest_write(LONGEST_WRITE))
    }
}

impl Connection for AnyBus {
    type Error = Fault;

    fn wiring(&self) -> Wiring {
        self.wiring
    }
}

impl Bus for AnyBus {
    fn run(&mut self, mut ops: impl Iterator<Item = Op>, delay: &mut impl DelayNs) -> Outcome {
        (self.run)(&mut ops, delay)
    }
}
