//! A terminal's RAM, sized by its module's type.

use core::marker::PhantomData;

use lcd_ui::console::Console;

use crate::content::bitmap::Bitmap;
use crate::content::cell::SPACE;
use crate::content::grid::{Grid, Settings};
use crate::content::scrollback::Ring;
use crate::content::tiles::SLOTS;
use crate::controller::settings::Flags;
use crate::module::layout::{Layout, Shape};
use crate::module::{Controller, Module};
use crate::plan::{Held, HeldModule, Linked, Picture, Planner, Slots, Storage};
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

    #[doc(hidden)]
    fn controller_settings(&self) -> Option<Self::Controller>;
}

#[doc(hidden)]
pub(super) mod sealed {
    use super::{Controller, Flags, Layout, Screen, Shape, Storage};

    pub trait Sealed {
        type Memory: Storage + core::fmt::Debug;

        fn shape(layout: &Layout) -> Shape;

        fn memory(&self) -> Self::Memory;

        fn description(&self) -> (Layout, Flags);

        fn screen<C: Controller>(memory: &mut Self::Memory) -> Screen<'_, C>;
    }
}

#[derive(Debug)]
#[repr(C)] // In this order the small fields are within reach of short instructions.
pub struct Memory<
    C,
    const COLUMNS: usize,
    const ROWS: usize,
    const CHIPS: usize,
    const SCROLLBACK: usize,
> {
    held: HeldModule,
    settings: Settings,
    console: Console,
    slots: [Slots; CHIPS],
    tiles: [[Bitmap; SLOTS]; CHIPS],
    high: [[u8; COLUMNS]; ROWS],
    codes: [[u8; COLUMNS]; ROWS],
    low: [[u8; COLUMNS]; ROWS],
    scrollback: Ring<COLUMNS, SCROLLBACK>,
    controller: PhantomData<C>,
}

impl<
    C: Controller,
    const COLUMNS: usize,
    const ROWS: usize,
    const CHIPS: usize,
    const SCROLLBACK: usize,
> Memory<C, COLUMNS, ROWS, CHIPS, SCROLLBACK>
{
    #[inline(always)]
    pub(super) const fn new(module: &Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>) -> Self {
        Self {
            held: HeldModule::new(),
            settings: Settings::new(
                module.layout,
                module.flags,
                Linked::for_text(module.font_size),
            ),
            console: Console::with_controls(module.controls),
            slots: const { [Slots::EMPTY; CHIPS] },
            tiles: const { [[Bitmap::BLANK; SLOTS]; CHIPS] },
            high: const { [[0; COLUMNS]; ROWS] },
            low: const { [[SPACE; COLUMNS]; ROWS] },
            codes: const { [[0; COLUMNS]; ROWS] },
            scrollback: const { Ring::new() },
            controller: PhantomData,
        }
    }

    /// The parts, without their sizes in their types.
    #[inline(always)]
    fn parts(&mut self) -> (&mut Console, Grid<'_>, Held<'_>) {
        let grid = Grid {
            shape: Module::<COLUMNS, ROWS, C, CHIPS>::shape(&self.settings.layout),
            settings: &mut self.settings,
            low: self.low.as_flattened_mut(),
            high: self.high.as_flattened_mut(),
            tiles: self.tiles.as_flattened_mut(),
            scrollback: if const { SCROLLBACK > 0 } {
                Some(&mut self.scrollback)
            } else {
                None
            },
        };
        let held = Held {
            module: &mut self.held,
            slots: &mut self.slots,
            codes: self.codes.as_flattened_mut(),
        };
        (&mut self.console, grid, held)
    }
}

impl<
    C: Controller,
    const COLUMNS: usize,
    const ROWS: usize,
    const CHIPS: usize,
    const SCROLLBACK: usize,
> Storage for Memory<C, COLUMNS, ROWS, CHIPS, SCROLLBACK>
{
    #[inline(always)]
    fn planner(&mut self) -> Planner<'_> {
        let (console, grid, held) = self.parts();
        Planner::new(Picture::new(console, grid), held)
    }
}

impl<
    const COLUMNS: usize,
    const ROWS: usize,
    C: Controller,
    const CHIPS: usize,
    const SCROLLBACK: usize,
> sealed::Sealed for Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
{
    type Memory = Memory<C, COLUMNS, ROWS, CHIPS, SCROLLBACK>;

    #[inline(always)]
    fn shape(layout: &Layout) -> Shape {
        Module::<COLUMNS, ROWS, C, CHIPS>::shape(layout)
    }

    #[inline(always)]
    fn memory(&self) -> Self::Memory {
        Memory::new(self)
    }

    #[inline(always)]
    fn description(&self) -> (Layout, Flags) {
        (self.layout, self.flags)
    }

    #[inline(always)]
    fn screen<Any: Controller>(memory: &mut Self::Memory) -> Screen<'_, Any> {
        let (console, grid, _) = memory.parts();
        Screen::new(console, grid)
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

    #[inline(always)]
    fn controller_settings(&self) -> Option<C> {
        Module::settings(*self)
    }
}
