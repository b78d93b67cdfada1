//! Why a search made no bus.

use core::fmt;

use super::addresses::Addresses;

/// A kind of I2C port expander.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ExpanderChip {
    /// A PCF8574, PCF8574A or PCA8574.
    Pcf8574,
    /// An MCP23008.
    Mcp23008,
    /// An MCP23017.
    Mcp23017,
}

/// What a search found in place of a backpack that it could be sure of. Each prints what to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FindError<E> {
    /// No chip answered.
    NoAnswer {
        /// The bus's error, unless it said that the address was not acknowledged. Some HALs report
        /// an absent chip as any other failure.
        cause: Option<E>,
    },
    /// More than one chip answered. Nothing has been written to any.
    Several(Addresses),
    /// A chip answered that is none of the [expanders](ExpanderChip).
    UnknownChip {
        /// Its address.
        address: u8,
    },
    /// An expander answered, and its wiring cannot be told.
    ///
    /// Behind a PCF8574, the module could not be read in any known wiring. An MCP23008 or MCP23017
    /// is not tried, since a wrong try would drive its pins against the module's.
    UnknownWiring {
        /// Its address.
        address: u8,
        /// What it is.
        chip: ExpanderChip,
    },
    /// Only a write was answered, at an address of the controllers with I2C of their own.
    AnswersWrites {
        /// The address.
        address: u8,
    },
    /// The address that was given has more than seven bits.
    NotAnAddress(u8),
    /// The bus failed after a chip had answered, with this cause.
    Bus(E),
}

impl<E> From<E> for FindError<E> {
    fn from(cause: E) -> Self {
        Self::Bus(cause)
    }
}

impl ExpanderChip {
    fn advice(self) -> &'static str {
        match self {
            Self::Pcf8574 => {
                "a PCF8574, but no module can be read through it in a known wiring; check the \
                 module's power and solder joints, or, if its R/W is grounded as on a 40x4, give \
                 Backpack::pcf8574 the board's PinMap"
            }
            Self::Mcp23008 => {
                "an MCP23008, whose wiring cannot be tried safely; use Backpack::mcp23008, with a \
                 PinMap unless the board is Adafruit's"
            }
            Self::Mcp23017 => {
                "an MCP23017, whose wiring cannot be tried safely; use bus::Mcp23017, with a PinMap \
                 unless the board is an RGB keypad shield"
            }
        }
    }
}

impl<E: fmt::Debug> fmt::Display for FindError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoAnswer { cause } => {
                f.write_str("no chip answered")?;
                if let Some(cause) = cause {
                    write!(f, " ({cause:?})")?;
                }
                f.write_str("; check the power, the pull-ups, and that SDA and SCL are not swapped")
            }
            Self::Several(addresses) => write!(
                f,
                "chips answered at {addresses}; name the backpack's address, or unplug the others"
            ),
            Self::UnknownChip { address } => write!(
                f,
                "the chip at {address:#04X} is no PCF8574, MCP23008 or MCP23017; check that the \
                 backpack is connected, and that no other chip has its address"
            ),
            Self::UnknownWiring { address, chip } => {
                write!(f, "the chip at {address:#04X} is {}", chip.advice())
            }
            Self::AnswersWrites { address } => write!(
                f,
                "a chip takes writes at {address:#04X}, as an AIP31068, ST7032 or ST7036 does; use \
                 bus::NativeI2c for those, or name the address if it is a PCF8574A's"
            ),
            Self::NotAnAddress(byte) => write!(
                f,
                "{byte:#04X} is not a 7-bit address; if it includes the R/W bit, use {:#04X}",
                byte >> 1
            ),
            Self::Bus(cause) => write!(
                f,
                "the bus failed after a chip had answered ({cause:?}); check the wires and try again"
            ),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for FindError<E> {}

#[cfg(feature = "defmt")]
impl<E: fmt::Debug> defmt::Format for FindError<E> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}", defmt::Display2Format(self));
    }
}
