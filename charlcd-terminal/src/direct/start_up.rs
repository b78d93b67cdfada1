//! The direct driver's start-up, which is also its recovery.

use core::iter::from_fn;

use lcd_ui::grid::Position;

use super::driver::Direct;
use crate::bus::twins::blocking_and_async;
use crate::controller::start::{Action, Trust, function_set};
use crate::controller::{Profile, ProfileOf};
use crate::error::Error;
use crate::module::AnyModule;

/// A `for` loop, written out. The compiler would not unroll one in a build for size.
macro_rules! unroll {
    ($index:ident in [$($each:literal)+] $body:block) => {
        $({
            let $index: u8 = $each;
            $body
        })+
    };
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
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
                let seek = self.state.seek(Position::new(0, 0));
                self.send(seek)$(.$await)??;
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
                // For the HD44780's steps, straight code is half the size of a loop.
                unroll!(index in [0 1 2 3 4 5 6 7 8 9 10 11 12] {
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
        }
    };
}

blocking_and_async!(io);
