//! The `list` command.

use std::fmt::Write;

use anyhow::Result;
use clap::ValueEnum;

use crate::catalogue::{Kind, MODULES, RomName};
use crate::console;
use crate::scene::SceneName;
use crate::spelling::spell_all;
use crate::wiring::BusName;

pub(crate) fn run() -> Result<()> {
    let mut text = String::from("Modules (--module), and their buses:\n");
    for module in MODULES {
        let unit = if module.kind == Kind::Graphic {
            "dots"
        } else {
            "cells"
        };
        let buses = spell_all(|bus| module.takes(bus));
        writeln!(
            text,
            "  {:20}{:>6} {unit:7}{buses}",
            module.name,
            module.size()
        )?;
    }
    describe::<BusName>(&mut text, "Buses (--bus)")?;
    describe::<RomName>(&mut text, "ROMs (--rom)")?;
    describe::<SceneName>(&mut text, "Scenes (demo SCENE)")?;
    console::print(text)
}

fn describe<T: ValueEnum>(text: &mut String, heading: &str) -> Result<()> {
    writeln!(text, "\n{heading}:")?;
    for value in T::value_variants().iter().filter_map(T::to_possible_value) {
        let help = value.get_help().cloned().unwrap_or_default();
        writeln!(text, "  {:14}{help}", value.get_name())?;
    }
    Ok(())
}
