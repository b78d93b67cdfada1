//! The driver, judged by what the simulated glass shows.

#[path = "../common/mod.rs"]
mod common;

mod buses;
mod compact;
mod compact_properties;
mod control;
mod drawing;
mod instructions;
mod presets;
mod properties;
mod slices;
mod terminal;
mod terminal_input;
mod text;
mod ui;
