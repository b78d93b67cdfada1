//! Follows the number that a text ends in, so that it is never shown with digits missing.

/// Fills the place of a number that does not fit.
pub(crate) const OVERFLOW: char = '#';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Numeral {
    None,
    /// This many characters of a sign and a whole number.
    Whole(u8),
    /// Decimals, which can be cut and still be true.
    Fraction,
}

impl Numeral {
    /// After `character` has been shown.
    pub(crate) fn shown(self, character: char) -> Self {
        match (self, character) {
            (Self::Whole(_), '.') | (Self::Fraction, '0'..='9') => Self::Fraction,
            (Self::Whole(len), '0'..='9' | ',') => Self::Whole(len.saturating_add(1)),
            (_, '0'..='9' | '-' | '+') => Self::Whole(1),
            _ => Self::None,
        }
    }

    /// Notes that `character` did not fit, and tells how many of those shown have become untrue.
    pub(crate) fn cut(&mut self, character: char) -> u8 {
        match (core::mem::replace(self, Self::None), character) {
            (Self::Whole(len), '0'..='9') => return len,
            (whole, ',') => *self = whole,
            _ => {}
        }
        0
    }
}
