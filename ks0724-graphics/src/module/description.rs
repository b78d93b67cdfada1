//! A module as data: its size, its drive settings and how its glass is wired.

use crate::controller::Bias;
use crate::controller::instruction::{self, COLUMNS, MAX_CONTRAST, MAX_RATIO, RING_LINES};
use crate::error::ValueError;

/// The order in which the controller drives its segments or its commons for an upright picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// From output 0 up: `A0` for segments, `C0` for commons.
    Normal,
    /// Down to output 0: `A1` for segments, `C8` for commons.
    Reverse,
}

/// The edge of the upright glass on which the icon row lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Edge {
    /// Above the other 64 rows.
    Top,
    /// Below the other 64 rows.
    Bottom,
}

/// Where the LCD's high voltage comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// The controller's own booster: power control `2F`.
    Internal,
    /// A supply on VOUT, with the booster off: power control `2B`.
    External,
}

/// All that describes a module but its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Panel {
    pub(crate) bias: Bias,
    pub(crate) ratio: u8,
    pub(crate) contrast: u8,
    pub(crate) supply: Supply,
    pub(crate) has_indicator: bool,
    pub(crate) reset_wait_ms: u8,
    pub(crate) wiring: Wiring,
}

/// How the glass is joined to the controller's outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Wiring {
    pub(crate) segments: Direction,
    pub(crate) commons: Direction,
    pub(crate) first_segment: u8,
    pub(crate) first_line: u8,
    pub(crate) icon_edge: Edge,
}

/// A graphic module that is `WIDTH` dots wide and `PAGES` pages of eight rows high.
///
/// A ninth page is the icon row, so nine pages make 65 rows. The [`module`](crate::module)
/// namespace has presets; describe any other from the initial settings in its data sheet:
///
/// ```
/// use ks0724_graphics::module::{Bias, Direction, Module};
///
/// // 128x64. The sheet says A3, A1, C0, 24, 81 20, and the glass is on SEG2 to SEG129.
/// const MINE: Module<128, 8> = Module::new(Bias::Seventh, 4, 0x20)
///     .with_segment_direction(Direction::Reverse)
///     .with_first_segment(2);
/// assert_eq!(MINE.validate(), Ok(()));
/// ```
///
/// A size that the controller cannot drive does not compile:
///
/// ```compile_fail
/// use ks0724_graphics::module::{Bias, Module};
///
/// let too_wide = Module::<160, 8>::new(Bias::Ninth, 4, 0x20);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Module<const WIDTH: usize, const PAGES: usize> {
    pub(crate) panel: Panel,
}

impl<const WIDTH: usize, const PAGES: usize> Module<WIDTH, PAGES> {
    /// Describes a module by its bias, regulator ratio (0 to 7) and contrast (0 to 63).
    ///
    /// It starts with the internal supply, normal directions, segment 0 and line 0 first, and the
    /// icon row, if it has one, at the bottom.
    pub const fn new(bias: Bias, ratio: u8, contrast: u8) -> Self {
        const {
            assert!(
                WIDTH >= 1 && WIDTH <= COLUMNS as usize,
                "WIDTH must be 1 to 132"
            );
            assert!(
                PAGES >= 1 && PAGES <= instruction::PAGES as usize,
                "PAGES is the height over 8, rounded up, and must be 1 to 9"
            );
        }
        let panel = Panel {
            bias,
            ratio,
            contrast,
            supply: Supply::Internal,
            has_indicator: true,
            reset_wait_ms: 0,
            wiring: Wiring {
                segments: Direction::Normal,
                commons: Direction::Normal,
                first_segment: 0,
                first_line: 0,
                icon_edge: Edge::Bottom,
            },
        };
        Self { panel }
    }

    /// Sets the LCD bias.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.panel.bias = bias;
        self
    }

    /// Sets the regulator ratio, 0 to 7: the coarse contrast, `20` to `27` in a data sheet.
    pub const fn with_ratio(mut self, ratio: u8) -> Self {
        self.panel.ratio = ratio;
        self
    }

    /// Sets the contrast that the display starts with, 0 to 63: the byte after `81`.
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.panel.contrast = contrast;
        self
    }

    /// Sets where the LCD's high voltage comes from.
    pub const fn with_supply(mut self, supply: Supply) -> Self {
        self.panel.supply = supply;
        self
    }

    /// Never sends the static indicator's instructions, `AC` and `AD`, which an ST7567 lacks.
    /// Standby is then the same as sleep.
    pub const fn without_indicator(mut self) -> Self {
        self.panel.has_indicator = false;
        self
    }

    /// Waits this much longer after the pulse on the reset pin. Other drivers give a UC1701 6 ms.
    pub const fn with_reset_wait_ms(mut self, ms: u8) -> Self {
        self.panel.reset_wait_ms = ms;
        self
    }

    /// Sets the segment direction (ADC). Change it if left and right are swapped.
    pub const fn with_segment_direction(mut self, direction: Direction) -> Self {
        self.panel.wiring.segments = direction;
        self
    }

    /// Sets the common direction (SHL). Change it if top and bottom are swapped.
    pub const fn with_common_direction(mut self, direction: Direction) -> Self {
        self.panel.wiring.commons = direction;
        self
    }

    /// Sets the lowest segment output that reaches the glass, from 0 to 132 less the width.
    ///
    /// The column offset follows from it in every direction and rotation. Change it if the
    /// picture is cut off at one side.
    pub const fn with_first_segment(mut self, segment: u8) -> Self {
        self.panel.wiring.first_segment = segment;
        self
    }

    /// Sets the start line, 0 to 63, that puts line 0 of RAM at the top of the upright glass.
    pub const fn with_first_line(mut self, line: u8) -> Self {
        self.panel.wiring.first_line = line;
        self
    }

    /// Says whether every value is in range. A display on a module that fails this check sends
    /// nothing, and returns the same error from every flush.
    ///
    /// # Errors
    ///
    /// Names the first value that is out of range.
    pub const fn validate(&self) -> Result<(), ValueError> {
        let panel = &self.panel;
        if panel.ratio > MAX_RATIO {
            Err(ValueError::Ratio)
        } else if panel.contrast > MAX_CONTRAST {
            Err(ValueError::Contrast)
        } else if panel.wiring.first_segment as usize + WIDTH > COLUMNS as usize {
            Err(ValueError::FirstSegment)
        } else if panel.wiring.first_line >= RING_LINES {
            Err(ValueError::FirstLine)
        } else {
            Ok(())
        }
    }
}

impl<const WIDTH: usize> Module<WIDTH, 9> {
    /// Sets the edge on which the icon row lies. Change it if the last row shows first.
    pub const fn with_icon_edge(mut self, edge: Edge) -> Self {
        self.panel.wiring.icon_edge = edge;
        self
    }
}
