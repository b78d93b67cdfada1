//! The registers of a character controller, and the address maps that they select.

use crate::model::CharacterChip;
use crate::noise::Noise;

pub(super) const DDRAM_CELLS: usize = 80;
pub(super) const LONGEST_SCROLL: u8 = 48;

/// The RAM that a character controller's address counter points into.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ram {
    /// DDRAM, the text.
    #[default]
    Display,
    /// CGRAM, the user's glyphs.
    Glyph,
    /// SEGRAM, the icons of a KS0075. No glass here shows them.
    Icon,
}

/// The registers of one character controller, with the data sheets' names in brackets.
///
/// Those from [`extended`](Self::extended) to [`scroll`](Self::scroll) exist only on the
/// MS-10-2004F, and those after them only on the controllers that they name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CharacterRegisters {
    /// The address counter (AC).
    pub address: u8,
    /// The RAM that the address counter points into.
    pub ram: Ram,
    /// The parallel bus is 8 bits wide (DL).
    pub eight_bit: bool,
    /// The first nibble of a byte, while the second is awaited.
    pub pending_nibble: Option<u8>,
    /// Two-line mode (N).
    pub two_lines: bool,
    /// The 5x10 font (F).
    pub tall_font: bool,
    /// The display is on (D).
    pub display_on: bool,
    /// The underline cursor is on (C).
    pub cursor: bool,
    /// The cursor's cell blinks (B).
    pub blink: bool,
    /// The address counts up (I/D).
    pub increment: bool,
    /// Writes shift the display (S).
    pub shift_on_write: bool,
    /// Cells by which each line is shifted to the left, modulo 80.
    pub shift: [u8; 4],
    /// The extended instructions are selected (RE).
    pub extended: bool,
    /// Four-line mode (NW).
    pub four_lines: bool,
    /// Characters are six dots wide (FW).
    pub wide_font: bool,
    /// The cursor inverts its cell (B/W).
    pub inverting_cursor: bool,
    /// Reverse video (REV).
    pub inverted: bool,
    /// CGRAM glyphs may blink (BE).
    pub glyph_blink: bool,
    /// Low-power mode (LP).
    pub low_power: bool,
    /// Powered down (PD).
    pub power_down: bool,
    /// The segments run against the sheet's normal direction (BID=0).
    pub segments_reversed: bool,
    /// Display shift is selected, not dot scroll (DH).
    pub shift_mode: bool,
    /// The lines that shift, bit 0 the top one (DS).
    pub shift_lines: u8,
    /// The lines that scroll, bit 0 the top one (HS).
    pub scroll_lines: u8,
    /// The scroll quantity in dots (SQ).
    pub scroll: u8,
    /// ST7032 and ST7036: the instruction table that is selected (IS).
    pub instruction_table: u8,
    /// ST7032 and ST7036: the font of double height (DH), which no glass here shows.
    pub double_height: bool,
    /// ST7032 and ST7036: the bias is 1/4, not 1/5 (BS).
    pub quarter_bias: bool,
    /// The three bits beside the bias: an ST7032's oscillator setting (F), or an ST7036's FX.
    pub bias_options: u8,
    /// ST7032 and ST7036: the voltage booster is on (Bon).
    pub booster: bool,
    /// ST7032 and ST7036: the voltage follower is on (Fon).
    pub follower: bool,
    /// ST7032 and ST7036: the follower's gain, 0 to 7 (Rab).
    pub gain: u8,
    /// ST7032 and ST7036: the contrast, 0 to 63 (C).
    pub contrast: u8,
    /// ST7036: it is wired for three lines (N3).
    pub three_lines: bool,
    /// WS0010: the supply of the OLEDs is on (PWR).
    pub oled_power: bool,
    /// WS0010: graphic mode (G/C), which no glass here shows.
    pub graphic_mode: bool,
    /// WS0010: the font table (FT).
    pub(super) font_table: u8,
}

