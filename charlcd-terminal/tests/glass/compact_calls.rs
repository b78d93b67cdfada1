//! Random calls on the compact terminal, against the terminal with plain controls and no font.

use charlcd_terminal::bus::Bus;
use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::lcd_ui::grid::Video;
use charlcd_terminal::module::{self, Supply};
use charlcd_terminal::rom::{self, Rom, Run};
use charlcd_terminal::ui::{Align, Items, Key, Menu, Number, Pager, Steps};
use charlcd_terminal::*;
use fastrand::Rng;
use lcd_panel_sim::{BusError, Model, Panel};

use crate::rig::{AnyBus, Link, Pair, Unbatched, block_on, look, sample};

const PIECES: [&str; 30] = [
    "a",
    "Zz",
    " ",
    "  ",
    "12.5",
    "word ",
    "a long line of several words ",
    "$@[\\]~",
    "\n",
    "\n",
    "\r",
    "\t",
    "\x08",
    "\x0C",
    "\x1b[H",
    "\0\x07\x7F\u{85}\u{9F}",
    "°ä",
    "é\u{A0}",
    "ｱ円€",
    "e\u{301}",
    "\u{FEFF}\u{200B}",
    "😀",
    "🦀\u{E0041}\u{10FFFF}",
    "\u{F0DF}\u{F005}",
    "\u{FFFD}",
    "\u{E008}",
    "\u{1E000}",
    "█",
    "\u{E000}",
    "\u{E007}\u{E003}",
];

/// No ASCII is at its own code, and one character has a code of CGRAM.
static SHUFFLED: Rom = Rom::new(
    "shuffled",
    &[
        Run::single(0x20, ' '),
        Run::new(0x41, 'a'..='z'),
        Run::new(0x61, 'A'..='Z'),
        Run::single(0x03, '€'),
        Run::single(0xB1, '🦀'),
        Run::single(0xB2, '\u{FFFD}'),
    ],
);

fn text(rng: &mut Rng) -> String {
    (0..rng.usize(..6))
        .map(|_| PIECES[rng.usize(..PIECES.len())])
        .collect()
}

fn region(rng: &mut Rng) -> Region {
    let (column, row) = (rng.u8(..20), rng.u8(..4));
    Region::new(column..column + rng.u8(..30), row..row + rng.u8(..4))
}

fn menu(screen: &mut impl TextScreen, rng: &mut Rng) {
    let (mut menu, mut number, mut is_on, label) = (Menu::new(), rng.i16(..), false, text(rng));
    let mut items = |items: &mut Items<'_>| {
        items.number(
            &label,
            &mut number,
            -999..=9_999,
            Steps::of(5).with_unit("°C"),
        );
        items.toggle("Eco", &mut is_on);
        items.submenu("More", |items| items.back("Back"));
    };
    for _ in 0..rng.u8(..5) {
        menu.handle(
            [Key::Up, Key::Down, Key::Select][rng.usize(..3)],
            &mut items,
        );
    }
    menu.draw(screen, region(rng), &mut items);
}

/// Until a first glyph is defined the terminal shows them all as `?`, so each round begins with one.
fn calls(screen: &mut impl TextScreen, count: u8, rng: &mut Rng) {
    screen.define_glyph(UserGlyph::G1, Glyph::FULL);
    (0..count).for_each(|_| call(screen, rng));
}

fn call(screen: &mut impl TextScreen, rng: &mut Rng) {
    let align = [Align::Left, Align::Right, Align::Center][rng.usize(..3)];
    match rng.u8(..36) {
        0 => screen.clear(),
        1 => screen.reset(),
        2 => screen.erase(region(rng)),
        3 | 4 => screen.set_position(rng.u8(..42), rng.u8(..5)),
        5 => screen.set_scroll_region(rng.u8(..3)..rng.u8(..6)),
        6 => screen.set_long_lines([LongLines::Cut, LongLines::Wrap][rng.usize(..2)]),
        7 | 8 => screen.set_cursor(rng.bool()),
        9 => screen.set_backlight(rng.bool()),
        10 | 11 => {
            let glyph = Glyph::from_rows([(); 8].map(|()| rng.u8(..32)));
            screen.define_glyph(UserGlyph::ALL[[0, 3, 7][rng.usize(..3)]], glyph);
        }
        12 | 13 => {
            let text = text(rng);
            screen.write_bytes(&text.as_bytes()[..rng.usize(..=text.len())]);
        }
        14 => screen.write_literal(&text(rng)),
        15..=17 => write!(screen.words(), "{}{}", text(rng), text(rng)),
        18 | 19 => write!(screen.field(region(rng), align), "{}", text(rng)),
        20 => write!(
            screen.field(region(rng), align),
            "{}",
            Number::new(rng.i32(..))
        ),
        21 => menu(screen, rng),
        22 => Pager::new().draw(screen, region(rng), &text(rng)),
        23 => screen.put(
            Position::new(rng.u8(..22), rng.u8(..4)),
            rng.char(..),
            Video::Normal,
        ),
        24 => {
            let saved = screen.save_cursor();
            screen.write_str(&text(rng));
            screen.restore_cursor(saved);
        }
        25 => {
            let sequence = ["\x1b[?25h", "\x1b[2;3H\x1b[K", "\x1b[2P", "\x1bM"][rng.usize(..4)];
            Vt100::tty().write_bytes(screen, format!("{sequence}{}", text(rng)).as_bytes());
        }
        _ => screen.write_str(&text(rng)),
    }
}

