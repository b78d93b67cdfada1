//! The one rule for text that does not fit: nobody may read a value that was not written.
//!
//! A cut is marked if it hides a digit, or letters without which the rest reads as another value:
//! those of `0x1F` and `12k`, and the end of `5 ms`. Plain words are cut without a mark. So are the
//! decimals of a plain number, and its whole unit, as in `230V`.

/// Stands where a value does not fit. Every ROM has it.
pub(crate) const MARK: char = '#';

/// The ASCII character that plays the same part in a value.
#[inline(never)]
fn ascii_like(character: char) -> u8 {
    match u16::try_from(character).unwrap_or(u16::MAX) {
        ..=0x20 => b' ',
        ascii @ ..0x80 => ascii as u8,
        // Superscripts, subscripts, fractions and full-width digits.
        0xB2 | 0xB3 | 0xB9 | 0xBC..=0xBE | 0x2070..=0x2089 | 0x2150..=0x215E | 0xFF10..=0xFF19 => {
            b'0'
        }
        // A no-break space groups digits.
        0xA0 | 0x202F => b',',
        // `°`, and `µ` in Latin-1 and in Greek.
        0xB0 => b'%',
        0xB5 | 0x3BC => b'm',
        _ => b'z',
    }
}

fn is_letter(ascii: u8) -> bool {
    matches!(ascii, b'/' | b'A'..)
}

/// Whether a letter right after a number may be a hexadecimal digit or a multiplier.
fn changes_number(ascii: u8) -> bool {
    matches!(ascii, b'A'..=b'G' | b'a'..=b'f' | b'K' | b'M' | b'k' | b'm' | b'n' | b'u')
}

/// What a text ends in so far. The order matters: all from `Whole` on have a digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
enum Ending {
    Nothing,
    Word,
    /// A plain number and a space, and then one or two letters that read as a unit, like `m` or `kW`.
    BeforeUnit,
    UnitOfOne,
    UnitOfTwo,
    /// The parts of a plain number.
    Whole,
    Point,
    Decimals,
    /// Any other word with a digit, such as an address, a version or a time.
    Code,
}

impl Ending {
    fn then(self, next: u8) -> Self {
        let has_digit = self >= Self::Whole;
        match (self, next) {
            (Self::Nothing | Self::BeforeUnit | Self::Whole, b'0'..=b'9') => Self::Whole,
            (Self::Point | Self::Decimals, b'0'..=b'9') => Self::Decimals,
            (_, b'0'..=b'9') => Self::Code,
            (Self::Whole, b'.') => Self::Point,
            (Self::Whole, b',') => Self::Whole,
            (Self::Whole | Self::Decimals, b' ') => Self::BeforeUnit,
            (_, b'.' | b'-' | b'+' | b':') if has_digit => Self::Code,
            (_, b'.') | (Self::Word, b'-') => Self::Word,
            _ if !is_letter(next) => Self::Nothing,
            _ if has_digit => Self::Code,
            (Self::BeforeUnit, b'A'..=b'Z' | b'k' | b'm') => Self::UnitOfOne,
            (Self::UnitOfOne, b'A'..=b'Z' | b'm') => Self::UnitOfTwo,
            _ => Self::Word,
        }
    }

    /// Goes on over a character that is hidden, and tells whether it belongs to a value.
    fn hide(&mut self, next: u8) -> bool {
        let is_value = match *self {
            _ if next.is_ascii_digit() => true,
            Self::Whole | Self::Decimals => changes_number(next),
            ending => ending >= Self::UnitOfOne && is_letter(next),
        };
        // A unit that is missing altogether cannot be taken for another.
        *self = if is_letter(next) && !is_value {
            Self::Word
        } else {
            self.then(next)
        };
        is_value
    }
}

/// Follows a text that comes a character at a time: first those that show, then those that do not.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cut {
    ending: Ending,
    /// How many of the last cells that show are a sign and digits.
    number: u8,
}

impl Cut {
    pub(crate) const fn new() -> Self {
        Self {
            ending: Ending::Nothing,
            number: 0,
        }
    }

    pub(crate) fn show(&mut self, character: char) {
        let next = ascii_like(character);
        self.number = match (self.ending, next) {
            (Ending::Point, b'0'..=b'9') | (_, b'-' | b'+') => 1,
            (_, b'0'..=b'9') | (Ending::Whole, b',' | b'.') => self.number.saturating_add(1),
            _ => 0,
        };
        self.ending = self.ending.then(next);
    }

    /// Whether a cut just before `next` would leave a decimal point with no digit after it.
    pub(crate) fn leaves_bare_point(&self, next: char) -> bool {
        self.ending == Ending::Point && next.is_ascii_digit()
    }

    /// Notes that `character` did not fit, and tells how many of the last cells must show the mark.
    /// A number that is cut is covered whole, so that 1250 does not show as `12#`.
    pub(crate) fn hide(&mut self, character: char) -> u8 {
        if self.ending.hide(ascii_like(character)) && self.ending != Ending::Decimals {
            core::mem::take(&mut self.number).max(1)
        } else {
            0
        }
    }
}

/// What a cut hides.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CutHides {
    /// Plain words at most.
    OnlyWords,
    /// A value in a later word.
    LaterValue,
    /// Part of the value in which the cut falls.
    PartOfValue,
}

impl CutHides {
    /// What is hidden if only the first `shown` of `cells` show. Decimals count like any other digits,
    /// since in a name `1.1` and `1.2` are as different as `1` and `2`.
    pub(crate) fn of(cells: impl Iterator<Item = char>, mut shown: usize) -> Self {
        let (mut ending, mut hidden) = (Ending::Nothing, Self::PartOfValue);
        for next in cells.map(ascii_like) {
            if next == b' ' && shown <= 1 {
                hidden = Self::LaterValue;
            }
            if shown > 0 {
                (ending, shown) = (ending.then(next), shown - 1);
            } else if ending.hide(next) {
                return hidden;
            }
        }
        Self::OnlyWords
    }
}
