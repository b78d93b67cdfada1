//! What the console keeps of a control sequence's parameters, however many there are.

use super::parser::append_digit;
use crate::grid::Video;

/// What the next parameter means. The numbers in a colour must not be read as attributes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Attribute,
    ColourSpace,
    Red,
    Green,
    BlueOrPaletteIndex,
    /// A private mode, before mode 25 has been named and after. That one shows the cursor.
    Mode,
    ModeAfterCursor,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameters {
    /// The first two. No screen is larger than 255 cells, where they saturate.
    pub(crate) leading: [u8; 2],
    /// The video that the parameters choose, when they are read as attributes.
    pub(super) video: Option<Video>,
    next: Next,
    /// The parameter whose digits are arriving.
    current: u8,
    /// How many of `leading` are filled.
    count: u8,
}

impl Parameters {
    /// Never read, since each sequence clears them first. Any byte but zero would link `memcpy`.
    pub(super) const UNUSED: Self = Self {
        leading: [0; 2],
        video: Some(Video::Normal),
        next: Next::Attribute,
        current: 0,
        count: 0,
    };

    /// By fields, since a copy of a constant would link `memcpy`.
    pub(crate) fn clear(&mut self) {
        self.leading = [0, 0];
        self.video = None;
        self.next = Next::Attribute;
        self.current = 0;
        self.count = 0;
    }

    /// Notes that the sequence began with `?`.
    pub(crate) fn set_private(&mut self) {
        self.next = Next::Mode;
    }

    pub(crate) fn are_private(&self) -> bool {
        matches!(self.next, Next::Mode | Next::ModeAfterCursor)
    }

    /// Whether they are private, and one of them is the mode that shows the cursor.
    pub(super) fn name_cursor_mode(&self) -> bool {
        self.next == Next::ModeAfterCursor
    }

    /// Whether the next parameter is an attribute, and no part of a colour.
    pub(crate) fn is_attribute_next(&self) -> bool {
        self.next == Next::Attribute
    }

    pub(super) fn push_digit(&mut self, byte: u8) {
        self.current = saturate(append_digit(self.current.into(), byte));
    }

    /// Adds the parameter whose digits have been pushed.
    pub(super) fn end_parameter(&mut self) {
        let number = core::mem::take(&mut self.current);
        self.push(number);
    }

    /// Adds a whole parameter.
    pub(crate) fn push(&mut self, number: u8) {
        if let Some(slot) = self.leading.get_mut(usize::from(self.count)) {
            *slot = number;
            self.count += 1;
        }
        self.next = match (self.next, number) {
            (Next::Mode, 25) | (Next::ModeAfterCursor, _) => Next::ModeAfterCursor,
            (Next::Mode, _) => Next::Mode,
            (Next::Attribute, 38 | 48 | 58) => Next::ColourSpace,
            (Next::Attribute, 0 | 7 | 27) => {
                self.video = Some(if number == 7 {
                    Video::Inverse
                } else {
                    Video::Normal
                });
                Next::Attribute
            }
            (Next::ColourSpace, 2) => Next::Red,
            (Next::ColourSpace, 5) | (Next::Green, _) => Next::BlueOrPaletteIndex,
            (Next::Red, _) => Next::Green,
            _ => Next::Attribute,
        };
    }
}

pub(crate) fn saturate(number: u16) -> u8 {
    u8::try_from(number).unwrap_or(u8::MAX)
}
