//! The I/O that the direct driver's calls share.
//!
//! Trust in the module is suspended while the bus runs, and restored only if the run ends well.
//! After an error or a dropped future, the next call therefore begins with a start-up.

use core::iter::{from_fn, once};

use lcd_ui::grid::Position;

use super::driver::Direct;
use super::state::DirectState;
use crate::bus::Op;
use crate::bus::twins::blocking_and_async;
use crate::controller::instruction::{ControllerByte, SHIFT_DISPLAY};
use crate::controller::start::{Action, Trust, function_set};
use crate::controller::{Lines, Motion, Profile, ProfileOf, Shift, for_each_plain_step};
use crate::error::Error;
use crate::module::AnyModule;

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
            /// Whether each write gets a `run` of its own. On pins that is hardly slower, and much
            /// smaller, unless each is a future.
            const SENDS_SINGLY: bool = !B::BATCHES && Mode::IS_BLOCKING;

            /// Runs a start-up and restores the settings, if the module is not trusted.
            #[inline(always)]
            pub(crate) $($async)? fn ensure_ready(&mut self) -> Result<(), Error<B::Error>> {
                match self.state.trust {
                    Trust::InSync => Ok(()),
                    Trust::NeedsStartUp(_) => self.start_up()$(.$await)?,
                }
            }

            #[inline(never)]
            $($async)? fn start_up(&mut self) -> Result<(), Error<B::Error>> {
                self.run_steps()$(.$await)??;
                self.send(self.state.to_all(self.state.entry_mode as u8))$(.$await)??;
                self.seek(Position::new(0, 0))$(.$await)??;
                self.end_start_up()$(.$await)?
            }

            /// The controller's own part of a start-up.
            pub(crate) $($async)? fn run_steps(&mut self) -> Result<(), Error<B::Error>> {
                let (shape, wiring) = (self.state.shape(), self.bus.wiring());
                if shape.has_two_chips() && !wiring.second_enable {
                    return Err(Error::NoSecondEnable);
                }
                self.state.update_profile();
                self.state.profile.get().reset_shadow(function_set(shape, wiring));
                let (profile, mut index) = (*self.state.profile.get(), 0);
                if !(Self::SENDS_SINGLY && ProfileOf::<M::Controller>::HAS_PLAIN_START) {
                    let setup = self.state.setup(wiring);
                    let ops = from_fn(|| setup.next(&profile, &mut index));
                    return self.bus.run(ops, &mut self.delay)$(.$await)?;
                }
                // Straight code is half the size of a loop that looks each step up.
                for_each_plain_step!(index, {
                    let setup = self.state.setup(wiring);
                    match profile.step(index).map(|step| setup.action(&profile, step)) {
                        None | Some(Action::Skip) => {}
                        Some(Action::Send(write)) => self.send(write)$(.$await)??,
                        Some(Action::Sync(pulse, us)) => self.transfer(pulse, us)$(.$await)??,
                        Some(Action::WaitMs(ms)) => {
                            for _ in 0..ms {
                                Mode::wait(&mut self.delay, 1_000)$(.$await)?;
                            }
                        }
                        Some(Action::WaitUs(us)) => Mode::wait(&mut self.delay, us)$(.$await)?,
                        Some(Action::Run(op)) => self.run(op)$(.$await)??,
                    }
                });
                Ok(())
            }

            /// Sends the user's settings, after which the module is trusted.
            pub(crate) $($async)? fn end_start_up(&mut self) -> Result<(), Error<B::Error>> {
                self.send_extras(Profile::extras_write)$(.$await)??;
                self.send_display_control()$(.$await)??;
                self.send_extras(Profile::power_down)$(.$await)??;
                self.state.trust = Trust::InSync;
                Ok(())
            }

            #[inline(always)]
            pub(crate) $($async)? fn seek(&mut self, at: Position) -> Result<(), Error<B::Error>> {
                let seek = self.state.seek(at);
                self.send(seek)$(.$await)?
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
                if Self::SENDS_SINGLY {
                    while let Some(write) = next(&mut self.state) {
                        self.send(write)$(.$await)??;
                    }
                    return Ok(());
                }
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
                self.transfer(write, write.busy_us(&self.state.layout.timing))$(.$await)?
            }

            /// The one copy of the bus's code for a single byte. Its arguments fit registers.
            #[inline(never)]
            $($async)? fn transfer(
                &mut self,
                write: ControllerByte,
                busy_us: u16,
            ) -> Result<(), Error<B::Error>> {
                self.run(write.op_taking(busy_us))$(.$await)?
            }

            #[inline(always)]
            pub(crate) $($async)? fn run(&mut self, op: Op) -> Result<(), Error<B::Error>> {
                if Mode::IS_BLOCKING {
                    // This cannot be dropped half done, and with pins that cannot fail it is free.
                    let outcome = self.bus.run(once(op), &mut self.delay)$(.$await)?;
                    return outcome.inspect_err(|_| self.state.trust.lose());
                }
                let trust = self.state.trust.suspend();
                self.bus.run(once(op), &mut self.delay)$(.$await)??;
                self.state.trust = trust;
                Ok(())
            }
        }
    };
}

blocking_and_async!(io);
