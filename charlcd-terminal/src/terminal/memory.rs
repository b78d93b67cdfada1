//! A terminal's RAM, sized by its module's type.

use core::marker::PhantomData;

use lcd_ui::__private::Codes;
use lcd_ui::console::{Console, Controls};

use super::cells::Cells;
use super::screen::Screen;
use crate::controller::Flags;
use crate::module::AnyModule;
use crate::module::any::Initial;
use crate::module::layout::{FontSize, Layout};
use crate::picture::{Bitmap, Grid, GridState, Ring, SLOTS, Viewport};
use crate::plan::{Hooks, Planner, Shadow, Slots, Storage};

/// The picture, the console and the shadow. [`Grid`] and [`Planner`] describe the fields.
#[derive(Debug)]
#[repr(C)] // In this order the small fields are within reach of short instructions.
pub(super) struct Memory<M: AnyModule> {
    shadow: Shadow,
    hooks: Option<&'static Hooks>,
    console: Console,
    state: GridState,
    cgram: M::PerChip<Slots>,
    tiles: M::PerChip<[Bitmap; SLOTS]>,
    high: M::CellBytes,
    ddram: M::CellBytes,
    scrollback: Ring<M::ScrollbackBytes>,
    low: M::CellBytes,
}

/// The shadows of the registers, of CGRAM and of DDRAM.
type Shadows<'a> = (&'a mut Shadow, &'a mut [Slots], &'a mut [u8]);

impl<M: AnyModule> Memory<M> {
    #[inline(always)]
    pub(super) const fn new(
        layout: Layout,
        flags: Flags,
        font: FontSize,
        controls: Controls,
    ) -> Self {
        Self {
            shadow: Shadow::new(),
            state: GridState::new(layout, flags),
            hooks: Hooks::for_font::<M>(font),
            console: Console::with_controls(controls),
            cgram: Initial::INITIAL,
            tiles: Initial::INITIAL,
            high: Initial::INITIAL,
            low: Codes::BLANK,
            ddram: Initial::INITIAL,
            scrollback: const { Ring::new() },
        }
    }

    /// Borrows the fields without their sizes in their types.
    #[inline(always)]
    fn split(&mut self) -> (&mut Console, Cells<'_>, Shadows<'_>) {
        let grid = Grid {
            shape: M::shape(&self.state.layout),
            state: &mut self.state,
            low: self.low.flat_mut(),
            high: self.high.flat_mut(),
            tiles: self.tiles.as_mut().as_flattened_mut(),
            // `then_some` would link the ring's code for every module.
            scrollback: if M::HAS_SCROLLBACK {
                Some(&mut self.scrollback)
            } else {
                None
            },
        };
        let (hooks, ddram) = (&mut self.hooks, self.ddram.flat_mut());
        let shadows = (&mut self.shadow, self.cgram.as_mut(), ddram);
        (&mut self.console, Cells { grid, hooks }, shadows)
    }

    #[inline(always)]
    pub(super) fn screen(&mut self) -> Screen<'_, M::Controller> {
        let (console, cells, _) = self.split();
        Screen {
            console,
            cells,
            controller: PhantomData,
        }
    }
}

impl<M: AnyModule> Storage for Memory<M> {
    #[inline(always)]
    fn planner(&mut self) -> Planner<'_> {
        let (console, cells, (shadow, cgram, ddram)) = self.split();
        Planner {
            view: Viewport::new(console, cells.grid),
            shadow,
            cgram,
            ddram,
        }
    }

    fn hooks(&self) -> Option<&'static Hooks> {
        self.hooks
    }
}
