//! A pin that is not there.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

/// Stands in for the reset pin of a [`Display`](crate::Display) that has none.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
