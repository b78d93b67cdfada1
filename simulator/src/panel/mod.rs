//! The handle to a simulated module.

mod faults;
mod observe;

use std::time::Duration;

use crate::bench::SharedBench;
use crate::hal::{Delay, I2c, OpenDrainPin, Pin, Spi, Timer};
use crate::judge::nanos;
use crate::model::backpack::{Backpack, ExpanderChip, ShieldKey};
use crate::model::{Model, Spec};
use crate::wire::drivers::Output;
use crate::wire::line::Line;

/// A simulated module with its wires and its virtual clock.
///
/// Clones share the module. Pins, buses and delays can be handed out any number of times, as
/// after a restart of the microcontroller: the wires keep their levels.
///
/// ```
/// use embedded_hal::digital::OutputPin;
/// use lcd_panel_sim::{Line, Model, Panel, ViolationKind};
///
/// let panel = Panel::new(Model::MI1602M);
/// let mut enable = panel.pin(Line::E);
///
/// // This driver does not wait for the module to power up.
/// enable.set_high()?;
/// enable.set_low()?;
/// assert!(panel.violation_kinds().contains(&ViolationKind::NotReady));
/// # Ok::<(), lcd_panel_sim::BusError>(())
/// ```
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
    /// If `hz` is 0, or the backpack is a shift register.
    #[must_use]
    #[track_caller]
    pub fn i2c(&self, backpack: Backpack, hz: u32) -> I2c {
        assert!(
            backpack.chip != ExpanderChip::Hc595,
            "a 74HC595 has no I2C: use `Panel::shift_register`"
        );
        self.bench.with(|bench| bench.attach(backpack));
        I2c::new(self.bench.clone(), hz)
    }

    /// An I2C bus clocked at `hz`, to a controller with I2C of its own.
    ///
    /// # Panics
    ///
    /// If `hz` is 0, or the controller is not an AIP31068, an ST7032 or an ST7036.
    #[must_use]
    #[track_caller]
    pub fn native_i2c(&self, hz: u32) -> I2c {
        assert!(
            matches!(self.model().spec, Spec::Character(spec) if spec.chip.has_i2c()),
            "this controller has no I2C: use `Panel::i2c` with a backpack"
        );
        I2c::new(self.bench.clone(), hz)
    }

    /// An SPI device clocked at `hz`, whose chip select latches `backpack`, a
    /// [74HC595](Backpack::HC595). Asking again with the same backpack leaves it as it is.
    ///
    /// # Panics
    ///
    /// If `hz` is 0, or the backpack is on I2C.
    #[track_caller]
    pub fn shift_register(&self, backpack: Backpack, hz: u32) -> Spi {
        assert!(
            backpack.chip == ExpanderChip::Hc595,
            "this backpack is on I2C: use `Panel::i2c`"
        );
        self.bench.with(|bench| bench.attach(backpack));
        self.spi(hz)
    }

    /// Holds down these keys of a [keypad shield](Backpack::MCP23017), and lets go of the others.
    ///
    /// # Panics
    ///
    /// If no such shield is fitted.
    #[track_caller]
    pub fn hold_keys(&self, keys: &[ShieldKey]) {
        let held = self.bench.with(|bench| {
            let expander = bench.expander.as_mut();
            let shield = expander.filter(|it| it.backpack.chip == ExpanderChip::Mcp23017)?;
            shield.held_keys = keys.iter().fold(0, |held, &key| held | 1 << key as u8);
            shield.watch(bench.wires.levels());
            Some(())
        });
        held.expect("only `Backpack::MCP23017` has keys");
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

    /// A delay on the virtual clock that takes exactly what was asked.
    #[must_use]
    pub fn delay(&self) -> Delay {
        Delay {
            bench: self.bench.clone(),
            timer: None,
        }
    }

    /// A delay that counts the ticks of a timer running at `hz`, as many HALs' do. It rounds up to
    /// whole ticks, but the first of them has already begun, so it returns up to one tick early.
    ///
    /// `phase` is how long the timer had been running when the panel was made.
    ///
    /// ```
    /// # use std::time::Duration;
    /// # use embedded_hal::delay::DelayNs;
    /// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MI1602M);
    /// let mut delay = panel.ticking_delay(1_000_000, Duration::from_nanos(900));
    /// delay.delay_us(2);
    /// assert_eq!(panel.now(), Duration::from_nanos(1_100));
    /// delay.delay_ns(1);
    /// assert_eq!(panel.now(), Duration::from_nanos(2_100));
    /// ```
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    #[must_use]
    #[track_caller]
    pub fn ticking_delay(&self, hz: u32, phase: Duration) -> Delay {
        assert!(hz > 0, "the timer must run");
        let phase_ns = nanos(phase);
        Delay {
            timer: Some(Timer { hz, phase_ns }),
            ..self.delay()
        }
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
