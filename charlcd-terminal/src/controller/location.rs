//! What can be read from a controller.

use core::iter::once;

use super::instruction::{CGRAM_ADDRESS, CGRAM_BYTES, DDRAM_ADDRESS};
use crate::bus::{Chip, Op, ReadBus, Register, TICK_US, Wiring};
use crate::error::Error;
use crate::module::Timing;
use crate::module::layout::Shape;

/// The address counter follows the busy flag by 1.5 clocks of the slowest oscillator.
const AWAIT_COUNTER: Op = Op::Wait { us: 8 };

/// A byte that can be read from a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Location {
    /// The address counter, under the busy flag in bit 7.
    AddressCounter,
    /// The character code at this DDRAM address.
    Ddram(u8),
    /// The dot row at this CGRAM address, which is eight times the slot plus the row.
    Cgram(u8),
}

impl Location {
    /// The instruction that points the address counter here, unless that is what is read.
    fn address<E>(self, chip: Chip, shape: Shape) -> Result<Option<u8>, Error<E>> {
        match self {
            _ if chip == Chip::Second && !shape.has_two_chips() => Err(Error::NoSuchLocation),
            Self::AddressCounter => Ok(None),
            Self::Ddram(at) if shape.addressing.holds(at) => Ok(Some(DDRAM_ADDRESS | at)),
            Self::Cgram(at @ ..CGRAM_BYTES) => Ok(Some(CGRAM_ADDRESS | at)),
            Self::Ddram(_) | Self::Cgram(_) => Err(Error::NoSuchLocation),
        }
    }
}

/// One read, and what goes before and after it.
pub(crate) struct Query {
    pub(crate) before: Op,
    chip: Chip,
    register: Register,
    /// How long a read of RAM keeps the controller busy.
    after_us: u32,
}

impl Query {
    /// A read of `location`, and the instruction that must have pointed the counter there.
    pub(crate) fn new<E>(
        chip: Chip,
        location: Location,
        shape: Shape,
        timing: &Timing,
        wiring: Wiring,
    ) -> Result<(Self, Option<u8>), Error<E>> {
        if wiring.write_only {
            return Err(Error::WriteOnly);
        }
        let address = location.address(chip, shape)?;
        let query = Self {
            before: AWAIT_COUNTER,
            chip,
            register: address.map_or(Register::Instruction, |_| Register::Data),
            after_us: u32::from(timing.data_us) + TICK_US,
        };
        Ok((query, address))
    }

    pub(crate) fn read<B: ReadBus>(
        self,
        bus: &mut B,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<u8, Error<B::Error>> {
        bus.run(once(self.before), delay)?;
        let byte = bus.read(self.chip, self.register, delay)?;
        if self.register == Register::Data {
            delay.delay_us(self.after_us);
        }
        Ok(byte)
    }

    #[cfg(feature = "async")]
    pub(crate) async fn read_async<B: crate::bus::AsyncReadBus>(
        self,
        bus: &mut B,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<u8, Error<B::Error>> {
        bus.run(once(self.before), delay).await?;
        let byte = bus.read(self.chip, self.register, delay).await?;
        if self.register == Register::Data {
            delay.delay_us(self.after_us).await;
        }
        Ok(byte)
    }
}
