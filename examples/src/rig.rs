//! A driver wired to a simulated module.

use anyhow::{Result, anyhow, ensure};
use lcd_panel_sim::{Panel, Picture, Preview, View};

use crate::bus::BusName;
use crate::catalogue::{Kind, Module, RomName};
use crate::driver::Driver;
use crate::spelling::{Spelt, spell_all};

pub(crate) struct Rig {
    pub(crate) module: &'static Module,
    pub(crate) label: String,
    pub(crate) panel: Panel,
    pub(crate) driver: Box<dyn Driver>,
}

impl Rig {
    /// Nothing is sent yet, so that a trace can start before the initialisation.
    pub(crate) fn new(
        module: &'static Module,
        bus: Option<BusName>,
        rom: Option<RomName>,
    ) -> Result<Self> {
        let (name, bus) = (module.name, bus.unwrap_or(module.default_bus()));
        ensure!(
            module.takes(bus),
            "{name} has no {} bus; give --bus one of: {}",
            Spelt(bus),
            spell_all(|bus| module.takes(bus))
        );
        ensure!(
            rom.is_none() || module.kind != Kind::Graphic,
            "{name} is a graphic module and has no character ROM; leave out --rom"
        );
        let panel = Panel::new(rom.map_or(module.model, |name| module.model.with_rom(name.rom())));
        let mut label = module.model.name().to_owned();
        if module.is_product() {
            label = format!("{label} {}", module.size());
        }
        let driver = (module.connect)(&panel, bus, rom);
        Ok(Self {
            module,
            label,
            panel,
            driver,
        })
    }

    /// Fails if the driver has broken any limit of the data sheets.
    pub(crate) fn check(&self) -> Result<()> {
        let violations = self.panel.violations();
        let list: Vec<_> = violations
            .iter()
            .map(|violation| format!("  {violation}"))
            .collect();
        ensure!(
            list.is_empty(),
            "{} violation(s) on {}:\n{}\nThe driver or the simulator is at fault: \
             report this with the command and its --vcd file",
            self.panel.violation_count(),
            self.module.name,
            list.join("\n")
        );
        Ok(())
    }
}

pub(crate) fn picture(rigs: &[Rig]) -> Picture {
    Picture::sheet(rigs.iter().map(|rig| (&rig.label, &rig.panel)))
}

pub(crate) fn preview(rigs: &[Rig], view: View) -> Result<Preview> {
    Preview::open_sheet(rigs.iter().map(|rig| (&rig.label, &rig.panel)), view)
        .map_err(|error| anyhow!("{error}; or use --png in place of --window"))
}