/// `frame` makes that many random calls on the compact terminal that drives `panel`, and flushes.
fn compare<M: AnyModule>(
    pair: &Pair<M>,
    link: Link,
    seed: u64,
    panel: &Panel,
    mut frame: impl FnMut(u8, &mut Rng),
) {
    let (mut rng, mut terminal) = (Rng::with_seed(seed), pair.on(link));
    for round in 0..sample::count(60, 300) {
        let (count, mut same) = (rng.u8(1..6), rng.clone());
        frame(count, &mut same);
        terminal.frame(|screen| calls(screen, count, &mut rng));
        let place = format!("{link:?}, seed {seed}, round {round}");
        assert_eq!(panel.lines(), terminal.panel.lines(), "{place}");
        assert_eq!(look(panel), look(&terminal.panel), "{place}");

        panel.reset_counters();
        frame(0, &mut same);
        assert_eq!(
            panel.counters().operations,
            0,
            "a second flush sends nothing"
        );
    }
    panel.assert_no_violations();
}

fn blocking<M: AnyModule, B: From<AnyBus> + Bus<Error = BusError>>(
    pair: &Pair<M>,
    link: Link,
    seed: u64,
) {
    let panel = Panel::new(pair.model);
    let mut lcd = CompactTerminal::new_with_glyphs(pair.direct::<B>(&panel, link));
    compare(pair, link, seed, &panel, |count, rng| {
        (lcd.frame(|screen| calls(screen, count, rng))).unwrap();
    });
}

fn case<M: AnyModule>(pair: Pair<M>) {
    for (link, seed) in pair.sampled_links() {
        let (pair, seed) = (pair.variant(seed), seed + 100 * pair.turn() as u64);
        if link.is_pins() {
            blocking::<M, Unbatched>(&pair, link, seed);
        } else {
            blocking::<M, AnyBus>(&pair, link, seed);
        }
    }
}

macro_rules! plain {
    ($name:ident) => {
        plain!(Model::$name, module::$name)
    };
    ($model:expr, $module:expr) => {
        pair!(
            $model,
            $module.with_controls(Controls::PLAIN).without_font()
        )
    };
}

#[test]
fn it_shows_what_the_plain_terminal_does_on_every_module() {
    case(plain!(MI1602M));
    case(plain!(MI4004D));
    case(plain!(MS_10_2004F));
    case(plain!(HD44780_16X1_SPLIT));
    if sample::IS_FULL {
        case(plain!(MI4002G));
        case(plain!(HD44780_8X2));
        case(plain!(HD44780_16X1));
        case(plain!(HD44780_16X4));
        case(plain!(HD44780_20X2));
        case(plain!(HD44780_20X4));
        case(plain!(HD44780_24X2));
        case(plain!(Model::aip31068(16, 2), module::aip31068::<16, 2>()));
        case(plain!(
            Model::st7032(16, 2),
            module::st7032::<16, 2>(Supply::V3_3)
        ));
        case(plain!(
            Model::st7036(16, 3),
            module::st7036::<16, 3>(Supply::V3_3)
        ));
        case(plain!(Model::ws0010(16, 2), crate::rig::WS0010));
    }
}

#[test]
fn it_does_so_with_other_roms_and_adapters() {
    case(plain!(Model::MI1602M, module::MI1602M.with_rom(&rom::A02)));
    case(plain!(Model::MI1602M, module::MI1602M.with_rom(&SHUFFLED)));
    for link in Link::SLOW_ADAPTERS {
        blocking::<_, AnyBus>(&plain!(MI1602M), link, 1);
    }
}

#[test]
fn it_does_so_when_awaited() {
    let pair = plain!(MI4004D);
    for (link, seed) in pair.sampled_links() {
        let panel = Panel::new(pair.model);
        let direct = pair.direct::<AnyBus>(&panel, link);
        let mut lcd = CompactTerminal::new_with_glyphs(direct.into_async());
        compare(&pair, link, seed, &panel, |count, rng| {
            block_on(lcd.frame(|screen| calls(screen, count, rng))).unwrap();
        });
    }
}
