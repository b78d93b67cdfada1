//! The pins of a GPIO bus, whatever their number and types.

use embedded_hal::digital::{InputPin, OutputPin, PinState};

/// In a [`Gpio`](super::Gpio)'s type: an optional pin that is not wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NoPin;

/// In a [`Gpio`](super::Gpio)'s type: an optional pin that is wired.
#[derive(Debug)]
pub struct Wired<P>(pub P);

/// DB4 to DB7 or DB0 to DB7, lowest first, as a tuple or an array of `OutputPin`s. Sealed.
pub trait DataPins<E>: sealed::Drive<E> {}

impl<E, T: sealed::Drive<E>> DataPins<E> for T {}

#[doc(hidden)]
pub(super) mod sealed {
    use embedded_hal::digital::PinState;

    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a set of data pins",
        note = "give four or eight `OutputPin`s with one error type, as a tuple or an array"
    )]
    pub trait Drive<E> {
        const FOUR_BIT: bool;

        /// Puts the low four or all eight of `bits` on the pins.
        fn drive(&mut self, bits: u8) -> Result<(), E>;
    }

    pub trait Sample<E> {
        fn sample(&mut self) -> Result<u8, E>;
    }

    pub trait OptionalPin<E> {
        const WIRED: bool;

        fn set(&mut self, state: PinState) -> Result<(), E>;
    }

    /// The R/W pin. Only if it is wired must the data pins `D` be readable.
    pub trait ReadWritePin<D, E>: OptionalPin<E> {
        fn sample(data: &mut D) -> Result<u8, E>;
    }
}

impl<E> sealed::OptionalPin<E> for NoPin {
    const WIRED: bool = false;

    fn set(&mut self, _: PinState) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin> sealed::OptionalPin<P::Error> for Wired<P> {
    const WIRED: bool = true;

    fn set(&mut self, state: PinState) -> Result<(), P::Error> {
        self.0.set_state(state)
    }
}

impl<D, E> sealed::ReadWritePin<D, E> for NoPin {
    fn sample(_: &mut D) -> Result<u8, E> {
        Ok(0)
    }
}

impl<P: OutputPin, D: sealed::Sample<P::Error>> sealed::ReadWritePin<D, P::Error> for Wired<P> {
    fn sample(data: &mut D) -> Result<u8, P::Error> {
        data.sample()
    }
}

macro_rules! data_pins {
    ($count:literal: $($pin:ident $bit:tt),+) => {
        impl<E, $($pin: OutputPin<Error = E>),+> sealed::Drive<E> for ($($pin),+) {
            const FOUR_BIT: bool = $count == 4;

            fn drive(&mut self, bits: u8) -> Result<(), E> {
                $(self.$bit.set_state(PinState::from(bits & (1 << $bit) != 0))?;)+
                Ok(())
            }
        }

        impl<E, $($pin: InputPin<Error = E>),+> sealed::Sample<E> for ($($pin),+) {
            fn sample(&mut self) -> Result<u8, E> {
                Ok($((u8::from(self.$bit.is_high()?) << $bit))|+)
            }
        }

        impl<P: OutputPin> sealed::Drive<P::Error> for [P; $count] {
            const FOUR_BIT: bool = $count == 4;

            fn drive(&mut self, mut bits: u8) -> Result<(), P::Error> {
                for pin in self {
                    pin.set_state(PinState::from(bits & 1 != 0))?;
                    bits >>= 1;
                }
                Ok(())
            }
        }

        impl<P: InputPin> sealed::Sample<P::Error> for [P; $count] {
            fn sample(&mut self) -> Result<u8, P::Error> {
                let mut pins = self.iter_mut().rev();
                pins.try_fold(0, |bits, pin| Ok((bits << 1) | u8::from(pin.is_high()?)))
            }
        }
    };
}

data_pins!(4: D4 0, D5 1, D6 2, D7 3);
data_pins!(8: D0 0, D1 1, D2 2, D3 3, D4 4, D5 5, D6 6, D7 7);
