//! The driver, judged by what the simulated glass shows.

#[macro_use]
#[path = "../rig/mod.rs"]
mod rig;

mod adapters;
mod against_vt100;
mod asynch;
mod characters;
mod extended;
mod input;
mod marquee;
mod random_calls;
mod recovery;
mod slots;
mod terminal;
mod widgets;
mod wiring;
