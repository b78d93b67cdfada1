//! The models, driven wire by wire with figures from the data sheets.

#[cfg(feature = "async")]
mod asynch;
mod backpacks;
mod faults;
mod graphic_text;
mod hd44780;
mod host;
mod ks0075;
mod ks0724;
mod native_i2c;
mod observing;
mod parallel;
mod pictures;
mod serial;
mod shields;
mod ws0010;
