//! A font as an embedded-graphics text style.

use core::hash::{Hash, Hasher};
use core::{fmt, ptr};

use embedded_graphics::prelude::{DrawTarget, Pixel, PixelColor, Point, Size};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

use super::rows::cell_rows;
use crate::builtin::FULL;
use crate::font::Font;

const CELL: Size = Size::new(6, 8);

/// An embedded-graphics text style that draws [`FULL`] or another font, in cells of 6x8 dots.
///
/// Combining accents join their letter, and katakana is drawn in half width. A character with no
/// glyph shows its look-alike, or else U+FFFD. Box drawing and solid blocks reach across the gap
/// between cells, so that they join. Underline and strikethrough are not drawn.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};
/// use embedded_graphics::{prelude::*, text::Text};
/// use lcd_fonts::LcdTextStyle;
///
/// let mut display = MockDisplay::new();
/// let style = LcdTextStyle::new(BinaryColor::On).with_background(BinaryColor::Off);
/// let end = Text::new("Łódź 21°C", Point::new(0, 6), style).draw(&mut display)?;
/// assert_eq!(end, Point::new(9 * 6, 6));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LcdTextStyle<C> {
    text_color: Option<C>,
    background_color: Option<C>,
    face: Face,
}

/// A font and the way to its dots, which for [`FULL`] links no second copy of ASCII.
#[derive(Clone, Copy)]
struct Face {
    font: &'static Font,
    rows: fn(&Font, char) -> [u8; 8],
}

impl PartialEq for Face {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.font, other.font)
    }
}

impl Eq for Face {}

impl Hash for Face {
    fn hash<H: Hasher>(&self, state: &mut H) {
        ptr::hash(self.font, state);
    }
}

impl fmt::Debug for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.font.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Face {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.font.format(f);
    }
}

impl<C: PixelColor> LcdTextStyle<C> {
    /// Text of [`FULL`] in `color`, on a transparent background.
    #[must_use]
    pub const fn new(color: C) -> Self {
        Self::with_face(color, &FULL, |_, character| cell_rows(character))
    }

    /// As [`new`](Self::new), in another font, such as [`ALL`](crate::ALL) or one with letters of
    /// your own.
    #[must_use]
    pub const fn new_with_font(color: C, font: &'static Font) -> Self {
        Self::with_face(color, font, Font::cell_rows)
    }

    const fn with_face(color: C, font: &'static Font, rows: fn(&Font, char) -> [u8; 8]) -> Self {
        Self {
            text_color: Some(color),
            background_color: None,
            face: Face { font, rows },
        }
    }

    /// Fills the rest of each cell with `color`, so that new text covers old.
    #[must_use]
    pub const fn with_background(mut self, color: C) -> Self {
        self.background_color = Some(color);
        self
    }

    fn draw_cell<D>(&self, character: char, cell: Rectangle, target: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        let rows = (self.face.rows)(self.face.font, character);
        let dots = (0..).zip(rows).flat_map(|(y, row)| {
            (0..CELL.width as i32).map(move |x| (Point::new(x, y), (row << x) & 0x20 != 0))
        });
        match (self.text_color, self.background_color) {
            (Some(text), Some(background)) => {
                let colors = dots.map(|(_, lit)| if lit { text } else { background });
                target.fill_contiguous(&cell, colors)
            }
            (text, background) => target.draw_iter(dots.filter_map(|(dot, lit)| {
                Some(Pixel(
                    cell.top_left + dot,
                    if lit { text } else { background }?,
                ))
            })),
        }
    }
}

impl<C: PixelColor> TextRenderer for LcdTextStyle<C> {
    type Color = C;

    fn draw_string<D>(
        &self,
        text: &str,
        mut position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        for character in self.face.font.cells(text) {
            let cell = strip(position, CELL.width, baseline);
            if cell.size == CELL {
                self.draw_cell(character, cell, target)?;
            }
            position = advance(position, CELL.width);
        }
        Ok(position)
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = C>,
    {
        if let Some(color) = self.background_color {
            target.fill_solid(&strip(position, width, baseline), color)?;
        }
        Ok(advance(position, width))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let width = (self.face.font)
            .cells(text)
            .fold(0u32, |width, _| width.saturating_add(CELL.width));
        TextMetrics {
            bounding_box: strip(position, width, baseline),
            next_position: advance(position, width),
        }
    }

    fn line_height(&self) -> u32 {
        CELL.height
    }
}

impl<C: PixelColor> CharacterStyle for LcdTextStyle<C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.text_color = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background_color = color;
    }
}

fn advance(position: Point, width: u32) -> Point {
    Point::new(position.x.saturating_add_unsigned(width), position.y)
}

/// A stretch of a line of text, cut where its corners would overflow.
fn strip(position: Point, width: u32, baseline: Baseline) -> Rectangle {
    let top = position.y.saturating_sub(match baseline {
        Baseline::Top => 0,
        Baseline::Middle => 3,
        Baseline::Alphabetic => 6,
        Baseline::Bottom => 7,
    });
    let room = |from: i32| i32::MAX.abs_diff(from.max(0));
    let size = Size::new(width.min(room(position.x)), CELL.height.min(room(top)));
    Rectangle::new(Point::new(position.x, top), size)
}
