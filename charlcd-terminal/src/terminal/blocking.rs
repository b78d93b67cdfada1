//! Carries out plans on a blocking bus.

use embedded_hal::delay::DelayNs;

use super::driver::{Health, Terminal};
use super::memory::AnyModule;
use crate::bus::{Bus, Chip, ReadBus};
use crate::error::Error;
use crate::plan::{Examination, Flush, Location, Query, Trust};
use crate::screen::Screen;

impl<M: AnyModule, B: Bus, D: DelayNs> Terminal<M, B, D> {
    /// Initialises the module from any state, and shows the screen, which is blank at first.
    ///
    /// It may be called at the instant of power-on: it begins with the wait that the module needs.
    /// A half-received escape or character is dropped.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.restart();
        self.flush()
    }

    /// Sends what differs between the screen and the glass, and nothing if they agree.
    ///
    /// # Errors
    ///
    /// If the bus fails. The screen is kept, and the next flush begins with a recovery.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>> {
        let mut flush =
            Flush::<M::Controller>::new(M::parts(&mut self.memory).planner(self.bus.wiring()));
        flush.prepare()?;
        self.bus.run(&mut flush, &mut self.delay)?;
        flush.finish();
        Ok(())
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    ///
    /// Only the cells that end up different are sent, so `draw` may clear and redraw everything.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub fn frame<R>(
        &mut self,
        draw: impl FnOnce(&mut Screen<'_, M::Controller>) -> R,
    ) -> Result<R, Error<B::Error>> {
        let drawn = draw(&mut self.screen());
        self.flush().map(|()| drawn)
    }

    /// Restores modes, text, glyphs, cursor, scroll and backlight after noise or a power loss.
    ///
    /// It sends no Clear and blanks nothing that should show, so it can run on a timer. It begins
    /// with the power-on wait of the module's [`Timing`](crate::module::Timing), during which a
    /// healthy module is not disturbed.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.distrust(Trust::Lost);
        self.flush()
    }
}

impl<M: AnyModule, B: ReadBus, D: DelayNs> Terminal<M, B, D> {
    /// Flushes, then reads one byte from a controller.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush); or [`Error::NoSuchLocation`], or [`Error::WriteOnly`].
    pub fn read(&mut self, chip: Chip, location: Location) -> Result<u8, Error<B::Error>> {
        self.flush()?;
        let byte = self.query(chip, location, &mut None)?;
        // Reading moves the cursor.
        self.flush().map(|()| byte)
    }

    /// Flushes, then reads back the address counter, the glyphs and every cell.
    ///
    /// Modes cannot be read, so a module that has only lost its display-on bit, say, still counts
    /// as intact. [`recover`](Self::recover) mends those too.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush); or [`Error::WriteOnly`].
    pub fn check(&mut self) -> Result<Health, Error<B::Error>> {
        self.flush()?;
        let mut progress = Examination::default();
        while let Some(expected) = self.planner().next_expectation(&mut progress) {
            let byte = self.query(expected.chip, expected.location, &mut progress.last_read)?;
            if !expected.is_met_by(byte) {
                self.distrust(Trust::Lost);
                return Ok(Health::Damaged);
            }
        }
        self.flush().map(|()| Health::Intact)
    }

    fn query(
        &mut self,
        chip: Chip,
        location: Location,
        last_read: &mut Option<(Chip, u8)>,
    ) -> Result<u8, Error<B::Error>> {
        let Query {
            before,
            register,
            after_us,
        } = self.planner().begin_query(chip, location, last_read)?;
        self.bus.run(core::iter::once(before), &mut self.delay)?;
        let byte = self.bus.read(chip, register, &mut self.delay)?;
        if after_us > 0 {
            self.delay.delay_us(after_us);
        }
        self.planner().end_query();
        Ok(byte)
    }
}
