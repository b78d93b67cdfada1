//! The buses by name, and their wiring to a simulated character module.

use charlcd_terminal::Error;
use charlcd_terminal::bus::{
    Backpack, Bus, Connection, ExpanderPin, Gpio, I2cClock, NoPin, Op, PinMap, Serial, Wired,
    Wiring,
};
use clap::ValueEnum;
use embedded_hal::delay::DelayNs;
use lcd_panel_sim::{self as sim, BusError, Line, Panel, Pin};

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
    /// The MS-10-2004F's three-wire interface, at 1 MHz
    Serial,
    /// The graphic module's SPI, at 4 MHz
    Spi,
}

pub(crate) const SPI_HZ: u32 = 4_000_000;
const SERIAL_HZ: u32 = 1_000_000;

type DualGpio<const WIDTH: usize> = Gpio<Pin, Pin, [Pin; WIDTH], NoPin, Wired<Pin>>;

/// Every character bus as one type, so that each is compiled once and not once for each module.
pub(crate) enum AnyBus {
    Gpio4(Gpio<Pin, Pin, [Pin; 4]>),
    Gpio8(Gpio<Pin, Pin, [Pin; 8]>),
    DualGpio4(DualGpio<4>),
    DualGpio8(DualGpio<8>),
    Backpack(Backpack<sim::I2c>),
    Serial(Serial<sim::Spi>),
}

impl AnyBus {
    pub(crate) fn connect(name: BusName, panel: &Panel) -> Self {
        use Line::{D4, D5, D6, D7, E, E2, Rs};
        // One controller holds 80 cells, so a larger module has a second, with its own enable.
        let dual = panel
            .model()
            .cells()
            .is_some_and(|(columns, rows)| columns * rows > 80);
        let pin = |line| panel.pin(line);
        let narrow = || Gpio::new(pin(Rs), pin(E), [D4, D5, D6, D7].map(pin));
        let wide = || Gpio::new(pin(Rs), pin(E), Line::DATA.map(pin));
        let i2c = |board: sim::Backpack, hz| {
            panel.i2c(
                if dual {
                    board.with_second_enable()
                } else {
                    board
                },
                hz,
            )
        };
        match name {
            BusName::Gpio4 if dual => Self::DualGpio4(narrow().with_second_enable(pin(E2))),
            BusName::Gpio8 if dual => Self::DualGpio8(wide().with_second_enable(pin(E2))),
            BusName::Gpio4 => Self::Gpio4(narrow()),
            BusName::Gpio8 => Self::Gpio8(wide()),
            BusName::Pcf8574 => {
                let bus = Backpack::pcf8574(
                    i2c(sim::Backpack::PCF8574, 100_000),
                    0x27,
                    I2cClock::STANDARD,
                );
                Self::Backpack(if dual {
                    bus.with_pin_map(PinMap::COMMON_40X4)
                } else {
                    bus
                })
            }
            BusName::Mcp23008 => {
                let bus = Backpack::mcp23008(
                    i2c(sim::Backpack::MCP23008, 400_000),
                    0x20,
                    I2cClock::from_khz(400),
                );
                let with_spare_pin = PinMap::ADAFRUIT.with_second_enable(ExpanderPin::P0);
                Self::Backpack(if dual {
                    bus.with_pin_map(with_spare_pin)
                } else {
                    bus
                })
            }
            BusName::Serial | BusName::Spi => Self::Serial(Serial::new(panel.spi(SERIAL_HZ))),
        }
    }
}

macro_rules! on_any_bus {
    ($any:expr, $bus:ident => $call:expr) => {
        match $any {
            AnyBus::Gpio4($bus) => $call,
            AnyBus::Gpio8($bus) => $call,
            AnyBus::DualGpio4($bus) => $call,
            AnyBus::DualGpio8($bus) => $call,
            AnyBus::Backpack($bus) => $call,
            AnyBus::Serial($bus) => $call,
        }
    };
}

impl Connection for AnyBus {
    type Error = BusError;

    fn wiring(&self) -> Wiring {
        on_any_bus!(self, bus => bus.wiring())
    }
}

impl Bus for AnyBus {
    fn run(
        &mut self,
        mut ops: impl Iterator<Item = Op>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<BusError>> {
        let ops: &mut dyn Iterator<Item = Op> = &mut ops;
        on_any_bus!(self, bus => bus.run(ops, delay))
    }
}
