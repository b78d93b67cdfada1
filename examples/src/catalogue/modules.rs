//! The list of modules.

use charlcd_terminal::module;
use ks0724_graphics::module as graphic;
use lcd_panel_sim::Model;

use super::drivers;
use super::{Kind, Module};

macro_rules! entry {
    ($name:literal, $kind:ident, $model:expr, $driver:ident($($module:expr)?)) => {
        Module {
            name: $name,
            kind: Kind::$kind,
            model: $model,
            connect: |parts| drivers::$driver($($module,)? parts),
        }
    };
}

macro_rules! hd44780 {
    ($name:literal, $preset:ident) => {
        entry!($name, Hd44780, Model::$preset, character(module::$preset))
    };
}

macro_rules! aip31068 {
    ($name:literal, $columns:literal, $rows:literal) => {
        entry!(
            $name,
            Aip31068,
            Model::aip31068($columns, $rows),
            character(module::aip31068::<$columns, $rows>())
        )
    };
}

macro_rules! sitronix {
    ($name:literal, $chip:ident, $columns:literal, $rows:literal) => {
        entry!(
            $name,
            Sitronix,
            Model::$chip($columns, $rows),
            sitronix(module::$chip::<$columns, $rows>)
        )
    };
}

macro_rules! graphic {
    ($name:literal, $preset:ident) => {
        entry!($name, Graphic, Model::$preset, graphic(graphic::$preset))
    };
}

/// The first of [`MODULES`], which a demo shows side by side.
pub(crate) const PRODUCTS: usize = 5;

pub(crate) static MODULES: &[Module] = &[
    hd44780!("mi1602m", MI1602M),
    hd44780!("mi4002g", MI4002G),
    hd44780!("mi4004d", MI4004D),
    entry!("ms-10-2004f", Ks0075, Model::MS_10_2004F, ms_10_2004f()),
    graphic!("mi10065a-g", MI10065A_G),
    hd44780!("hd44780-8x2", HD44780_8X2),
    hd44780!("hd44780-16x1", HD44780_16X1),
    hd44780!("hd44780-16x1-split", HD44780_16X1_SPLIT),
    hd44780!("hd44780-16x2", HD44780_16X2),
    hd44780!("hd44780-16x4", HD44780_16X4),
    hd44780!("hd44780-20x2", HD44780_20X2),
    hd44780!("hd44780-20x4", HD44780_20X4),
    hd44780!("hd44780-24x2", HD44780_24X2),
    aip31068!("aip31068-8x2", 8, 2),
    aip31068!("aip31068-16x2", 16, 2),
    aip31068!("aip31068-20x2", 20, 2),
    aip31068!("aip31068-20x4", 20, 4),
    sitronix!("st7032-8x2", st7032, 8, 2),
    sitronix!("st7032-16x2", st7032, 16, 2),
    sitronix!("st7032-20x2", st7032, 20, 2),
    sitronix!("st7036-16x2", st7036, 16, 2),
    sitronix!("st7036-16x3", st7036, 16, 3),
    sitronix!("st7036-20x2", st7036, 20, 2),
    entry!("ws0010-16x2", Hd44780, Model::ws0010(16, 2), ws0010()),
    graphic!("mini12864", MINI12864),
    graphic!("jlx12864-st7567", JLX12864_ST7567),
    graphic!("enh-dg128064", ENH_DG128064),
];
