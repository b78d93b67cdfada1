//! What can be read from a controller.

use super::instruction::{CGRAM_ADDRESS, CGRAM_BYTES, DDRAM_ADDRESS};
use super::{Shape, Timing};
use crate::bus::{Chip, Op, Query, Register, TICK_US, Wiring};
use crate::error::Error;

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
    /// The read of this byte, and the instruction that must first point the address counter at it.
    pub(crate) fn query<E>(
        self,
        chip: Chip,
        shape: Shape,
        timing: &Timing,
        wiring: Wiring,
    ) -> Result<(Query, Option<u8>), Error<E>> {
        if wiring.write_only {
            return Err(Error::WriteOnly);
        }
        let address = self.address(chip, shape)?;
        let query = Query {
            before: AWAIT_COUNTER,
            chip,
            register: address.map_or(Register::Instruction, |_| Register::Data),
            after_us: u32::from(timing.data_us) + TICK_US,
        };
        Ok((query, address))
    }

    fn address<E>(self, chip: Chip, shape: Shape) -> Result<Option<u8>, Error<E>> {
        match self {
            _ if chip == Chip::Second && !shape.has_two_chips() => Err(Error::NoSuchLocation),
            Self::AddressCounter => Ok(None),
            Self::Ddram(at) if shape.addressing.contains(at) => Ok(Some(DDRAM_ADDRESS | at)),
            Self::Cgram(at @ ..CGRAM_BYTES) => Ok(Some(CGRAM_ADDRESS | at)),
            Self::Ddram(_) | Self::Cgram(_) => Err(Error::NoSuchLocation),
        }
    }
}
