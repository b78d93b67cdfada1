//! Every bus as one type, so that a test is compiled once for each module.

use charlcd_terminal::Error;
use charlcd_terminal::bus::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_panel_sim::{self as sim, BusError, Line, OpenDrainPin, Panel, Pin};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Link {
    Gpio4,
    Gpio8,
    Polled4,
    Polled8,
    Pcf8574,
    Pca8574,
    Mcp23008,
    Serial,
    Mcp23017,
    Hc595,
    /// The controller's own I2C, at this many kHz.
    Native(u16),
}

type Timed<const N: usize> = Gpio<Pin, Pin, [Pin; N], NoPin, Wired<Pin>>;
type Polled<const N: usize> = Gpio<Pin, Pin, [OpenDrainPin; N], Wired<Pin>, Wired<Pin>>;

pub(crate) enum AnyBus {
    Gpio4(Gpio<Pin, Pin, [Pin; 4]>),
    Gpio8(Gpio<Pin, Pin, [Pin; 8]>),
    Polled4(Gpio<Pin, Pin, [OpenDrainPin; 4], Wired<Pin>>),
    Polled8(Gpio<Pin, Pin, [OpenDrainPin; 8], Wired<Pin>>),
    DualGpio4(Timed<4>),
    DualGpio8(Timed<8>),
    DualPolled4(Polled<4>),
    DualPolled8(Polled<8>),
    Backpack(Backpack<sim::I2c>),
    Serial(Serial<sim::Spi>),
    Mcp23017(Mcp23017<sim::I2c>),
    Hc595(ShiftRegister<sim::Spi>),
    Native(NativeI2c<sim::I2c>),
}

impl Link {
    /// These fit any module that GPIO does, and are tried on only a few.
    pub(crate) const SLOW_ADAPTERS: [Self; 2] = [Self::Mcp23017, Self::Hc595];

    /// The other links that fit `model`.
    pub(crate) fn all(model: sim::Model) -> Vec<Self> {
        use Link::*;
        match model.name() {
            "AIP31068" => return vec![Native(100), Native(400)],
            "ST7032" => return vec![Native(100), Native(400), Gpio4],
            "ST7036" => return vec![Native(100), Native(300), Gpio4, Gpio8, Polled4],
            _ => {}
        }
        let mut links = vec![Gpio4, Gpio8, Polled4, Polled8, Pcf8574, Pca8574, Mcp23008];
        if model.name() == "MS-10-2004F" {
            links.push(Serial);
        }
        links
    }

    pub(crate) fn is_pins(self) -> bool {
        matches!(
            self,
            Self::Gpio4 | Self::Gpio8 | Self::Polled4 | Self::Polled8
        )
    }

    pub(crate) fn reads(self, model: sim::Model) -> bool {
        match self {
            Self::Polled4 | Self::Polled8 | Self::Serial => true,
            Self::Pcf8574 | Self::Pca8574 | Self::Mcp23008 | Self::Mcp23017 => {
                model.cells() != Some((40, 4))
            }
            Self::Gpio4 | Self::Gpio8 | Self::Hc595 | Self::Native(_) => false,
        }
    }

    pub(crate) fn connect(self, panel: &Panel) -> AnyBus {
        use ExpanderPin::*;
        use Line::*;
        let dual = panel.model().cells() == Some((40, 4));
        let pin = |line| panel.pin(line);
        let open = |line| panel.open_drain_pin(line);
        macro_rules! gpio {
            ($single:ident, $dual:ident, $bus:expr) => {
                if dual {
                    AnyBus::$dual($bus.with_second_enable(pin(E2)))
                } else {
                    AnyBus::$single($bus)
                }
            };
        }
        let pcf = |board: sim::Backpack, khz: u16| {
            let (board, map) = match dual {
                true => (board.with_second_enable(), PinMap::COMMON_40X4),
                false => (board, PinMap::COMMON),
            };
            let i2c = panel.i2c(board, u32::from(khz) * 1000);
            AnyBus::Backpack(
                Backpack::pcf8574(i2c, 0x27, I2cClock::from_khz(khz)).with_pin_map(map),
            )
        };
        match self {
            Self::Gpio4 => gpio!(
                Gpio4,
                DualGpio4,
                Gpio::new(pin(Rs), pin(E), [D4, D5, D6, D7].map(pin))
            ),
            Self::Gpio8 => gpio!(
                Gpio8,
                DualGpio8,
                Gpio::new(pin(Rs), pin(E), Line::DATA.map(pin))
            ),
            Self::Polled4 => {
                let bus = Gpio::new(pin(Rs), pin(E), [D4, D5, D6, D7].map(open));
                gpio!(Polled4, DualPolled4, bus.with_read_write(pin(Rw)))
            }
            Self::Polled8 => {
                let bus = Gpio::new(pin(Rs), pin(E), Line::DATA.map(open));
                gpio!(Polled8, DualPolled8, bus.with_read_write(pin(Rw)))
            }
            Self::Pcf8574 => pcf(sim::Backpack::PCF8574, 100),
            Self::Pca8574 => pcf(sim::Backpack::PCA8574, 400),
            Self::Mcp23008 => {
                // Adafruit's board, with its spare pin put to use.
                let (spare, map) = match dual {
                    true => (E2, PinMap::ADAFRUIT.with_second_enable(P0)),
                    false => (Rw, PinMap::ADAFRUIT.with_read_write(P0)),
                };
                let board =
                    sim::Backpack::MCP23008.with_pins([spare, Rs, E, D4, D5, D6, D7, Backlight]);
                let i2c = panel.i2c(board, 1_000_000);
                AnyBus::Backpack(
                    Backpack::mcp23008(i2c, 0x20, I2cClock::from_khz(1000)).with_pin_map(map),
                )
            }
            Self::Serial => AnyBus::Serial(Serial::new(panel.spi(1_000_000))),
            Self::Mcp23017 => {
                let board = sim::Backpack::MCP23017;
                let (board, map) = match dual {
                    true => (
                        board.with_second_enable(),
                        PinMap::new(P7, P5, [P4, P3, P2, P1]).with_second_enable(P6),
                    ),
                    false => (board, PinMap::KEYPAD_SHIELD),
                };
                let bus =
                    Mcp23017::new(panel.i2c(board, 1_700_000), 0x20, I2cClock::from_khz(1700));
                AnyBus::Mcp23017(bus.with_pin_map(map.with_backlight(P0, PinState::Low)))
            }
            Self::Hc595 => {
                let (board, map) = (sim::Backpack::HC595, PinMap::ADAFRUIT_SPI);
                let (board, map) = match dual {
                    true => (board.with_second_enable(), map.with_second_enable(P0)),
                    false => (board, map),
                };
                let spi = panel.shift_register(board, 10_000_000);
                AnyBus::Hc595(ShiftRegister::new(spi).with_pin_map(map))
            }
            Self::Native(khz) => {
                let i2c = panel.native_i2c(u32::from(khz) * 1000);
                AnyBus::Native(NativeI2c::new(i2c, 0x3E, I2cClock::from_khz(khz)))
            }
        }
    }
}

