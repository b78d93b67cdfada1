//! The wires of a simulated module.

use charlcd_terminal::bus::{Gpio, I2cClock, Serial};
use lcd_panel_sim::Line::{self, D4, D5, D6, D7, E, E2, Reset, Rs};
use lcd_panel_sim::{self as sim, Backpack, Panel};

use super::Wires;
use super::bus::{AnyBus, BusName, Enables};
use super::handles::{I2c, Pin, Spi};

pub(crate) fn wire_panel(panel: &Panel, name: BusName) -> Wires {
    let enables = Enables::of(&panel.model());
    let pin = |line| Pin::of(panel.pin(line));
    let spi = |hz| Spi::of(spi_device(panel, name, hz));
    macro_rules! gpio {
        ($data:expr) => {{
            let bus = Gpio::new(pin(Rs), pin(E), $data.map(pin));
            match enables {
                Enables::One => AnyBus::of(bus),
                Enables::Two => AnyBus::of(bus.with_second_enable(pin(E2))),
            }
        }};
    }
    let bus = match (name, name.i2c_address(), name.spi_hz()) {
        (BusName::Spi, _, Some(hz)) => {
            let (spi, rs, reset) = (spi(hz), pin(Rs), pin(Reset));
            return Wires::Graphic { spi, rs, reset };
        }
        (BusName::Serial, _, Some(hz)) => AnyBus::of(Serial::new(spi(hz))),
        (_, _, Some(hz)) => AnyBus::shift_register(enables, spi(hz)),
        (_, Some(address), _) => {
            let is_fast = matches!(name, BusName::Mcp23008 | BusName::Mcp23017);
            let khz = if is_fast { 400 } else { 100 };
            let i2c = I2c::of(i2c_bus(panel, name, 1000 * u32::from(khz)));
            AnyBus::on_i2c(name, enables, i2c, address, I2cClock::from_khz(khz))
        }
        (BusName::Gpio8, ..) => gpio!(Line::DATA),
        _ => gpio!([D4, D5, D6, D7]),
    };
    let reset = Some(pin(Reset));
    Wires::Character { bus, reset }
}

/// The I2C bus `name`, with its adapter fitted to the module.
pub(super) fn i2c_bus(panel: &Panel, name: BusName, hz: u32) -> sim::I2c {
    match name {
        BusName::I2c => panel.native_i2c(hz),
        BusName::Mcp23008 => panel.i2c(fitted(panel, Backpack::MCP23008), hz),
        BusName::Mcp23017 => panel.i2c(fitted(panel, Backpack::MCP23017), hz),
        _ => panel.i2c(fitted(panel, Backpack::PCF8574), hz),
    }
}

/// The SPI device `name`, with its adapter fitted to the module.
pub(super) fn spi_device(panel: &Panel, name: BusName, hz: u32) -> sim::Spi {
    match name {
        BusName::Hc595 => panel.shift_register(fitted(panel, Backpack::HC595), hz),
        _ => panel.spi(hz),
    }
}

fn fitted(panel: &Panel, board: Backpack) -> Backpack {
    match Enables::of(&panel.model()) {
        Enables::One => board,
        Enables::Two => board.with_second_enable(),
    }
}
