//! A driver for each kind of module, with the settings of the command line.

use anyhow::{Context, Result, bail};
use charlcd_terminal::module::{Contrast, Module, St7032, StartStep, Supply, Timing};
use charlcd_terminal::{Terminal, font};
use ks0724_graphics::{Display, ExactBuffer};

use super::{RomName, Settings, SupplyName};
use crate::driver::{Driver, GraphicTerminal, KnownController};
use crate::wiring::{AnyBus, Delay, Pin, Wires};

pub(super) type Connected = Result<Box<dyn Driver>>;
/// What every driver is made from.
pub(super) type Parts<'a> = (Wires, Delay, &'a Settings);
type TerminalAndReset<M> = (Terminal<M, AnyBus, Delay>, Option<Pin>);

fn terminal<const COLUMNS: usize, const ROWS: usize, C: KnownController, const CHIPS: usize>(
    module: Module<COLUMNS, ROWS, C, CHIPS>,
    (wires, delay, settings): Parts<'_>,
) -> Result<TerminalAndReset<Module<COLUMNS, ROWS, C, CHIPS>>> {
    let Wires::Character { bus, reset } = wires else {
        bail!("a character module needs a character bus");
    };
    let module = match settings.rom {
        Some(name) => module.with_rom(name.rom()),
        None => module,
    };
    Ok((
        Terminal::new(module.with_font(&font::ALL), bus, delay),
        reset,
    ))
}

pub(super) fn character<
    const COLUMNS: usize,
    const ROWS: usize,
    C: KnownController + 'static,
    const CHIPS: usize,
>(
    module: Module<COLUMNS, ROWS, C, CHIPS>,
    parts: Parts<'_>,
) -> Connected {
    Ok(Box::new(terminal(module, parts)?.0))
}

pub(super) fn ms_10_2004f(parts: Parts<'_>) -> Connected {
    Ok(
        match terminal(charlcd_terminal::module::MS_10_2004F, parts)? {
            (terminal, Some(reset)) => Box::new(terminal.with_reset(reset)),
            (terminal, None) => Box::new(terminal),
        },
    )
}

/// An OLED that the driver knows only by its start-up steps.
pub(super) fn ws0010(parts: Parts<'_>) -> Connected {
    const fn steps(font_table: u8) -> [StartStep; 8] {
        let mut steps = [StartStep::Nibble(0); 8];
        steps[5] = StartStep::Nibble(2);
        steps[6] = StartStep::FunctionSet(font_table);
        steps[7] = StartStep::Instruction(0x17);
        steps
    }
    let steps = match parts.2.rom {
        Some(RomName::Cyrillic) => const { &steps(0b10) },
        _ => const { &steps(0b00) },
    };
    let timing = Timing::SAFE.with_power_on_ms(500).with_clear_us(6_200);
    let module = Module::<16, 2>::new().with_timing(timing);
    character(module.with_start_up(steps), parts)
}

pub(super) fn sitronix<const COLUMNS: usize, const ROWS: usize>(
    describe: fn(Supply) -> Module<COLUMNS, ROWS, St7032>,
    parts: Parts<'_>,
) -> Connected {
    let mut module = describe(match parts.2.supply {
        Some(SupplyName::Five) => Supply::V5,
        _ => Supply::V3_3,
    });
    if let Some(level) = parts.2.contrast {
        module = module.with_contrast(Contrast::new(level).context("no such contrast")?);
    }
    character(module, parts)
}

pub(super) fn graphic<const WIDTH: usize, const PAGES: usize>(
    module: ks0724_graphics::module::Module<WIDTH, PAGES>,
    (wires, delay, settings): Parts<'_>,
) -> Connected
where
    GraphicTerminal<ExactBuffer<WIDTH, PAGES>>: Driver,
{
    let Wires::Graphic { spi, rs, reset } = wires else {
        bail!("a graphic module needs the spi bus");
    };
    let module = settings
        .contrast
        .map_or(module, |level| module.with_contrast(level));
    let display = Display::new_spi(module, spi, rs, delay).with_reset(reset);
    let font = &ks0724_graphics::font::ALL;
    Ok(Box::new(GraphicTerminal::new_with_font(display, font)))
}
