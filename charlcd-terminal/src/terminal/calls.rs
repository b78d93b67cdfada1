//! Carries out plans on a bus, written once for blocking and async.

macro_rules! calls {
    ($mode:ident, $read:ident $(, $async:tt $await:tt)?) => {
        use super::super::driver::{Health, Progress, Terminal};
        use crate::module::AnyModule;
        use crate::bus::Chip;
        use crate::controller::Location;
        use crate::error::Error;
        use crate::plan::{Flush, Reach, Slice};
        use crate::terminal::Screen;

        impl<M: AnyModule, B: Bus, D: DelayNs> Terminal<M, B, D, $mode> {
            /// Initialises the module from any state, and shows the screen, which is blank at first.
            ///
            /// It may be called at the instant of power-on: it begins with the wait that the module
            /// needs. A half-received escape or character is dropped.
            ///
            /// # Errors
            ///
            /// As [`flush`](Self::flush).
            pub $($async)? fn init(&mut self) -> Result<(), Error<B::Error>> {
                self.restart();
                self.flush()$(.$await)?
            }

            /// Sends what differs between the screen and the glass, and nothing if they agree.
            ///
            /// # Errors
            ///
            /// If the bus fails. The screen is kept, and the next flush begins with a recovery.
            pub $($async)? fn flush(&mut self) -> Result<(), Error<B::Error>> {
                let mut flush = Flush::new(&mut self.memory, self.profile.get(), self.bus.wiring());
                flush.prepare()?;
                self.bus.run(&mut flush, &mut self.delay)$(.$await)??;
                flush.finish();
                Ok(())
            }

            /// Does a part of a flush, for a main loop that must not stall: at most `writes`
            /// controller writes, and no long wait. A budget of zero counts as one. A call that has
            /// glyphs to plan makes fewer writes, so that it takes about as long.
            ///
            /// The next call goes on from there, even if the screen has changed meanwhile, and comes
            /// to every row in turn. A start-up or a recovery that is due is done in the same way.
            /// [`Progress`] has an example.
            ///
            /// # Errors
            ///
            /// As [`flush`](Self::flush).
            pub $($async)? fn flush_within(&mut self, writes: u16) -> Result<Progress, Error<B::Error>> {
                self.slice(&mut writes.max(1), Reach::Picture)$(.$await)?
            }

            /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
            ///
            /// Only the cells that end up different are sent, so `draw` may clear and redraw
            /// everything.
            ///
            /// # Errors
            ///
            /// As [`flush`](Self::flush).
            pub $($async)? fn frame<R>(
                &mut self,
                draw: impl FnOnce(&mut Screen<'_, M::Controller>) -> R,
            ) -> Result<R, Error<B::Error>> {
                let drawn = draw(&mut self.screen());
                self.flush()$(.$await)?.map(|()| drawn)
            }

            /// Restores modes, text, glyphs, cursor, scroll and backlight after noise or a power loss.
            ///
            /// It sends no Clear and blanks nothing that should show, so it can run on a timer. It
            /// begins with the power-on wait of the module's [`Timing`](crate::module::Timing),
            /// during which a healthy module is not disturbed.
            ///
            /// # Errors
            ///
            /// As [`flush`](Self::flush).
            pub $($async)? fn recover(&mut self) -> Result<(), Error<B::Error>> {
                self.begin_recovery();
                self.flush()$(.$await)?
            }

            $($async)? fn slice(&mut self, writes: &mut u16, reach: Reach) -> Result<Progress, Error<B::Error>> {
                let flush = Flush::new(&mut self.memory, self.profile.get(), self.bus.wiring());
                let mut slice = Slice::new(flush, *writes);
                slice.prepare(reach)?;
                self.bus.run(&mut slice, &mut self.delay)$(.$await)??;
                *writes = slice.writes_left();
                Ok(slice.finish().map_or(Progress::Done(()), |wait_us| Progress::More { wait_us }))
            }
        }

        impl<M: AnyModule, B: ReadBus, D: DelayNs> Terminal<M, B, D, $mode> {
            /// Flushes, then reads one byte from a controller.
            ///
            /// # Errors
            ///
            /// As [`flush`](Self::flush); or [`Error::NoSuchLocation`], or [`Error::WriteOnly`].
            pub $($async)? fn read(&mut self, chip: Chip, location: Location) -> Result<u8, Error<B::Error>> {
                self.flush()$(.$await)??;
                let byte = self.query(chip, location, &mut None)$(.$await)??;
                // Reading moves the cursor.
                self.flush()$(.$await)?.map(|()| byte)
            }

            /// Flushes, then reads back the address counter, the glyphs and every cell.
            ///
            /// Modes cannot be read, so a module that has only lost its display-on bit, say, still
            /// counts as intact. [`recover`](Self::recover) mends those too.
            ///
            /// # Errors
            ///
            /// As [`flush`](Self::flush); or [`Error::WriteOnly`].
            pub $($async)? fn check(&mut self) -> Result<Health, Error<B::Error>> {
                self.flush()$(.$await)??;
                self.planner().restart_check();
                match self.examine(u16::MAX)$(.$await)?? {
                    Some(Health::Damaged) => Ok(Health::Damaged),
                    _ => self.flush()$(.$await)?.map(|()| Health::Intact),
                }
            }

            /// Does a part of a [`check`](Self::check): at most `reads` reads. A budget of zero counts
            /// as one.
            ///
            /// It compares the module with what has been sent, so drawing and flushing may go on
            /// between the calls. If a sliced flush or a recovery is unfinished, it goes on with that
            /// first. Reading moves a visible cursor, and the next flush puts it back.
            ///
            /// # Errors
            ///
            /// As [`check`](Self::check).
            pub $($async)? fn check_within(&mut self, reads: u16) -> Result<Progress<Health>, Error<B::Error>> {
                let mut reads = reads.max(1);
                if let Progress::More { wait_us } = self.slice(&mut reads, Reach::Rest)$(.$await)?? {
                    return Ok(Progress::More { wait_us });
                }
                let health = self.examine(reads)$(.$await)??;
                Ok(health.map_or(Progress::More { wait_us: 0 }, Progress::Done))
            }

            /// Goes on with the check, and gives its verdict if it comes to one within `reads`.
            $($async)? fn examine(&mut self, reads: u16) -> Result<Option<Health>, Error<B::Error>> {
                let mut last_read = None;
                for _ in 0..reads {
                    let Some(expected) = self.planner().next_expectation() else {
                        self.planner().restart_check();
                        return Ok(Some(Health::Intact));
                    };
                    let byte = self.query(expected.chip, expected.location, &mut last_read)$(.$await)??;
                    if !expected.is_met_by(byte) {
                        self.planner().restart_check();
                        self.begin_recovery();
                        return Ok(Some(Health::Damaged));
                    }
                }
                Ok(None)
            }

            $($async)? fn query(
                &mut self,
                chip: Chip,
                location: Location,
                last_read: &mut Option<(Chip, u8)>,
            ) -> Result<u8, Error<B::Error>> {
                let wiring = self.bus.wiring();
                let query = self.planner().begin_query(chip, location, wiring, last_read)?;
                let byte = $mode::run_query(query, &mut self.bus, &mut self.delay)$(.$await)??;
                self.planner().end_query();
                Ok(byte)
            }
        }
    };
}

mod blocking {
    use embedded_hal::delay::DelayNs;

    use crate::bus::{Bus, ReadBus};
    use crate::mode::Blocking;

    calls!(Blocking, read);
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::delay::DelayNs;

    use crate::bus::{AsyncBus as Bus, AsyncReadBus as ReadBus};
    use crate::mode::Async;

    calls!(Async, read_async, async await);
}
