//! A log that is kept apart from the screen.

use super::key::Key;
use crate::console::Decoder;
use crate::console::parser::Parser;
use crate::grid::Region;
use crate::layout::{CutHides, Row, Rows};
use crate::screen::{TextScreen, text_sink};

/// The last `BYTES` bytes of a log, which go on collecting while another page shows.
///
/// Feed it with `write!`, `uwrite!` or a `Logger`'s `drain`. When it is full, the oldest line goes.
/// Escapes and controls other than `\n` are left out, and a tab counts as a space. Where only part
/// of a value shows, because it is longer than a row or its line is longer than the log, `#` marks the cut.
///
/// ```
/// use lcd_ui::{LogView, Region};
/// # let screen = &mut lcd_ui::MemoryScreen::<12, 2>::new();
///
/// let mut log = LogView::<128>::new();
/// for pump in 1..=3 {
///     writeln!(log, "Pump {pump} on");
/// }
/// log.draw(screen, Region::ALL);
/// screen.assert_lines(["Pump 2 on", "Pump 3 on"]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct LogView<const BYTES: usize> {
    /// Where the oldest byte is in the ring.
    start: usize,
    len: usize,
    /// While the view is scrolled back: by how many rows, and how many newer bytes it leaves out.
    rows_back: usize,
    unseen: usize,
    /// The rows that did not fit, as last drawn.
    hidden: usize,
    dropped: Dropped,
    parser: Parser,
    ring: [u8; BYTES],
}

/// What the oldest line has lost of its start, for being longer than the whole log.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dropped {
    Nothing,
    Text,
    Digits,
}

text_sink!([const BYTES: usize] LogView<BYTES>);

impl<const BYTES: usize> Default for LogView<BYTES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const BYTES: usize> LogView<BYTES> {
    /// An empty log.
    pub const fn new() -> Self {
        const { assert!(BYTES >= 4, "a log must have room for any one character") };
        Self {
            start: 0,
            len: 0,
            rows_back: 0,
            unseen: 0,
            hidden: 0,
            dropped: Dropped::Nothing,
            parser: Parser::new(),
            ring: [0; BYTES],
        }
    }

    /// Adds `text`.
    pub fn write_str(&mut self, text: &str) {
        for character in text.chars() {
            if !self.parser.keeps(character) {
                continue;
            }
            let kept = if character == '\t' { ' ' } else { character };
            if self.len + kept.len_utf8() > BYTES {
                self.make_room(kept.len_utf8());
            }
            for &byte in kept.encode_utf8(&mut [0; 4]).as_bytes() {
                if let Some(place) = self.ring.get_mut((self.start + self.len) % BYTES) {
                    *place = byte;
                }
                self.len += 1;
                self.unseen = self.unseen.saturating_add(usize::from(self.rows_back > 0));
            }
        }
    }

    /// Forgets every line, and any escape that has not ended.
    pub fn clear(&mut self) {
        (self.len, self.dropped) = (0, Dropped::Nothing);
        self.parser.interrupt();
        self.follow();
    }

    /// Scrolls a row for a key that moves up or down, and tells whether the last drawing had one to
    /// scroll to. A view that is scrolled back stays on the same text until it is at the end again.
    pub fn handle(&mut self, key: Key) -> bool {
        let before = self.rows_back;
        self.rows_back = before
            .saturating_add_signed((-key.rows()).into())
            .min(self.hidden);
        if self.rows_back == 0 {
            self.follow();
        }
        self.rows_back != before
    }

    /// Goes to the newest line, and stays with it.
    pub fn follow(&mut self) {
        (self.rows_back, self.unseen) = (0, 0);
    }

    /// Fills `region` with the newest rows, wrapped between words.
    pub fn draw(&mut self, screen: &mut impl TextScreen, region: Region) {
        let (region, surface) = (region.clipped(screen.size()), screen.parts_mut().1);
        let count = |len| Rows::new(self.characters(len), surface, region).count();
        let rows = count(self.len);
        // Rows that came since the last drawing push the view back, so that it stands still.
        let newer = if self.unseen > 0 {
            rows.saturating_sub(count(self.len.saturating_sub(self.unseen)))
        } else {
            0
        };
        let hidden = rows.saturating_sub(region.height().into());
        self.hidden = hidden;
        (self.rows_back, self.unseen) = (self.rows_back.saturating_add(newer).min(hidden), 0);
        let mut rows = Rows::new(self.characters(self.len), surface, region);
        rows.is_in_value = self.has_lost_value();
        for _ in self.rows_back..hidden {
            rows.next_row();
        }
        for row in region.rows() {
            let marks_start = row == region.top && rows.is_in_value;
            let cells = rows.next_row();
            let marks_end = row + 1 == region.bottom && rows.is_in_value;
            Row {
                marks_start,
                marks_end,
                ..cells
            }
            .draw(surface, region, row);
        }
    }

    /// Whether the oldest line has lost a value, or part of one.
    fn has_lost_value(&self) -> bool {
        match self.dropped {
            Dropped::Nothing => false,
            Dropped::Text => CutHides::of(self.characters(self.len), 0) == CutHides::PartOfValue,
            Dropped::Digits => true,
        }
    }

    fn byte(&self, offset: usize) -> u8 {
        self.ring
            .get((self.start + offset) % BYTES)
            .copied()
            .unwrap_or(0)
    }

    fn characters(&self, len: usize) -> impl Iterator<Item = char> + Clone {
        let mut decoder = Decoder::new();
        (0..len).filter_map(move |offset| decoder.feed(self.byte(offset)))
    }

    /// Drops whole lines, or characters once the newest line is all that is left.
    fn make_room(&mut self, bytes: usize) {
        while self.len + bytes > BYTES {
            let line = (0..self.len).find(|&offset| self.byte(offset) == b'\n');
            self.dropped = match (line, self.dropped, self.byte(0)) {
                (Some(_), ..) => Dropped::Nothing,
                (_, Dropped::Digits, _) | (.., b'0'..=b'9') => Dropped::Digits,
                _ => Dropped::Text,
            };
            let character = || (1..self.len).find(|&offset| self.byte(offset) & 0xC0 != 0x80);
            let dropped = line
                .map(|end| end + 1)
                .or_else(character)
                .unwrap_or(self.len);
            (self.start, self.len) = ((self.start + dropped) % BYTES, self.len - dropped);
        }
    }
}
