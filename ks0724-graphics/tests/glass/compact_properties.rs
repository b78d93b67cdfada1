//! Seeded random calls: the compact terminal must show the dots that the terminal does in ASCII.

use fastrand::Rng;
use ks0724_graphics::module::{self, Bias, Module};
use ks0724_graphics::terminal::ui::{Align, Items, Key, Menu, Region, Steps};
use ks0724_graphics::terminal::{Controls, LongLines, Terminal, TextScreen, Vt100};
use ks0724_graphics::{ExactBuffer, Rotation, font};
use lcd_panel_sim::{Line, Model, Panel};

use crate::common::{block_on, odd_module, sample, wire, wire_compact};

const TEXT: [&str; 14] = [
    "\n",
    "\n",
    "\n\n\n",
    "\r",
    "\t",
    "\x08",
    "\x07\x7F",
    " ",
    "Łódź",
    "e\u{301}",
    "“it’s” –",
    "\u{A0}",
    "█ガ",
    "a line that is longer than any row",
];
const ESCAPES: [&str; 16] = [
    "[7m", "[7m", "[0m", "[K", "[1K", "[J", "[1J", "[2A", "[3B", "[4C", "[2;9H", "[99;99H", "7",
    "8", "[?25h", "[?25l",
];
/// Those that only a `Vt100` obeys: they move cells every way.
const EDITS: [&str; 7] = ["[2@", "[3P", "[1L", "[2M", "M", "[2;4r", "[r"];

/// An application that draws at random. Two with the same seed draw the same.
struct Scribbler {
    rng: Rng,
    has_escapes: bool,
    menu: Menu,
    is_on: bool,
    level: i16,
}

impl Scribbler {
    fn new(seed: u64, has_escapes: bool) -> Self {
        Self {
            rng: Rng::with_seed(seed),
            has_escapes,
            menu: Menu::default(),
            is_on: false,
            level: 0,
        }
    }

    fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        among[self.rng.usize(..among.len())]
    }

    fn text(&mut self) -> String {
        let pieces = (0..self.rng.u8(1..8)).map(|_| match self.rng.u8(..8) {
            0..3 => self.pick(&TEXT).into(),
            3 if self.has_escapes => format!("\x1B{}", self.pick(&ESCAPES)),
            _ => (0..3).map(|_| self.rng.char(' '..='~')).collect(),
        });
        pieces.collect::<Vec<String>>().concat()
    }

    fn region(&mut self) -> Region {
        let (left, top) = (self.rng.u8(..12), self.rng.u8(..8));
        Region::new(left..self.rng.u8(left..24), top..self.rng.u8(top..10))
    }

    fn scribble(&mut self, screen: &mut impl TextScreen) {
        let text = self.text();
        match self.rng.u8(..40) {
            0 => screen.clear(),
            1 => screen.reset(),
            2 => screen.write_str("\x0C"),
            3 => screen.set_scroll_region(self.region().rows()),
            4 | 5 => screen.set_scroll_region(..),
            6 => screen.set_position(self.rng.u8(..24), self.rng.u8(..10)),
            7 => screen.set_long_lines(self.pick(&[LongLines::Wrap, LongLines::Cut])),
            8 | 9 => screen.set_cursor(self.rng.bool()),
            10 => screen.erase(self.region()),
            11 => screen.write_literal(&text),
            12 => screen.write_bytes(&text.as_bytes()[..self.rng.usize(..text.len())]),
            13 | 14 => screen.words().write_str(&text),
            15..19 => self.field(screen, &text),
            19..22 => self.menu(screen),
            22 | 23 => {
                let edit = format!("\x1B{}", self.pick(&EDITS));
                Vt100::logger().write_bytes(screen, edit.as_bytes());
            }
            _ => screen.write_str(&text),
        }
    }

    fn field(&mut self, screen: &mut impl TextScreen, text: &str) {
        let align = self.pick(&[Align::Left, Align::Centre, Align::Right]);
        let mut field = screen.field(self.region(), align);
        match self.rng.u8(..3) {
            0 => field.inverse().write_str(text),
            1 => field.with_word_wrap().write_str(text),
            _ => field.write_str(text),
        }
    }

    fn menu(&mut self, screen: &mut impl TextScreen) {
        let key = self.pick(&[Key::Up, Key::Down, Key::Down, Key::Select, Key::Back]);
        let region = if self.rng.bool() {
            Region::ALL
        } else {
            self.region()
        };
        let mut items = |items: &mut Items<'_>| {
            items.heading("Oven");
            items.toggle("Lüfter", &mut self.is_on);
            items.number("Level", &mut self.level, -5..=5, Steps::of(1));
            items.submenu("More", |items| items.back("Back"));
            for label in ["Start", "Stop", "Calibrate the second probe", "A", "B", "C"] {
                items.action(label);
            }
        };
        self.menu.handle(key, &mut items);
        self.menu.draw(screen, region, items);
    }
}

