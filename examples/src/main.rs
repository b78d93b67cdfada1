//! Shows text and demos on simulated LCD modules, through the real drivers.
//!
//! Each module imports only those after it in this list:
//!
//! - `command` runs `demo`, `list` and `text`.
//! - `rig` joins a simulated module to its driver, and `hardware` does so for a real one.
//! - `cli` declares the options.
//! - `scene` holds the demos.
//! - `catalogue` lists the modules by name.
//! - `driver` puts both drivers behind one trait.
//! - `wiring` has the buses and pins.
//! - `console` and `spelling` help with messages.

mod catalogue;
mod cli;
mod command;
mod console;
mod driver;
mod hardware;
mod rig;
mod scene;
mod spelling;
mod wiring;

use std::process::ExitCode;

use clap::Parser;

use crate::cli::{Cli, Command};
use crate::command::{demo, interrupt, list, text};

fn main() -> ExitCode {
    let command = Cli::parse().command;
    let outcome = interrupt::catch().and_then(|()| match command {
        None => demo::run(&cli::Demo::default()),
        Some(Command::Demo(options)) => demo::run(&options),
        Some(Command::Text(options)) => text::run(&options),
        Some(Command::List) => list::run(),
    });
    match outcome {
        Err(error) => {
            console::tell(format_args!("error: {error:#}"));
            ExitCode::FAILURE
        }
        Ok(()) if interrupt::is_pending() => ExitCode::from(interrupt::EXIT_STATUS),
        Ok(()) => ExitCode::SUCCESS,
    }
}
