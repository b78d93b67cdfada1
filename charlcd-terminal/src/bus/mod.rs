//! The ways to reach a module. Every program chooses one, by how its module is wired, and gives
//! it to a [`Terminal`](crate::Terminal) or a [`Direct`](crate::Direct).
//!
//! | Wiring | Bus |
//! |---|---|
//! | RS, E and four or eight data pins | [`Gpio`] |
//! | a PCF8574 or MCP23008 on I2C | [`Backpack`] |
//! | the MCP23017 of an RGB keypad shield | [`Mcp23017`] |
//! | a 74HC595 on SPI | [`ShiftRegister`] |
//! | an AIP31068, ST7032 or ST7036 on I2C | [`NativeI2c`] |
//! | the MS-10-2004F's serial interface | [`Serial`] |
//! | anything else | implement [`Bus`] |
//!
//! Each is blocking or async, as the pins, bus and delay that it is given are.
//!
//! [`I2cClock`] and [`PinMap`] describe an adapter board, and [`find`](crate::find) can work out an
//! unknown one. Only a bus of your own needs [`Connection`], [`Wiring`] and [`Op`].

mod backpack;
mod borrowed;
mod gpio;
mod native_i2c;
mod op;
mod query;
mod serial;
mod short_writes;
mod traits;
pub(crate) mod twins;
pub(crate) mod with_pin;

/// What a timed wait adds, since many delays count timer ticks and return up to one tick early.
/// It is a tick of the slowest timer in common use, at 32,768 Hz.
pub(crate) const TICK_US: u32 = 31;

pub use self::backpack::{Backpack, ExpanderPin, I2cClock, Mcp23017, PinMap, ShiftRegister};
pub use self::gpio::{DataPins, Gpio, NoPin, Wired};
pub use self::native_i2c::NativeI2c;
pub use self::op::{Chip, Enable, Op, Register, Transfer};
pub(crate) use self::query::Query;
pub use self::serial::Serial;
pub use self::short_writes::ShortWrites;
#[cfg(feature = "async")]
pub use self::traits::{AsyncBus, AsyncReadBus};
pub use self::traits::{Bus, Connection, ReadBus, Wiring};
pub use self::with_pin::{WithPin, WithPinError};
