//! A boiler's controller: a status page, a settings menu, an alarm and a log.
//!
//! It is written once for every module, and needs only `core`. `lcd-preview` and the RP2040 firmware
//! each hold this file, so that neither needs the other. A test keeps the two the same.

use charlcd_terminal::ui::{
    Align, Bar, BigDigits, Items, Key, LogView, Marquee, Menu, MenuEvent, Number, Pager, Region,
    Sparkline, Steps, TextEntry, TextScreen,
};

const TICKS_A_SECOND: u32 = 20;
const ALARM: &str = "Too hot! The burner is off. Check the pump and the valves, then press Select.";
const HINT: &str = "Select opens the settings, and Down the log";

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Auto,
    Heat,
    Away,
}

struct Settings {
    /// In tenths of a degree.
    target: u16,
    mode: Mode,
    eco: bool,
    pump_percent: u8,
    pump_runs_on: bool,
    limit: u8,
    backlight: bool,
    name: TextEntry<10>,
}

impl Settings {
    const FACTORY: Self = Self {
        target: 600,
        mode: Mode::Auto,
        eco: false,
        pump_percent: 70,
        pump_runs_on: true,
        limit: 80,
        backlight: true,
        name: TextEntry::new("Boiler").unwrap(),
    };

    fn items(&mut self, items: &mut Items<'_>) {
        let modes = [
            (Mode::Auto, "Auto"),
            (Mode::Heat, "Heat"),
            (Mode::Away, "Away"),
        ];
        let half_degrees = Steps::of(5).with_decimals(1).with_unit("°C");
        items.heading("Settings");
        items.number("Target", &mut self.target, 400..=750, half_degrees);
        items.choice("Mode", &mut self.mode, &modes);
        items.toggle("Eco", &mut self.eco);
        items.submenu("Pump", |items| {
            items.number(
                "Speed",
                &mut self.pump_percent,
                30..=100,
                Steps::of(10).with_unit("%"),
            );
            items.toggle("Run on after the burner stops", &mut self.pump_runs_on);
        });
        items.number(
            "Alarm at",
            &mut self.limit,
            50..=95,
            Steps::of(1).with_unit("°C"),
        );
        items.toggle("Backlight", &mut self.backlight);
        items.text("Name", &mut self.name);
        if items.action("Factory settings") {
            *self = Self::FACTORY;
        }
        items.back("Exit");
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Status,
    Menu,
    Log,
    Alarm,
}

pub(crate) struct Boiler {
    settings: Settings,
    page: Page,
    ticks: u32,
    /// The flow temperature now, and twice a second before now, in tenths of a degree.
    flow: u16,
    history: [u16; 16],
    menu: Menu,
    hint: Marquee,
    alarm: Pager,
    pub(crate) log: LogView<256>,
}

impl Default for Boiler {
    fn default() -> Self {
        let mut boiler = Self {
            settings: Settings::FACTORY,
            page: Page::Status,
            ticks: 0,
            flow: 0,
            history: [0; 16],
            menu: Menu::new(),
            hint: Marquee::new().with_ticks_a_cell(5).with_pause(20),
            alarm: Pager::new(),
            log: LogView::new(),
        };
        boiler.note("Power on");
        boiler
    }
}

impl Boiler {
    /// Takes a reading of the flow in tenths of a degree, 20 times a second.
    pub(crate) fn tick(&mut self, flow: u16) {
        let is_too_hot = |flow| flow > 10 * u16::from(self.settings.limit);
        match (is_too_hot(self.flow), is_too_hot(flow)) {
            (false, true) => {
                self.note("Too hot");
                self.page = Page::Alarm;
                self.alarm.restart();
                self.menu.restart();
            }
            (true, false) => self.note("Cool again"),
            _ => {}
        }
        if self.ticks % (TICKS_A_SECOND / 2) == 1 {
            self.history =
                core::array::from_fn(|age| self.history.get(age + 1).copied().unwrap_or(flow));
        }
        (self.flow, self.ticks) = (flow, self.ticks.wrapping_add(1));
        self.menu.tick();
        self.hint.tick();
    }

    pub(crate) fn handle(&mut self, key: Key) {
        match (self.page, key) {
            (Page::Status, Key::Select) => self.page = Page::Menu,
            (Page::Status, Key::Down) => self.page = Page::Log,
            (Page::Status, _) => {}
            (Page::Menu, _) => match self.menu.handle(key, |items| self.settings.items(items)) {
                Some(MenuEvent::Changed | MenuEvent::Chosen) => self.note("Settings saved"),
                Some(MenuEvent::Closed) => self.page = Page::Status,
                _ => {}
            },
            (Page::Log | Page::Alarm, Key::Select | Key::Back) => self.page = Page::Status,
            (Page::Log, _) => _ = self.log.handle(key),
            (Page::Alarm, _) => _ = self.alarm.handle(key),
        }
    }

    pub(crate) fn draw(&mut self, screen: &mut impl TextScreen) {
        screen.reset();
        screen.set_backlight(self.settings.backlight || self.page == Page::Alarm);
        match self.page {
            Page::Status => self.draw_status(screen),
            Page::Menu => self
                .menu
                .draw(screen, Region::ALL, |items| self.settings.items(items)),
            Page::Log => {
                let body = heading(screen, "Log");
                self.log.draw(screen, body);
            }
            Page::Alarm => {
                let body = heading(screen, "ALARM");
                self.alarm.draw(screen, body, ALARM);
            }
        }
    }

    fn draw_status(&mut self, screen: &mut impl TextScreen) {
        let (columns, rows) = (screen.size().columns, screen.size().rows);
        let flow = Number::new(self.flow).with_decimals(1);
        let mut row = heading(screen, self.settings.name.as_str()).rows().start;
        let mut gauge = columns;
        if rows >= 8 {
            write!(BigDigits::new(screen, Region::of(1.., 2..4)), "{flow}°C");
            Sparkline::new(&self.history, 500..=660).draw(screen, Region::of(10.., 6..7));
            (row, gauge) = (5, 9);
        }
        let (label, reading) = match rows {
            8.. => ("Target", Number::new(self.settings.target).with_decimals(1)),
            _ => ("Flow", flow),
        };
        write!(screen.field(Region::row(row), Align::Right), "{reading}°C");
        screen
            .field(Region::of(..columns - 7, row..=row), Align::Left)
            .write_str(if columns < 16 { "" } else { label });
        Bar::new(self.flow, 300..=900).draw(screen, Region::row(row + 1).with_columns(0..gauge));
        if rows > 2 {
            self.hint.draw(screen, Region::row(rows - 1), HINT);
        }
    }

    fn note(&mut self, event: &str) {
        let seconds = self.ticks / TICKS_A_SECOND;
        let [minutes, seconds] = [seconds / 60, seconds % 60].map(Number::new);
        writeln!(
            self.log,
            "{minutes}:{} {event}",
            seconds.with_width(2).with_zeros()
        );
    }
}

/// Shows `text` in the first row if the screen can spare one, and gives the rows that are left.
fn heading(screen: &mut impl TextScreen, text: &str) -> Region {
    if screen.size().rows <= 2 {
        return Region::ALL;
    }
    screen
        .field(Region::row(0), Align::Centre)
        .inverse()
        .write_str(text);
    Region::of(.., 1..)
}
