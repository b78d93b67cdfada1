//! A driver wired to a simulated module.
#![allow(dead_code, unused_macros, reason = "each test program uses a part")]

mod any_bus;
pub(crate) mod compact_faults;
pub(crate) mod faults;
pub(crate) mod sample;
pub(crate) mod script;

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use charlcd_terminal::bus::Connection;
use charlcd_terminal::module::{self, Custom, Module, StartStep, Timing};
use charlcd_terminal::{AnyModule, Direct, Screen, Terminal, font};
use lcd_panel_sim::{Cursor, Delay, Dots, Glass, Model, Panel};

pub(crate) use self::any_bus::{AnyBus, Link, Unbatched};

pub(crate) type Lcd<M> = Terminal<M, AnyBus, Delay>;
pub(crate) type DirectLcd<M> = Direct<M, AnyBus, Delay>;

/// A module, as the driver and as the simulator know it.
pub(crate) struct Pair<M: AnyModule> {
    pub(crate) model: Model,
    pub(crate) driver: fn(&Panel, Link) -> Lcd<M>,
    pub(crate) module: fn() -> M,
}

/// `pair!(MI1602M)` has the full font; `pair!(model, module)` is as given.
macro_rules! pair {
    ($name:ident) => {
        pair!(
            lcd_panel_sim::Model::$name,
            charlcd_terminal::module::$name.with_font(&charlcd_terminal::font::FULL)
        )
    };
    ($model:expr, $module:expr) => {
        $crate::rig::Pair {
            model: $model,
            driver: |panel, link| {
                charlcd_terminal::Terminal::new($module, link.connect(panel), panel.delay())
            },
            module: || $module,
        }
    };
}

/// Calls a generic function with each of the four named modules.
macro_rules! named_modules {
    ($case:ident) => {
        [
            $case(pair!(MI1602M)),
            $case(pair!(MI4002G)),
            $case(pair!(MI4004D)),
            $case(pair!(MS_10_2004F)),
        ]
    };
}

/// The sample is the two layouts that are least like any named module.
macro_rules! generic_modules {
    ($case:ident) => {
        generic_modules!($case, $crate::rig::sample::IS_FULL)
    };
    ($case:ident, $all:expr) => {{
        let mut results = vec![$case(pair!(HD44780_16X1_SPLIT)), $case(pair!(HD44780_20X4))];
        if $all {
            results.extend([
                $case(pair!(HD44780_8X2)),
                $case(pair!(HD44780_16X1)),
                $case(pair!(HD44780_16X2)),
                $case(pair!(HD44780_16X4)),
                $case(pair!(HD44780_20X2)),
                $case(pair!(HD44780_24X2)),
            ]);
        }
        results
    }};
}

macro_rules! every_module {
    ($case:ident) => {{
        named_modules!($case);
        generic_modules!($case);
    }};
}

/// A WS0010 as an HD44780, with all that it needs but its start-up steps.
pub(crate) const SLOW_16X2: Module<16, 2> = module::HD44780_16X2
    .with_font(&font::FULL)
    .with_timing(Timing::SAFE.with_power_on_ms(500).with_clear_us(6_200));

pub(crate) const WS0010: Module<16, 2, Custom> = {
    use StartStep::{Instruction, Nibble};
    SLOW_16X2.with_start_up(&[
        Nibble(0),
        Nibble(0),
        Nibble(0),
        Nibble(0),
        Nibble(0),
        Nibble(2),
        Instruction(0x17),
    ])
};

impl<M: AnyModule> Pair<M> {
    pub(crate) fn links(&self) -> Vec<Link> {
        Link::all(self.model)
    }

    /// Which part of a sample this module takes. The named modules take one each, so that
    /// together they cover a stride of up to four.
    pub(crate) fn turn(&self) -> usize {
        let (columns, rows) = self.model.cells().unwrap();
        let named = ["MI1602M", "MI4002G", "MI4004D", "MS-10-2004F"];
        let place = named.iter().position(|&name| name == self.model.name());
        place.unwrap_or(columns + rows)
    }

    /// This module's share of its links, each with a seed.
    pub(crate) fn sampled_links(&self) -> impl Iterator<Item = (Link, u64)> + use<M> {
        sample::one_in(4, self.turn(), self.links().into_iter().zip(0..))
    }

