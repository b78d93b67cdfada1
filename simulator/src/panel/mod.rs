//! The handle to a simulated module.

mod faults;
mod observe;

use std::time::Duration;

use crate::backpack::Backpack;
use crate::bench::SharedBench;
use crate::hal::{Delay, I2c, OpenDrainPin, Pin, Spi};
use crate::judge::nanos;
use crate::line::Line;
use crate::model::Model;
use crate::wires::Output;

/// A simulated module with its wires and its virtual clock.
///
/// Clones share the module. Pins, buses and delays can be handed out any number of times, as
/// after a restart of the microcontroller: the wires keep their levels.
#[derive(Clone, Debug)]
pub struct Panel {
    bench: SharedBench,
}

/// Wiring and time.
impl Panel {
    /// A module at the instant of power-on, with noise in its RAM.
    #[must_use]
    pub fn new(model: Model) -> Self {
        Self {
            bench: SharedBench::new(model),
        }
    }

    /// The model that is simulated.
    pub fn model(&self) -> Model {
        self.bench.with(|bench| bench.model)
    }

    /// A push-pull pin on `line`. A backlight that gets a pin is off until the pin is set.
    ///
    /// # Panics
    ///
    /// On [`Line::Scl`] and [`Line::Sda`]: use [`i2c`](Self::i2c).
    #[must_use]
    #[track_caller]
    pub fn pin(&self, line: Line) -> Pin {
        assert!(
            !matches!(line, Line::Scl | Line::Sda),
            "I2C cannot be driven through pins: use `Panel::i2c`"
        );
        self.bench.with(|bench| {
            if line == Line::Backlight && !bench.wires.host_drives(line) {
                bench.backlight_was_on = false;
                bench.drive(line, Output::Low);
            }
        });
        Pin {
            bench: self.bench.clone(),
            line,
        }
    }

    /// An open-drain pin on `line`, for reading the busy flag and RAM. It panics as
    /// [`pin`](Self::pin) does.
    #[must_use]
    #[track_caller]
    pub fn open_drain_pin(&self, line: Line) -> OpenDrainPin {
        OpenDrainPin(self.pin(line))
    }

    /// An I2C bus clocked at `hz`, with `backpack` fitted to the module. Asking again with the
    /// same backpack leaves the expander as it is.
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    #[must_use]
    #[track_caller]
    pub fn i2c(&self, backpack: Backpack, hz: u32) -> I2c {
        assert!(hz > 0, "the I2C clock must run");
        self.bench.with(|bench| bench.attach(backpack));
        I2c {
            bench: self.bench.clone(),
            hz,
        }
    }

    /// The module as an SPI device clocked at `hz`. A graphic module also needs a pin on
    /// [`Line::Rs`].
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    #[track_caller]
    pub fn spi(&self, hz: u32) -> Spi {
        assert!(hz > 0, "the SPI clock must run");
        Spi::new(self.bench.clone(), hz)
    }

    /// A delay on the virtual clock.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay(self.bench.clone())
    }

    /// Lets virtual time pass.
    pub fn wait(&self, time: Duration) {
        self.bench.with(|bench| bench.wait(nanos(time)));
    }

    /// The virtual time since the panel was made.
    #[must_use]
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.bench.with(|bench| bench.judge.now))
    }
}
