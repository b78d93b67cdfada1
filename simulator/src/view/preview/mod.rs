//! A live view of panels, frame by frame, with the keyboard for the product's buttons.

mod art;
mod full_screen;
mod inline;
mod movie;
mod sheet;
mod stdout;
mod viewer;

use std::path::PathBuf;
use std::time::{Duration, Instant};
use std::{fmt, io, thread};

use self::full_screen::FullScreen;
use self::inline::Inline;
use self::movie::Movie;
use self::viewer::{Detail, Event, Stage, Viewer};
use crate::panel::Panel;
use crate::view::key::Key;

const FRAME_TIME: Duration = Duration::from_millis(50);
/// How long a preview runs when nobody is there to end it.
const UNATTENDED_FRAMES: u64 = 120;

/// Where a [`Preview`] shows.
///
/// If standard output is not a terminal, `Terminal` and `Inline` act as `Hidden`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// Live on the whole terminal, with keys.
    Terminal,
    /// Live in a window, with keys. It needs the `sdl` feature.
    Window,
    /// Live below the prompt. It reads no keys, so standard input stays free for the program.
    Inline,
    /// Nowhere. The frames run at full speed, for a GIF or a script.
    Hidden,
}

/// Shows panels while your own drawing code runs, and gives that code the keys that are pressed.
///
/// ```no_run
/// use lcd_panel_sim::{Key, Model, Panel, Preview, View};
///
/// let panel = Panel::new(Model::MI1602M);
/// let mut preview = Preview::open(&panel, View::Terminal)?.with_gif("preview.gif");
/// while let Some(keys) = preview.next_frame()? {
///     if keys.contains(&Key::Up) { /* run the firmware's button handler */ }
///     // Draw here, through a driver that is wired to `panel`.
/// }
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// The user ends it with `q`, Escape or Ctrl-C. The terminal is given back as it was even if
/// your code panics, or leaves the loop early.
pub struct Preview {
    stage: Stage,
    viewer: Option<Box<dyn Viewer>>,
    movie: Option<Movie>,
    frame_time: Duration,
    frame_limit: u64,
    frames_begun: u64,
    frame: Option<FrameStart>,
    has_quit: bool,
}

/// When the frame that is being drawn began.
struct FrameStart {
    real: Instant,
    simulated: Vec<Duration>,
}

impl Preview {
    /// A preview of one panel.
    ///
    /// # Errors
    ///
    /// If `view` is a window, and none can be opened.
    pub fn open(panel: &Panel, view: View) -> io::Result<Self> {
        Self::open_sheet([(panel.model().name(), panel)], view)
    }

    /// A preview of several panels, each under its label.
    ///
    /// # Errors
    ///
    /// If `view` is a window, and none can be opened.
    pub fn open_sheet<'a>(
        panels: impl IntoIterator<Item = (impl AsRef<str>, &'a Panel)>,
        view: View,
    ) -> io::Result<Self> {
        let own =
            |(label, panel): (_, &Panel)| (AsRef::<str>::as_ref(&label).into(), panel.clone());
        let stage = Stage {
            panels: panels.into_iter().map(own).collect(),
            detail: Detail::Text,
            help: String::new(),
        };
        let viewer: Option<Box<dyn Viewer>> = match view {
            View::Window => Some(open_window(&stage)?),
            View::Terminal if stdout::is_live() => Some(Box::new(FullScreen::default())),
            View::Inline if stdout::is_live() => Some(Box::new(Inline::default())),
            _ => None,
        };
        Ok(Self {
            stage,
            frame_limit: viewer.as_ref().map_or(UNATTENDED_FRAMES, |_| u64::MAX),
            viewer,
            movie: None,
            frame_time: FRAME_TIME,
            frames_begun: 0,
            frame: None,
            has_quit: false,
        })
    }

    /// Also records every frame, as a GIF that loops.
    #[must_use]
    pub fn with_gif(mut self, path: impl Into<PathBuf>) -> Self {
        self.movie = Some(Movie::new(path.into()));
        self
    }

    /// Ends after `count` frames. Without it a live preview has no limit, and any other has 120.
    #[must_use]
    pub fn with_frames(mut self, count: u64) -> Self {
        self.frame_limit = count;
        self
    }

    /// Sets how long a frame lasts, in place of 50 ms.
    #[must_use]
    pub fn with_frame_time(mut self, time: Duration) -> Self {
        self.frame_time = time;
        self
    }

