//! The I/O that drivers share: a wait, and one read of a controller with the waits around it.

use core::iter::once;

use super::op::{Chip, Op, Register};
use super::twins::blocking_and_async;
use crate::error::Error;

/// A read that a driver has planned.
pub(crate) struct Query {
    /// What must be done first: a wait, or the instruction that sets the address.
    pub(crate) before: Op,
    pub(crate) chip: Chip,
    pub(crate) register: Register,
    /// How long a read of RAM keeps the controller busy.
    pub(crate) after_us: u32,
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl Mode {
            /// The one copy of a delay of varying length, which HALs tend to inline.
            #[cfg_attr(target_arch = "avr", inline(never))]
            pub(crate) $($async)? fn wait(delay: &mut impl DelayNs, us: u16) {
                delay.delay_us(us.into())$(.$await)?;
            }

            /// Carries out `query`, and gives the byte that was read.
            pub(crate) $($async)? fn run_query<B: ReadBus>(
                query: Query,
                bus: &mut B,
                delay: &mut impl DelayNs,
            ) -> Result<u8, Error<B::Error>> {
                bus.run(once(query.before), delay)$(.$await)??;
                let byte = bus.read(query.chip, query.register, delay)$(.$await)??;
                if query.register == Register::Data {
                    delay.delay_us(query.after_us)$(.$await)?;
                }
                Ok(byte)
            }
        }
    };
}

blocking_and_async!(io);
