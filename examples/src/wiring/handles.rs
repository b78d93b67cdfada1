//! embedded-hal's pins and buses with their types erased, so that one build of each driver serves
//! the simulator and a real module.

use std::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin, PinState};
use embedded_hal::{i2c, spi};

/// Why a pin or a bus failed.
pub(crate) struct Fault {
    cause: String,
    pub(crate) i2c_kind: i2c::ErrorKind,
    /// What to do, where the cause is not in the module or its wires.
    pub(crate) advice: Option<&'static str>,
}

impl Fault {
    pub(crate) fn of(error: impl fmt::Display) -> Self {
        Self {
            cause: error.to_string(),
            i2c_kind: i2c::ErrorKind::Other,
            advice: None,
        }
    }
}

/// The drivers' messages quote their cause in this form.
impl fmt::Debug for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        self.i2c_kind
    }
}

type Outcome = Result<(), Fault>;
type I2cTransaction = dyn FnMut(u8, &mut [i2c::Operation<'_>]) -> Outcome;
type SpiTransaction = dyn FnMut(&mut [spi::Operation<'_, u8>]) -> Outcome;

pub(crate) struct Pin(Box<dyn FnMut(PinState) -> Outcome>);
pub(crate) struct I2c(Box<I2cTransaction>);
pub(crate) struct Spi(Box<SpiTransaction>);
pub(crate) struct Delay(Box<dyn DelayNs>);

impl Pin {
    pub(crate) fn of(mut pin: impl OutputPin<Error: fmt::Display> + 'static) -> Self {
        Self(Box::new(move |level| {
            pin.set_state(level).map_err(Fault::of)
        }))
    }
}

impl digital::ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Outcome {
        self.0(PinState::Low)
    }

    fn set_high(&mut self) -> Outcome {
        self.0(PinState::High)
    }
}

impl I2c {
    pub(crate) fn of(bus: impl i2c::I2c<Error: fmt::Display> + 'static) -> Self {
        Self::with_faults(bus, |error| Fault {
            i2c_kind: i2c::Error::kind(&error),
            ..Fault::of(error)
        })
    }

    pub(crate) fn with_faults<I: i2c::I2c + 'static>(
        mut bus: I,
        fault: impl Fn(I::Error) -> Fault + 'static,
    ) -> Self {
        Self(Box::new(move |address, operations| {
            bus.transaction(address, operations).map_err(&fault)
        }))
    }
}

impl i2c::ErrorType for I2c {
    type Error = Fault;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [i2c::Operation<'_>]) -> Outcome {
        self.0(address, operations)
    }
}

impl Spi {
    pub(crate) fn of(mut device: impl spi::SpiDevice<Error: fmt::Display> + 'static) -> Self {
        Self(Box::new(move |operations| {
            device.transaction(operations).map_err(Fault::of)
        }))
    }

    /// The same device, with `ns` between chip select and the clock at both ends of a transaction.
    pub(crate) fn with_select_pause(mut self, ns: u32) -> Self {
        use spi::Operation::{DelayNs, Read, Transfer, TransferInPlace, Write};
        Self(Box::new(move |operations| {
            let mut paused = vec![DelayNs(ns)];
            paused.extend(operations.iter_mut().map(|operation| match operation {
                Read(words) => Read(words),
                Write(words) => Write(words),
                Transfer(read, written) => Transfer(read, written),
                TransferInPlace(words) => TransferInPlace(words),
                DelayNs(ns) => DelayNs(*ns),
            }));
            paused.push(DelayNs(ns));
            self.0(&mut paused)
        }))
    }
}

impl spi::ErrorType for Spi {
    type Error = Fault;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Outcome {
        self.0(operations)
    }
}

impl Delay {
    pub(crate) fn of(delay: impl DelayNs + 'static) -> Self {
        Self(Box::new(delay))
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns);
    }
}
