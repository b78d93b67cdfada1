//! The direct driver's start-up, which is also its recovery.

use core::iter::{from_fn, once};

use embedded_hal::delay::DelayNs;
use lcd_ui::grid::Position;

use super::driver::Direct;
use crate::bus::twins::{blocking_and_async, if_blocking};
use crate::bus::{Bus, Op, Wiring};
use crate::controller::start::{Action, Trust, function_set};
use crate::controller::{Profile, ProfileOf};
use crate::error::Error;
use crate::mode::Blocking;
use crate::module::AnyModule;

impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D> {
    /// The HD44780's steps as straight code, which is half the size of a loop over them.
    fn run_plain_steps(&mut self, wiring: Wiring) -> Result<(), Error<B::Error>> {
        macro_rules! unrolled {
            ($($index:literal)+) => { $(self.run_step($index, wiring)?;)+ };
        }
        unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12);
        Ok(())
    }

    #[inline(always)]
    fn run_step(&mut self, index: u8, wiring: Wiring) -> Result<(), Error<B::Error>> {
        let (profile, setup) = (*self.state.profile.get(), self.state.setup(wiring));
        match profile.step(index).map(|step| setup.action(&profile, step)) {
            None | Some(Action::Skip) => {}
            Some(Action::Send(write)) => self.send(write)?,
            Some(Action::Sync(pulse, busy_us)) => self.transfer(pulse, busy_us)?,
            Some(Action::WaitUs(us)) => Blocking::wait(&mut self.delay, us),
            Some(Action::Run(Op::Wait { us })) => self.delay.delay_us(us),
            Some(Action::Run(op)) => self.bus.run(once(op), &mut self.delay)?,
        }
        Ok(())
    }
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
                if_blocking!($($async)? {
                    if !B::BATCHES && ProfileOf::<M::Controller>::HAS_PLAIN_START {
                        return self.run_plain_steps(wiring);
                    }
                });
                let (profile, mut index) = (*self.state.profile.get(), 0);
                let setup = self.state.setup(wiring);
                let ops = from_fn(move || setup.next(&profile, &mut index));
                self.bus.run(ops, &mut self.delay)$(.$await)?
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
