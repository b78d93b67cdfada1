//! What can go wrong.

use core::{convert::Infallible, fmt};

use display_interface::DisplayError;

/// Why a call that talks to the module failed. `E` is the error type of the reset pin.
///
/// The picture and the settings are kept, and the next flush that succeeds shows them.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E = Infallible> {
    /// The bus, or its register-select pin, failed.
    Bus(DisplayError),
    /// The reset pin failed.
    Reset(E),
    /// The module's description holds a value that the controller cannot take. Nothing was sent.
    Value(ValueError),
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the display's bus failed: {cause:?}"),
            Self::Reset(cause) => write!(f, "the display's reset pin failed: {cause:?}"),
            Self::Value(cause) => cause.fmt(f),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

impl<E> From<ValueError> for Error<E> {
    fn from(cause: ValueError) -> Self {
        Self::Value(cause)
    }
}

/// Lets `?` follow a drawing call, which cannot fail, in a function that returns [`Error`].
impl<E> From<Infallible> for Error<E> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

/// A value is out of range. Whatever it was meant to change is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ValueError {
    /// The contrast must be 0 to 63.
    Contrast,
    /// The regulator ratio must be 0 to 7.
    Ratio,
    /// The first segment plus the width must be at most 132.
    FirstSegment,
    /// The first line must be 0 to 63.
    FirstLine,
    /// A bitmap needs `width` bytes for every eight rows, and for the rows left over.
    BitmapLength,
    /// A font's cell must be 1 to 32 dots wide and 1 to 64 high.
    FontSize,
    /// A font's table needs a bitmap of one cell for each of its characters.
    FontLength,
}

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Contrast => "the contrast must be 0 to 63",
            Self::Ratio => "the regulator ratio must be 0 to 7",
            Self::FirstSegment => "the first segment plus the width must be at most 132",
            Self::FirstLine => "the first line must be 0 to 63",
            Self::BitmapLength => "a bitmap must have width * ceil(height / 8) bytes",
            Self::FontSize => "a font's cell must be 1x1 to 32x64 dots",
            Self::FontLength => "a font's table must hold one cell for each character",
        })
    }
}

impl core::error::Error for ValueError {}
