//! Pictures into an animated GIF.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};
use gif::{DisposalMethod, Encoder, Frame, Repeat};
use lcd_panel_sim::Picture;

use crate::files::cannot_write;

/// The palette entry that lets the frame before show through.
const UNCHANGED: u8 = 0;

/// A looping GIF, written as it grows. Each frame holds only the pixels that changed.
pub(crate) struct Movie {
    path: PathBuf,
    encoder: Encoder<BufWriter<File>>,
    width: u16,
    height: u16,
    hundredths: u16,
    shown: Vec<u8>,
    /// The last frame waits here, since identical pictures only lengthen it.
    held: Option<Frame<'static>>,
}

impl Movie {
    /// An empty movie for pictures of the size of `like`, each of which lasts `period`.
    pub(crate) fn create(path: &Path, like: &Picture, period: Duration) -> Result<Self> {
        let (width, height) = (like.width().try_into()?, like.height().try_into()?);
        let start = || -> Result<_> {
            let mut encoder =
                Encoder::new(BufWriter::new(File::create(path)?), width, height, &[])?;
            encoder.set_repeat(Repeat::Infinite)?;
            Ok(encoder)
        };
        Ok(Self {
            path: path.to_owned(),
            encoder: start().with_context(|| cannot_write(path))?,
            width,
            height,
            hundredths: (period.as_millis() / 10).try_into()?,
            shown: Vec::new(),
            held: None,
        })
    }

    pub(crate) fn add(&mut self, picture: &Picture) -> Result<()> {
        let rgb = picture.rgb();
        if let Some(held) = self.held.as_mut().filter(|_| rgb == self.shown) {
            held.delay = held.delay.saturating_add(self.hundredths);
            return Ok(());
        }
        self.write_held()?;
        self.held = Some(self.difference(&rgb)?);
        self.shown = rgb;
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Result<()> {
        self.write_held()?;
        let close = || -> Result<()> { Ok(self.encoder.into_inner()?.flush()?) };
        close().with_context(|| cannot_write(&self.path))
    }

    fn write_held(&mut self) -> Result<()> {
        let written = self
            .held
            .take()
            .map_or(Ok(()), |frame| self.encoder.write_frame(&frame));
        written.with_context(|| cannot_write(&self.path))
    }

    /// The band of rows in which `rgb` differs from what is shown.
    fn difference(&self, rgb: &[u8]) -> Result<Frame<'static>> {
        let stride = 3 * usize::from(self.width);
        let offset = |row: u16| usize::from(row) * stride;
        let is_new = |start: usize, length| {
            self.shown.get(start..start + length) != rgb.get(start..start + length)
        };
        let rows: BTreeSet<_> = (0..self.height)
            .filter(|&row| is_new(offset(row), stride))
            .collect();
        let (top, end) = (
            rows.first().map_or(0, |&row| row),
            rows.last().map_or(1, |row| row + 1),
        );

        let mut palette: Vec<&[u8]> = vec![&[0; 3]];
        let mut indices = Vec::new();
        for start in (offset(top)..offset(end)).step_by(3) {
            if !is_new(start, 3) {
                indices.push(UNCHANGED);
                continue;
            }
            let colour = &rgb[start..start + 3];
            let index = (1..palette.len())
                .find(|&index| palette[index] == colour)
                .unwrap_or_else(|| {
                    palette.push(colour);
                    palette.len() - 1
                });
            indices.push(
                index
                    .try_into()
                    .context("the picture has too many colours for a GIF")?,
            );
        }
        Ok(Frame {
            top,
            delay: self.hundredths,
            dispose: DisposalMethod::Keep,
            ..Frame::from_palette_pixels(
                self.width,
                end - top,
                indices,
                palette.concat(),
                Some(UNCHANGED),
            )
        })
    }
}
