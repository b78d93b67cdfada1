//! Carries out plans on a blocking bus.

use core::convert::Infallible;

use display_interface::{DataFormat::U8, WriteOnlyDataCommand};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use crate::buffer::Buffer;
use crate::display::{Blocking, Display};
use crate::error::Error;
use crate::plan::{Action, Goal, Plan};

impl<I, D, R, B> Display<I, D, R, B, Blocking>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
    B: Buffer,
{
    /// Resets the module, powers it up in stages and shows the picture, which starts blank.
    ///
    /// It works from any state of the module, and waits about 65 ms in all.
    ///
    /// # Errors
    ///
    /// The bus or the reset pin failed, or the module's description is out of range.
    pub fn init(&mut self) -> Result<(), Error<R::Error>> {
        self.run(Goal::Init)
    }

    /// Sends the dots and settings that have changed, after `init` if that is still to do.
    ///
    /// # Errors
    ///
    /// As for [`init`](Self::init). Nothing is lost: the next flush sends everything again.
    pub fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.run(Goal::Flush)
    }

    /// Runs `draw` and then flushes. `?` works on drawing calls, so end `draw` with one, or with
    /// `Ok(())`.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub fn frame<T>(
        &mut self,
        draw: impl FnOnce(&mut Self) -> Result<T, Infallible>,
    ) -> Result<T, Error<R::Error>> {
        let Ok(value) = draw(self);
        self.flush().map(|()| value)
    }

    /// Sends every setting and every dot again, after noise or a brown-out.
    ///
    /// It does not wait, and a healthy module shows no sign of it, so it can run on a timer. After
    /// a full power loss call [`init`](Self::init), since the controller then needs its reset pulse.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub fn recover(&mut self) -> Result<(), Error<R::Error>> {
        self.run(Goal::Recover)
    }

    /// Enters power save and waits 250 ms for the LCD voltage to fall, so that the module's
    /// supply can be cut. The picture is kept, and the next flush powers the module up again.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush). Call it again before cutting the supply.
    pub fn power_off(&mut self) -> Result<(), Error<R::Error>> {
        self.run(Goal::PowerOff)
    }

    fn run(&mut self, goal: Goal) -> Result<(), Error<R::Error>> {
        let mut plan = Plan::new(goal, &mut self.picture.modes)?;
        while let Some(step) = plan.next(&mut self.picture.modes, &mut self.picture.buffer) {
            let bus = &mut self.interface;
            match step.action {
                Action::Reset(level) => self.reset.set_state(level).map_err(Error::Reset)?,
                Action::Commands(bytes) => bus.send_commands(U8(bytes)).map_err(Error::Bus)?,
                Action::Data(bytes) => bus.send_data(U8(bytes)).map_err(Error::Bus)?,
            }
            if step.wait_us > 0 {
                self.delay.delay_us(step.wait_us);
            }
        }
        Ok(())
    }
}
