//! A line of text that is entered with a menu's keys.

use super::content::Kind;
use super::event::MenuEvent;
use super::focus::{Edit, Wheel};
use super::pass::Items;
use crate::widgets::Key;

/// The wheel's choices: these three, then the printable ASCII from `A` round to `@`.
const DONE: u8 = 0;
const CANCEL: u8 = 1;
const DELETE: u8 = 2;
const FIRST_CHARACTER: u8 = 3;
const CHARACTERS: u8 = 95;
/// How far `A` is from the space.
const ROTATION: u8 = b'A' - b' ';

/// Up to `BYTES` characters of printable ASCII, for [`Items::text`].
///
/// It holds what is typed during an edit too, so keep it with your settings. One that is made anew
/// each time the items are listed forgets every character that is typed.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct TextEntry<const BYTES: usize> {
    /// Zeros follow the text. `typed` is what an edit has made of it so far.
    text: [u8; BYTES],
    typed: [u8; BYTES],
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
            (entry.text[len], entry.typed[len]) = (byte, byte);
            len += 1;
        }
        Some(entry)
    }

    /// An entry with no text.
    pub const EMPTY: Self = {
        assert!(BYTES < 256, "a line of text has at most 255 characters");
        Self {
            text: [0; BYTES],
            typed: [0; BYTES],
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

impl Wheel {
    fn at(position: u8, typed: &[u8]) -> Self {
        let choice = match typed.get(usize::from(position)) {
            Some(&byte @ b' '..) => {
                FIRST_CHARACTER + (byte - b' ' + CHARACTERS - ROTATION) % CHARACTERS
            }
            _ => DONE,
        };
        Self { position, choice }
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
        let TextEntry { text, typed } = entry;
        self.edit_text(label, text, typed) && self.confirm(text, Some(*typed))
    }

    /// Draws what has been `typed`, with the wheel's choice in its place.
    fn visit_wheel(&mut self, wheel: Wheel, typed: &[u8]) -> Option<Key> {
        let (before, rest) = typed
            .split_at_checked(wheel.position.into())
            .unwrap_or_default();
        let character = [wheel.character().unwrap_or(b' ')];
        let (choice, after): (&[u8], &[u8]) = match wheel.choice {
            DONE => (b"OK", &[]),
            CANCEL => (b"Esc", rest),
            DELETE => (b"Del", rest),
            _ => (&character, rest.get(1..).unwrap_or_default()),
        };
        let shown = &mut self.details.digits;
        shown.prepend(b']');
        choice.iter().rev().for_each(|&byte| shown.prepend(byte));
        shown.prepend(b'[');
        self.visit(Kind::Typing, before, after)
    }

    /// Compiled once for all lengths. It tells whether the typed text has been confirmed.
    fn edit_text(&mut self, label: &str, text: &[u8], typed: &mut [u8]) -> bool {
        let wheel = match self.edit() {
            // The application may have replaced the entry with a shorter one.
            Some(&mut Edit::Text(wheel)) => Some(Wheel {
                position: wheel.position.min(written(typed).len() as u8),
                ..wheel
            }),
            _ => None,
        };
        if wheel.is_some() {
            self.keep_edit();
        }
        let key = match wheel {
            Some(wheel) if self.is_drawing() => self.visit_wheel(wheel, written(typed)),
            _ => self.visit(Kind::Plain, label, written(text)),
        };
        let Some(key) = key else {
            return false;
        };
        let wheel = match wheel {
            None => {
                typed
                    .iter_mut()
                    .zip(text)
                    .for_each(|(to, from)| *to = *from);
                Wheel::at(0, typed)
            }
            Some(wheel) if key != Key::Select => {
                wheel.turned(key.steps(), usize::from(wheel.position) < typed.len())
            }
            Some(wheel) => {
                let position = usize::from(wheel.position);
                match (wheel.choice, wheel.character()) {
                    (_, Some(character)) => {
                        typed
                            .get_mut(position)
                            .into_iter()
                            .for_each(|byte| *byte = character);
                        Wheel::at(wheel.position.saturating_add(1), typed)
                    }
                    (DELETE, _) if wheel.position == 0 => wheel,
                    (DELETE, _) => {
                        let rest = typed.iter_mut().skip(position - 1).rev();
                        rest.fold(0, |next, byte| core::mem::replace(byte, next));
                        Wheel {
                            position: wheel.position - 1,
                            ..wheel
                        }
                    }
                    (DONE, _) => {
                        typed.iter_mut().skip(position).for_each(|byte| *byte = 0);
                        return true;
                    }
                    _ => {
                        self.focus.edit = Edit::None;
                        self.report(true, MenuEvent::Cancelled);
                        return false;
                    }
                }
            }
        };
        self.focus.edit = Edit::Text(wheel);
        false
    }
}
