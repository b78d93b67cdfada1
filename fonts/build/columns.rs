//! ASCII by columns, as graphic controllers store their dots.

use crate::art::Glyphs;
use crate::source;

/// The table `ASCII`: five columns for each printable character, with bit 0 on top.
pub(crate) fn table(glyphs: &Glyphs) -> String {
    let columns = glyphs.range(' '..='~').map(|(_, rows)| {
        [4, 3, 2, 1, 0].map(|bit| (rows.iter()).rfold(0, |dots, row| dots << 1 | row >> bit & 1))
    });
    source::table("ASCII", &columns.collect::<Vec<[u8; 5]>>())
}
