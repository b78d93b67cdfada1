//! A terminal's RAM, sized by its module's type.

use core::fmt;

use crate::bus::Wiring;
use crate::content::bitmap::Bitmap;
use crate::content::cell::Cell;
use crate::content::grid::{Grid, Settings};
use crate::content::tiles::SLOTS;
use crate::engine::Engine;
use crate::module::{Controller, Module};
use crate::plan::{Held, HeldChip, HeldModule, Linked, Picture, Planner, linked};
use crate::screen::Screen;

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

#[doc(hidden)]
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
    linked: Option<&'static Linked>,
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
    #[inline(always)] // So that a module without a font does not name the allocator.
    pub(super) const fn new<C>(module: &Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>) -> Self {
        Self {
            engine: Engine::with_controls(module.controls),
            settings: Settings::new(module.layout),
            linked: if module.layout.font.is_some() {
                Some(&linked::LETTERS)
            } else {
                None
            },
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
    pub(super) engine: &'a mut Engine,
    grid: Grid<'a>,
    linked: &'a mut Option<&'static Linked>,
    pub(super) held: Held<'a>,
}

impl fmt::Debug for Parts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parts").finish_non_exhaustive()
    }
}

impl<'a> Parts<'a> {
    pub(super) fn screen<C: Controller>(self) -> Screen<'a, C> {
        Screen::new(self.engine, self.grid, self.linked)
    }

    pub(super) fn planner(self, wiring: Wiring) -> Planner<'a> {
        Planner {
            picture: Picture::new(self.engine, self.grid),
            held: self.held,
            wiring,
            linked: *self.linked,
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, const SCROLLBACK: usize>
    sealed::Sealed for Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
{
    type Memory = Memory<COLUMNS, ROWS, CHIPS, SCROLLBACK>;

    fn parts(memory: &mut Self::Memory) -> Parts<'_> {
        Parts {
            engine: &mut memory.engine,
            linked: &mut memory.linked,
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
