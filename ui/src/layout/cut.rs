//! The one rule for text that does not fit: nobody may read a value that was not written.
//!
//! A cut is marked if it hides a digit, or letters without which the rest reads as another value:
//! those of `0x1F` and `12k`, and the end of `5 ms`. Plain words are cut without a mark. So are the
//! decimals of a plain number, and its whole unit, as in `230V`.

/// Stands where a value does not fit. Every ROM has it.
pub(crate) const MARK: char = '#';

/// The part that a character plays in a value. The order matters, since a range of them takes less code
/// to test than a list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Class {
    Other,
    Space,
    /// It groups digits.
    Comma,
    Point,
    Colon,
    Plus,
    Minus,
    Digit,
    /// All from here on are letters.
    Letter,
    /// The next four may be a hexadecimal digit or a multiplier.
    SmallFactor,
    /// All from here on may start a unit, and from the next on may be its second letter.
    Kilo,
    Milli,
    CapitalFactor,
    Capital,
}

impl Class {
    #[inline(never)]
    fn of(character: char) -> Self {
        let [low, page] = u16::try_from(character).unwrap_or(u16::MAX).to_le_bytes();
        if page != 0 {
            return match (page, low) {
                // Superscripts, subscripts, fractions and full-width digits.
                (0x20, 0x70..=0x89) | (0x21, 0x50..=0x5E) | (0xFF, 0x10..=0x19) => Self::Digit,
                // The narrow no-break space, and the Greek `μ`.
                (0x20, 0x2F) => Self::Comma,
                (0x03, 0xBC) => Self::Milli,
                _ => Self::Letter,
            };
        }
        match low {
            ..=b' ' => Self::Space,
            // Also superscripts and fractions.
            b'0'..=b'9' | 0xB2..=0xB3 | 0xB9 | 0xBC..=0xBE => Self::Digit,
            b',' | 0xA0 => Self::Comma,
            b'.' => Self::Point,
            b':' => Self::Colon,
            b'+' => Self::Plus,
            b'-' => Self::Minus,
            b'/' => Self::Letter,
            ..b'A' | 0xB0 => Self::Other,
            b'A'..=b'G' | b'K' | b'M' => Self::CapitalFactor,
            b'H'..=b'Z' => Self::Capital,
            b'a'..=b'f' | b'n' | b'u' => Self::SmallFactor,
            b'k' => Self::Kilo,
            b'm' | 0xB5 => Self::Milli,
            _ => Self::Letter,
        }
    }

    fn is_letter(self) -> bool {
        self >= Self::Letter
    }

    /// Whether, right after a number, it may be a hexadecimal digit or a multiplier.
    fn changes_number(self) -> bool {
        (Self::SmallFactor..=Self::CapitalFactor).contains(&self)
    }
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
    fn then(self, next: Class) -> Self {
        let has_digit = self >= Self::Whole;
        if next.is_letter() {
            return match self {
                _ if has_digit => Self::Code,
                Self::BeforeUnit if next >= Class::Kilo => Self::UnitOfOne,
                Self::UnitOfOne if next >= Class::Milli => Self::UnitOfTwo,
                _ => Self::Word,
            };
        }
        match (next, self) {
            (Class::Digit, Self::Nothing | Self::BeforeUnit | Self::Whole) => Self::Whole,
            (Class::Digit, Self::Point | Self::Decimals) => Self::Decimals,
            (Class::Digit, _) => Self::Code,
            (Class::Point, Self::Whole) => Self::Point,
            (Class::Comma, Self::Whole) => Self::Whole,
            (Class::Space, Self::Whole | Self::Decimals) => Self::BeforeUnit,
            _ if has_digit && next >= Class::Point => Self::Code,
            (Class::Point, _) | (Class::Minus, Self::Word) => Self::Word,
            _ => Self::Nothing,
        }
    }

    /// Goes on over a character that is hidden, and tells whether it belongs to a value.
    fn hide(&mut self, next: Class) -> bool {
        let is_value = match *self {
            _ if !next.is_letter() => next == Class::Digit,
            Self::Whole | Self::Decimals => next.changes_number(),
            ending => ending >= Self::UnitOfOne,
        };
        // A unit that is missing altogether cannot be taken for another.
        *self = if next.is_letter() && !is_value {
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
        let next = Class::of(character);
        self.number = match (self.ending, next) {
            (Ending::Point, Class::Digit) | (_, Class::Minus | Class::Plus) => 1,
            (_, Class::Digit) | (Ending::Whole, Class::Comma | Class::Point) => {
                self.number.saturating_add(1)
            }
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
        if self.ending.hide(Class::of(character)) && self.ending != Ending::Decimals {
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
    /// What is hidden if only the first `shown` of `cells` show.
    pub(crate) fn of(cells: impl Iterator<Item = char>, shown: usize) -> Self {
        let mut search = CutSearch::new(shown);
        cells.for_each(|cell| search.take(cell));
        search.hidden()
    }
}

/// Finds what a cut hides, in a text that comes a cell at a time. Decimals count like any other digits,
/// since in a name `1.1` and `1.2` are as different as `1` and `2`.
#[derive(Clone, Copy)]
pub(crate) struct CutSearch {
    /// How many cells are still to show.
    shown: usize,
    ending: Ending,
    is_past_word: bool,
    hidden: CutHides,
}

impl CutSearch {
    pub(crate) const fn new(shown: usize) -> Self {
        Self {
            shown,
            ending: Ending::Nothing,
            is_past_word: false,
            hidden: CutHides::OnlyWords,
        }
    }

    pub(crate) fn take(&mut self, cell: char) {
        let next = Class::of(cell);
        if next == Class::Space && self.shown <= 1 {
            self.is_past_word = true;
        }
        if self.shown > 0 {
            self.shown -= 1;
            self.ending = self.ending.then(next);
        } else if self.hidden == CutHides::OnlyWords && self.ending.hide(next) {
            self.hidden = match self.is_past_word {
                true => CutHides::LaterValue,
                false => CutHides::PartOfValue,
            };
        }
    }

    pub(crate) fn hidden(&self) -> CutHides {
        self.hidden
    }
}
