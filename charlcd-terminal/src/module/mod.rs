//! The modules that this crate knows, and how to describe another.
//!
//! Every program gives one to [`Terminal::new`](crate::Terminal::new) or
//! [`Direct::new`](crate::Direct::new).
//!
//! | Your module | Use |
//! |---|---|
//! | a common size with an HD44780 or a clone | a constant such as [`HD44780_16X2`] |
//! | a part that is named here | its constant, such as [`MI1602M`] or [`MS_10_2004F`] |
//! | one whose controller has I2C of its own | [`aip31068`], [`st7032`] or [`st7036`] |
//! | another size, ROM or speed | [`Module::new`] and its `with_` methods, and [`Timing`] |
//! | one that needs more start-up steps | [`Module::with_start_up`] |
//!
//! An alias such as [`Mi1602m`] names a constant's type in a struct or a `static`. No data sheet
//! shows its ROM legibly, so each ROM here is the likeliest one; [`Module::with_rom`] changes it.

pub(crate) mod any;
mod controllers;
mod description;
pub(crate) mod layout;

pub(crate) use self::any::AnyModule;
pub use self::controllers::{Supply, aip31068, st7032, st7036};
pub use self::description::{AddressError, Module};
pub use self::layout::GlyphHeight;
pub use crate::controller::{
    Contrast, Controller, Custom, Hd44780, Ks0075, St7032, StartStep, Timing,
};

/// The type of [`MI1602M`].
pub type Mi1602m<const SCROLLBACK: usize = 0> = Module<16, 2, Hd44780, 1, SCROLLBACK>;
/// The type of [`MI4002G`].
pub type Mi4002g<const SCROLLBACK: usize = 0> = Module<40, 2, Hd44780, 1, SCROLLBACK>;
/// The type of [`MI4004D`].
pub type Mi4004d<const SCROLLBACK: usize = 0> = Module<40, 4, Hd44780, 2, SCROLLBACK>;
/// The type of [`MS_10_2004F`].
pub type Ms102004f<const SCROLLBACK: usize = 0> = Module<20, 4, Ks0075, 1, SCROLLBACK>;

/// Multi-Inno MI1602M: 16x2, KS0066U.
pub const MI1602M: Mi1602m = Module::new();
/// Multi-Inno MI4002G: 40x2, AIP31066.
pub const MI4002G: Mi4002g = Module::new();
/// Multi-Inno MI4004D: 40x4, two KS0066U. Its bus needs a second enable line.
pub const MI4004D: Mi4004d = Module::new();
/// Everbouquet MS-10-2004F: 20x4 with dot scroll and per-line shift, seven dot rows a line.
pub const MS_10_2004F: Ms102004f = Module::new()
    .with_glyph_height(GlyphHeight::Seven)
    .wired_backwards();

/// Any 8x2 with an HD44780 or a clone.
pub const HD44780_8X2: Module<8, 2> = Module::new();
/// A 16x1 that is one line. If only its left half shows text, it is [`HD44780_16X1_SPLIT`].
pub const HD44780_16X1: Module<16, 1> = Module::new();
/// A 16x1 that is wired as 8x2.
pub const HD44780_16X1_SPLIT: Module<16, 1> = Module::split();
/// Any 16x2 with an HD44780 or a clone.
pub const HD44780_16X2: Module<16, 2> = Module::new();
/// Any 16x4 with an HD44780 or a clone.
pub const HD44780_16X4: Module<16, 4> = Module::new();
/// Any 20x2 with an HD44780 or a clone.
pub const HD44780_20X2: Module<20, 2> = Module::new();
/// Any 20x4 with an HD44780 or a clone.
pub const HD44780_20X4: Module<20, 4> = Module::new();
/// Any 24x2 with an HD44780 or a clone.
pub const HD44780_24X2: Module<24, 2> = Module::new();
