//! The settings that suit only one kind of module.

use std::time::Duration;

use lcd_fonts::rom::Rom;

use super::Model;
use super::spec::{
    CharacterSpec, Direction, Edge, GraphicChip, GraphicSpec, LINES, SEGMENTS, Spec,
};
use crate::judge::nanos;

/// Settings of character modules.
impl Model {
    /// Sets the character ROM.
    #[track_caller]
    pub const fn with_rom(mut self, rom: &'static Rom) -> Self {
        self.character_spec().rom = rom;
        self
    }

    /// Puts the lower half of the rows on a second controller, enabled by
    /// [`Line::E2`](crate::Line::E2).
    #[track_caller]
    pub const fn with_second_controller(mut self) -> Self {
        let spec = self.character_spec();
        assert!(
            spec.rows % 2 == 0,
            "two controllers need an even number of rows"
        );
        spec.controllers = 2;
        self
    }

    /// Makes each row go on from `column` in the controller's second line, 0x40 above its start.
    #[track_caller]
    pub const fn with_split(mut self, column: usize) -> Self {
        let spec = self.character_spec();
        assert!(
            column >= 1 && column < spec.columns,
            "the split must lie within the row"
        );
        spec.split = Some(column);
        self
    }

    /// Sets how many of a glyph's eight dot rows are on the glass.
    #[track_caller]
    pub const fn with_dot_rows(mut self, rows: usize) -> Self {
        assert!(rows == 7 || rows == 8, "a cell has 7 or 8 dot rows");
        self.character_spec().dot_rows = rows;
        self
    }

    /// Sets the oscillator, which all execution times follow. The default is the slowest that the
    /// data sheets allow, 190 kHz; 270 kHz is typical.
    #[track_caller]
    pub const fn with_oscillator_hz(mut self, hz: u32) -> Self {
        assert!(hz > 0, "the oscillator must run");
        self.character_spec().oscillator_hz = hz;
        self
    }

    /// Sets how long Clear and Home take, as on a slow clone.
    #[track_caller]
    pub const fn with_clear_time(mut self, time: Duration) -> Self {
        self.character_spec().clear_ns = Some(nanos(time));
        self
    }

    /// Judges the bus by the limits for a supply of 4.5 V and up, not by those for 2.7 V.
    ///
    /// An ST7032 or ST7036 then makes its LCD voltage from 5 V, and must not use its booster.
    #[track_caller]
    pub const fn with_five_volt_limits(mut self) -> Self {
        self.character_spec().five_volts = true;
        self
    }

    /// Makes the display shift do nothing from a read of CGRAM until the next Home. The data sheets
    /// warn that it may go wrong then, and do not say how.
    #[track_caller]
    pub const fn with_fragile_shift(mut self) -> Self {
        self.character_spec().has_fragile_shift = true;
        self
    }

    #[track_caller]
    pub(super) const fn character_spec(&mut self) -> &mut CharacterSpec {
        match &mut self.spec {
            Spec::Character(spec) => spec,
            Spec::Graphic(_) => panic!("this setting is for character modules"),
        }
    }
}

/// Settings of graphic modules.
impl Model {
    /// Sets the lowest-numbered segment output that the glass is wired to.
    #[track_caller]
    pub const fn with_first_segment(mut self, segment: usize) -> Self {
        let spec = self.graphic_spec();
        assert!(
            segment <= SEGMENTS - spec.width,
            "the glass must end by SEG131"
        );
        spec.first_segment = segment;
        self
    }

    /// Sets which way round the commons are wired. `Normal` is upright with SHL=0.
    #[track_caller]
    pub const fn with_common_direction(mut self, direction: Direction) -> Self {
        self.graphic_spec().commons = direction;
        self
    }

    /// Sets the start line at which the upright glass shows RAM line 0 at its top.
    #[track_caller]
    pub const fn with_first_line(mut self, line: usize) -> Self {
        assert!(line < LINES, "the first line is 0 to 63");
        self.graphic_spec().first_line = line;
        self
    }

    /// Wires the row at `edge` of the glass to the icon common.
    #[track_caller]
    pub const fn with_icon_edge(mut self, edge: Edge) -> Self {
        self.graphic_spec().icon_row = Some(edge);
        self
    }

    /// Feeds the LCD voltage from outside, so that the glass shows with the booster off.
    #[track_caller]
    pub const fn with_external_supply(mut self) -> Self {
        self.graphic_spec().external_supply = true;
        self
    }

    /// Fits an ST7565, which takes the booster ratio instruction (0xF8) that a KS0724 forbids.
    #[track_caller]
    pub const fn with_st7565(mut self) -> Self {
        self.graphic_spec().chip = GraphicChip::St7565;
        self
    }

    /// Fits an ST7567, which is an ST7565 without the static indicator (0xAC and 0xAD).
    #[track_caller]
    pub const fn with_st7567(mut self) -> Self {
        self.graphic_spec().chip = GraphicChip::St7567;
        self
    }

    /// Fits a UC1701, which is like an ST7565, and is deaf for 5 ms after a pulse on its reset pin.
    #[track_caller]
    pub const fn with_uc1701(mut self) -> Self {
        self.graphic_spec().chip = GraphicChip::Uc1701;
        self
    }

    #[track_caller]
    const fn graphic_spec(&mut self) -> &mut GraphicSpec {
        match &mut self.spec {
            Spec::Graphic(spec) => spec,
            Spec::Character(_) => panic!("this setting is for graphic modules"),
        }
    }
}
