//! The blocking calls. Here `write!` flushes before it returns.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::driver::Terminal;
use super::screen::Screen;
use crate::bus::{Bus, Chip, ReadBus};
use crate::controller::Location;
use crate::error::Error;
use crate::mode::Blocking;
use crate::module::AnyModule;
use crate::plan::{Check, Flush, Goal, Health, Progress, Slice, Storage};

impl<M: AnyModule, B: Bus, D: DelayNs> Terminal<M, B, D, Blocking> {
    /// Initialises the module from any state, and shows the screen, which is blank at first.
    ///
    /// It may be called at the instant of power-on: it begins with the wait that the module
    /// needs. A half-received escape or character is dropped.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.request_init();
        self.flush()
    }

    /// Sends what differs between the screen and the glass, and nothing if they agree.
    ///
    /// # Errors
    ///
    /// If the bus fails. The screen is kept, and the next flush begins with a recovery.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>> {
        let mut flush = Flush::new(&mut self.memory, self.profile.get(), self.bus.wiring());
        flush.prepare()?;
        self.bus.run(&mut flush, &mut self.delay)?;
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
    pub fn flush_within(&mut self, writes: u16) -> Result<Progress, Error<B::Error>> {
        Ok(self.run_slice(writes, Goal::Flush)?.0)
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    ///
    /// Only the cells that end up different are sent, so `draw` may clear and redraw
    /// everything.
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
    /// Once the module has been initialised, it sends no Clear and blanks nothing that should show,
    /// so it can run on a timer. It begins with the power-on wait of the module's
    /// [`Timing`](crate::module::Timing), during which a healthy module is not disturbed.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.begin_recovery();
        self.flush()
    }

    /// The cause of the last `fmt::Error`, once.
    pub fn take_error(&mut self) -> Option<Error<B::Error>> {
        self.error.take()
    }

    fn flush_for_fmt(&mut self) -> fmt::Result {
        self.flush().map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }

    fn run_slice(&mut self, writes: u16, goal: Goal) -> Result<(Progress, u16), Error<B::Error>> {
        let flush = Flush::new(&mut self.memory, self.profile.get(), self.bus.wiring());
        let mut slice = Slice::new(flush, writes, goal);
        slice.flush.prepare()?;
        self.bus.run(&mut slice, &mut self.delay)?;
        Ok(slice.finish())
    }
}

impl<M: AnyModule, B: ReadBus, D: DelayNs> Terminal<M, B, D, Blocking> {
    /// Flushes, then reads one byte from a controller.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush); or [`Error::NoSuchLocation`], or [`Error::WriteOnly`].
    pub fn read(&mut self, chip: Chip, location: Location) -> Result<u8, Error<B::Error>> {
        self.flush()?;
        let (mut planner, wiring) = (self.memory.planner(), self.bus.wiring());
        let query = planner.begin_read(chip, location, wiring, &mut None)?;
        let byte = Blocking::run_query(query, &mut self.bus, &mut self.delay)?;
        self.planner().end_read();
        // Reading moves the cursor.
        self.flush().map(|()| byte)
    }

    /// Flushes, then reads back the address counter, the glyphs and every cell.
    ///
    /// Modes cannot be read, so a module that has only lost its display-on bit, say, still
    /// counts as intact. [`recover`](Self::recover) mends those too.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush); or [`Error::WriteOnly`].
    pub fn check(&mut self) -> Result<Health, Error<B::Error>> {
        self.flush()?;
        self.planner().restart_check();
        match self.run_check(u16::MAX)? {
            Progress::Done(Health::Damaged) => Ok(Health::Damaged),
            _ => self.flush().map(|()| Health::Intact),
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
    pub fn check_within(&mut self, reads: u16) -> Result<Progress<Health>, Error<B::Error>> {
        match self.run_slice(reads, Goal::EndPass)? {
            (Progress::Done(()), reads_left) => self.run_check(reads_left),
            (Progress::More { wait_us }, _) => Ok(Progress::More { wait_us }),
        }
    }

    fn run_check(&mut self, reads: u16) -> Result<Progress<Health>, Error<B::Error>> {
        let mut check = Check::new(reads, self.bus.wiring());
        while let Some(query) = check.next(self.planner())? {
            let byte = Blocking::run_query(query, &mut self.bus, &mut self.delay)?;
            check.compare(self.planner(), byte);
        }
        Ok(check.progress)
    }
}

/// The text is on the glass when `write!` returns, after one flush. On an error it stays on the
/// screen, and [`Terminal::take_error`] has the cause.
impl<M: AnyModule, B: Bus, D: DelayNs> fmt::Write for Terminal<M, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.screen().write_str(text);
        self.flush_for_fmt()
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = fmt::write(&mut self.screen(), arguments);
        self.flush_for_fmt().and(formatted)
    }
}

/// `uwrite!` has no hook at its end, so each piece is flushed, and an error ends the text there.
/// Inside [`Terminal::frame`] it costs one flush.
impl<M: AnyModule, B: Bus, D: DelayNs> ufmt::uWrite for Terminal<M, B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.screen().write_str(text);
        self.flush()
    }
}
