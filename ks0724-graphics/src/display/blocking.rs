//! Carries out plans on a blocking bus.

use core::convert::Infallible;

use display_interface::{DataFormat::U8, DisplayError, WriteOnlyDataCommand};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use crate::buffer::Buffer;
use crate::display::{Blocking, Display};
use crate::error::Error;
use crate::plan::{Action, Flush, Goal, Plan, PowerOff, Progress, Raw, Slice, Source};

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
        self.run_flush(Goal::Init)
    }

    /// Sends the dots and settings that have changed, after `init` if that is still to do.
    ///
    /// # Errors
    ///
    /// As for [`init`](Self::init). Nothing is lost: the next flush sends everything again.
    pub fn flush(&mut self) -> Result<(), Error<R::Error>> {
        self.run_flush(Goal::Flush)
    }

    /// Sends at most `budget` bytes of a flush, never waits, and says whether more is left.
    ///
    /// Addresses and commands count, and a budget under 16 is taken as 16. The next call goes on
    /// from there, even if the picture has changed, and every page gets its turn. While the module
    /// is powering up, the waits are handed back in [`Progress::More`]. A plain
    /// [`flush`](Self::flush) finishes the job at any time, but starts a power-up or a recovery
    /// afresh.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub fn flush_within(&mut self, budget: u16) -> Result<Progress, Error<R::Error>> {
        self.check_module()?;
        let mut slice = Slice::new(budget, &mut self.shadow);
        self.run(&mut slice)?;
        Ok(slice.progress())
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
        self.run_flush(Goal::Recover)
    }

    /// Enters power save and waits 250 ms for the LCD voltage to fall, so that the module's
    /// supply can be cut. The picture is kept, and the next flush powers the module up again.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush). Call it again before cutting the supply.
    pub fn power_off(&mut self) -> Result<(), Error<R::Error>> {
        self.check_module()?;
        let mut power_off = PowerOff::new(&mut self.shadow);
        self.run(&mut power_off)
    }

    /// Flushes, and then sends command bytes that the driver does not interpret.
    ///
    /// Give whole instructions, with their operands. A NOP and the end of modify-read follow them,
    /// so that no later flush goes astray. Later flushes assume that the picture and the settings
    /// are as they were: a register that `commands` changed keeps its value until the driver sends
    /// it, as [`recover`](Self::recover) does and any change of a setting or scroll may.
    /// [`init`](Self::init) resets the controller, so send them again after it.
    ///
    /// The KS0724's sheet forbids the instructions `0x90` to `0x9F` and `0xF0` to `0xFF`.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush). The driver does not send `commands` again.
    pub fn send_raw(&mut self, commands: &[u8]) -> Result<(), Error<R::Error>> {
        self.flush()?;
        let mut raw = Raw::new(commands, &mut self.shadow);
        self.run(&mut raw)
    }
}

// The compact terminal shares these, with its characters in place of a buffer.
impl<I, D, R, B> Display<I, D, R, B, Blocking>
where
    I: WriteOnlyDataCommand,
    D: DelayNs,
    R: OutputPin,
{
    pub(crate) fn run_flush(&mut self, goal: Goal) -> Result<(), Error<R::Error>>
    where
        B: Source,
    {
        self.check_module()?;
        let mut flush = Flush::new(goal, &mut self.shadow);
        self.run(&mut flush)
    }

    fn run(&mut self, plan: &mut impl Plan<B>) -> Result<(), Error<R::Error>> {
        while let Some(step) = plan.next(&mut self.shadow, &mut self.picture) {
            match step.action {
                Action::Reset(level) => self.reset.set_state(level).map_err(Error::Reset)?,
                Action::Commands(bytes) | Action::Data(bytes) => {
                    let register = match step.action {
                        Action::Data(_) => Register::Data,
                        _ => Register::Instruction,
                    };
                    send(&mut self.interface, register, bytes).map_err(Error::Bus)?;
                }
            }
            if step.wait_us > 0 {
                self.delay.delay_us(step.wait_us);
            }
        }
        Ok(())
    }
}

/// What the register-select line makes of the bytes.
#[derive(Clone, Copy)]
enum Register {
    Instruction,
    Data,
}

/// Both calls take the same `DataFormat`, so the compiler joins them into one call of
/// display-interface-spi's sender. It can then drop that crate's other formats: 800 bytes on AVR.
#[inline(never)]
fn send(
    bus: &mut impl WriteOnlyDataCommand,
    register: Register,
    bytes: &[u8],
) -> Result<(), DisplayError> {
    let bytes = U8(bytes);
    match register {
        Register::Instruction => bus.send_commands(bytes),
        Register::Data => bus.send_data(bytes),
    }
}
