//! The two character sets, G0 and G1, either of which may be the line-drawing set.

/// What `_` to `~` stand for.
const LINE_DRAWING: [char; 32] = [
    ' ', '◆', '▒', '␉', '␌', '␍', '␊', '°', '±', '␤', '␋', '┘', '┐', '┌', '└', '┼', //
    '⎺', '⎻', '─', '⎼', '⎽', '├', '┤', '┴', '┬', '│', '≤', '≥', 'π', '≠', '£', '·',
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Charset {
    Ascii,
    /// ASCII with `£` for `#`.
    British,
    LineDrawing,
}

impl Charset {
    /// The set that `ESC (` or `ESC )` and this byte name.
    pub(super) fn named(byte: u8) -> Self {
        match byte {
            b'0' => Self::LineDrawing,
            b'A' => Self::British,
            _ => Self::Ascii,
        }
    }

    pub(super) fn translate(self, character: char) -> char {
        match (self, character) {
            (Self::British, '#') => '£',
            // The Linux console's additions.
            (Self::LineDrawing, '+') => '→',
            (Self::LineDrawing, ',') => '←',
            (Self::LineDrawing, '-') => '↑',
            (Self::LineDrawing, '.') => '↓',
            (Self::LineDrawing, '0') => '█',
            (Self::LineDrawing, '_'..='~') => LINE_DRAWING[character as usize - '_' as usize],
            _ => character,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Charsets {
    pub(super) g0: Charset,
    pub(super) g1: Charset,
    /// Whether G1 is in use, from SO until SI.
    pub(super) is_g1_in_use: bool,
}

impl Charsets {
    pub(super) const NEW: Self = Self {
        g0: Charset::Ascii,
        g1: Charset::Ascii,
        is_g1_in_use: false,
    };

    pub(super) fn in_use(self) -> Charset {
        if self.is_g1_in_use { self.g1 } else { self.g0 }
    }
}
