//! A terminal's RAM, sized by its module's type.

use lcd_ui::console::{Console, Controls};

use super::screen::Screen;
use crate::controller::Flags;
use crate::module::AnyModule;
use crate::module::any::Initial;
use crate::module::layout::{FontSize, Layout};
use crate::picture::bitmap::Bitmap;
use crate::picture::grid::{Grid, Settings};
use crate::picture::scrollback::Ring;
use crate::picture::tiles::SLOTS;
use crate::plan::{Held, HeldModule, Linked, Planner, Slots, Storage, View};

#[derive(Debug)]
#[repr(C)] // In this order the small fields are within reach of short instructions.
pub(super) struct Memory<M: AnyModule> {
    held: HeldModule,
    settings: Settings,
    console: Console,
    slots: M::PerChip<Slots>,
    tiles: M::PerChip<[Bitmap; SLOTS]>,
    high: M::CellBytes,
    codes: M::CellBytes,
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
            held: HeldModule::new(),
            settings: Settings::new(layout, flags, Linked::for_text(font)),
            console: Console::with_controls(controls),
            slots: Initial::INITIAL,
            tiles: Initial::INITIAL,
            high: Initial::INITIAL,
            low: M::SPACES,
            codes: Initial::INITIAL,
            scrollback: const { Ring::new() },
        }
    }

    #[inline(always)]
    pub(super) fn screen(&mut self) -> Screen<'_, M::Controller> {
        let (console, grid, _) = self.parts();
        Screen::new(console, grid)
    }

    /// The parts, without their sizes in their types.
    #[inline(always)]
    fn parts(&mut self) -> (&mut Console, Grid<'_>, Held<'_>) {
        let grid = Grid {
            shape: M::shape(&self.settings.layout),
            settings: &mut self.settings,
            low: M::flatten(&mut self.low),
            high: M::flatten(&mut self.high),
            tiles: self.tiles.as_mut().as_flattened_mut(),
            scrollback: if M::HAS_SCROLLBACK {
                Some(&mut self.scrollback)
            } else {
                None
            },
        };
        let held = Held {
            module: &mut self.held,
            slots: self.slots.as_mut(),
            codes: M::flatten(&mut self.codes),
        };
        (&mut self.console, grid, held)
    }
}

impl<M: AnyModule> Storage for Memory<M> {
    #[inline(always)]
    fn planner(&mut self) -> Planner<'_> {
        let (console, grid, held) = self.parts();
        Planner::new(View::new(console, grid), held)
    }
}
