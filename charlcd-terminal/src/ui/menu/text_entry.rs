//! A line of text that is entered with a menu's keys.

use super::items::{Edit, Items};
use super::rows::Value;
use super::state::MenuEvent;

/// The wheel of choices for one place: these three, then the printable ASCII from `A` round to `@`.
const DONE: u8 = 0;
const CANCEL: u8 = 1;
const DELETE: u8 = 2;
const FIRST_CHARACTER: u8 = 3;
const CHARACTERS: u8 = 95;
/// How far `A` is from the space.
const ROTATION: u8 = b'A' - b' ';

/// Up to `BYTES` characters of printable ASCII, for [`Items::text`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct TextEntry<const BYTES: usize> {
    /// Zeros follow the text. The draft is what an edit would make of it.
    text: [u8; BYTES],
    draft: [u8; BYTES],
}

impl<const BYTES: usize> TextEntry<BYTES> {
    /// An entry that holds `text`, or `None` if that is too long or not printable ASCII.
    #[must_use]
    pub const fn new(text: &str) -> Option<Self> {
        let (mut entry, mut len) = (Self::EMPTY, 0);
        while len < text.len() {
            let byte = text.as_bytes()[len];
            if len >= BYTES || byte < b' ' || byte > b'~' {
                return None;
            }
            entry.text[len] = byte;
            len += 1;
        }
        Some(entry)
    }

    /// An entry with no text.
    pub const EMPTY: Self = {
        assert!(BYTES < 256, "a line of text has at most 255 characters");
        Self {
            text: [0; BYTES],
            draft: [0; BYTES],
        }
    };

    /// The text as it was last confirmed.
    #[must_use]
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(written(&self.text)).unwrap_or_default()
    }
}

impl<const BYTES: usize> Default for TextEntry<BYTES> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<const BYTES: usize> PartialEq for TextEntry<BYTES> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl<const BYTES: usize> Eq for TextEntry<BYTES> {}

fn written(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or_default()
}

/// The place that is being chosen for, and the wheel's choice. It is kept as the menu's draft.
#[derive(Clone, Copy)]
struct Pen {
    place: u8,
    choice: u8,
}

impl Pen {
    fn at(place: u8, draft: &[u8]) -> Self {
        let choice = match draft.get(usize::from(place)) {
            Some(&byte @ b' '..) => {
                FIRST_CHARACTER + (byte - b' ' + CHARACTERS - ROTATION) % CHARACTERS
            }
            _ => DONE,
        };
        Self { place, choice }
    }

    fn unpack(draft: i64) -> Self {
        let [place, choice, ..] = draft.to_le_bytes();
        Self { place, choice }
    }

    fn pack(self) -> i64 {
        u16::from_le_bytes([self.place, self.choice]).into()
    }

    fn character(self) -> Option<u8> {
        let index = self.choice.checked_sub(FIRST_CHARACTER)? % CHARACTERS;
        Some(b' ' + (index + ROTATION) % CHARACTERS)
    }

    /// The wheel goes up from `Esc` and `Del` through `OK` to the characters, and round.
    fn turned(self, steps: i8, has_room: bool) -> Self {
        let last = if has_room {
            FIRST_CHARACTER + CHARACTERS - 1
        } else {
            DELETE
        };
        let choice = match (self.choice, steps > 0) {
            (DONE, true) if has_room => FIRST_CHARACTER,
            (DONE, true) | (DELETE, false) => CANCEL,
            (DONE, false) | (CANCEL, true) => DELETE,
            (DELETE, true) | (FIRST_CHARACTER, false) => DONE,
            (CANCEL, false) if has_room => last,
            (CANCEL, false) => DONE,
            (choice, true) if choice >= last => CANCEL,
            (choice, _) => choice.wrapping_add_signed(steps),
        };
        Self { choice, ..self }
    }
}

impl Items<'_> {
    /// An item that takes a line of text.
    ///
    /// Up and down turn a wheel of characters, and `Select` takes one and moves on. The wheel also
    /// has `OK`, which ends the text there and confirms it, `Del`, which removes the character
    /// before, and `Esc`, which cancels.
    pub fn text<const BYTES: usize>(&mut self, label: &str, entry: &mut TextEntry<BYTES>) -> bool {
        let TextEntry { text, draft } = entry;
        self.edit_text(label, text, draft) && self.confirm(text, Some(*draft))
    }

    /// Compiled once for all lengths. It tells whether the draft has been confirmed.
    fn edit_text(&mut self, label: &str, text: &[u8], draft: &mut [u8]) -> bool {
        let pen = self.draft().map(Pen::unpack);
        let character = [pen.and_then(Pen::character).unwrap_or(b' ')];
        let parts;
        let value = match pen {
            None => Value::Text(written(text)),
            Some(pen) => {
                let (before, rest) = written(draft)
                    .split_at_checked(pen.place.into())
                    .unwrap_or_default();
                let (choice, after): (&[u8], _) = match pen.choice {
                    DONE => (b"OK", None),
                    CANCEL => (b"Esc", Some(rest)),
                    DELETE => (b"Del", Some(rest)),
                    _ => (&character, rest.get(1..)),
                };
                parts = [before, choice, after.unwrap_or_default()];
                Value::Wheel(&parts)
            }
        };
        let pen = match self.edit(label, &value) {
            None => return false,
            Some(Edit::Begin) => {
                draft
                    .iter_mut()
                    .zip(text)
                    .for_each(|(to, from)| *to = *from);
                Pen::at(0, draft)
            }
            Some(Edit::Change(pen, key)) => {
                let pen = Pen::unpack(pen);
                pen.turned(key.steps(), usize::from(pen.place) < draft.len())
            }
            Some(Edit::Select(pen)) => {
                let pen = Pen::unpack(pen);
                let from = |place: u8| usize::from(place).min(written(draft).len());
                match (pen.choice, pen.character()) {
                    (_, Some(character)) => {
                        let place = from(pen.place);
                        draft
                            .get_mut(place)
                            .into_iter()
                            .for_each(|byte| *byte = character);
                        Pen::at(pen.place.saturating_add(1), draft)
                    }
                    (DELETE, _) if pen.place == 0 => pen,
                    (DELETE, _) => {
                        let place = from(pen.place - 1);
                        let rest = draft.iter_mut().skip(place).rev();
                        rest.fold(0, |next, byte| core::mem::replace(byte, next));
                        Pen {
                            place: pen.place - 1,
                            ..pen
                        }
                    }
                    (DONE, _) => {
                        let end = from(pen.place);
                        draft.iter_mut().skip(end).for_each(|byte| *byte = 0);
                        return true;
                    }
                    _ => {
                        self.place.draft = None;
                        self.report(true, MenuEvent::Cancelled);
                        return false;
                    }
                }
            }
        };
        self.place.draft = Some(pen.pack());
        false
    }
}
