//! Shows text and demos on simulated LCD modules, through the real drivers.

mod catalogue;
mod character_screen;
mod cli;
mod console;
mod demo;
mod driver;
mod files;
mod interrupt;
mod key;
mod list;
mod rig;
mod scene;
mod spelling;
mod text;
mod wiring;

use std::process::ExitCode;

use clap::Parser;

use crate::cli::{Cli, Command};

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
