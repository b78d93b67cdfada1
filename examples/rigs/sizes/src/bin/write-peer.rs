//! The program `write`, on i2c-character-display.

#![no_std]
#![no_main]

use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use stubs::{Delay, STUB};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = CharacterDisplayPCF8574T::new(STUB, LcdDisplayType::Lcd20x4, Delay);
    let _ = lcd.init();
    sizes::write_integers(&mut lcd)
}
