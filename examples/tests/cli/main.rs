//! Tests of the `lcd-preview` program, run as a user runs it.

mod copies;
mod demo;
#[cfg(target_os = "linux")]
mod devices;
mod encodings;
mod errors;
mod languages;
mod pictures;
mod pins;
mod program;
#[cfg(unix)]
mod terminal;
mod text;
mod vt100;
#[cfg(all(feature = "sdl", target_os = "linux"))]
mod window;
mod wires;