impl CharacterRegisters {
    pub(super) const fn layout(&self) -> Layout {
        let (lines, length, stride) = match (self.four_lines, self.two_lines) {
            (true, _) => (4, 20, 0x20),
            (false, true) if self.three_lines => (3, 16, 0x10),
            (false, true) => (2, 40, 0x40),
            (false, false) => (1, 80, 0x80),
        };
        Layout {
            lines,
            length,
            stride,
        }
    }

    pub(super) fn scrambled(chip: CharacterChip, noise: &mut Noise) -> Self {
        let eight_bit = noise.flag();
        let (ram, addresses) = if noise.flag() {
            (Ram::Display, 0x80)
        } else {
            (Ram::Glyph, 0x40)
        };
        let basic = Self {
            address: noise.below(addresses),
            ram,
            eight_bit,
            pending_nibble: (!eight_bit && noise.flag()).then(|| noise.below(16)),
            two_lines: noise.flag(),
            display_on: noise.flag(),
            cursor: noise.flag(),
            blink: noise.flag(),
            increment: noise.flag(),
            shift_on_write: noise.flag(),
            ..Self::default()
        };
        match chip {
            CharacterChip::St7032 | CharacterChip::St7036 => Self {
                shift: [noise.below(80); 4],
                instruction_table: noise.below(if chip == CharacterChip::St7036 { 3 } else { 2 }),
                double_height: noise.flag(),
                quarter_bias: noise.flag(),
                bias_options: noise.below(8),
                booster: noise.flag(),
                follower: noise.flag(),
                gain: noise.below(8),
                contrast: noise.below(64),
                ..basic
            },
            CharacterChip::Ws0010 => Self {
                shift: [noise.below(80); 4],
                oled_power: noise.flag(),
                graphic_mode: noise.flag(),
                font_table: noise.below(4),
                ..basic
            },
            CharacterChip::Hd44780 | CharacterChip::Aip31068 => Self {
                tall_font: noise.flag(),
                shift: [noise.below(80); 4],
                ..basic
            },
            CharacterChip::Ks0075 => Self {
                shift: [(); 4].map(|()| noise.below(80)),
                extended: noise.flag(),
                four_lines: noise.flag(),
                wide_font: noise.flag(),
                inverting_cursor: noise.flag(),
                inverted: noise.flag(),
                glyph_blink: noise.flag(),
                low_power: noise.flag(),
                power_down: noise.flag(),
                segments_reversed: noise.flag(),
                shift_mode: noise.flag(),
                shift_lines: noise.below(16),
                scroll_lines: noise.below(16),
                scroll: noise.below(LONGEST_SCROLL + 1),
                ..basic
            },
        }
    }

    /// Moves the address counter one place, on to the next line at the end of one.
    pub(super) fn step_address(&mut self, up: bool) {
        let step = |value: usize, count: usize| (value + if up { 1 } else { count - 1 }) % count;
        let (address, layout) = (usize::from(self.address), self.layout());
        self.address = match (self.ram, layout.cell(self.address)) {
            (Ram::Display, Some(cell)) => layout.address(step(cell, layout.lines * layout.length)),
            (Ram::Display, None) => step(address, 0x80),
            (Ram::Glyph, _) => step(address, 0x40),
            (Ram::Icon, _) => step(address, 0x10),
        } as u8;
    }
}

/// How DDRAM is cut into lines.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub(super) lines: usize,
    length: usize,
    stride: usize,
}

impl Layout {
    pub(super) const fn line_length(self) -> usize {
        self.length
    }

    /// The cell at `address`, if there is RAM there.
    pub(super) fn cell(self, address: u8) -> Option<usize> {
        let (line, place) = (
            usize::from(address) / self.stride,
            usize::from(address) % self.stride,
        );
        (line < self.lines && place < self.length).then(|| line * self.line_length() + place)
    }

    const fn address(self, cell: usize) -> usize {
        cell / self.line_length() * self.stride + cell % self.line_length()
    }
}
