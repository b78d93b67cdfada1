//! Running text as endless rows of cells.

use core::iter;

use lcd_fonts::Font;

use super::shaper::cells;
use crate::grid::Region;

/// A text whose lines each come round again after a gap.
#[derive(Debug)]
pub struct LoopedText<I> {
    text: I,
    font: Option<&'static Font>,
    /// The cells in the longest line.
    pub(crate) len: usize,
    /// The cells after which every line repeats.
    pub period: usize,
}

impl<I: Iterator<Item = char> + Clone> LoopedText<I> {
    /// Each line of `text` in its own row of `region`, with `gap` cells between its end and its start.
    pub fn new(text: I, font: Option<&'static Font>, region: Region, gap: u8) -> Self {
        let mut looped = Self {
            text,
            font,
            len: 0,
            period: 0,
        };
        for line in 0..region.height() {
            looped.len = looped.len.max(looped.line(line).count());
        }
        looped.period = (looped.len.saturating_add(gap.into())).max(region.width().into());
        looped
    }

    fn line(&self, line: u8) -> impl Iterator<Item = char> + Clone + use<I> {
        let mut text = self.text.clone();
        for _ in 0..line {
            text.find(|&character| character == '\n');
        }
        cells(text, self.font).take_while(|&cell| cell != '\n')
    }

    /// The cells of one line, from the one that is `step` cells after its start, for ever.
    pub fn cells(&self, line: u8, step: usize) -> impl Iterator<Item = char> + Clone + use<I> {
        let (whole, period) = (self.line(line), self.period);
        let (mut rest, mut place) = (whole.clone(), 0);
        let mut endless = iter::from_fn(move || {
            if place == period {
                (rest, place) = (whole.clone(), 0);
            }
            place += 1;
            Some(rest.next().filter(|&cell| cell != '\t').unwrap_or(' '))
        });
        for _ in 0..step.checked_rem(period).unwrap_or(0) {
            endless.next();
        }
        endless
    }
}
