//! A marquee's lines as endless rows of cells.

use core::iter;

use lcd_fonts::Font;

use crate::engine::shaper::{Shaped, shape};
use crate::geometry::Region;

pub(super) struct Ribbon<'a> {
    text: &'a str,
    font: Option<&'static Font>,
    /// The cells after which every line repeats.
    pub(super) period: u32,
}

impl<'a> Ribbon<'a> {
    pub(super) fn new(text: &'a str, font: Option<&'static Font>, region: Region, gap: u8) -> Self {
        let lines = lines(text).take(region.height().into());
        let longest = lines
            .map(|line| shaped(line, font).count())
            .max()
            .unwrap_or(0);
        let period = u32::try_from(longest)
            .unwrap_or(u32::MAX)
            .saturating_add(gap.into());
        Self {
            text,
            font,
            period: period.max(region.width().into()),
        }
    }

    /// The cells of one line, from the one that is `step` cells after its start, for ever.
    pub(super) fn cells(&self, line: u8, step: u32) -> impl Iterator<Item = char> {
        let line = lines(self.text).nth(line.into()).unwrap_or_default();
        let turn = shaped(line, self.font)
            .chain(iter::repeat(' '))
            .zip(0..self.period);
        let start = step.checked_rem(self.period).unwrap_or(0);
        turn.cycle()
            .skip_while(move |&(_, place)| place < start)
            .map(|(cell, _)| cell)
    }
}

/// As `str::lines`, which links a panic.
fn lines(mut text: &str) -> impl Iterator<Item = &str> {
    iter::from_fn(move || {
        let end = text.bytes().position(|byte| byte == b'\n');
        let (line, rest) = text.split_at_checked(end.unwrap_or(text.len()))?;
        text = rest.get(1..).unwrap_or_default();
        (end.is_some() || !line.is_empty()).then(|| line.strip_suffix('\r').unwrap_or(line))
    })
}

/// One character for each cell that `line` takes.
fn shaped(line: &str, font: Option<&'static Font>) -> impl Iterator<Item = char> + Clone {
    let mut characters = line.chars();
    let mut waiting: [Option<char>; 2] = [None; 2];
    iter::from_fn(move || {
        // A cell is final only once the next has begun, since an accent may still follow.
        while waiting[1].is_none() {
            let Some(character) = characters.next() else {
                break;
            };
            match shape(font, waiting[0], character) {
                Shaped::Nothing => {}
                Shaped::Accented(letter) => waiting[0] = Some(letter),
                Shaped::Cells(first, second) => {
                    if let [Some(done), _] = core::mem::replace(&mut waiting, [Some(first), second])
                    {
                        return Some(done);
                    }
                }
            }
        }
        let [next, after] = waiting;
        waiting = [after, None];
        next
    })
}
