//! A bus by name, with the wiring that its module or the user asks for.

use anyhow::{Result, ensure};
use charlcd_terminal::bus::ExpanderPin::{P0, P1, P2, P3, P4, P5, P6, P7};
use charlcd_terminal::bus::{Backpack, I2cClock, Mcp23017, NativeI2c, PinMap, ShiftRegister};
use embedded_hal::digital::PinState;
use lcd_panel_sim::Model;

use super::bus::{AnyBus, BusName, Enables, LONGEST_WRITE};
use super::handles::{I2c, Spi};
use super::pins::Pins;
use super::shield::Shield;
use crate::spelling::{Spelt, spell_all};

#[derive(Clone, Copy)]
pub(crate) struct Adapter {
    pub(crate) name: BusName,
    pub(super) enables: Enables,
    pub(super) pins: Option<Pins>,
}

impl Adapter {
    pub(crate) fn new(name: BusName, model: &Model, pins: Option<Pins>) -> Result<Self> {
        let enables = Enables::of(model);
        if let Some(pins) = pins {
            ensure!(
                name.has_expander(),
                "the {} bus has no expander; leave out --pins, or give --bus one of: {}",
                Spelt(name),
                spell_all(BusName::has_expander)
            );
            ensure!(
                pins.enables() == enables,
                enables.choose(
                    "this module has one enable line; write nc for e2 in --pins",
                    "this module has two enable lines; give e2 a pin in --pins"
                )
            );
        }
        Ok(Self {
            name,
            enables,
            pins,
        })
    }

    /// In the usual wirings, a second enable takes the pin of R/W, or a spare one.
    fn pin_map(self) -> PinMap {
        let with_spare_pin = |map: PinMap| self.enables.choose(map, map.with_second_enable(P0));
        match (self.pins, self.name) {
            (Some(pins), _) => pins.map,
            (_, BusName::Mcp23008) => with_spare_pin(PinMap::ADAFRUIT),
            (_, BusName::Hc595) => with_spare_pin(PinMap::ADAFRUIT_SPI),
            (_, BusName::Mcp23017) => {
                let dual = PinMap::new(P7, P5, [P4, P3, P2, P1]).with_second_enable(P6);
                let map = self.enables.choose(PinMap::KEYPAD_SHIELD, dual);
                map.with_backlight(P0, PinState::Low)
            }
            _ => self.enables.choose(PinMap::COMMON, PinMap::COMMON_40X4),
        }
    }

    pub(crate) fn on_i2c(self, i2c: I2c, address: u8, clock: I2cClock) -> AnyBus {
        let map = self.pin_map();
        match self.name {
            BusName::I2c => {
                AnyBus::of(NativeI2c::new(i2c, address, clock).with_longest_write(LONGEST_WRITE))
            }
            BusName::Mcp23008 => {
                AnyBus::backpack(Backpack::mcp23008(i2c, address, clock).with_pin_map(map))
            }
            // Another board may have anything on port A.
            BusName::Mcp23017 if self.pins.is_some() => {
                AnyBus::of(Mcp23017::new(i2c, address, clock).with_pin_map(map))
            }
            BusName::Mcp23017 => AnyBus::of(Shield::new(i2c, address, clock, map)),
            _ => AnyBus::backpack(Backpack::pcf8574(i2c, address, clock).with_pin_map(map)),
        }
    }

    pub(crate) fn shift_register(self, spi: Spi) -> AnyBus {
        AnyBus::of(ShiftRegister::new(spi).with_pin_map(self.pin_map()))
    }
}
