//! Code that is generic over the module, and the arrays whose lengths are in a module's type.

use core::fmt::Debug;
use core::panic::RefUnwindSafe;

use lcd_ui::__private::Codes;
use lcd_ui::console::Controls;

use super::description::Module;
use crate::controller::{Controller, Flags, Shape};
use crate::module::layout::{FontSize, Layout};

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
pub trait AnyModule: Sealed {
    /// The module's instruction set.
    type Controller: Controller;

    #[doc(hidden)]
    fn controller_settings(&self) -> Option<Self::Controller>;
}

/// What a driver needs of a module. Stable Rust cannot size an array by a trait's constant, so this
/// gives the array types themselves.
#[doc(hidden)]
pub trait Sealed {
    /// A byte for each column.
    type RowBytes: Array<Item = u8>;
    /// A byte for each cell.
    type CellBytes: Initial + Codes;
    /// Two bytes for each cell of the scrollback.
    type ScrollbackBytes: Array<Item = [Self::RowBytes; 2]>;
    /// A `T` for each controller.
    type PerChip<T: Initial>: Array<Item = T>;
    /// Unused. Released generic code may have the bound `M::Memory: Send`.
    type Memory;

    const HAS_SCROLLBACK: bool;

    fn shape(layout: &Layout) -> Shape;

    fn description(&self) -> (Layout, Flags);

    fn text_settings(&self) -> (FontSize, Controls);
}

/// Plain data with a first value. Unlike `Default`, it can be used in a `const fn`.
#[doc(hidden)]
pub trait Initial: Copy + Debug + Send + Sync + RefUnwindSafe + 'static {
    const INITIAL: Self;
}

impl Initial for u8 {
    const INITIAL: Self = 0;
}

impl<T: Initial, const N: usize> Initial for [T; N] {
    const INITIAL: Self = [T::INITIAL; N];
}

/// An array of any length.
#[doc(hidden)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub trait Array: Initial + AsRef<[Self::Item]> + AsMut<[Self::Item]> {
    type Item;
}

impl<T: Initial, const N: usize> Array for [T; N] {
    type Item = T;
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, const SCROLLBACK: usize> Sealed
    for Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
where
    C: Controller,
{
    type RowBytes = [u8; COLUMNS];
    type CellBytes = [[u8; COLUMNS]; ROWS];
    type ScrollbackBytes = [[[u8; COLUMNS]; 2]; SCROLLBACK];
    type PerChip<T: Initial> = [T; CHIPS];
    type Memory = ();

    const HAS_SCROLLBACK: bool = SCROLLBACK > 0;

    #[inline(always)]
    fn shape(layout: &Layout) -> Shape {
        Module::<COLUMNS, ROWS, C, CHIPS>::shape(layout)
    }

    #[inline(always)]
    fn description(&self) -> (Layout, Flags) {
        (self.layout, self.flags)
    }

    #[inline(always)]
    fn text_settings(&self) -> (FontSize, Controls) {
        (self.font_size, self.controls)
    }
}

impl<const COLUMNS: usize, const ROWS: usize, C, const CHIPS: usize, const SCROLLBACK: usize>
    AnyModule for Module<COLUMNS, ROWS, C, CHIPS, SCROLLBACK>
where
    C: Controller,
{
    type Controller = C;

    #[inline(always)]
    fn controller_settings(&self) -> Option<C> {
        Module::settings(*self)
    }
}
