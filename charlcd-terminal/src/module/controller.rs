//! The two instruction sets.

#[doc(hidden)]
mod sealed {
    pub trait Sealed {
        /// Whether there are extended registers, a serial interface and a reset pin.
        const EXTENDED: bool;
    }
}

/// [`Hd44780`] or [`Ks0075`].
pub trait Controller: sealed::Sealed {}

/// The HD44780 and its clones, such as the KS0066U and the AIP31066.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hd44780 {}

/// The MS-10-2004F's controller, with dot scroll, per-line shift and a serial interface.
///
/// The module's data sheet names no chip. Its instruction set is that of Samsung's KS0075.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ks0075 {}

impl sealed::Sealed for Hd44780 {
    const EXTENDED: bool = false;
}

impl sealed::Sealed for Ks0075 {
    const EXTENDED: bool = true;
}

impl Controller for Hd44780 {}
impl Controller for Ks0075 {}
