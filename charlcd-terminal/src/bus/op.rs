//! What the driver asks of a bus.

use lcd_ui::grid::Switch;

/// One of a module's controllers. Only modules over 80 cells have a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Chip {
    /// The only one, or the one that shows rows 0 and 1.
    First,
    /// The one that shows rows 2 and 3.
    Second,
}

impl Chip {
    pub(crate) fn other(self) -> Self {
        match self {
            Self::First => Self::Second,
            Self::Second => Self::First,
        }
    }
}

/// The enable lines that a write pulses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Enable {
    /// E, or E1.
    First,
    /// E2.
    Second,
    /// E1 and E2 together.
    Both,
}

impl From<Chip> for Enable {
    fn from(chip: Chip) -> Self {
        match chip {
            Chip::First => Self::First,
            Chip::Second => Self::Second,
        }
    }
}

impl Enable {
    pub(crate) fn includes(self, chip: Chip) -> bool {
        self == Self::Both || self == chip.into()
    }
}

/// The level of RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// Low: an instruction, or the busy flag and address counter.
    Instruction,
    /// High: a byte of RAM.
    Data,
}

/// A byte for the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// Unaligned, these fields would overlap `Wait`'s in an `Op`, and unpacking them costs flash.
#[cfg_attr(not(target_arch = "avr"), repr(align(8)))]
#[non_exhaustive]
pub struct Transfer {
    /// Who takes it.
    pub enable: Enable,
    /// What it is.
    pub register: Register,
    /// The byte.
    pub byte: u8,
    /// How long the controller is busy afterwards.
    pub busy_us: u16,
}

/// One step of a flush. A bus must ignore those that it has no wire for, or does not know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Op {
    /// Starts `init` and every recovery. Whatever the bus knew about its lines may be wrong, and
    /// enable may be high. It must be low once the [`Backlight`](Self::Backlight) that follows is
    /// done.
    #[non_exhaustive]
    Connect {
        /// For a bus that cannot set up its lines without choosing the backlight's level.
        backlight: Switch,
    },
    /// Switches the backlight.
    Backlight(Switch),
    /// Holds the module in reset, or lets it go.
    Reset(Switch),
    /// Lets time pass.
    Wait {
        /// At least this long.
        us: u32,
    },
    /// One enable pulse and a timed wait, never polled. A 4-bit bus sends only the high nibble.
    Sync(Transfer),
    /// The whole byte, high nibble first on a 4-bit bus; then the wait, timed or polled.
    Write(Transfer),
}
