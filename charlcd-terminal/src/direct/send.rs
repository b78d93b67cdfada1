//! The I/O that the direct driver's calls share.
//!
//! Trust in the module is suspended while the bus runs, and restored only if the run ends well.
//! After an error or a dropped future, the next call therefore begins with a start-up.

use core::iter::once;

use lcd_ui::grid::Position;

use super::driver::Direct;
use crate::bus::twins::blocking_and_async;
use crate::controller::instruction::{ControllerByte, SHIFT_DISPLAY};
use crate::controller::start::{Start, Trust};
use crate::controller::{Lines, Motion, Profile, ProfileOf, Shift};
use crate::error::Error;
use crate::module::AnyModule;

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
            /// Runs a start-up and restores the settings, if the module is not trusted.
            #[inline(always)]
            pub(crate) $($async)? fn ensure_ready(&mut self) -> Result<(), Error<B::Error>> {
                match self.state.trust {
                    Trust::InSync => Ok(()),
                    Trust::NeedsStartUp(start) => self.start_up(start)$(.$await)?,
                }
            }

            #[inline(never)]
            $($async)? fn start_up(&mut self, start: Start) -> Result<(), Error<B::Error>> {
                let wiring = self.bus.wiring();
                if self.state.shape().has_two_chips() && !wiring.second_enable {
                    return Err(Error::NoSecondEnable);
                }
                self.bus.run(self.state.start_up(start, wiring), &mut self.delay)$(.$await)??;
                self.send(self.state.to_all(self.state.entry_mode as u8))$(.$await)??;
                let seek = self.state.seek(Position::new(0, 0));
                self.send(seek)$(.$await)??;
                self.send_extras(Profile::extras_write)$(.$await)??;
                self.send_display_control()$(.$await)??;
                self.send_extras(Profile::power_down)$(.$await)??;
                self.state.trust = Trust::InSync;
                Ok(())
            }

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
                next: impl FnMut(&mut ProfileOf<M::Controller>) -> Option<u8>,
            ) -> Result<(), Error<B::Error>> {
                if ProfileOf::<M::Controller>::HAS_EXTRAS {
                    let trust = self.state.trust.suspend();
                    self.bus.run(self.state.extras_ops(next), &mut self.delay)$(.$await)??;
                    self.state.trust = trust;
                }
                Ok(())
            }

            #[inline(never)]
            pub(crate) $($async)? fn send(
                &mut self,
                write: ControllerByte,
            ) -> Result<(), Error<B::Error>> {
                let trust = self.state.trust.suspend();
                self.bus.run(once(self.state.op(write)), &mut self.delay)$(.$await)??;
                self.state.trust = trust;
                Ok(())
            }
        }
    };
}

blocking_and_async!(io);
