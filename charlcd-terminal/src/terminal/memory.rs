//! A terminal's RAM, sized by its module's type.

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
    state: GridState,
    hooks: Option<&'static Hooks>,
    console: Console,
    cgram: M::PerChip<Slots>,
    tiles: M::PerChip<[Bitmap; SLOTS]>,
    high: M::CellBytes,
    ddram: M::CellBytes,
    low: M::CellBytes,
    scrollback: Ring<M::ScrollbackBytes>,
}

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
            hooks: Hooks::for_font(font),
            console: Console::with_controls(controls),
            cgram: Initial::INITIAL,
            tiles: Initial::INITIAL,
            high: Initial::INITIAL,
            low: M::SPACES,
            ddram: Initial::INITIAL,
            scrollback: const { Ring::new() },
        }
    }

    /// Borrows the screen and the three parts of the shadow, without their sizes in their types.
    #[inline(always)]
    fn split(
        &mut self,
    ) -> (
        Screen<'_, M::Controller>,
        &mut Shadow,
        &mut [Slots],
        &mut [u8],
    ) {
        let grid = Grid {
            shape: M::shape(&self.state.layout),
            state: &mut self.state,
            low: M::flatten(&mut self.low),
            high: M::flatten(&mut self.high),
            tiles: self.tiles.as_mut().as_flattened_mut(),
            scrollback: if M::HAS_SCROLLBACK {
                Some(&mut self.scrollback)
            } else {
                None
            },
        };
        let hooks = &mut self.hooks;
        let screen = Screen::new(&mut self.console, Cells { grid, hooks });
        let ddram = M::flatten(&mut self.ddram);
        (screen, &mut self.shadow, self.cgram.as_mut(), ddram)
    }

    #[inline(always)]
    pub(super) fn screen(&mut self) -> Screen<'_, M::Controller> {
        self.split().0
    }
}

impl<M: AnyModule> Storage for Memory<M> {
    #[inline(always)]
    fn planner(&mut self) -> Planner<'_> {
        let (screen, shadow, cgram, ddram) = self.split();
        Planner {
            view: Viewport::new(screen.console, screen.cells.grid),
            shadow,
            cgram,
            ddram,
        }
    }

    #[inline(always)]
    fn hooks(&self) -> Option<&'static Hooks> {
        self.hooks
    }
}
