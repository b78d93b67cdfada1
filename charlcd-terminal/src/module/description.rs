//! A module as a value.

use core::fmt;
use core::mem::ManuallyDrop;

use lcd_fonts::{BASIC, Font, Rom};
use lcd_ui::console::Controls;
use lcd_ui::grid::{Size, Switch};

use super::layout::{FontSize, GlyphHeight, Layout};
use crate::controller::{Addressing, Controller, Flag, Flags, Hd44780, Profile, Shape, Timing};

/// A character module: its size, controller, ROM and timing, and the font to use with it.
///
/// `CHIPS` is 2 for modules over 80 cells, which have a controller for each pair of rows.
/// `SCROLLBACK` is set by [`with_scrollback`](Self::with_scrollback).
///
/// ```
/// use charlcd_terminal::{font, module::Module, rom};
///
/// // A 12x2 with the European ROM.
/// const PANEL: Module<12, 2> = Module::new().with_rom(&rom::A02).with_font(&font::FULL);
/// ```
///
/// A size that the controller cannot drive does not compile:
///
/// ```compile_fail,E0080
/// let too_large = charlcd_terminal::module::Module::<40, 4>::new();
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Module<
    const COLUMNS: usize,
    const ROWS: usize,
    C = Hd44780,
    const CHIPS: usize = 1,
    const SCROLLBACK: usize = 0,
> {
    pub(crate) layout: Layout,
    pub(crate) controls: Controls,
    pub(crate) flags: Flags,
    pub(crate) font_size: FontSize,
    /// The settings of a controller that has any. A `const fn` could not drop a plain `Option<C>`.
    pub(super) controller: ManuallyDrop<Option<C>>,
}

