//! Pictures of panels.

mod layout;
mod paint;

use std::path::Path;
use std::{fmt, io};

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_9X15};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};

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
    pub(crate) pixels: SimulatorDisplay<Rgb888>,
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
        let mut pixels =
            SimulatorDisplay::with_default_color(whole + Size::new_equal(2 * MARGIN), BACKDROP);
        for (tile, corner) in tiles.iter().zip(corners) {
            tile.paint(&mut pixels, corner + Size::new_equal(2 * MARGIN));
        }
        Self { pixels }
    }

    /// Pixels across.
    #[must_use]
    pub fn width(&self) -> u32 {
        self.pixels.size().width
    }

    /// Pixels down.
    #[must_use]
    pub fn height(&self) -> u32 {
        self.pixels.size().height
    }

    /// The pixels, row by row: a byte each of red, green and blue.
    #[must_use]
    pub fn rgb(&self) -> Vec<u8> {
        self.pixels.to_be_bytes()
    }

    /// Writes the picture as a PNG file.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let image = self.pixels.to_rgb_output_image(&OutputSettings::default());
        image.save_png(path).map_err(io::Error::other)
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

    fn paint(&self, pixels: &mut SimulatorDisplay<Rgb888>, corner: Point) {
        let Ok(_) = self.label(corner).draw(pixels);
        let Ok(()) = self
            .drawing
            .paint(&mut pixels.translated(corner + self.heading()));
    }
}
