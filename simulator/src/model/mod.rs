//! Modules as data.

pub(crate) mod backpack;
mod families;
mod lettering;
mod look;
mod presets;
mod quirk;
mod settings;
mod spec;

use lcd_fonts::{Font, rom};

pub(crate) use self::lettering::Lettering;
pub(crate) use self::look::Look;
pub use self::look::Tint;
use self::quirk::Question;
pub use self::quirk::Quirk;
pub(crate) use self::quirk::Quirks;
pub(crate) use self::spec::{
    CharacterChip, CharacterSpec, GraphicChip, GraphicSpec, LINES, SEGMENTS, Spec,
};
pub use self::spec::{Direction, Edge};
use crate::noise::Noise;

/// A module to simulate: its controller, its glass and how the two are wired.
///
/// ```
/// use lcd_panel_sim::{Edge, Model, rom};
///
/// let european = Model::MI1602M.with_rom(&rom::A02);
/// let centred = Model::MI10065A_G.with_first_segment(16).with_icon_edge(Edge::Top);
/// let unlisted = Model::character(12, &[0x00, 0x40, 0x0C, 0x4C]).with_name("12x4");
/// ```
///
/// # Panics
///
/// A setting panics if it is out of range, or meant for the other kind of module.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Model {
    name: &'static str,
    pub(crate) spec: Spec,
    pub(crate) quirks: Quirks,
    pub(crate) look: Look,
    pub(crate) font: Option<&'static Font>,
    pub(crate) seed: u64,
}

impl Model {
    const fn new(name: &'static str, spec: Spec, look: Look) -> Self {
        Self {
            name,
            spec,
            quirks: Quirks::NONE,
            look,
            font: None,
            seed: 0,
        }
    }

    /// An HD44780 module with the A00 ROM, given the DDRAM address of each row's first cell.
    #[track_caller]
    pub const fn character(columns: usize, row_starts: &[u8]) -> Self {
        let rows = row_starts.len();
        assert!(
            rows >= 1 && rows <= spec::MAX_ROWS,
            "a module has 1 to 8 rows"
        );
        assert!(
            columns >= 1 && columns <= 80,
            "a module has 1 to 80 columns"
        );
        let mut starts = [0; spec::MAX_ROWS];
        let mut row = 0;
        while row < rows {
            let end = if rows == 1 && row_starts[row] < 0x40 {
                0x50
            } else {
                0x28 + (row_starts[row] & 0x40)
            };
            assert!(
                row_starts[row] as usize + columns <= end as usize,
                "a row must lie within 0x00-0x27 or 0x40-0x67"
            );
            starts[row] = row_starts[row];
            row += 1;
        }
        let spec = CharacterSpec {
            chip: CharacterChip::Hd44780,
            controllers: 1,
            columns,
            rows,
            row_starts: starts,
            split: None,
            dot_rows: 8,
            segments: Direction::Normal,
            rom: &rom::A00,
            oscillator_hz: 190_000,
            clear_ns: None,
            five_volts: false,
            has_fragile_shift: false,
            i2c_address: 0x3E,
            glyph_codes: 0x10,
        };
        Self::new("HD44780", Spec::Character(spec), Look::CHARACTER)
    }

    /// A KS0724 module whose glass starts at SEG0 and is upright with ADC and SHL at 0.
    /// A 65th row is the icon row, at the bottom.
    #[track_caller]
    pub const fn graphic(width: usize, height: usize) -> Self {
        assert!(
            width >= 1 && width <= SEGMENTS,
            "the glass is 1 to 132 dots wide"
        );
        assert!(
            height >= 1 && height <= LINES + 1,
            "the glass is 1 to 65 dots high"
        );
        let spec = GraphicSpec {
            chip: GraphicChip::Ks0724,
            width,
            height,
            first_segment: 0,
            first_line: 0,
            segments: Direction::Normal,
            commons: Direction::Normal,
            icon_row: if height > LINES {
                Some(Edge::Bottom)
            } else {
                None
            },
            external_supply: false,
        };
        Self::new("KS0724", Spec::Graphic(spec), Look::GRAPHIC)
    }

    /// The name under which the module appears in messages.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Columns and rows of characters, or `None` for a graphic module.
    #[must_use]
    pub const fn cells(&self) -> Option<(usize, usize)> {
        match &self.spec {
            Spec::Character(spec) => Some((spec.columns, spec.rows)),
            Spec::Graphic(_) => None,
        }
    }

    /// Sets the name.
    pub const fn with_name(mut self, name: &'static str) -> Self {
        self.name = name;
        self
    }

    /// Sets the seed of the noise that RAM holds at power-on.
    pub const fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Reads text back in the font that the driver was given, so that [`lines`](crate::Glass::lines)
    /// and [`assert_lines`](crate::Glass::assert_lines) know its
    /// [letters of your own](Font::with_letters). The built-in fonts need no such call.
    pub const fn with_font(mut self, font: &'static Font) -> Self {
        self.font = Some(font);
        self
    }

    /// Sets the colours of the glass in pictures.
    pub const fn with_tint(mut self, tint: Tint) -> Self {
        self.look.tint = tint;
        self
    }

    /// Sets which way round the segments are wired. `Normal` is upright with ADC=0 on a graphic
    /// module and with BID=1 on the MS-10-2004F.
    pub const fn with_segment_direction(mut self, direction: Direction) -> Self {
        match &mut self.spec {
            Spec::Character(spec) => spec.segments = direction,
            Spec::Graphic(spec) => spec.segments = direction,
        }
        self
    }

    /// Adds a quirk, in place of any other answer to the same question.
    pub fn with_quirk(mut self, quirk: Quirk) -> Self {
        self.quirks = self.quirks.with(quirk);
        self
    }

    /// This model under every combination of the [`Quirk`]s of its controller, the defaults first:
    /// 64 for most character modules, 4,608 for the MS-10-2004F and 12 for a KS0724.
    pub fn variants(self) -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..self.variant_count()).map(move |index| self.nth_variant(index))
    }

    /// One of the [`variants`](Self::variants), picked by `seed`, which also seeds the power-on
    /// RAM. It suits tests that are too long to run under all of them.
    pub fn variant(self, seed: u64) -> Self {
        let index = Noise(seed).next() % self.variant_count() as u64;
        self.nth_variant(index as usize).with_seed(seed)
    }

    fn nth_variant(self, index: usize) -> Self {
        Self {
            quirks: Quirks::combination(self.questions(), index),
            ..self
        }
    }

    fn variant_count(&self) -> usize {
        self.questions().map(|answers| answers.len() + 1).product()
    }

    fn questions(&self) -> impl Iterator<Item = Question> + use<> {
        let lists = match &self.spec {
            Spec::Character(spec) if spec.chip == CharacterChip::Ks0075 => {
                [quirk::KS0075, quirk::CHARACTER]
            }
            Spec::Character(spec) if spec.chip.is_sitronix() => [quirk::SITRONIX, quirk::CHARACTER],
            Spec::Character(_) => [quirk::HD44780, quirk::CHARACTER],
            Spec::Graphic(_) => [quirk::KS0724, &[]],
        };
        lists.into_iter().flatten().copied()
    }
}
