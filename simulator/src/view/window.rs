//! An SDL window that shows pictures and takes keys.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::{env, fmt, io};

use embedded_graphics::image::{Image, ImageRawBE};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics_simulator::sdl2::Keycode;
use embedded_graphics_simulator::{
    self as simulator, OutputSettings, SimulatorDisplay, SimulatorEvent,
};

use crate::view::key::Key;
use crate::view::picture::Picture;

impl Key {
    fn from_code(code: Keycode) -> Option<Self> {
        Some(match code {
            Keycode::UP => Self::Up,
            Keycode::DOWN => Self::Down,
            Keycode::LEFT => Self::Left,
            Keycode::RIGHT => Self::Right,
            Keycode::RETURN | Keycode::KP_ENTER => Self::Enter,
            Keycode::BACKSPACE => Self::Backspace,
            _ => Self::Char(
                char::from_u32(code.into_i32().try_into().ok()?).filter(|key| !key.is_control())?,
            ),
        })
    }
}

/// A window that shows a [`Picture`] of one or more panels. SDL allows one at a time.
///
/// ```no_run
/// use lcd_panel_sim::{Key, Model, Panel, Picture, Window};
///
/// let panel = Panel::new(Model::MI1602M);
/// let mut window = Window::open("Thermostat", &Picture::of(&panel))?;
/// while window.is_open() {
///     for key in window.show(&Picture::of(&panel)) {
///         if key == Key::Up { /* run the firmware's button handler */ }
///     }
///     // Time on a panel is virtual, and a cursor blinks only as that passes.
///     panel.wait(std::time::Duration::from_millis(17));
/// }
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Window {
    title: String,
    size: Size,
    /// `None` once the user has closed it.
    sdl: Option<simulator::Window>,
}

impl Window {
    /// Opens a window of the size of `picture`, and shows it.
    ///
    /// # Errors
    ///
    /// If there is no display, or SDL cannot open a window on it.
    pub fn open(title: &str, picture: &Picture) -> io::Result<Self> {
        require_display()?;
        let mut window = Self {
            title: title.to_owned(),
            size: picture.size(),
            sdl: None,
        };
        // embedded-graphics-simulator reports SDL's errors by panicking.
        catch_unwind(AssertUnwindSafe(|| window.create(picture)))
            .map_err(|_| io::Error::other("SDL could not open a window"))?;
        Ok(window)
    }

    fn create(&mut self, picture: &Picture) {
        self.size = picture.size();
        self.sdl
            .insert(simulator::Window::new(
                &self.title,
                &OutputSettings::default(),
            ))
            .update(&display_of(picture));
    }

    /// Shows `picture`, at most 60 times a second, and returns the keys pressed since the last
    /// call. The window follows the picture's size. Once it is closed this does nothing.
    pub fn show(&mut self, picture: &Picture) -> Vec<Key> {
        let Some(sdl) = &mut self.sdl else {
            return Vec::new();
        };
        let events: Vec<_> = sdl.events().collect();
        if events.contains(&SimulatorEvent::Quit) {
            self.sdl = None;
        } else if picture.size() == self.size {
            sdl.update(&display_of(picture));
        } else {
            self.create(picture);
        }
        let key = |event| match event {
            SimulatorEvent::KeyDown { keycode, .. } => Key::from_code(keycode),
            _ => None,
        };
        events.into_iter().filter_map(key).collect()
    }

    /// False once [`show`](Self::show) has seen the user close the window or press Escape.
    #[must_use]
    pub const fn is_open(&self) -> bool {
        self.sdl.is_some()
    }
}

fn display_of(picture: &Picture) -> SimulatorDisplay<Rgb888> {
    let (mut display, rgb) = (SimulatorDisplay::new(picture.size()), picture.rgb());
    let pixels = ImageRawBE::<Rgb888>::new(&rgb, picture.width());
    let Ok(()) = Image::new(&pixels, Point::zero()).draw(&mut display);
    display
}

/// Without a display SDL falls back on a window that nobody can see or close.
fn require_display() -> io::Result<()> {
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    if is_set("SDL_VIDEODRIVER") {
        return Ok(());
    }
    if !cfg!(target_os = "linux") || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY") {
        let video = sdl2::init()
            .and_then(|sdl| sdl.video())
            .map_err(io::Error::other)?;
        if !matches!(video.current_video_driver(), "offscreen" | "dummy") {
            return Ok(());
        }
    }
    Err(io::Error::other(
        "there is no usable display: check DISPLAY, WAYLAND_DISPLAY or SDL_VIDEODRIVER",
    ))
}

impl fmt::Debug for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Window")
            .field("title", &self.title)
            .field("open", &self.is_open())
            .finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_named_or_dropped() {
        let codes = [
            Keycode::UP,
            Keycode::KP_ENTER,
            Keycode::Q,
            Keycode::SPACE,
            Keycode::F1,
            Keycode::TAB,
        ];
        let keys = [
            Some(Key::Up),
            Some(Key::Enter),
            Some(Key::Char('q')),
            Some(Key::Char(' ')),
            None,
            None,
        ];
        assert_eq!(codes.map(Key::from_code), keys);
    }
}
