//! Text on its way through a VT100 to each driver of a rig.

use anyhow::Result;
use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::{Switch, TextScreen};

use super::inexact::Inexact;
use crate::cli::Text;
use crate::command::interrupt;
use crate::driver::on_screen;
use crate::rig::Rig;

pub(super) struct Stream {
    /// One for each of the rig's drivers.
    terminals: Vec<Vt100<Vec<u8>>>,
    pub(super) inexact: Inexact,
}

impl Stream {
    pub(super) fn new(rig: &mut Rig, options: &Text) -> Self {
        let kind = if options.tty {
            Vt100::tty().with_dev_lcd(Switch::from(options.dev_lcd))
        } else {
            Vt100::logger()
        };
        let cell = on_screen!(rig.drivers[0].target(), screen => TextScreen::cell_dots(screen));
        let terminals = rig.drivers.iter_mut().map(|driver| {
            let room = on_screen!(driver.target(), screen => Vt100::room_for(screen));
            kind.clone().with_alternate_screen(vec![0; room])
        });
        let rom = options.module.rom(&options.common.settings);
        Self {
            terminals: terminals.collect(),
            inexact: Inexact::new(rom.map(|name| name.rom()), cell.rows.into()),
        }
    }

    /// Writes `text`, and flushes after each line.
    pub(super) fn write(&mut self, rig: &mut Rig, text: &str) -> Result<()> {
        let lines = text.split_inclusive('\n');
        for line in lines.take_while(|_| !interrupt::is_pending()) {
            // The drivers all print the same, so only the first is watched.
            let mut watcher = Some(&mut self.inexact);
            for (driver, terminal) in rig.drivers.iter_mut().zip(&mut self.terminals) {
                let mut watcher = watcher.take();
                let inspect = |character| watcher.iter_mut().for_each(|seen| seen.add(character));
                on_screen!(driver.target(), screen => {
                    terminal.write_and_inspect(screen, line.as_bytes(), inspect);
                });
            }
            if line.ends_with('\n') {
                self.end_line(rig)?;
            }
        }
        Ok(())
    }

    pub(super) fn finish(&mut self, rig: &mut Rig) -> Result<()> {
        for (driver, terminal) in rig.drivers.iter_mut().zip(&mut self.terminals) {
            on_screen!(driver.target(), screen => terminal.finish(screen));
        }
        self.end_line(rig)
    }

    fn end_line(&mut self, rig: &mut Rig) -> Result<()> {
        rig.flush()?;
        let is_crowded = self.inexact.may_need_slots() && rig.drivers[0].is_short_of_slots();
        self.inexact.end_line(is_crowded.then_some(&rig.panel));
        Ok(())
    }
}
