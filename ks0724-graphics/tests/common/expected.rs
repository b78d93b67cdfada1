//! What the glass should show, worked out dot by dot with no notion of pages or start lines.

use std::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use ks0724_graphics::{Indicator, Rotation, module::Bias};
use lcd_panel_sim::{Dots, Panel, PowerSave};

use super::call::Call;

#[derive(Clone)]
pub(crate) struct Expected {
    /// The rows of the upright glass.
    glass: Vec<Vec<bool>>,
    /// The row of the upright glass that is the icon row.
    icon_row: Option<usize>,
    rotation: Rotation,
    mirrored: bool,
    contrast: Option<u8>,
    ratio: Option<u8>,
    bias: Option<Bias>,
    inverted: bool,
    all_on: bool,
    display_on: bool,
    indicator: Indicator,
    power_save: Option<PowerSave>,
}

impl Expected {
    pub(crate) fn new(width: usize, height: usize, icon_row: Option<usize>) -> Self {
        Self {
            glass: vec![vec![false; width]; height],
            icon_row,
            rotation: Rotation::Deg0,
            mirrored: false,
            contrast: None,
            ratio: None,
            bias: None,
            inverted: false,
            all_on: false,
            display_on: true,
            indicator: Indicator::Off,
            power_save: None,
        }
    }

    pub(crate) fn mi10065a_g() -> Self {
        Self::new(100, 65, Some(64))
    }

    /// The column and row of the glass under a point of the picture.
    fn on_glass(&self, point: Point) -> Option<(usize, usize)> {
        let Point { mut x, y } = point;
        let Size { width, height } = self.size();
        let (right, bottom) = (width as i32 - 1, height as i32 - 1);
        if !(0..=right).contains(&x) || !(0..=bottom).contains(&y) {
            return None;
        }
        if self.mirrored {
            x = right - x;
        }
        let (column, row) = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (bottom - y, x),
            Rotation::Deg180 => (right - x, bottom - y),
            Rotation::Deg270 => (y, right - x),
        };
        Some((column as usize, row as usize))
    }

    pub(crate) fn get(&self, point: Point) -> Option<bool> {
        self.on_glass(point).map(|(x, y)| self.glass[y][x])
    }

    pub(crate) fn set(&mut self, point: Point, lit: bool) {
        if let Some((x, y)) = self.on_glass(point) {
            self.glass[y][x] = lit;
        }
    }

    fn paint(&mut self, area: Rectangle, lit: impl IntoIterator<Item = bool>) {
        for (point, lit) in area.points().zip(lit) {
            self.set(point, lit);
        }
    }

    fn scroll(&mut self, band: Range<u32>, up: i32, still_row: Option<usize>) {
        let before = self.clone();
        let moves = |point: &Point| {
            let row = before.on_glass(*point).map(|(_, row)| row);
            row.is_some() && row != still_row && band.contains(&(point.y as u32))
        };
        for point in before.bounding_box().points().filter(moves) {
            let source = point + Point::new(0, up);
            self.set(point, moves(&source) && before.get(source) == Some(true));
        }
    }

    fn orient(&mut self, rotation: Rotation, mirrored: bool) {
        if (rotation, mirrored) != (self.rotation, self.mirrored) {
            (self.rotation, self.mirrored) = (rotation, mirrored);
            self.apply(&Call::Clear(false));
        }
    }

    pub(crate) fn apply(&mut self, call: &Call) {
        match call.clone() {
            Call::Clear(lit) => self.glass.iter_mut().for_each(|row| row.fill(lit)),
            Call::Dots(dots) => dots.into_iter().for_each(|(at, lit)| self.set(at, lit)),
            Call::FillSolid(area, lit) => self.paint(area, std::iter::repeat(lit)),
            Call::FillContiguous(area, colors) => self.paint(area, colors),
            Call::Blit(area, bytes) => {
                let lit = area.points().map(|point| {
                    let Point { x, y } = point - area.top_left;
                    bytes[(y / 8 * area.size.width as i32 + x) as usize] >> (y % 8) & 1 == 1
                });
                self.paint(area, lit);
            }
            Call::Invert(area) => {
                for point in area.intersection(&self.bounding_box()).points() {
                    self.set(point, self.get(point) == Some(false));
                }
            }
            Call::Scroll(up) => self.scroll(0..u32::MAX, up, None),
            Call::ScrollBand(band, up) => self.scroll(band, up, self.icon_row),
            Call::Rotate(rotation) => self.orient(rotation, self.mirrored),
            Call::Mirror(on) => self.orient(self.rotation, on),
            Call::Contrast(level @ ..64) => self.contrast = Some(level),
            Call::Ratio(ratio @ ..8) => self.ratio = Some(ratio),
            Call::Contrast(_) | Call::Ratio(_) => {}
            Call::Bias(bias) => self.bias = Some(bias),
            Call::Inverted(on) => self.inverted = on,
            Call::AllOn(on) => self.all_on = on,
            Call::Display(on) => self.display_on = on,
            Call::Indicator(indicator) => self.indicator = indicator,
            Call::Sleep => self.power_save = Some(PowerSave::Sleep),
            Call::Standby => self.power_save = Some(PowerSave::Standby),
            Call::Wake => self.power_save = None,
        }
    }

    #[track_caller]
    pub(crate) fn assert_on(&self, panel: &Panel) {
        let shown = self.display_on && self.power_save.is_none();
        panel.assert_dots(Dots::from_fn(
            self.glass[0].len(),
            self.glass.len(),
            |x, y| shown && (self.all_on || self.glass[y][x] != self.inverted),
        ));
        let registers = panel.glass().graphic_registers();
        assert_eq!(registers.power_save(), self.power_save);
        if self.power_save != Some(PowerSave::Sleep) {
            let name = format!("{:?}", self.indicator);
            assert_eq!(format!("{:?}", registers.indicator), name);
        }
        if let Some(contrast) = self.contrast {
            assert_eq!(registers.contrast, contrast);
        }
        if let Some(ratio) = self.ratio {
            assert_eq!(registers.ratio, ratio);
        }
        if let Some(bias) = self.bias {
            assert_eq!(registers.seventh_bias, bias == Bias::Seventh);
        }
        panel.assert_no_violations();
    }
}

impl OriginDimensions for Expected {
    fn size(&self) -> Size {
        let (width, height) = (self.glass[0].len() as u32, self.glass.len() as u32);
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(width, height),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(height, width),
        }
    }
}

impl DrawTarget for Expected {
    type Color = embedded_graphics::pixelcolor::BinaryColor;
    type Error = std::convert::Infallible;

    fn draw_iter<P>(&mut self, pixels: P) -> Result<(), Self::Error>
    where
        P: IntoIterator<Item = Pixel<Self::Color>>,
    {
        for Pixel(point, color) in pixels {
            self.set(point, color.is_on());
        }
        Ok(())
    }
}
