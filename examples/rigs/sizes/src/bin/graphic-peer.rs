//! The program `graphic`, on st7565.

#![no_std]
#![no_main]

use ks0724_graphics::SpiInterface;
use st7565::types::{BoosterRatio, PowerControlMode};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};
use stubs::{Delay, STUB};

struct Mi10065aG;

impl DisplaySpecs<100, 64, 8> for Mi10065aG {
    const FLIP_ROWS: bool = true;
    const FLIP_COLUMNS: bool = false;
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = PowerControlMode {
        booster_circuit: true,
        voltage_regulator_circuit: true,
        voltage_follower_circuit: true,
    };
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 4;
    const ELECTRONIC_VOLUME: u8 = 32;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    const COLUMN_OFFSET: u8 = 0;
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut buffer, mut reset) = (GraphicsPageBuffer::new(), STUB);
    let mut display =
        ST7565::new(SpiInterface::new(STUB, STUB), Mi10065aG).into_graphics_mode(&mut buffer);
    let _ = display.reset(&mut reset, &mut Delay);
    let _ = display.set_display_on(true);
    loop {
        sizes::draw(&mut display);
        let _ = display.flush();
    }
}
