//! Text as one character for each cell. lcd-fonts shapes letters, and this adds controls and spaces.

use core::char::REPLACEMENT_CHARACTER;
use core::iter;

use lcd_fonts::{Font, Shaped};

/// Shapes `character`, which follows the cell that shows `previous`. Of the controls, `\n` and `\t`
/// are kept and `\r` is dropped. Every space at which a row may break becomes a plain one.
pub(crate) fn shape(font: Option<&Font>, previous: Option<char>, character: char) -> Shaped {
    // Comparing 16 bits is far smaller on an 8-bit CPU.
    let cell = match u16::try_from(character).unwrap_or(u16::MAX) {
        0x20..=0x7E | 0x09 | 0x0A => character,
        0x0D => return Shaped::Nothing,
        ..=0x9F => REPLACEMENT_CHARACTER,
        0x2000..=0x2006 | 0x2008..=0x200A | 0x3000 => ' ',
        _ => return Shaped::of(font, previous, character),
    };
    Shaped::Cells(cell, None)
}

/// `text` with the accents joined that `font` can join. The others are left for another font.
pub fn composed(text: &str, font: Option<&'static Font>) -> impl Iterator<Item = char> + Clone {
    let mut rest = text.chars().peekable();
    iter::from_fn(move || {
        let mut letter = rest.next()?;
        while let Some(accented) = rest.peek().and_then(|&mark| font?.compose(letter, mark)) {
            letter = accented;
            rest.next();
        }
        Some(letter)
    })
}

/// One character for each cell that `text` takes, as [`shape`] gives them.
pub(crate) fn cells<I>(text: I, font: Option<&'static Font>) -> Cells<I> {
    Cells {
        text,
        font,
        waiting: [None; 2],
    }
}

/// `Font::cells` has a loop of its own, which reads ASCII straight from a `&str` and so draws a graphic
/// module's text faster. This one takes any source, and reads it once.
#[derive(Clone)]
pub(crate) struct Cells<I> {
    text: I,
    font: Option<&'static Font>,
    waiting: [Option<char>; 2],
}

impl<I: Iterator<Item = char>> Iterator for Cells<I> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        // A cell is final only once the next has begun, since an accent may still follow.
        while self.waiting[1].is_none() {
            let Some(character) = self.text.next() else {
                break;
            };
            match shape(self.font, self.waiting[0], character) {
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
