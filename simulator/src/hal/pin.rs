//! GPIO pins.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::bench::SharedBench;
use crate::wire::drivers::Output;
use crate::wire::failure::BusError;
use crate::wire::line::Line;

/// A push-pull output. It takes no time, and leaves its line alone until it is first set.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(crate) bench: SharedBench,
    pub(crate) line: Line,
}

/// An open-drain pin with a pull-up: setting it high lets go of the line, which can then be read.
#[derive(Clone, Debug)]
pub struct OpenDrainPin(pub(crate) Pin);

impl Pin {
    fn put(&self, output: Output) -> Result<(), BusError> {
        self.bench.with(|bench| {
            bench.operate(1, |bench, _| {
                bench.drive(self.line, output);
                Ok(())
            })
        })
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.put(Output::Low)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.put(Output::High)
    }
}

impl ErrorType for OpenDrainPin {
    type Error = BusError;
}

impl OutputPin for OpenDrainPin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.put(Output::Low)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.put(Output::PulledUp)
    }
}

impl InputPin for OpenDrainPin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let Pin { bench, line } = &self.0;
        bench.with(|bench| bench.operate(1, |bench, _| Ok(line.is_in(bench.sample(line.bit())))))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}
