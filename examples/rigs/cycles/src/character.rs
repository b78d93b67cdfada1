//! What the character module's programs share.

use charlcd_terminal::bus::{Bus, Gpio};
use charlcd_terminal::module::Timing;

use crate::{Pin, is};

/// 38 µs is the wait of a controller at its typical 270 kHz, which the C libraries use.
pub const TIMING: Timing = if is(option_env!("VARIANT"), "gpio-38us") {
    Timing::SAFE.with_instruction_us(38).with_data_us(38)
} else {
    Timing::SAFE
};

/// RS on D8, E on D9, and the data on D4 to D7.
pub fn gpio() -> impl Bus {
    let data = (
        Pin::<4>::output(),
        Pin::<5>::output(),
        Pin::<6>::output(),
        Pin::<7>::output(),
    );
    Gpio::new(Pin::<8>::output(), Pin::<9>::output(), data)
}
