//! Behaviour that the data sheets leave open.

use std::fmt;

/// A plausible answer to a question that the data sheets leave open.
///
/// Each is the alternative to a default, which its description names.
/// [`Model::variants`](crate::Model::variants) goes through all their combinations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quirk {
    /// Open DB0-DB3 read low, not high.
    OpenLinesReadLow,
    /// When RS differs between the nibbles of a byte, the first counts, not the second.
    FirstNibbleSelectsRegister,
    /// Data for an address with no RAM lands on another cell, and is not lost.
    MissingAddressesAlias,
    /// Clear leaves the display shift, and does not undo it.
    ClearKeepsShift,
    /// HD44780: it powers up in two-line mode, as Samsung's parts do, not in one-line mode.
    PowersUpInTwoLineMode,
    /// HD44780: the first two instructions after power-on take the 4.1 ms and 100 µs of Hitachi's
    /// initialisation, not the usual time.
    SlowFirstInstructions,
    /// MS-10-2004F: BID resets to 0, as on the KS0073, not to the sheet's 1.
    SegmentsResetReversed,
    /// MS-10-2004F: dot scroll brings in the start of the same line, not blank dots.
    ScrollWrapsLine,
    /// MS-10-2004F: dot scroll brings in the start of the next line, not blank dots.
    ScrollShowsNextLine,
    /// MS-10-2004F: dot scroll fills the last cells with noise, not blank dots.
    ScrollShowsNoise,
    /// MS-10-2004F: a line whose HS bit is cleared stays scrolled, and does not snap back.
    ReleasedLineKeepsScroll,
    /// MS-10-2004F: there is one shift offset, shown on the lines that DS enables, not four.
    SharedShiftOffset,
    /// MS-10-2004F: only shift shows while DH is 1, and only scroll while it is 0. By default
    /// the two add up.
    ModeHidesOther,
    /// MS-10-2004F: as [`ModeHidesOther`](Self::ModeHidesOther), and the instructions of the
    /// hidden mode are ignored.
    ModeLocksOther,
    /// MS-10-2004F: Clear zeroes the scroll quantity, and does not keep it.
    ClearZeroesScroll,
    /// MS-10-2004F: Clear and Home zero the scroll quantity, HS and DS, and do not keep them.
    ClearAndHomeZeroScrollAndMasks,
    /// KS0724: bytes past the last column overwrite it, and do not vanish.
    SurplusOverwritesLastColumn,
    /// KS0724: data in place of a parameter becomes the parameter. By default it goes to RAM and
    /// the parameter is still awaited.
    DataFillsParameter,
    /// KS0724: data in place of a parameter is lost, and the parameter is no longer awaited.
    DataCancelsParameter,
    /// KS0724: the registers hold noise until the reset pin is pulsed, not their reset values.
    PowersUpScrambled,
    /// ST7032 and ST7036: an I2C read is acknowledged and gives ones. By default it is refused.
    ReadsAreAcknowledged,
    /// ST7036 with three lines: the address counter runs on past 0x2F, and does not return to 0.
    CounterLeavesThirdLine,
}

/// An open question: the answers other than the default, which exclude each other.
pub(crate) type Question = &'static [Quirk];

pub(crate) const CHARACTER: &[Question] = &[
    &[Quirk::OpenLinesReadLow],
    &[Quirk::FirstNibbleSelectsRegister],
    &[Quirk::MissingAddressesAlias],
    &[Quirk::ClearKeepsShift],
];

pub(crate) const HD44780: &[Question] = &[
    &[Quirk::PowersUpInTwoLineMode],
    &[Quirk::SlowFirstInstructions],
];

pub(crate) const KS0075: &[Question] = &[
    &[Quirk::SegmentsResetReversed],
    &[
        Quirk::ScrollWrapsLine,
        Quirk::ScrollShowsNextLine,
        Quirk::ScrollShowsNoise,
    ],
    &[Quirk::ReleasedLineKeepsScroll],
    &[Quirk::SharedShiftOffset],
    &[Quirk::ModeHidesOther, Quirk::ModeLocksOther],
    &[
        Quirk::ClearZeroesScroll,
        Quirk::ClearAndHomeZeroScrollAndMasks,
    ],
];

pub(crate) const SITRONIX: &[Question] = &[
    &[Quirk::ReadsAreAcknowledged],
    &[Quirk::CounterLeavesThirdLine],
];

pub(crate) const KS0724: &[Question] = &[
    &[Quirk::SurplusOverwritesLastColumn],
    &[Quirk::DataFillsParameter, Quirk::DataCancelsParameter],
    &[Quirk::PowersUpScrambled],
];

fn all_questions() -> impl Iterator<Item = Question> {
    [CHARACTER, HD44780, KS0075, SITRONIX, KS0724]
        .into_iter()
        .flatten()
        .copied()
}

/// A set with at most one answer to each question.
#[derive(Clone, Copy)]
pub(crate) struct Quirks(u32);

impl Quirks {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn has(self, quirk: Quirk) -> bool {
        self.0 >> quirk as u32 & 1 != 0
    }

    pub(crate) fn with(self, quirk: Quirk) -> Self {
        let rivals = all_questions()
            .filter(|answers| answers.contains(&quirk))
            .flatten();
        let others = rivals.fold(self.0, |set, &rival| set & !(1 << rival as u32));
        Self(others | 1 << quirk as u32)
    }

    /// Reads `index` as a number with one digit for each question.
    pub(crate) fn combination(questions: impl Iterator<Item = Question>, mut index: usize) -> Self {
        let mut set = 0;
        for answers in questions {
            if let Some(answer) = (index % (answers.len() + 1)).checked_sub(1) {
                set |= 1 << answers[answer] as u32;
            }
            index /= answers.len() + 1;
        }
        Self(set)
    }
}

impl fmt::Debug for Quirks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let present = all_questions().flatten().filter(|&&quirk| self.has(quirk));
        f.debug_list().entries(present).finish()
    }
}
