//! Pictures of panels.

mod canvas;
mod layout;
mod paint;

use std::path::Path;
use std::{fmt, fs, io};

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_9X15};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};

use self::canvas::Canvas;
use self::paint::{BACKDROP, Drawing};
use crate::panel::Panel;

const MARGIN: u32 = 8;
const LABEL_HEIGHT: u32 = 20;
const LABEL: MonoTextStyle<'static, Rgb888> =
    MonoTextStyle::new(&FONT_9X15, Rgb888::new(214, 218, 226));

/// A picture of one or more panels as they look at this instant, cursor and blink included.
///
/// It has fewer than 32 colours, so it goes into a GIF without loss.
///
/// ```no_run
/// use lcd_panel_sim::{Model, Panel, Picture};
///
/// let (text, graphic) = (Panel::new(Model::MI1602M), Panel::new(Model::MI10065A_G));
/// Picture::of(&text).save_png("status.png")?;
/// Picture::sheet([("Status", &text), ("Chart", &graphic)]).save_png("both.png")?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    pixels: Canvas,
}

impl Picture {
    /// One panel, with no label.
    #[must_use]
    pub fn of(panel: &Panel) -> Self {
        Self::sheet([("", panel)])
    }

    /// Several panels, each under its label, packed with the widest first.
    #[must_use]
    pub fn sheet<'a>(panels: impl IntoIterator<Item = (impl AsRef<str>, &'a Panel)>) -> Self {
        let tile = |(label, panel): (_, &Panel)| Tile {
            label: String::from(AsRef::<str>::as_ref(&label)),
            drawing: Drawing::new(&panel.model(), &panel.glass()),
        };
        let tiles: Vec<_> = panels.into_iter().map(tile).collect();
        let (corners, whole) = layout::pack(&tiles.iter().map(Tile::size).collect::<Vec<_>>());
        let mut pixels = Canvas::new(whole + Size::new_equal(2 * MARGIN), BACKDROP);
        for (tile, corner) in tiles.iter().zip(corners) {
            tile.paint(&mut pixels, corner + Size::new_equal(2 * MARGIN));
        }
        Self { pixels }
    }

    pub(crate) fn size(&self) -> Size {
        self.pixels.size()
    }

    /// Pixels across.
    #[must_use]
    pub fn width(&self) -> u32 {
        self.size().width
    }

    /// Pixels down.
    #[must_use]
    pub fn height(&self) -> u32 {
        self.size().height
    }

    /// The pixels, row by row: a byte each of red, green and blue.
    #[must_use]
    pub fn rgb(&self) -> Vec<u8> {
        self.pixels.rgb.clone()
    }

    /// Writes the picture as a PNG file.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width(), self.height());
        encoder.set_color(png::ColorType::Rgb);
        // Rows repeat, and trying other filters would take most of the time.
        encoder.set_filter(png::Filter::Up);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels.rgb)?;
        writer.finish()?;
        fs::write(path, file)
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture({}x{})", self.width(), self.height())
    }
}

struct Tile {
    label: String,
    drawing: Drawing,
}

impl Tile {
    fn label(&self, corner: Point) -> Text<'_, MonoTextStyle<'static, Rgb888>> {
        Text::with_baseline(&self.label, corner, LABEL, Baseline::Top)
    }

    fn heading(&self) -> Size {
        Size::new(
            0,
            if self.label.is_empty() {
                0
            } else {
                LABEL_HEIGHT
            },
        )
    }

    fn size(&self) -> Size {
        let label = self.label(Point::zero()).bounding_box().size;
        (self.drawing.size() + self.heading()).component_max(label) + Size::new_equal(2 * MARGIN)
    }

    fn paint(&self, pixels: &mut Canvas, corner: Point) {
        let Ok(_) = self.label(corner).draw(pixels);
        let Ok(()) = self
            .drawing
            .paint(&mut pixels.translated(corner + self.heading()));
    }
}