    pub(crate) fn readable_links(&self) -> Vec<Link> {
        let links = self.links().into_iter();
        links.filter(|link| link.reads(self.model)).collect()
    }

    pub(crate) fn variant(&self, seed: u64) -> Self {
        Self {
            model: self.model.variant(seed),
            ..*self
        }
    }

    pub(crate) fn rig(&self) -> Rig<M> {
        self.on(Link::Gpio4)
    }

    /// A module that has just been powered, and a direct driver that has sent nothing.
    pub(crate) fn direct_on(&self, link: Link) -> (Panel, DirectLcd<M>) {
        let panel = Panel::new(self.model);
        let lcd = self.direct(&panel, link);
        (panel, lcd)
    }

    pub(crate) fn direct<B: From<AnyBus> + Connection>(
        &self,
        panel: &Panel,
        link: Link,
    ) -> Direct<M, B, Delay> {
        Direct::from_module((self.module)(), link.connect(panel).into(), panel.delay())
    }

    /// An initialised terminal.
    pub(crate) fn on(&self, link: Link) -> Rig<M> {
        let panel = Panel::new(self.model);
        let mut lcd = (self.driver)(&panel, link);
        lcd.init().unwrap();
        panel.reset_counters();
        let (columns, rows) = self.model.cells().unwrap();
        Rig {
            panel,
            lcd,
            columns,
            rows,
        }
    }
}

/// Dropping it asserts that there was no violation.
pub(crate) struct Rig<M: AnyModule> {
    pub(crate) panel: Panel,
    pub(crate) lcd: Lcd<M>,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
}

impl<M: AnyModule> Rig<M> {
    pub(crate) fn frame<R>(&mut self, draw: impl FnOnce(&mut Screen<'_, M::Controller>) -> R) -> R {
        self.panel.reset_counters();
        self.lcd.frame(draw).unwrap()
    }

    pub(crate) fn write(&mut self, text: &str) {
        self.frame(|screen| screen.write_str(text));
    }

    /// The controller writes of the last frame.
    pub(crate) fn writes(&self) -> u64 {
        self.panel.counters().writes()
    }

    /// Asserts the first rows, without their padding, and that the rest are blank.
    #[track_caller]
    pub(crate) fn shows<S: AsRef<str>>(&self, rows: &[S]) {
        let row = |index: usize| rows.get(index).map_or("", AsRef::as_ref);
        self.panel.assert_lines(
            (0..self.rows.max(rows.len())).map(|index| format!("{:1$}", row(index), self.columns)),
        );
    }

    pub(crate) fn dot_rows(&self) -> usize {
        self.panel.dots().height() / self.rows
    }

    /// How the font's `character` looks on this glass.
    pub(crate) fn shape(&self, character: char) -> [u8; 8] {
        self.cut(font::FULL.glyph(character).unwrap().rows())
    }

    pub(crate) fn cut(&self, mut rows: [u8; 8]) -> [u8; 8] {
        rows[self.dot_rows()..].fill(0);
        rows
    }

    pub(crate) fn cell(&self, column: usize, row: usize) -> [u8; 8] {
        self.panel.glass().cell(column, row)
    }
}

impl<M: AnyModule> Drop for Rig<M> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.panel.assert_no_violations();
        }
    }
}

/// All that a person could see.
#[derive(Debug, PartialEq)]
pub(crate) struct Look {
    dots: Dots,
    cursors: Vec<Cursor>,
    backlight: bool,
    visible: bool,
    contrast: u8,
}

impl From<Glass> for Look {
    fn from(glass: Glass) -> Self {
        Self {
            dots: glass.dots(),
            cursors: glass.cursors(),
            backlight: glass.backlight(),
            visible: glass.is_visible(),
            contrast: glass.character_registers()[0].contrast,
        }
    }
}

pub(crate) fn look(panel: &Panel) -> Look {
    panel.glass().into()
}

/// Polls `future` at most `polls` times and then drops it. `polls` is left with those not used.
pub(crate) fn poll<T>(polls: &mut u64, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    while *polls > 0 {
        if let Poll::Ready(output) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return Some(output);
        }
        *polls -= 1;
    }
    None
}

pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll(&mut { u64::MAX }, future).unwrap()
}
