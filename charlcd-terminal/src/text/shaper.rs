//! Turns code points into one character a cell.

use core::char::REPLACEMENT_CHARACTER;

use lcd_fonts::{Font, is_zero_width};

/// What a code point does to a line of cells.
pub(crate) enum Shaped {
    /// It takes no room.
    Nothing,
    /// It is an accent, and the previous cell becomes this character.
    Accented(char),
    /// It takes a cell, or two for a voiced katakana.
    Cells(char, Option<char>),
}

/// Shapes `character`, which follows the cell that shows `previous`.
pub(crate) fn shape(font: Option<&Font>, previous: Option<char>, character: char) -> Shaped {
    if character.is_control() {
        Shaped::Cells(REPLACEMENT_CHARACTER, None)
    } else {
        shape_printable(font, previous, character)
    }
}

/// The same, for what is not a control.
#[inline]
pub(super) fn shape_printable(
    font: Option<&Font>,
    previous: Option<char>,
    character: char,
) -> Shaped {
    if character.is_ascii() {
        Shaped::Cells(character, None)
    } else if let Some((kana, mark)) = font.and_then(|font| font.half_width(character)) {
        Shaped::Cells(kana, mark)
    } else if is_zero_width(character) {
        previous
            .and_then(|base| font?.compose(base, character))
            .map_or(Shaped::Nothing, Shaped::Accented)
    } else {
        Shaped::Cells(character, None)
    }
}

/// One character for each cell that `text` takes. `\n` is kept and `\r` is dropped.
pub(crate) fn cells<I>(text: I, font: Option<&'static Font>) -> Cells<I> {
    Cells {
        text,
        font,
        waiting: [None; 2],
    }
}

#[derive(Clone)]
pub(crate) struct Cells<I> {
    text: I,
    font: Option<&'static Font>,
    waiting: [Option<char>; 2],
}

impl<I: Iterator<Item = char>> Iterator for Cells<I> {
    type Item = char;

    #[inline(never)]
    fn next(&mut self) -> Option<char> {
        // A cell is final only once the next has begun, since an accent may still follow.
        while self.waiting[1].is_none() {
            let shaped = match self.text.next() {
                None => break,
                Some('\r') => Shaped::Nothing,
                Some('\n') => Shaped::Cells('\n', None),
                Some(character) => shape(self.font, self.waiting[0], character),
            };
            match shaped {
                Shaped::Nothing => {}
                Shaped::Accented(letter) => self.waiting[0] = Some(letter),
                Shaped::Cells(first, second) => {
                    let [done, _] = core::mem::replace(&mut self.waiting, [Some(first), second]);
                    if done.is_some() {
                        return done;
                    }
                }
            }
        }
        let [next, after] = self.waiting;
        self.waiting = [after, None];
        next
    }
}
