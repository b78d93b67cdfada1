//! Fixed-point and padded numbers, without `core::fmt` or floats.

use core::fmt::{self, Write};

use crate::grid::{Region, Video, put_rows};
use crate::layout::MARK;
use crate::screen::TextScreen;

/// The digits in the largest `u32`.
const MOST_DIGITS: u8 = 10;

/// An integer that is shown with a decimal point, padding or a sign.
///
/// Write it into a [`Field`](crate::Field), with `write!` or `uwrite!`. One that does not fit its width
/// shows as `###`. `write!` obeys a width, an alignment, `0` and `+`, as it does for an integer.
///
/// ```
/// use lcd_ui::Number;
///
/// assert_eq!(Number::new(-215).with_decimals(1).with_width(6).to_string(), " -21.5");
/// assert_eq!(Number::new(7).with_width(2).with_zeros().to_string(), "07");
/// assert_eq!(Number::new(1250).with_width(3).to_string(), "###");
/// assert_eq!(format!("{:+05}", Number::new(15).with_decimals(1)), "+01.5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Number {
    /// Nothing if it is too large.
    magnitude: Option<u32>,
    sign: Option<u8>,
    decimals: u8,
    width: Option<u8>,
    pads_with_zeros: bool,
}

impl Number {
    /// Any integer of up to 32 bits. An `i64` beyond that shows as `###`.
    #[inline]
    pub fn new(value: impl Into<i64>) -> Self {
        let value = value.into();
        Self {
            magnitude: value.unsigned_abs().try_into().ok(),
            sign: (value < 0).then_some(b'-'),
            decimals: 0,
            width: None,
            pads_with_zeros: false,
        }
    }

    /// Puts the last `decimals` digits after a point, so that 215 with one is 21.5.
    pub const fn with_decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// Takes exactly `width` cells, with spaces on the left.
    pub const fn with_width(self, width: u8) -> Self {
        Self {
            width: Some(width),
            ..self
        }
    }

    /// Fills the width with zeros, after the sign.
    pub const fn with_zeros(self) -> Self {
        Self {
            pads_with_zeros: true,
            ..self
        }
    }

    /// Shows `+` before a number that is not negative.
    pub fn with_sign(self) -> Self {
        Self {
            sign: self.sign.or(Some(b'+')),
            ..self
        }
    }

    /// Fills the first row of `region` with the number at its right edge, and blanks the rest.
    pub fn draw(&self, screen: &mut impl TextScreen, region: Region) {
        let region = region.clipped(screen.size());
        let spaced = Self {
            width: Some(region.width()),
            pads_with_zeros: false,
            ..*self
        };
        let mut digits = spaced.characters();
        if self.pads_with_zeros {
            digits.pad_with_zeros(digits.left.min(self.width.unwrap_or(u8::MAX).into()));
        }
        put_rows(screen.parts_mut().1, region, Video::Normal, |row| {
            digits
                .clone()
                .map(move |digit| if row == 0 { digit } else { ' ' })
        });
    }

    /// How many characters it has, and the characters.
    pub(super) fn spelt(self) -> (u16, impl Iterator<Item = char>) {
        let characters = self.characters();
        (characters.left, characters)
    }

    fn characters(self) -> Characters {
        let (mut digits, mut rest) = (1, self.magnitude.unwrap_or(0));
        while rest >= 10 {
            (digits, rest) = (digits + 1, tenth(rest));
        }
        let marks = u16::from(self.sign.is_some()) + u16::from(self.decimals > 0);
        let len = marks + u16::from(self.decimals).saturating_add(1).max(digits);
        let overflows =
            self.magnitude.is_none() || self.width.is_some_and(|width| len > width.into());
        let left = match self.width {
            Some(width) => width.into(),
            None if overflows => 3,
            None => len,
        };
        Characters {
            number: Self {
                magnitude: self.magnitude.filter(|_| !overflows),
                ..self
            },
            len: if self.pads_with_zeros { left } else { len },
            left,
        }
    }
}

#[derive(Clone, Debug)]
struct Characters {
    number: Number,
    /// The cells from the sign on, and the cells that are still to come.
    len: u16,
    left: u16,
}

impl Characters {
    /// Puts zeros after the sign, so that there are at least `width` cells from the sign on.
    fn pad_with_zeros(&mut self, width: u16) {
        (self.len, self.left) = (self.len.max(width), self.left.max(width));
    }
}

impl Iterator for Characters {
    type Item = char;

    #[inline(never)]
    fn next(&mut self) -> Option<char> {
        let Number {
            magnitude,
            sign,
            decimals,
            ..
        } = self.number;
        self.left = self.left.checked_sub(1)?;
        let (place, decimals) = (self.left, u16::from(decimals));
        Some(match (magnitude, sign) {
            (None, _) => MARK,
            _ if place >= self.len => ' ',
            (_, Some(sign)) if place + 1 == self.len => sign.into(),
            _ if decimals > 0 && place == decimals => '.',
            (Some(magnitude), _) => {
                let power = place - u16::from(decimals > 0 && place > decimals);
                let shifted =
                    (0..power.min(MOST_DIGITS.into())).fold(magnitude, |rest, _| tenth(rest));
                (b'0' + (shifted as u8).wrapping_sub((tenth(shifted) as u8).wrapping_mul(10)))
                    .into()
            }
        })
    }
}

/// `number / 10`, by shifts. A division would link a kilobyte on AVR.
#[inline(never)]
fn tenth(number: u32) -> u32 {
    // Four fifths is 0.110011001100… in binary.
    let mut eighths = (number >> 1) + (number >> 2);
    eighths += eighths >> 4;
    eighths += eighths >> 8;
    eighths += eighths >> 16;
    let tenth = eighths >> 3;
    tenth + u32::from((number as u8).wrapping_sub((tenth as u8).wrapping_mul(10)) > 9)
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = if f.sign_plus() {
            self.with_sign()
        } else {
            *self
        };
        let (mut characters, width) = (number.characters(), f.width().unwrap_or(0));
        if f.sign_aware_zero_pad() {
            characters.pad_with_zeros(width.try_into().unwrap_or(u16::MAX));
        }
        let spare = width.saturating_sub(characters.left.into());
        let before = match f.align() {
            Some(fmt::Alignment::Left) => 0,
            Some(fmt::Alignment::Center) => spare / 2,
            _ => spare,
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        characters.try_for_each(|character| f.write_char(character))?;
        (before..spare).try_for_each(|_| f.write_char(fill))
    }
}

impl ufmt::uDisplay for Number {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        self.characters()
            .try_for_each(|character| f.write_char(character))
    }
}
