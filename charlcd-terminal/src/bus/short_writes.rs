//! An I2C bus whose long writes are cut into short ones.

use embedded_hal::i2c::{ErrorType, Operation};

use super::twins::blocking_and_async;

/// No bus of this crate writes more at once.
const LONGEST: usize = 64;

/// The I2C inside a bus that was given a longest write, by
/// [`Backpack::with_longest_write`](super::Backpack::with_longest_write) or
/// [`NativeI2c::with_longest_write`](super::NativeI2c::with_longest_write).
///
/// It knows how that bus's writes may be cut, and suits no other driver.
#[derive(Debug)]
pub struct ShortWrites<I> {
    i2c: I,
    header: Header,
    longest: u8,
}

/// What every piece of a write must begin with.
#[derive(Clone, Copy, Debug)]
pub(super) enum Header {
    Nothing = 0,
    /// The write's first byte: a register, or a control byte.
    FirstByte = 1,
}

impl<I> ShortWrites<I> {
    pub(super) fn new(i2c: I, header: Header, longest: usize) -> Self {
        Self {
            i2c,
            header,
            longest: longest.clamp(header as usize + 1, LONGEST) as u8,
        }
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }

    /// Moves the next piece of `bytes`, from `sent` on, into `buffer`.
    fn cut<'a>(&self, bytes: &[u8], sent: &mut usize, buffer: &'a mut [u8; LONGEST]) -> &'a [u8] {
        let header = (self.header as usize).min(*sent);
        let piece = bytes.iter().take(header).chain(bytes.iter().skip(*sent));
        let places = buffer.iter_mut().take(self.longest.into());
        let len = places
            .zip(piece)
            .map(|(place, byte)| *place = *byte)
            .count();
        *sent += len.saturating_sub(header);
        buffer.get(..len).unwrap_or_default()
    }
}

impl<I: ErrorType> ErrorType for ShortWrites<I> {
    type Error = I::Error;
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<I: I2c> I2c for ShortWrites<I> {
            $($async)? fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), I::Error> {
                let (mut buffer, mut sent) = ([0; LONGEST], 0);
                loop {
                    let piece = self.cut(bytes, &mut sent, &mut buffer);
                    self.i2c.write(address, piece)$(.$await)??;
                    if sent >= bytes.len() {
                        return Ok(());
                    }
                }
            }

            $($async)? fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), I::Error> {
                self.i2c.read(address, bytes)$(.$await)?
            }

            $($async)? fn transaction(
                &mut self,
                address: u8,
                operations: &mut [Operation<'_>],
            ) -> Result<(), I::Error> {
                self.i2c.transaction(address, operations)$(.$await)?
            }
        }
    };
}

blocking_and_async!(io);
