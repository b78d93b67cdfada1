//! The async calls. Here `write!` changes only RAM, until the next flush.

use embedded_hal_async::delay::DelayNs;

use super::driver::Terminal;
use super::screen::Screen;
use crate::bus::{AsyncBus, AsyncReadBus, Chip, Connection};
use crate::controller::Location;
use crate::error::Error;
use crate::mode::Async;
use crate::module::AnyModule;
use crate::plan::{Check, Flush, Goal, Health, Progress, Slice, Storage};

impl<M: AnyModule, B: AsyncBus, D: DelayNs> Terminal<M, B, D> {
    /// The same terminal, on its bus's and delay's async traits.
    pub fn into_async(self) -> Terminal<M, B, D, Async> {
        Terminal::from_parts(self.memory, self.profile, self.bus, self.delay)
    }
}

/// These calls put the same bytes on the wire as their blocking namesakes, and fail in the same
/// ways.
impl<M: AnyModule, B: AsyncBus, D: DelayNs> Terminal<M, B, D, Async> {
    /// Initialises the module from any state, and shows the screen.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.request_init();
        self.flush().await
    }

    /// Sends what differs between the screen and the glass.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        let mut flush = Flush::new(&mut self.memory, self.profile.get(), self.bus.wiring());
        flush.prepare()?;
        self.bus.run(&mut flush, &mut self.delay).await?;
        flush.finish();
        Ok(())
    }

    /// Does a part of a flush: at most `writes` controller writes, and no long wait.
    pub async fn flush_within(&mut self, writes: u16) -> Result<Progress, Error<B::Error>> {
        Ok(self.run_slice(writes, Goal::Flush).await?.0)
    }

    /// Lets `draw` change the screen, then flushes once and gives what `draw` returned.
    pub async fn frame<R>(
        &mut self,
        draw: impl FnOnce(&mut Screen<'_, M::Controller>) -> R,
    ) -> Result<R, Error<B::Error>> {
        let drawn = draw(&mut self.screen());
        self.flush().await.map(|()| drawn)
    }

    /// Restores everything after noise or a power loss, without blanking the glass.
    pub async fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.begin_recovery();
        self.flush().await
    }

    async fn run_slice(
        &mut self,
        writes: u16,
        goal: Goal,
    ) -> Result<(Progress, u16), Error<B::Error>> {
        let flush = Flush::new(&mut self.memory, self.profile.get(), self.bus.wiring());
        let mut slice = Slice::new(flush, writes, goal);
        slice.flush.prepare()?;
        self.bus.run(&mut slice, &mut self.delay).await?;
        Ok(slice.finish())
    }
}

impl<M: AnyModule, B: AsyncReadBus, D: DelayNs> Terminal<M, B, D, Async> {
    /// Flushes, then reads one byte from a controller.
    pub async fn read(&mut self, chip: Chip, location: Location) -> Result<u8, Error<B::Error>> {
        self.flush().await?;
        let (mut planner, wiring) = (self.memory.planner(), self.bus.wiring());
        let query = planner.begin_read(chip, location, wiring, &mut None)?;
        let byte = Async::run_query(query, &mut self.bus, &mut self.delay).await?;
        self.planner().end_read();
        // Reading moves the cursor.
        self.flush().await.map(|()| byte)
    }

    /// Flushes, then reads back the address counter, the glyphs and every cell.
    pub async fn check(&mut self) -> Result<Health, Error<B::Error>> {
        self.flush().await?;
        self.planner().restart_check();
        match self.run_check(u16::MAX).await? {
            Progress::Done(Health::Damaged) => Ok(Health::Damaged),
            _ => self.flush().await.map(|()| Health::Intact),
        }
    }

    /// Does a part of a check: at most `reads` reads.
    pub async fn check_within(&mut self, reads: u16) -> Result<Progress<Health>, Error<B::Error>> {
        match self.run_slice(reads, Goal::EndPass).await? {
            (Progress::Done(()), reads_left) => self.run_check(reads_left).await,
            (Progress::More { wait_us }, _) => Ok(Progress::More { wait_us }),
        }
    }

    async fn run_check(&mut self, reads: u16) -> Result<Progress<Health>, Error<B::Error>> {
        let mut check = Check::new(reads, self.bus.wiring());
        while let Some(query) = check.next(self.planner())? {
            let byte = Async::run_query(query, &mut self.bus, &mut self.delay).await?;
            check.compare(self.planner(), byte);
        }
        Ok(check.progress)
    }
}

lcd_ui::__writers!(
    [M: AnyModule, B: Connection, D] Terminal<M, B, D, Async>,
    |lcd, text| lcd.screen().write_str(text)
);
