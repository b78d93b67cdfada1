//! The wires of a simulated module.

use charlcd_terminal::bus::{Gpio, I2cClock, Serial};
use lcd_panel_sim::Line::{self, D4, D5, D6, D7, E, E2, Reset, Rs};
use lcd_panel_sim::{self as sim, Backpack, Panel};

use super::Wires;
use super::adapter::Adapter;
use super::bus::{AnyBus, BusName, Enables};
use super::handles::{I2c, Pin, Spi};

pub(crate) fn wire_panel(panel: &Panel, adapter: Adapter) -> Wires {
    let Adapter { name, enables, .. } = adapter;
    let pin = |line| Pin::of(panel.pin(line));
    let spi = |hz| Spi::of(spi_device(panel, adapter, hz));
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
        (_, _, Some(hz)) => adapter.shift_register(spi(hz)),
        (_, Some(address), _) => {
            let is_fast = matches!(name, BusName::Mcp23008 | BusName::Mcp23017);
            let khz = if is_fast { 400 } else { 100 };
            let i2c = I2c::of(i2c_bus(panel, adapter, 1000 * u32::from(khz)));
            adapter.on_i2c(i2c, address, I2cClock::from_khz(khz))
        }
        (BusName::Gpio8, ..) => gpio!(Line::DATA),
        _ => gpio!([D4, D5, D6, D7]),
    };
    let reset = Some(pin(Reset));
    Wires::Character { bus, reset }
}

/// The I2C bus, with `adapter` fitted to the module.
pub(crate) fn i2c_bus(panel: &Panel, adapter: Adapter, hz: u32) -> sim::I2c {
    let board = match adapter.name {
        BusName::I2c => return panel.native_i2c(hz),
        BusName::Mcp23008 => Backpack::MCP23008,
        BusName::Mcp23017 => Backpack::MCP23017,
        _ => Backpack::PCF8574,
    };
    panel.i2c(fitted(adapter, board), hz)
}

/// The SPI device, with `adapter` fitted to the module.
pub(crate) fn spi_device(panel: &Panel, adapter: Adapter, hz: u32) -> sim::Spi {
    match adapter.name {
        BusName::Hc595 => panel.shift_register(fitted(adapter, Backpack::HC595), hz),
        _ => panel.spi(hz),
    }
}

fn fitted(adapter: Adapter, board: Backpack) -> Backpack {
    match (adapter.pins, adapter.enables) {
        (Some(pins), _) => pins.rewire(board),
        (None, Enables::One) => board,
        (None, Enables::Two) => board.with_second_enable(),
    }
}