macro_rules! readable {
    ($any:expr, $bus:ident => $call:expr, $other:pat => $otherwise:expr) => {
        match $any {
            AnyBus::Polled4($bus) => $call,
            AnyBus::Polled8($bus) => $call,
            AnyBus::DualPolled4($bus) => $call,
            AnyBus::DualPolled8($bus) => $call,
            AnyBus::Backpack($bus) => $call,
            AnyBus::Serial($bus) => $call,
            AnyBus::Mcp23017($bus) => $call,
            $other => $otherwise,
        }
    };
}

macro_rules! any {
    ($any:expr, $bus:ident => $call:expr) => {
        readable!($any, $bus => $call, other => match other {
            AnyBus::Gpio4($bus) => $call,
            AnyBus::Gpio8($bus) => $call,
            AnyBus::DualGpio4($bus) => $call,
            AnyBus::DualGpio8($bus) => $call,
            AnyBus::Hc595($bus) => $call,
            AnyBus::Native($bus) => $call,
            _ => unreachable!(),
        })
    };
}

type Outcome<T> = Result<T, Error<BusError>>;

impl Connection for AnyBus {
    type Error = BusError;

    fn wiring(&self) -> Wiring {
        any!(self, bus => bus.wiring())
    }
}

impl Bus for AnyBus {
    fn run(&mut self, mut ops: impl Iterator<Item = Op>, delay: &mut impl DelayNs) -> Outcome<()> {
        let ops: &mut dyn Iterator<Item = Op> = &mut ops;
        any!(self, bus => Bus::run(bus, ops, delay))
    }
}

impl ReadBus for AnyBus {
    fn read(&mut self, chip: Chip, register: Register, delay: &mut impl DelayNs) -> Outcome<u8> {
        readable!(self, bus => ReadBus::read(bus, chip, register, delay), _ => Err(Error::WriteOnly))
    }
}

impl AsyncBus for AnyBus {
    async fn run(
        &mut self,
        mut ops: impl Iterator<Item = Op>,
        delay: &mut impl AsyncDelayNs,
    ) -> Outcome<()> {
        let ops: &mut dyn Iterator<Item = Op> = &mut ops;
        any!(self, bus => AsyncBus::run(bus, ops, delay).await)
    }
}

impl AsyncReadBus for AnyBus {
    async fn read(
        &mut self,
        chip: Chip,
        register: Register,
        delay: &mut impl AsyncDelayNs,
    ) -> Outcome<u8> {
        readable!(self, bus => AsyncReadBus::read(bus, chip, register, delay).await, _ => Err(Error::WriteOnly))
    }
}

/// An [`AnyBus`] that, like `Gpio`, asks the direct driver for one op at a time.
pub(crate) struct Unbatched(AnyBus);

impl From<AnyBus> for Unbatched {
    fn from(bus: AnyBus) -> Self {
        Self(bus)
    }
}

impl Connection for Unbatched {
    type Error = BusError;

    const BATCHES: bool = false;

    fn wiring(&self) -> Wiring {
        self.0.wiring()
    }
}

impl Bus for Unbatched {
    fn run(&mut self, ops: impl Iterator<Item = Op>, delay: &mut impl DelayNs) -> Outcome<()> {
        Bus::run(&mut self.0, ops, delay)
    }
}

impl ReadBus for Unbatched {
    fn read(&mut self, chip: Chip, register: Register, delay: &mut impl DelayNs) -> Outcome<u8> {
        ReadBus::read(&mut self.0, chip, register, delay)
    }
}
