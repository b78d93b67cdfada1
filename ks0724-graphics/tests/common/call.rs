//! The display's API as data, so that it can be drawn at random.

use std::ops::Range;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use ks0724_graphics::module::Bias;
use ks0724_graphics::{Bitmap, Buffer, Display, Indicator, Rotation};

use super::{ROTATIONS, rectangle};

#[derive(Clone, Debug)]
pub(crate) enum Call {
    Clear(bool),
    Dots(Vec<(Point, bool)>),
    FillSolid(Rectangle, bool),
    FillContiguous(Rectangle, Vec<bool>),
    Blit(Rectangle, Vec<u8>),
    Invert(Rectangle),
    /// Negative distances go down.
    Scroll(i32),
    ScrollBand(Range<u32>, i32),
    Rotate(Rotation),
    Mirror(bool),
    Contrast(u8),
    Ratio(u8),
    Bias(Bias),
    Inverted(bool),
    AllOn(bool),
    Display(bool),
    Indicator(Indicator),
    Sleep,
    Standby,
    Wake,
}

impl Call {
    pub(crate) fn random(rng: &mut Rng) -> Self {
        let indicators = [
            Indicator::Off,
            Indicator::SlowBlink,
            Indicator::FastBlink,
            Indicator::Steady,
        ];
        match rng.u8(..48) {
            0 => Self::Rotate(rng.choice(ROTATIONS).unwrap()),
            1 => Self::Mirror(rng.bool()),
            2 => Self::Contrast(rng.u8(..80)),
            3 => Self::Inverted(rng.bool()),
            4 => Self::AllOn(rng.u8(..4) == 0),
            5 => Self::Display(rng.u8(..4) != 0),
            6 => Self::Indicator(rng.choice(indicators).unwrap()),
            7 => rng.choice([Self::Sleep, Self::Standby]).unwrap(),
            8..=11 => Self::Wake,
            12 => Self::Ratio(rng.u8(..10)),
            13 => Self::Bias(rng.choice([Bias::Ninth, Bias::Seventh]).unwrap()),
            _ => Self::random_drawing(rng),
        }
    }

    pub(crate) fn random_drawing(rng: &mut Rng) -> Self {
        let point = |rng: &mut Rng| Point::new(rng.i32(-20..135), rng.i32(-20..105));
        let reach = if rng.u8(..4) == 0 { 150 } else { 30 };
        let area = Rectangle::new(point(rng), Size::new(rng.u32(..reach), rng.u32(..reach)));
        let Size { width, height } = area.size;
        let distance = if rng.u8(..4) == 0 {
            rng.i32(-110..=110)
        } else {
            rng.i32(-12..=12)
        };
        match rng.u8(..30) {
            0 => Self::Clear(rng.bool()),
            1..=3 => Self::Dots((0..200).map(|_| (point(rng), rng.bool())).collect()),
            4..=7 => Self::FillSolid(area, rng.bool()),
            8..=12 => {
                // Too few colours, or too many, as often as the right number.
                let exact = width * height;
                let count = if rng.bool() {
                    exact
                } else {
                    rng.u32(..=exact + 9)
                };
                Self::FillContiguous(area, (0..count).map(|_| rng.bool()).collect())
            }
            13..=17 => {
                let bytes = (0..width * height.div_ceil(8)).map(|_| rng.u8(..));
                Self::Blit(area, bytes.collect())
            }
            18 => Self::Invert(rectangle(-1, -1, 200, 200)),
            19..=21 => Self::Invert(area),
            22..=24 => Self::Scroll(distance),
            25..=27 => Self::ScrollBand(rng.u32(..12)..rng.u32(50..70), distance),
            _ => Self::ScrollBand(rng.u32(..110)..rng.u32(..110), distance),
        }
    }

    pub(crate) fn apply<I, D, R, B: Buffer, M>(&self, display: &mut Display<I, D, R, B, M>) {
        match self.clone() {
            Self::Clear(lit) => display.clear(lit.into()).unwrap(),
            Self::Dots(dots) => {
                let pixels = dots.into_iter().map(|(at, lit)| Pixel(at, lit.into()));
                display.draw_iter(pixels).unwrap();
            }
            Self::FillSolid(area, lit) => display.fill_solid(&area, lit.into()).unwrap(),
            Self::FillContiguous(area, colors) => {
                let colors = colors.into_iter().map(BinaryColor::from);
                display.fill_contiguous(&area, colors).unwrap();
            }
            Self::Blit(area, bytes) => {
                display.blit(&Bitmap::new(&bytes, area.size).unwrap(), area.top_left);
            }
            Self::Invert(area) => display.invert(&area),
            Self::Scroll(rows @ 0..) => display.scroll_up(rows.unsigned_abs()),
            Self::Scroll(rows) => display.scroll_down(rows.unsigned_abs()),
            Self::ScrollBand(band, rows @ 0..) => display.scroll_band_up(band, rows.unsigned_abs()),
            Self::ScrollBand(band, rows) => display.scroll_band_down(band, rows.unsigned_abs()),
            Self::Rotate(rotation) => display.set_rotation(rotation),
            Self::Mirror(on) => display.set_mirrored(on.into()),
            Self::Contrast(level) => assert_eq!(display.set_contrast(level).is_ok(), level < 64),
            Self::Ratio(ratio) => assert_eq!(display.set_ratio(ratio).is_ok(), ratio < 8),
            Self::Bias(bias) => display.set_bias(bias),
            Self::Inverted(on) => display.set_inverted(on.into()),
            Self::AllOn(on) => display.set_all_on(on.into()),
            Self::Display(on) => display.set_display(on.into()),
            Self::Indicator(indicator) => display.set_indicator(indicator),
            Self::Sleep => display.sleep(),
            Self::Standby => display.standby(),
            Self::Wake => display.wake(),
        }
    }
}
