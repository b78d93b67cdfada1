//! Tests of the `lcd-preview` program, run as a user runs it.

mod demo;
mod encodings;
mod errors;
mod pictures;
mod program;
#[cfg(unix)]
mod terminal;
mod text;
mod tutorial;
#[cfg(all(feature = "sdl", target_os = "linux"))]
mod window;
mod wires;
