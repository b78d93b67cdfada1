//! A simulated module with its driver, and the driver of a real one if the user has named a device.

use anyhow::{Result, anyhow, ensure};
use lcd_panel_sim::{Panel, Picture, Preview, View};

use crate::catalogue::Module;
use crate::cli::Common;
use crate::driver::Driver;
use crate::hardware;
use crate::spelling::{Spelt, spell_all};
use crate::wiring::simulated::wire_panel;
use crate::wiring::{Adapter, BusName, Delay};

pub(crate) struct Rig {
    module: &'static Module,
    label: String,
    pub(crate) panel: Panel,
    /// The panel's, and then the real module's. The panel shows what that one should.
    pub(crate) drivers: Vec<Box<dyn Driver>>,
}

impl Rig {
    /// Nothing is sent to the panel yet, so that a trace can start before the initialisation.
    pub(crate) fn new(module: &'static Module, options: &Common) -> Result<Self> {
        let real_bus = hardware::bus(module, options)?;
        let backpack = options
            .pins
            .map(|_| BusName::Pcf8574)
            .filter(|&bus| module.takes(bus));
        let bus = (real_bus.or(options.bus).or(backpack)).unwrap_or(module.default_bus());
        ensure!(
            module.takes(bus),
            "{} has no {} bus; give --bus one of: {}",
            module.name,
            Spelt(bus),
            spell_all(|bus| module.takes(bus))
        );
        let adapter = Adapter::new(bus, &module.model, options.pins)?;
        let panel = Panel::new(module.model_with(&options.settings)?);
        let (wires, delay) = (wire_panel(&panel, adapter), Delay::of(panel.delay()));
        let mut drivers = vec![module.connect(wires, delay, &options.settings)?];
        if real_bus.is_some() {
            drivers.push(hardware::connect(module, adapter, options)?);
        }
        Ok(Self {
            module,
            label: module.label(),
            panel,
            drivers,
        })
    }

    pub(crate) fn has_real_module(&self) -> bool {
        self.drivers.len() > 1
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        self.drivers
            .iter_mut()
            .try_for_each(|driver| driver.flush())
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