impl<const COLUMNS: usize, const ROWS: usize, C: Controller, const CHIPS: usize>
    Module<COLUMNS, ROWS, C, CHIPS>
{
    const ADDRESSING: Addressing = match (C::Profile::HAS_FOUR_LINES, CHIPS, ROWS, COLUMNS) {
        (true, 1, 4, 1..=20) => Addressing::FourLines,
        (true, ..) => panic!("a KS0075 drives four rows of up to 20 cells"),
        (false, 1, 3, 1..=16) if C::Profile::HAS_THREE_LINES => Addressing::ThreeLines,
        (false, 1, 3.., _) | (false, 2, ..) if C::Profile::HAS_THREE_LINES => {
            panic!("an ST7032 drives one or two rows, and an ST7036 also three of up to 16 cells")
        }
        (false, 1, 1, 1..=80) => Addressing::OneLine,
        (false, 1, 2, 1..=40) | (false, 1, 3 | 4, 1..=20) => Addressing::TwoLines,
        (false, 2, 4, 1..=40) => Addressing::TwoChips,
        _ => panic!("one HD44780 drives up to 80x1, 40x2 or 20x4; set CHIPS to 2 for up to 40x4"),
    };

    /// The shape of a module of this type that has `layout`.
    #[inline(always)]
    pub(crate) const fn shape(layout: &Layout) -> Shape {
        Shape {
            size: Size::new(COLUMNS as u8, ROWS as u8),
            addressing: if ROWS == 1 {
                layout.addressing
            } else {
                Self::ADDRESSING
            },
        }
    }

    /// A module with its controller's usual row addresses and ROM (A00 on an HD44780), eight dot
    /// rows, [`Timing::SAFE`] and the small [`BASIC`] font.
    pub const fn new() -> Self {
        let columns = COLUMNS as u8;
        let layout = Layout {
            rom: C::Profile::ROM,
            font: Some(&BASIC),
            timing: Timing::SAFE,
            row_addresses: match Self::ADDRESSING {
                Addressing::FourLines => [0x00, 0x20, 0x40, 0x60],
                Addressing::ThreeLines => [0x00, 0x10, 0x20, 0x20],
                _ if CHIPS == 2 => [0x00, 0x40, 0x00, 0x40],
                _ => [0x00, 0x40, columns, 0x40 + columns],
            },
            addressing: Self::ADDRESSING,
            glyph_height: GlyphHeight::Eight,
        };
        Self {
            layout,
            controls: Controls::ESCAPES,
            flags: Flags::NONE,
            font_size: FontSize::FitsInCgram,
            controller: ManuallyDrop::new(match Self::ADDRESSING {
                Addressing::ThreeLines => C::FOR_THREE_LINES,
                _ => None,
            }),
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize, C: Controller, const CHIPS: usize> Default
    for Module<COLUMNS, ROWS, C, CHIPS>
{
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize> Module<COLUMNS, 1> {
    /// A one-row module that is wired as two lines side by side, as most 16x1 modules are.
    pub const fn split() -> Self {
        let mut module = Self::new();
        module.layout.addressing = Addressing::Split;
        module
    }
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, const SCROLLBACK: usize>
    Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
{
    /// The font for characters that the ROM lacks. [`FULL`](lcd_fonts::FULL) adds Latin, Greek and
    /// Cyrillic letters, look-alikes and combining accents, for a few KiB of flash.
    pub const fn with_font(mut self, font: &'static Font) -> Self {
        (self.layout.font, self.font_size) = (Some(font), FontSize::Any);
        self
    }

    /// Shows only what the ROM has, and `?` for the rest: for `\` and `~` on an A00, say.
    ///
    /// A program that uses no widget or user glyph either then links no CGRAM code at all.
    pub const fn without_font(mut self) -> Self {
        (self.layout.font, self.font_size) = (None, FontSize::None);
        self
    }

    /// What a terminal obeys in written text. [`Controls::PLAIN`] leaves out the escape parser.
    pub const fn with_controls(mut self, controls: Controls) -> Self {
        self.controls = controls;
        self
    }

    /// The character ROM in the module's controller.
    pub const fn with_rom(mut self, rom: &'static Rom) -> Self {
        self.layout.rom = rom;
        self
    }

    #[inline(always)]
    pub(crate) const fn settings(self) -> Option<C> {
        ManuallyDrop::into_inner(self.controller)
    }

    /// The glass is upright with its last segment driven first, unlike most.
    pub(super) const fn wired_backwards(mut self) -> Self {
        self.flags.set(Flag::WiredBackwards, Switch::On);
        self
    }

    /// The controller's execution times.
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.layout.timing = timing;
        self
    }

    /// The dot rows in a character.
    pub const fn with_glyph_height(mut self, height: GlyphHeight) -> Self {
        self.layout.glyph_height = height;
        self
    }

    /// Keeps the last `LINES` rows that scroll away, at two bytes a cell. See
    /// [`page_up`](crate::TextScreen::page_up).
    pub const fn with_scrollback<const LINES: usize>(
        self,
    ) -> Module<COLUMNS, ROWS, C, CHIPS, LINES> {
        const { assert!(LINES <= 0x7FFF, "the scrollback holds at most 32,767 lines") };
        Module {
            layout: self.layout,
            controls: self.controls,
            flags: self.flags,
            font_size: self.font_size,
            controller: self.controller,
        }
    }

    /// The DDRAM address at which each row starts, for a module that departs from the usual ones.
    ///
    /// Rows at `00`, `20`, `40` and `60` are not an HD44780's: use
    /// `Module::<20, 4, Ks0075>::new()`.
    ///
    /// ```
    /// use charlcd_terminal::module::Module;
    ///
    /// // In a constant, wrong addresses stop the build.
    /// const PANEL: Module<20, 4> = match Module::new().with_row_addresses([0, 0x14, 0x40, 0x54]) {
    ///     Ok(module) => module,
    ///     Err(_) => panic!("wrong row addresses"),
    /// };
    /// ```
    ///
    /// # Errors
    ///
    /// If a row runs out of its line of RAM, or two rows overlap. The rows of a KS0075, and a
    /// [`split`](Module::split) row, cannot move to another line.
    pub const fn with_row_addresses(mut self, addresses: [u8; ROWS]) -> Result<Self, AddressError> {
        let (size, addressing) = (Size::new(COLUMNS as u8, ROWS as u8), self.layout.addressing);
        let shape = Shape { size, addressing };
        let cells = match addressing {
            Addressing::Split => size.columns / 2,
            _ => size.columns,
        };
        let mut row = 0;
        while row < ROWS {
            let start = addresses[row];
            // A KS0075's scroll and shift name a row by its line. A split row's right half has
            // 0x40.
            let on_its_line = match addressing {
                Addressing::FourLines => (start >> 5) as usize == row,
                Addressing::Split => start < 0x40,
                _ => true,
            };
            if !on_its_line
                || !addressing.contains(start)
                || addressing.offset_in_line(start) + cells > addressing.line_length()
            {
                return Err(AddressError::OutsideRam { row: row as u8 });
            }
            let mut earlier = 2 * shape.chip_of(row as u8) as usize;
            while earlier < row {
                if start.abs_diff(addresses[earlier]) < cells {
                    return Err(AddressError::Overlap { row: row as u8 });
                }
                earlier += 1;
            }
            self.layout.row_addresses[row] = start;
            row += 1;
        }
        Ok(self)
    }
}

/// Why [`Module::with_row_addresses`] refused its addresses.
///
/// Data sheets often print an address with its instruction bit set: their `C0` is `0x40`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum AddressError {
    /// Not all of a row is within a line of RAM that it can use.
    OutsideRam {
        /// The row, from zero.
        row: u8,
    },
    /// A row shares RAM with an earlier one.
    Overlap {
        /// The row, from zero.
        row: u8,
    },
}

impl fmt::Display for AddressError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutsideRam { row } => write!(
                f,
                "row {row} is not within its line of DDRAM: 00 to 27 or 40 to 67 on a two-line HD44780"
            ),
            Self::Overlap { row } => write!(f, "row {row} overlaps an earlier row"),
        }
    }
}

impl core::error::Error for AddressError {}
