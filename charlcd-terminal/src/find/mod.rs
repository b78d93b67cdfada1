//! Finds an I2C backpack's address and, where it can be told, its wiring.
//!
//! You need it only for a board that you do not know, or for firmware that must run on several.
//! A [`Finder`] searches. It gives a [`Found`], which makes the bus, or a [`FindError`], which
//! prints what to try next.

mod addresses;
mod board;
mod error;
mod evidence;
mod found;
mod search;

pub use self::addresses::Addresses;
pub use self::error::{ExpanderChip, FindError};
pub use self::found::Found;

/// A search for a backpack.
///
/// ```
/// use charlcd_terminal::{Terminal, bus::I2cClock, find::Finder, module};
/// # use lcd_panel_sim::{Backpack, Model, Panel};
/// # let panel = Panel::new(Model::HD44780_16X2);
/// # let (mut i2c, mut delay) = (panel.i2c(Backpack::PCF8574.with_address(0x3F), 100_000), panel.delay());
///
/// let found = Finder::new().find(&mut i2c, &mut delay)?;
/// let mut lcd = Terminal::new(module::HD44780_16X2, found.bus(i2c, I2cClock::STANDARD), delay);
/// lcd.frame(|screen| write!(screen, "At {:#04X}", found.address()))?;
/// # panel.assert_lines(["At 0x3F", ""]);
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// **Other chips share the expanders' addresses**, 0x20 to 0x27 and 0x38 to 0x3F: sensors, touch
/// controllers, OLEDs and relay boards. The search reads a byte from each address. If exactly one
/// chip answers, it writes single bytes to it. Those only move the register pointer of most chips,
/// but some take them as commands, and a PCF8574 switches whatever is on its pins. Where that
/// could do harm, use [`at`](Self::at).
///
/// If no chip answers a read, it writes one byte of ones to each of 0x3C to 0x3F, to see whether a
/// controller with its own I2C is there.
///
/// It leaves the module blank or garbled, so `init` must follow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Finder {
    only: Option<u8>,
}

impl Finder {
    /// A search of the expanders' addresses. It does not read 0x3E, since that hangs an AIP31068.
    pub const fn new() -> Self {
        Self { only: None }
    }

    /// A search that touches only the 7-bit `address`.
    ///
    /// It reads from that address, so do not give it an AIP31068's: a read can hang that chip's bus
    /// until its power is cycled.
    pub const fn at(address: u8) -> Self {
        Self {
            only: Some(address),
        }
    }
}
