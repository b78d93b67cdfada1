//! Which pin of an expander goes to which pin of the module.

use embedded_hal::digital::PinState;
use lcd_ui::grid::Switch;

use crate::bus::op::{Enable, Register};
use crate::bus::traits::Wiring;

/// A pin of an 8-bit expander: P0 to P7 of a PCF8574, GP0 to GP7 of an MCP23008, GPB0 to GPB7
/// of an MCP23017, or Q0 to Q7 of a 74HC595.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(missing_docs, reason = "the names are the data sheet's")]
pub enum ExpanderPin {
    P0,
    P1,
    P2,
    P3,
    P4,
    P5,
    P6,
    P7,
}

use ExpanderPin::{P0, P1, P2, P3, P4, P5, P6, P7};

impl ExpanderPin {
    const fn mask(self) -> u8 {
        1 << self as u8
    }
}

/// A backpack's wiring. A map that uses a pin twice makes `init` fail with
/// [`Error::PinUsedTwice`](crate::Error::PinUsedTwice).
///
/// ```
/// use charlcd_terminal::bus::{ExpanderPin::*, PinMap};
/// use embedded_hal::digital::PinState;
///
/// let map = PinMap::new(P6, P4, [P0, P1, P2, P3])
///     .with_read_write(P5)
///     .with_backlight(P7, PinState::Low);
/// assert_eq!(map, PinMap::MJKDZ);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct PinMap {
    // Each is a mask of the port, zero for a pin that is not wired.
    pub(super) rs: u8,
    pub(super) read_write: u8,
    enable: u8,
    pub(super) second_enable: u8,
    data: [u8; 4],
    pub(super) backlight: u8,
    /// The backlight's bit as it is when the light is off.
    pub(super) backlight_off: u8,
}

impl PinMap {
    /// The usual PCF8574 board (YwRobot, DFRobot, SainSmart): RS, R/W, E and backlight on P0 to P3,
    /// data on P4 to P7.
    pub const COMMON: Self = Self::new(P0, P2, [P4, P5, P6, P7])
        .with_read_write(P1)
        .with_backlight(P3, PinState::High);

    /// The usual PCF8574 board on a 40x4: the module's R/W is grounded, and P1 goes to E2.
    pub const COMMON_40X4: Self = Self {
        read_write: 0,
        ..Self::COMMON
    }
    .with_second_enable(P1);

    /// mjkdz and GY-I2CLCD PCF8574 boards: data on P0 to P3, and a backlight that is on when low.
    pub const MJKDZ: Self = Self::new(P6, P4, [P0, P1, P2, P3])
        .with_read_write(P5)
        .with_backlight(P7, PinState::Low);

    /// Adafruit's MCP23008 board, number 292. Its R/W is grounded.
    pub const ADAFRUIT: Self =
        Self::new(P1, P2, [P3, P4, P5, P6]).with_backlight(P7, PinState::High);

    /// The 74HC595 on the SPI side of the same board, whose data pins are in the opposite order.
    pub const ADAFRUIT_SPI: Self =
        Self::new(P1, P2, [P6, P5, P4, P3]).with_backlight(P7, PinState::High);

    /// Port B of an RGB keypad shield's MCP23017. P0 is left out: it lights blue while it is low.
    pub const KEYPAD_SHIELD: Self = Self::new(P7, P5, [P4, P3, P2, P1]).with_read_write(P6);

    /// A board with RS, E and DB4 to DB7 on these pins, R/W grounded and no backlight switch.
    pub const fn new(rs: ExpanderPin, enable: ExpanderPin, data: [ExpanderPin; 4]) -> Self {
        Self {
            rs: rs.mask(),
            read_write: 0,
            enable: enable.mask(),
            second_enable: 0,
            data: [
                data[0].mask(),
                data[1].mask(),
                data[2].mask(),
                data[3].mask(),
            ],
            backlight: 0,
            backlight_off: 0,
        }
    }

    /// R/W is on `pin`. Name it even if you never read: the driver must hold it low.
    pub const fn with_read_write(mut self, pin: ExpanderPin) -> Self {
        self.read_write = pin.mask();
        self
    }

    /// A 40x4's E2 is on `pin`.
    pub const fn with_second_enable(mut self, pin: ExpanderPin) -> Self {
        self.second_enable = pin.mask();
        self
    }

    /// The backlight is on while `pin` is at the level `lit`.
    pub const fn with_backlight(self, pin: ExpanderPin, lit: PinState) -> Self {
        let backlight_off = match lit {
            PinState::High => 0,
            PinState::Low => pin.mask(),
        };
        Self {
            backlight: pin.mask(),
            backlight_off,
            ..self
        }
    }

    /// A copy that does not link `memcpy`.
    #[inline(always)]
    pub(super) const fn by_fields(self) -> Self {
        let [d4, d5, d6, d7] = self.data;
        Self {
            data: [d4, d5, d6, d7],
            ..self
        }
    }

    pub(super) const fn uses_a_pin_twice(&self) -> bool {
        let optional = [self.read_write, self.second_enable, self.backlight];
        let wired =
            (optional[0] != 0) as u32 + (optional[1] != 0) as u32 + (optional[2] != 0) as u32;
        self.used().count_ones() != 6 + wired
    }

    /// The pins that have a job.
    pub(super) const fn used(&self) -> u8 {
        let [d4, d5, d6, d7] = self.data;
        let optional = self.read_write | self.second_enable | self.backlight;
        self.rs | self.enable | d4 | d5 | d6 | d7 | optional
    }

    #[inline(always)]
    pub(super) fn wiring(&self) -> Wiring {
        Wiring {
            second_enable: self.second_enable != 0,
            write_only: self.read_write == 0,
            ..Wiring::FOUR_BIT
        }
    }

    /// `port`, with enable low and the backlight set. The other pins stay, which keeps the hold
    /// times if enable was high.
    #[inline(always)]
    pub(super) fn idle(&self, port: u8, backlight: Switch) -> u8 {
        let kept = port & !(self.enables(Enable::Both) | self.backlight);
        kept | (backlight.bit(self.backlight) ^ self.backlight_off)
    }

    /// `port`, set for a read of `register`, with its data pins high.
    #[inline(always)]
    pub(super) fn prepare_read(&self, port: u8, register: Register) -> u8 {
        let rs = Switch::from(register == Register::Data).bit(self.rs);
        self.with_nibble((port & !self.rs) | rs | self.read_write, 0xF)
    }

    pub(super) fn enables(&self, enable: Enable) -> u8 {
        match enable {
            Enable::First => self.enable,
            Enable::Second => self.second_enable,
            Enable::Both => self.enable | self.second_enable,
        }
    }

    /// `port`, with the low four bits of `nibble` on its data pins.
    #[inline(always)]
    pub(super) fn with_nibble(&self, port: u8, nibble: u8) -> u8 {
        let [d4, d5, d6, d7] = self.data;
        let pin = |mask: u8, bit: u8| if nibble & bit == 0 { 0 } else { mask };
        (port & !(d4 | d5 | d6 | d7)) | pin(d4, 1) | pin(d5, 2) | pin(d6, 4) | pin(d7, 8)
    }

    /// The nibble on the data pins of `port`.
    pub(super) fn read_nibble(&self, port: u8) -> u8 {
        let masks = self.data.iter().rev();
        masks.fold(0, |nibble, mask| (nibble << 1) | u8::from(port & mask != 0))
    }
}
