//! The I/O that the direct driver's calls share.
//!
//! Trust in the module survives only a run of the bus that ends well. After an error or a dropped
//! future, the next call therefore begins with a start-up.

use core::iter::{from_fn, once};

use embedded_hal::delay::DelayNs;

use super::driver::Direct;
use super::state::DirectState;
use crate::bus::twins::{blocking_and_async, if_blocking};
use crate::bus::{Bus, Op};
use crate::controller::instruction::{ControllerByte, SHIFT_DISPLAY};
use crate::controller::{Lines, Motion, Profile, ProfileOf, Shift};
use crate::error::Error;
use crate::module::AnyModule;

impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D> {
    /// The one copy of the pins' code for a write or a sync. Unlike an `Op`, these fit registers.
    #[inline(never)]
    pub(super) fn transfer(
        &mut self,
        write: ControllerByte,
        busy_us: u16,
    ) -> Result<(), Error<B::Error>> {
        self.run(write.op_taking(busy_us))
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
            pub(crate) $($async)? fn shift(
                &mut self,
                lines: Lines,
                way: Shift,
            ) -> Result<(), Error<B::Error>> {
                self.state.extras.motion = Motion::Shift(lines);
                self.send_modes()$(.$await)??;
                self.send(self.state.to_all(SHIFT_DISPLAY | way.bit()))$(.$await)?
            }

            /// On a module with two controllers, shows the cursor on the one that now has it.
            pub(crate) $($async)? fn switch_cursor_chip(&mut self) -> Result<(), Error<B::Error>> {
                if self.state.shape().has_two_chips() && self.state.shows_cursor() {
                    self.send_display_control()$(.$await)??;
                }
                Ok(())
            }

            /// The other controller's cursor goes off first, so that two never show.
            pub(crate) $($async)? fn send_display_control(
                &mut self,
            ) -> Result<(), Error<B::Error>> {
                let chip = self.state.chip();
                if self.state.shape().has_two_chips() {
                    self.send(self.state.display_control(chip.other()))$(.$await)??;
                }
                self.send(self.state.display_control(chip))$(.$await)?
            }

            pub(crate) $($async)? fn send_modes(&mut self) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                self.send_extras(Profile::extras_write)$(.$await)?
            }

            /// Sends each instruction that `next` gets from the profile. An HD44780 has none.
            pub(crate) $($async)? fn send_extras(
                &mut self,
                mut next: impl FnMut(&mut ProfileOf<M::Controller>) -> Option<u8>,
            ) -> Result<(), Error<B::Error>> {
                if !ProfileOf::<M::Controller>::HAS_EXTRAS {
                    return Ok(());
                }
                self.state.update_profile();
                self.send_all(|state| next(state.profile.get()).map(|byte| state.to_all(byte)))
                    $(.$await)?
            }

            /// Sends each write that `next` gives, in as few transactions as the bus can.
            #[inline(always)]
            pub(crate) $($async)? fn send_all(
                &mut self,
                mut next: impl FnMut(&mut DirectState<M>) -> Option<ControllerByte>,
            ) -> Result<(), Error<B::Error>> {
                if_blocking!($($async)? {
                    // On pins, this is much smaller, and costs only two more pulse waits a write.
                    if !B::BATCHES {
                        while let Some(write) = next(&mut self.state) {
                            self.send(write)?;
                        }
                        return Ok(());
                    }
                });
                let trust = self.state.trust.suspend();
                let ops = from_fn(|| next(&mut self.state).map(|write| self.state.op(write)));
                self.bus.run(ops, &mut self.delay)$(.$await)??;
                self.state.trust = trust;
                Ok(())
            }

            #[inline(never)]
            pub(crate) $($async)? fn send(
                &mut self,
                write: ControllerByte,
            ) -> Result<(), Error<B::Error>> {
                if_blocking!($($async)? {
                    if !B::BATCHES {
                        return self.transfer(write, write.busy_us(&self.state.layout.timing));
                    }
                });
                self.run(self.state.op(write))$(.$await)?
            }

            #[inline(always)]
            pub(crate) $($async)? fn run(&mut self, op: Op) -> Result<(), Error<B::Error>> {
                if_blocking!($($async)? {
                    // It cannot be dropped half done. With pins that cannot fail, this is free.
                    if !B::BATCHES {
                        let outcome = self.bus.run(once(op), &mut self.delay);
                        return outcome.inspect_err(|_| self.state.trust.lose());
                    }
                });
                let trust = self.state.trust.suspend();
                self.bus.run(once(op), &mut self.delay)$(.$await)??;
                self.state.trust = trust;
                Ok(())
            }
        }
    };
}

blocking_and_async!(io);
