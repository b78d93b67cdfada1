//! Backpacks as data.

use crate::wire::line::Line::{self, Backlight, D4, D5, D6, D7, E, E2, Rs, Rw};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExpanderChip {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    Hc595,
}

/// A port expander, and how it is wired to a character module.
///
/// ```
/// use lcd_panel_sim::{Backpack, Line::*};
///
/// let mjkdz = Backpack::PCF8574
///     .with_address(0x20)
///     .with_pins([D4, D5, D6, D7, E, Rw, Rs, Backlight])
///     .with_active_low_backlight();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Backpack {
    pub(crate) chip: ExpanderChip,
    pub(crate) fastest_hz: u32,
    pub(crate) address: u8,
    pub(crate) pins: [Option<Line>; 8],
    pub(crate) active_low_backlight: bool,
    pub(crate) has_backlight_fet: bool,
    pub(crate) has_one_colour: bool,
}

impl Backpack {
    /// The usual board, rated for 100 kHz, at 0x27: RS, R/W, E and the backlight on P0-P3, and
    /// D4-D7 on P4-P7. P3 drives the base of a transistor, so it always reads low.
    pub const PCF8574: Self = Self {
        chip: ExpanderChip::Pcf8574,
        fastest_hz: 100_000,
        address: 0x27,
        pins: [
            Some(Rs),
            Some(Rw),
            Some(E),
            Some(Backlight),
            Some(D4),
            Some(D5),
            Some(D6),
            Some(D7),
        ],
        active_low_backlight: false,
        has_backlight_fet: false,
        has_one_colour: false,
    };

    /// The same board with the chip that is rated for 400 kHz.
    pub const PCA8574: Self = Self {
        fastest_hz: 400_000,
        ..Self::PCF8574
    };

    /// Adafruit's board, rated for 1.7 MHz, at 0x20: RS on GP1, E on GP2, D4-D7 on GP3-GP6 and the
    /// backlight on GP7. R/W is grounded.
    pub const MCP23008: Self = Self {
        chip: ExpanderChip::Mcp23008,
        fastest_hz: 1_700_000,
        address: 0x20,
        pins: [
            None,
            Some(Rs),
            Some(E),
            Some(D4),
            Some(D5),
            Some(D6),
            Some(D7),
            Some(Backlight),
        ],
        ..Self::PCF8574
    };

    /// An RGB keypad shield, rated for 1.7 MHz, at 0x20. Its pins here are those of port B: blue on
    /// GPB0, D7-D4 on GPB1-GPB4, then E, R/W and RS.
    ///
    /// Port A has the [keys](crate::Panel::hold_keys) on GPA0-GPA4, red on GPA6 and green on GPA7.
    /// The backlight counts as on while the pin of any colour is low.
    pub const MCP23017: Self = Self {
        chip: ExpanderChip::Mcp23017,
        pins: [
            Some(Backlight),
            Some(D7),
            Some(D6),
            Some(D5),
            Some(D4),
            Some(E),
            Some(Rw),
            Some(Rs),
        ],
        active_low_backlight: true,
        ..Self::MCP23008
    };

    /// The 74HC595 on the SPI side of Adafruit's board, for
    /// [`Panel::shift_register`](crate::Panel::shift_register): RS on Q1, E on Q2, D7-D4 on Q3-Q6
    /// and the backlight on Q7. It is rated for 20 MHz, and its outputs start as noise.
    pub const HC595: Self = Self {
        chip: ExpanderChip::Hc595,
        fastest_hz: 20_000_000,
        pins: [
            None,
            Some(Rs),
            Some(E),
            Some(D7),
            Some(D6),
            Some(D5),
            Some(D4),
            Some(Backlight),
        ],
        ..Self::MCP23008
    };

    /// Sets the 7-bit address.
    ///
    /// # Panics
    ///
    /// If it is above 0x7F.
    #[track_caller]
    pub const fn with_address(mut self, address: u8) -> Self {
        assert!(address <= 0x7F, "an I2C address has 7 bits");
        self.address = address;
        self
    }

    /// Sets the line on each of the expander's pins, P0 first: all as a `Line`, or all as an
    /// `Option<Line>` where some pin is unused.
    ///
    /// # Panics
    ///
    /// If a line is named twice.
    #[track_caller]
    pub fn with_pins(mut self, pins: [impl Into<Option<Line>>; 8]) -> Self {
        self.pins = pins.map(Into::into);
        let mut seen = 0;
        for line in self.pins.into_iter().flatten() {
            assert!(
                !line.is_in(seen),
                "{line:?} is on two of the expander's pins"
            );
            seen |= line.bit();
        }
        self
    }

    /// Makes a low pin switch the backlight on.
    pub const fn with_active_low_backlight(mut self) -> Self {
        self.active_low_backlight = true;
        self
    }

    /// Makes a high pin switch the backlight on, as it does on all but a keypad shield.
    pub const fn with_active_high_backlight(mut self) -> Self {
        self.active_low_backlight = false;
        self
    }

    /// Switches a PCF8574's backlight with a FET, so that its pin reads as it was set.
    pub const fn with_backlight_fet(mut self) -> Self {
        self.has_backlight_fet = true;
        self
    }

    /// Gives a keypad shield a backlight of one colour, which only the red pin, GPA6, lights.
    pub const fn with_one_colour(mut self) -> Self {
        self.has_one_colour = true;
        self
    }

    /// Grounds R/W and gives its pin (P1 on the usual board) to the second enable of a 40x4.
    /// Where R/W has no pin, the first unused one is taken.
    ///
    /// # Panics
    ///
    /// If there is neither.
    #[track_caller]
    pub fn with_second_enable(mut self) -> Self {
        let pin_of = |line| self.pins.iter().position(|&pin| pin == line);
        let pin = pin_of(Some(E2)).or(pin_of(Some(Rw))).or(pin_of(None));
        self.pins[pin.expect("the expander has no pin left for a second enable")] = Some(E2);
        self
    }
}

/// A key of an RGB keypad shield. They are on GPA0 to GPA4, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShieldKey {
    /// The key that stands apart.
    Select,
    /// The right one of the cross.
    Right,
    /// The bottom one.
    Down,
    /// The top one.
    Up,
    /// The left one.
    Left,
}
