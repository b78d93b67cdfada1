//! `write!` and `uwrite!` on the async direct driver.

use core::fmt;

use embedded_hal_async::delay::DelayNs;

use super::driver::Direct;
use crate::bus::AsyncBus;
use crate::error::Error;
use crate::mode::Async;
use crate::module::AnyModule;

/// What an async [`Direct`]'s `write_with` lends out to `uwrite!` or `write!` into.
///
/// Formatting cannot await, so this keeps one piece of the text, and the text is formatted
/// again for each further piece.
#[derive(Debug)]
pub struct Formatted {
    /// The bytes that earlier pieces have taken, and that are still to pass by.
    skip: usize,
    piece: [u8; 48],
    len: usize,
    is_full: bool,
}

impl Formatted {
    fn push(&mut self, text: &str) {
        let skipped = self.skip.min(text.len());
        self.skip -= skipped;
        for character in text.get(skipped..).unwrap_or_default().chars() {
            let mut bytes = [0; 4];
            let bytes = character.encode_utf8(&mut bytes).as_bytes();
            let place = self.piece.get_mut(self.len..self.len + bytes.len());
            let Some(place) = place.filter(|_| !self.is_full) else {
                self.is_full = true;
                return;
            };
            place
                .iter_mut()
                .zip(bytes)
                .for_each(|(place, byte)| *place = *byte);
            self.len += bytes.len();
        }
    }
}

lcd_ui::__writers!([] Formatted, |formatted, text| formatted.push(text));

impl<M: AnyModule, B: AsyncBus, D: DelayNs> Direct<M, B, D, Async> {
    /// What `write!(lcd, …).await` calls. Its future is not `Send`, since the arguments are not;
    /// that of [`write_with`](Self::write_with) can be.
    pub async fn write_fmt(
        &mut self,
        arguments: fmt::Arguments<'_>,
    ) -> Result<(), Error<B::Error>> {
        self.write_with(|text| fmt::write(text, arguments)).await
    }

    /// Writes what `format` does, as in `lcd.write_with(|text| uwrite!(text, "{}", n)).await`.
    ///
    /// `format` is called once for every 48 bytes or so, and must write the same each time.
    pub async fn write_with<R>(
        &mut self,
        mut format: impl FnMut(&mut Formatted) -> R,
    ) -> Result<(), Error<B::Error>> {
        let mut sent = 0;
        loop {
            let mut text = Formatted {
                skip: sent,
                piece: [0; 48],
                len: 0,
                is_full: false,
            };
            format(&mut text);
            let piece = text.piece.get(..text.len).unwrap_or_default();
            self.write_str(core::str::from_utf8(piece).unwrap_or_default())
                .await?;
            sent += text.len;
            if !text.is_full {
                return Ok(());
            }
        }
    }
}