/// Plays a seed on a terminal, and on a blocking and an async compact one.
fn play<const W: usize, const P: usize>(module: Module<W, P>, model: Model, seed: u64) {
    let (is_upside_down, has_escapes) = (seed % 2 == 1, seed % 3 != 2);
    let controls = if has_escapes {
        Controls::ESCAPES
    } else {
        Controls::PLAIN
    };
    let panels = [(); 3].map(|()| Panel::new(model.variant(seed)));
    let compact = |panel: &Panel| {
        let mut terminal = wire_compact(panel, module).with_controls(controls);
        terminal.set_upside_down(is_upside_down.into());
        terminal.with_reset(panel.pin(Line::Reset))
    };
    let mut display = wire(&panels[0], module, ExactBuffer::new());
    if is_upside_down {
        display.set_rotation(Rotation::Deg180);
    }
    let mut terminal = Terminal::new_with_font(display, &font::ASCII);
    let (mut blocking, mut asynch) = (compact(&panels[1]), compact(&panels[2]).into_async());

    let mut scribblers = [(); 3].map(|()| Scribbler::new(seed, has_escapes));
    let mut rng = Rng::with_seed(!seed);
    for step in 0..sample::count(60, 200) {
        scribblers[0].scribble(&mut terminal.screen());
        scribblers[1].scribble(blocking.screen());
        scribblers[2].scribble(asynch.screen());
        match rng.u8(..60) {
            0 => terminal
                .init()
                .and(blocking.init())
                .and(block_on(asynch.init())),
            1 => terminal
                .flush()
                .and(blocking.recover())
                .and(block_on(asynch.recover())),
            2..30 => terminal
                .flush()
                .and(blocking.flush())
                .and(block_on(asynch.flush())),
            _ => continue,
        }
        .unwrap();
        // Shown if the test fails.
        println!("{}, seed {seed}, step {step}", model.name());
        for panel in &panels[1..] {
            panel.assert_dots(panels[0].dots());
            panel.assert_no_violations();
        }
        assert_eq!(
            panels[1].counters().bus_bytes,
            panels[2].counters().bus_bytes
        );
    }
}

/// Each module gets seeds of its own, which take it both ways up.
fn check<const W: usize, const P: usize>(module: Module<W, P>, model: Model, index: u64) {
    let count = sample::count(2, 6);
    for seed in index * count..(index + 1) * count {
        play(module, model, seed);
    }
}

#[test]
fn random_calls_on_every_preset() {
    check(module::MI10065A_G, Model::MI10065A_G, 0);
    check(module::DOGM128, Model::DOGM128, 1);
    check(module::DOGL128, Model::DOGL128, 2);
    check(module::DOGM132, Model::DOGM132, 3);
    check(module::NHD_C12864, Model::NHD_C12864, 4);
    check(module::JLX12864, Model::JLX12864, 5);
    check(module::NHD_C12832, Model::NHD_C12832, 6);
    check(module::ERC12864, Model::ERC12864, 7);
    check(module::LM6059, Model::LM6059, 8);
    check(module::MINI12864, Model::MINI12864, 9);
    check(module::JLX12864_ST7567, Model::JLX12864_ST7567, 10);
    check(module::ENH_DG128064, Model::ENH_DG128064, 11);
}

#[test]
fn random_calls_on_modules_that_a_user_describes() {
    let (module, model) = odd_module();
    check(module, model, 12);

    let module = Module::<131, 6>::new(Bias::Ninth, 0, 0).with_first_segment(1);
    check(module, Model::graphic(131, 48).with_first_segment(1), 13);
    check(
        Module::<6, 1>::new(Bias::Ninth, 7, 63),
        Model::graphic(6, 8),
        14,
    );
    // Too narrow for a cell.
    check(
        Module::<5, 2>::new(Bias::Ninth, 7, 63),
        Model::graphic(5, 16),
        15,
    );
}
