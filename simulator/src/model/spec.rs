//! The facts that make up a model: its controller, and how the glass is wired to it.

use lcd_fonts::rom::Rom;

/// The way round that a glass is wired to its controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Upright with the setting that the data sheet calls normal.
    Normal,
    /// Upright with the opposite setting.
    Reverse,
}

/// An edge of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edge {
    /// Above the other rows.
    Top,
    /// Below the other rows.
    Bottom,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Spec {
    Character(CharacterSpec),
    Graphic(GraphicSpec),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CharacterChip {
    Hd44780,
    Ks0075,
    Aip31068,
    St7032,
    St7036,
    Ws0010,
}

impl CharacterChip {
    pub(crate) const fn is_sitronix(self) -> bool {
        matches!(self, Self::St7032 | Self::St7036)
    }

    pub(crate) const fn has_i2c(self) -> bool {
        matches!(self, Self::Aip31068) || self.is_sitronix()
    }
}

pub(crate) const MAX_ROWS: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct CharacterSpec {
    pub(crate) chip: CharacterChip,
    pub(crate) controllers: usize,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
    pub(crate) row_starts: [u8; MAX_ROWS],
    /// The column from which a row goes on in the controller's second line.
    pub(crate) split: Option<usize>,
    pub(crate) dot_rows: usize,
    pub(crate) segments: Direction,
    pub(crate) rom: &'static Rom,
    pub(crate) oscillator_hz: u32,
    pub(crate) clear_ns: Option<u64>,
    pub(crate) five_volts: bool,
    pub(crate) has_fragile_shift: bool,
    pub(crate) i2c_address: u8,
    /// The character codes, from zero, that show CGRAM.
    pub(crate) glyph_codes: u8,
}

impl CharacterSpec {
    /// Whether an ST7036's N3 pin is tied high.
    pub(crate) const fn has_three_lines(&self) -> bool {
        matches!(self.chip, CharacterChip::St7036) && self.rows == 3
    }
}

impl std::fmt::Debug for CharacterSpec {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:?} {}x{}", self.chip, self.columns, self.rows)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GraphicChip {
    Ks0724,
    St7565,
    St7567,
    Uc1701,
}

/// Segment outputs of a graphic controller, and so columns of its RAM.
pub(crate) const SEGMENTS: usize = 132;
/// Lines of graphic RAM, the icon line aside.
pub(crate) const LINES: usize = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct GraphicSpec {
    pub(crate) chip: GraphicChip,
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) first_segment: usize,
    pub(crate) first_line: usize,
    pub(crate) segments: Direction,
    pub(crate) commons: Direction,
    pub(crate) icon_row: Option<Edge>,
    pub(crate) external_supply: bool,
}
