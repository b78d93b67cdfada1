//! The driver, judged by what the simulated glass shows.

#[macro_use]
#[path = "../rig/mod.rs"]
mod rig;

mod adapters;
mod against_vt100;
mod asynch;
mod characters;
mod compact;
mod compact_calls;
mod delays;
mod direct;
mod direct_extended;
mod expanders;
mod extended;
mod finder;
mod finder_among_others;
mod i2c_clocks;
mod i2c_controllers;
mod input;
mod marquee;
mod menu;
mod random_calls;
mod recovery;
mod scarce_slots;
mod slices;
mod slots;
mod start_up;
mod terminal;
mod text_layer;
mod ui;
mod widgets;
mod wiring;
