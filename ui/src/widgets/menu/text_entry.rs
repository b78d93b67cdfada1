//! A line of text that is entered with a menu's keys.

use super::event::MenuEvent;
use super::focus::{Edit, Wheel};
use super::items::Items;
use super::line::{Columns, Line};
use super::rows::Value;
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

/// Keeps the choice and its brackets in sight, and clear of the mark for what follows.
fn draw_wheel(line: &mut Line<'_>, columns: Columns, [before, choice, after]: [&[u8]; 3]) {
    let needed = before.len() + choice.len() + 2 + after.len().min(1);
    let hidden = needed
        .saturating_sub(columns.width().into())
        .min(before.len());
    line.put_value(columns, &[before, b"[", choice, b"]", after], hidden);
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

    /// Compiled once for all lengths. It tells whether the typed text has been confirmed.
    fn edit_text(&mut self, label: &str, text: &[u8], typed: &mut [u8]) -> bool {
        let wheel = match self.edit() {
            // The application may have replaced the entry with a shorter one.
            &Edit::Text(wheel) => Some(Wheel {
                position: wheel.position.min(written(typed).len() as u8),
                ..wheel
            }),
            _ => None,
        };
        self.keep_edit(wheel.is_some());
        let character = [wheel.and_then(Wheel::character).unwrap_or(b' ')];
        let draw;
        let value = match wheel {
            None => Value::Text(written(text)),
            Some(wheel) => {
                let (before, rest) = written(typed)
                    .split_at_checked(wheel.position.into())
                    .unwrap_or_default();
                let (choice, after): (&[u8], _) = match wheel.choice {
                    DONE => (b"OK", None),
                    CANCEL => (b"Esc", Some(rest)),
                    DELETE => (b"Del", Some(rest)),
                    _ => (&character, rest.get(1..)),
                };
                let parts = [before, choice, after.unwrap_or_default()];
                draw = move |line: &mut Line<'_>, columns| draw_wheel(line, columns, parts);
                Value::Row(&draw)
            }
        };
        let Some(key) = self.visit(label, &value) else {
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
