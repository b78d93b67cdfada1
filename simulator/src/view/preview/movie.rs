//! Pictures into an animated GIF.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::time::Duration;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use crate::view::picture::Picture;

/// The palette entry that lets the frame before show through.
const UNCHANGED: u8 = 0;
/// The unit of a GIF's delays.
const TICK: Duration = Duration::from_millis(10);

/// A looping GIF, written as it grows. Each frame holds only the pixels that changed.
pub(super) struct Movie {
    path: PathBuf,
    /// `None` before the first picture, and after the end.
    encoder: Option<Encoder<BufWriter<File>>>,
    shown: Vec<u8>,
    /// The last frame waits here, since identical pictures only lengthen it.
    held: Option<Frame<'static>>,
}

impl Movie {
    pub(super) const fn new(path: PathBuf) -> Self {
        Self {
            path,
            encoder: None,
            shown: Vec::new(),
            held: None,
        }
    }

    pub(super) fn add(&mut self, picture: &Picture, time: Duration) -> io::Result<()> {
        let ticks = time.as_nanos().div_ceil(TICK.as_nanos());
        let outcome = self.append(picture, ticks.try_into().unwrap_or(u16::MAX));
        outcome.map_err(|error| self.explain(error))
    }

    pub(super) fn finish(&mut self) -> io::Result<()> {
        let outcome = self.write_held().and_then(|()| match self.encoder.take() {
            Some(encoder) => Ok(encoder.into_inner()?.flush()?),
            None => Ok(()),
        });
        outcome.map_err(|error| self.explain(error))
    }

    fn explain(&self, error: EncodingError) -> io::Error {
        let cause = match error {
            EncodingError::Io(cause) => cause,
            other => io::Error::other(other),
        };
        super::explain(cause, format_args!("cannot write {}", self.path.display()))
    }

    fn append(&mut self, picture: &Picture, delay: u16) -> Result<(), EncodingError> {
        let side = |pixels: u32| u16::try_from(pixels).map_err(io::Error::other);
        let (width, height) = (side(picture.width())?, side(picture.height())?);
        if self.encoder.is_none() {
            let file = BufWriter::new(File::create(&self.path)?);
            self.encoder
                .insert(Encoder::new(file, width, height, &[])?)
                .set_repeat(Repeat::Infinite)?;
        }
        let rgb = picture.rgb();
        if let Some(held) = self.held.as_mut().filter(|_| rgb == self.shown) {
            held.delay = held.delay.saturating_add(delay);
            return Ok(());
        }
        self.write_held()?;
        self.held = Some(Frame {
            delay,
            ..difference(&self.shown, &rgb, width, height)
        });
        self.shown = rgb;
        Ok(())
    }

    fn write_held(&mut self) -> Result<(), EncodingError> {
        match (&mut self.encoder, self.held.take()) {
            (Some(encoder), Some(frame)) => encoder.write_frame(&frame),
            _ => Ok(()),
        }
    }
}

impl Drop for Movie {
    fn drop(&mut self) {
        // A program that leaves its loop early still gets its last frame.
        let _ = self.finish();
    }
}

/// The band of rows in which `rgb` differs from what is `shown`.
fn difference(shown: &[u8], rgb: &[u8], width: u16, height: u16) -> Frame<'static> {
    let stride = 3 * usize::from(width);
    let offset = |row: u16| usize::from(row) * stride;
    let is_new =
        |start: usize, length| shown.get(start..start + length) != rgb.get(start..start + length);
    let is_new_row = |&row: &u16| is_new(offset(row), stride);
    let top = (0..height).find(is_new_row).unwrap_or(0);
    let end = (0..height).rfind(is_new_row).unwrap_or(0) + 1;

    let mut palette: Vec<&[u8]> = vec![&[0; 3]];
    let mut index_at = |start: usize| {
        if !is_new(start, 3) {
            return UNCHANGED;
        }
        let colour = &rgb[start..start + 3];
        let known = (1..palette.len()).find(|&index| palette[index] == colour);
        let index = known.unwrap_or_else(|| {
            palette.push(colour);
            palette.len() - 1
        });
        u8::try_from(index).expect("a picture has fewer than 32 colours")
    };
    let starts = (offset(top)..offset(end)).step_by(3);
    let indices: Vec<_> = starts.map(&mut index_at).collect();
    Frame {
        top,
        dispose: DisposalMethod::Keep,
        ..Frame::from_palette_pixels(width, end - top, indices, palette.concat(), Some(UNCHANGED))
    }
}
