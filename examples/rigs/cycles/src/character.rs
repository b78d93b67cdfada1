//! What the character module's programs share.

use charlcd_terminal::TextScreen;
use charlcd_terminal::bus::{Bus, Gpio};
use charlcd_terminal::module::Timing;
use ufmt::{uWrite, uwrite, uwriteln};

use crate::{Pin, is, padded};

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

/// New text in every cell of a 20x4.
pub fn full(screen: &mut (impl TextScreen + uWrite), n: u16) {
    const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMNOPQRS";
    screen.clear();
    for row in 0..4 {
        let first = usize::from((n + row) % 26);
        TextScreen::write_str(screen, LETTERS.get(first..first + 20).unwrap_or_default());
    }
}

/// Four readings, of which a few digits change.
pub fn status(screen: &mut (impl TextScreen + uWrite), n: u16) {
    screen.clear();
    let _ = uwriteln!(screen, "Temp  {}.{} C", 20 + n / 10, n % 10);
    let _ = uwrite!(screen, "Fan   {} rpm\nUp    00:", 1200 + n / 4 * 10);
    padded(screen, n / 60, 10, "0");
    TextScreen::write_str(screen, ":");
    padded(screen, n % 60, 10, "0");
    TextScreen::write_str(screen, "\nState RUN");
}
