//! The one rule for text that does not fit: nobody may read a value that was not written.
//!
//! A cut is marked if it hides a digit, a letter of a word that has a digit (`0x1F`, `12k`), or the
//! end of a short unit (`5 ms`). Plain words are cut without a mark, and so are the decimals of a
//! plain number.

/// Stands where a value does not fit. Every ROM has it.
pub(crate) const MARK: char = '#';

/// What a character can be in a value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Digit,
    Letter,
    Point,
    Comma,
    Minus,
    Plus,
    Colon,
    Space,
    Other,
}

impl Class {
    fn of(character: char) -> Self {
        // Whatever is not ASCII may belong to a value, as `µ` and `½` do.
        match u8::try_from(character).unwrap_or(u8::MAX) {
            b'0'..=b'9' => Self::Digit,
            b'.' => Self::Point,
            b',' => Self::Comma,
            b'-' => Self::Minus,
            b'+' => Self::Plus,
            b':' => Self::Colon,
            ..=b' ' | NO_BREAK_SPACE => Self::Space,
            // `21°` is true without its `C`.
            DEGREE => Self::Other,
            b'/' | b'A'.. => Self::Letter,
            _ => Self::Other,
        }
    }
}

const NO_BREAK_SPACE: u8 = 0xA0;
const DEGREE: u8 = 0xB0;

/// What a text ends in so far. The order matters: all from `Whole` on have a digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
enum Ending {
    Nothing,
    Word,
    /// A plain number and a space, and then the first and the second letter of what may be its unit.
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
    fn then(self, next: Class) -> Self {
        let has_digit = self >= Self::Whole;
        match (self, next) {
            (Self::Nothing | Self::BeforeUnit | Self::Whole, Class::Digit) => Self::Whole,
            (Self::Point | Self::Decimals, Class::Digit) => Self::Decimals,
            (_, Class::Digit) => Self::Code,
            (Self::Whole, Class::Point) => Self::Point,
            (Self::Whole, Class::Comma) => Self::Whole,
            (Self::Whole | Self::Decimals, Class::Space) => Self::BeforeUnit,
            (_, Class::Space | Class::Comma | Class::Other) => Self::Nothing,
            _ if has_digit => Self::Code,
            (Self::BeforeUnit, Class::Letter) => Self::UnitOfOne,
            (Self::UnitOfOne, Class::Letter) => Self::UnitOfTwo,
            (_, Class::Letter | Class::Point) | (Self::Word, Class::Minus) => Self::Word,
            _ => Self::Nothing,
        }
    }

    /// Goes on over a character that is hidden, and tells whether it belongs to a value.
    fn hide(&mut self, next: Class) -> bool {
        let is_value = next == Class::Digit || (next == Class::Letter && *self >= Self::UnitOfOne);
        *self = match self.then(next) {
            // A unit that is missing altogether cannot be taken for another.
            Self::UnitOfOne => Self::Word,
            ending => ending,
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
        let class = Class::of(character);
        self.number = match (self.ending, class) {
            (Ending::Point, Class::Digit) | (_, Class::Minus | Class::Plus) => 1,
            (_, Class::Digit) | (Ending::Whole, Class::Comma | Class::Point) => {
                self.number.saturating_add(1)
            }
            _ => 0,
        };
        self.ending = self.ending.then(class);
    }

    /// Whether the last cell is a point that must go, if `next` is the first character not to fit.
    pub(crate) fn strands_point(&self, next: char) -> bool {
        self.ending == Ending::Point && next.is_ascii_digit()
    }

    /// Notes that `character` did not fit, and tells how many of the last cells must now show the
    /// mark: none, or one, or all of the number that they hold, so that 1250 does not show as `12#`.
    pub(crate) fn hide(&mut self, character: char) -> u8 {
        if self.ending.hide(Class::of(character)) && self.ending != Ending::Decimals {
            core::mem::take(&mut self.number).max(1)
        } else {
            0
        }
    }
}

/// What the end of a text holds that a cut hides.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Loss {
    /// Plain words at most.
    Words,
    /// A value in a later word.
    LaterValue,
    /// Part of the value in which the cut falls.
    PartOfValue,
}

impl Loss {
    /// For a text that is at hand, of which `shown` cells show. Decimals count like any other digits,
    /// since in a name `1.1` and `1.2` are as different as `1` and `2`.
    pub(crate) fn of(cells: impl Iterator<Item = char>, mut shown: usize) -> Self {
        let (mut ending, mut loss) = (Ending::Nothing, Self::PartOfValue);
        for class in cells.map(Class::of) {
            if class == Class::Space && shown <= 1 {
                loss = Self::LaterValue;
            }
            if shown > 0 {
                (ending, shown) = (ending.then(class), shown - 1);
            } else if ending.hide(class) {
                return loss;
            }
        }
        Self::Words
    }
}