    /// Sets a line that tells the user, on the terminal, what the keys do.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.stage.help = help.into();
        self
    }

    /// Where the terminal has no room for large dots, draws small ones in place of a character
    /// for each cell.
    #[must_use]
    pub fn with_small_dots(mut self) -> Self {
        self.stage.detail = Detail::Dots;
        self
    }

    /// Whether someone can watch. If not, no key will come, so play your own.
    #[must_use]
    pub fn is_live(&self) -> bool {
        self.viewer.is_some()
    }

    /// Shows the frame that you have drawn, waits for the next, and returns the keys pressed
    /// meanwhile. The panels' clocks move on by a frame too, so a cursor blinks.
    ///
    /// It returns `None` at the end, with the GIF complete and the terminal given back.
    ///
    /// # Errors
    ///
    /// If the GIF or the terminal cannot be written.
    pub fn next_frame(&mut self) -> io::Result<Option<Vec<Key>>> {
        let mut keys = Vec::new();
        if let Some(start) = self.frame.take() {
            keys = self.present(&start)?;
        }
        if self.frames_begun >= self.frame_limit {
            self.viewer = None;
            self.movie.as_mut().map_or(Ok(()), Movie::finish)?;
            return Ok(None);
        }
        self.frames_begun += 1;
        self.frame = Some(FrameStart {
            real: Instant::now(),
            simulated: self.panels().map(Panel::now).collect(),
        });
        Ok(Some(keys))
    }

    /// Makes the frame that is being drawn the last.
    pub fn stop(&mut self) {
        self.frame_limit = self.frames_begun;
    }

    /// Has [`View::Inline`] draw its next frame further down. Call it when something else has
    /// printed, so that those lines stay.
    pub fn move_down(&mut self) {
        if let Some(viewer) = &mut self.viewer {
            viewer.disturb();
        }
    }

    /// Prints the panels as they are now, to stay: in colour on a terminal, and as plain text
    /// anywhere else. Call it after the last frame.
    ///
    /// # Errors
    ///
    /// If standard output cannot be written.
    pub fn print(&self) -> io::Result<()> {
        inline::print(&self.stage)
    }

    fn panels(&self) -> impl Iterator<Item = &Panel> {
        self.stage.panels.iter().map(|(_, panel)| panel)
    }

    fn present(&mut self, start: &FrameStart) -> io::Result<Vec<Key>> {
        for (panel, began) in self.panels().zip(&start.simulated) {
            panel.wait((*began + self.frame_time).saturating_sub(panel.now()));
        }
        if let Some(movie) = &mut self.movie {
            movie.add(&self.stage.picture(), self.frame_time)?;
        }
        let mut keys = Vec::new();
        let Some(viewer) = self.viewer.as_mut().filter(|_| !self.has_quit) else {
            return Ok(keys);
        };
        for event in viewer.show(&self.stage)? {
            match event {
                Event::Press(key) => keys.push(key),
                Event::Quit => {
                    // The keys before it still get their frame.
                    self.frame_limit = self.frame_limit.min(self.frames_begun + 1);
                    self.has_quit = true;
                    break;
                }
            }
        }
        thread::sleep(self.frame_time.saturating_sub(start.real.elapsed()));
        Ok(keys)
    }
}

#[cfg(feature = "sdl")]
fn open_window(stage: &Stage) -> io::Result<Box<dyn Viewer>> {
    let program = std::env::current_exe().unwrap_or_default();
    let title = program.file_stem().unwrap_or_default().to_string_lossy();
    match crate::view::window::Window::open(&title, &stage.picture()) {
        Ok(window) => Ok(Box::new(window)),
        Err(error) => Err(explain(error, "cannot open a window")),
    }
}

#[cfg(not(feature = "sdl"))]
fn open_window(_: &Stage) -> io::Result<Box<dyn Viewer>> {
    Err(io::Error::new(
        io::ErrorKind::Unsupported,
        "this build has no window: install the SDL2 library and build with `--features sdl`",
    ))
}

/// `error`, after what was being tried.
fn explain(error: io::Error, attempt: impl fmt::Display) -> io::Error {
    io::Error::new(error.kind(), format!("{attempt}: {error}"))
}

impl fmt::Debug for Preview {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Preview")
            .field("live", &self.is_live())
            .field("frames_begun", &self.frames_begun)
            .finish_non_exhaustive()
    }
}
