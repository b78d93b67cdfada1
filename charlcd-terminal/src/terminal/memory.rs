//! A terminal's RAM, sized by its module's type.

use core::fmt;

use crate::bus::Wiring;
use crate::engine::Engine;
use crate::module::{Controller, Module};
use crate::plan::{Held, HeldChip, HeldModule, Picture, Planner};
use crate::screen::Screen;
use crate::screen::bitmap::Bitmap;
use crate::screen::cell::Cell;
use crate::screen::grid::{Grid, Settings};
use crate::screen::tiles::SLOTS;

/// Any [`Module`], for code that works with all of them.
///
/// ```
/// use charlcd_terminal::{AnyModule, Error, Terminal, bus::Bus};
/// use embedded_hal::delay::DelayNs;
///
/// fn greet<M: AnyModule, B: Bus>(lcd: &mut Terminal<M, B, impl DelayNs>) -> Result<(), Error<B::Error>> {
///     lcd.frame(|screen| screen.write_str("Hello"))
/// }
/// ```
pub trait AnyModule: sealed::Sealed {
    /// The module's instruction set.
    type Controller: Controller;
}

pub(super) mod sealed {
    pub trait Sealed {
        type Memory: core::fmt::Debug;

        fn parts(memory: &mut Self::Memory) -> super::Parts<'_>;
    }
}

#[derive(Debug)]
#[repr(C)] // In this order the small fields are within reach of short instructions.
pub struct Memory<
    const COLUMNS: usize,
    const ROWS: usize,
    const CHIPS: usize,
    const SCROLLBACK: usize,
> {
    engine: Engine,
    settings: Settings,
    held: HeldModule,
    chips: [HeldChip; CHIPS],
    tiles: [[Bitmap; SLOTS]; CHIPS],
    cells: [[Cell; COLUMNS]; ROWS],
    history: [[Cell; COLUMNS]; SCROLLBACK],
    codes: [[u8; COLUMNS]; ROWS],
}

impl<const COLUMNS: usize, const ROWS: usize, const CHIPS: usize, const SCROLLBACK: usize>
    Memory<COLUMNS, ROWS, CHIPS, SCROLLBACK>
{
    pub(super) const fn new<C>(module: &Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>) -> Self {
        Self {
            engine: Engine::new(),
            settings: Settings::new(module.layout, SCROLLBACK as u16),
            held: HeldModule::NEW,
            chips: [HeldChip::NEW; CHIPS],
            tiles: [[Bitmap::BLANK; SLOTS]; CHIPS],
            cells: [[Cell::BLANK; COLUMNS]; ROWS],
            history: [[Cell::BLANK; COLUMNS]; SCROLLBACK],
            codes: [[0; COLUMNS]; ROWS],
        }
    }
}

/// A [`Memory`] without its sizes in its type.
pub struct Parts<'a> {
    engine: &'a mut Engine,
    grid: Grid<'a>,
    pub(super) held: Held<'a>,
}

impl fmt::Debug for Parts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parts").finish_non_exhaustive()
    }
}

impl<'a> Parts<'a> {
    pub(super) fn screen<C>(self) -> Screen<'a, C> {
        Screen::new(self.engine, self.grid)
    }

    pub(super) fn planner<C>(self, wiring: Wiring) -> Planner<'a, C> {
        Planner::new(Picture::new(self.engine, self.grid), self.held, wiring)
    }
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, const SCROLLBACK: usize>
    sealed::Sealed for Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
{
    type Memory = Memory<COLUMNS, ROWS, CHIPS, SCROLLBACK>;

    fn parts(memory: &mut Self::Memory) -> Parts<'_> {
        Parts {
            engine: &mut memory.engine,
            grid: Grid {
                settings: &mut memory.settings,
                cells: memory.cells.as_flattened_mut(),
                tiles: memory.tiles.as_flattened_mut(),
                history: memory.history.as_flattened_mut(),
            },
            held: Held {
                module: &mut memory.held,
                chips: &mut memory.chips,
                codes: memory.codes.as_flattened_mut(),
            },
        }
    }
}

impl<
    const COLUMNS: usize,
    const ROWS: usize,
    C: Controller,
    const CHIPS: usize,
    const SCROLLBACK: usize,
> AnyModule for Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
{
    type Controller = C;
}
