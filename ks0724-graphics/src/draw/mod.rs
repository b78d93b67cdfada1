//! Everything that changes or reads the picture. None of it does I/O.

mod blit;
mod icon_row;
mod scroll;
mod target;
mod test_pattern;

pub use blit::Bitmap;
