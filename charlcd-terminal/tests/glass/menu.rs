//! The menu, from the keys to the glass.

use charlcd_terminal::ui::Key::{Anticlockwise, Back, Clockwise, Down, Select, Up};
use charlcd_terminal::ui::{Items, Key, Menu, MenuEvent, Number, Region, Steps, TextEntry};
use charlcd_terminal::{AnyModule, module};
use lcd_panel_sim::Model;

use crate::rig::{Pair, Rig, sample};

#[derive(Clone, Debug, PartialEq)]
struct Settings {
    target: i16,
    mode: char,
    eco: bool,
    speed: u32,
    name: TextEntry<4>,
    purges: u8,
    has_pump: bool,
}

impl Settings {
    fn items(&mut self, items: &mut Items<'_>) {
        let degrees = Steps::of(5).with_decimals(1).with_unit("°C");
        items.number("Target", &mut self.target, -10..=612, degrees);
        items.choice("Mode", &mut self.mode, &[('a', "Auto"), ('h', "Heat")]);
        items.toggle("Eco", &mut self.eco);
        if self.has_pump {
            items.submenu("Pump", |items| {
                items.number(
                    "Speed",
                    &mut self.speed,
                    0..=u32::MAX,
                    Steps::of(3_000_000_000),
                );
                items.submenu("Service", |items| {
                    self.purges += u8::from(items.action("Purge the whole circuit now"));
                    items.back("Zurück");
                });
            });
        }
        items.text("Name", &mut self.name);
    }
}

struct Product<M: AnyModule> {
    rig: Rig<M>,
    menu: Menu,
    settings: Settings,
}

impl<M: AnyModule> Product<M> {
    fn on(pair: Pair<M>) -> Self {
        let settings = Settings {
            target: 600,
            mode: 'a',
            eco: false,
            speed: 7,
            name: TextEntry::new("Ab").unwrap(),
            purges: 0,
            has_pump: true,
        };
        let mut product = Self {
            rig: pair.rig(),
            menu: Menu::new(),
            settings,
        };
        product.press(&[]);
        product
    }

    /// Gives the last key's event.
    fn press(&mut self, keys: &[Key]) -> Option<MenuEvent> {
        let Self {
            rig,
            menu,
            settings,
        } = self;
        let mut event = None;
        for &key in keys {
            event = menu.handle(key, |items| settings.items(items));
        }
        rig.frame(|screen| menu.draw(screen, Region::ALL, |items| settings.items(items)));
        event
    }
}

#[test]
fn it_scrolls_with_hints_and_goes_round() {
    let mut product = Product::on(pair!(MI1602M));
    product.rig.shows(&[">Target  60.0°C", " Mode      Auto▼"]);
    product.press(&[Down, Clockwise]);
    product.rig.shows(&[" Mode      Auto▲", ">Eco        Off▼"]);
    product.press(&[Up, Anticlockwise, Up]);
    product.rig.shows(&[" Pump         >▲", ">Name        Ab"]);
    product.press(&[Down]);
    product.rig.shows(&[">Target  60.0°C", " Mode      Auto▼"]);

    let plain = Product::on(pair!(Model::MI1602M, module::MI1602M));
    plain.rig.shows(&[">Target 60.0°C", " Mode     Auto v"]);
}

#[test]
fn a_number_changes_only_when_it_is_confirmed_and_stays_in_range() {
    let mut product = Product::on(pair!(MI1602M));
    assert_eq!(product.press(&[Select, Up, Clockwise, Down]), None);
    assert_eq!(product.rig.panel.lines()[0], ">Target [60.5°C]");
    assert_eq!(product.press(&[Back]), Some(MenuEvent::Cancelled));
    assert_eq!(product.settings.target, 600);
    assert_eq!(product.press(&[Select, Select]), None);
    assert_eq!(
        product.press(&[Select, Up, Up, Up, Up, Select]),
        Some(MenuEvent::Changed)
    );
    assert_eq!(product.settings.target, 612);
    product.press(&[Select]);
    product.press(&[Down; 200]);
    assert_eq!(product.rig.panel.lines()[0], ">Target [-1.0°C]");
    assert!(product.menu.is_editing());
}

#[test]
fn choices_and_toggles_report_their_changes() {
    let mut product = Product::on(pair!(HD44780_20X4));
    assert_eq!(
        product.press(&[Down, Select, Up, Select]),
        Some(MenuEvent::Changed)
    );
    assert_eq!(product.press(&[Down, Select]), Some(MenuEvent::Changed));
    assert_eq!((product.settings.mode, product.settings.eco), ('h', true));
    assert_eq!(
        product.rig.panel.lines()[1..3],
        [" Mode          Heat ", ">Eco             On "]
    );
    assert_eq!(product.press(&[Back]), Some(MenuEvent::Closed));
}

#[test]
fn submenus_have_a_heading_and_a_way_back_for_three_buttons() {
    let mut product = Product::on(pair!(HD44780_20X4));
    product.press(&[Up, Up, Select]);
    product.rig.shows(&[
        "        Pump",
        ">Speed             7",
        " Service           >",
        " Back",
    ]);
    product.press(&[Select, Up, Up, Select]);
    assert_eq!(product.settings.speed, u32::MAX);
    assert_eq!(
        product.press(&[Down, Select, Select]),
        Some(MenuEvent::Chosen)
    );
    product
        .rig
        .shows(&["      Service", ">Purge the whole cir", " Zurück"]);
    assert_eq!(product.settings.purges, 1);
    assert_eq!(product.press(&[Down, Select, Down, Select]), None);
    assert!(
        product
            .rig
            .panel
            .lines()
            .iter()
            .any(|row| row.starts_with(">Pump"))
    );
}

#[test]
fn a_long_label_runs_while_it_is_selected() {
    let mut product = Product::on(pair!(MI1602M));
    product.press(&[Up, Up, Select, Down, Select]);
    (0..18 + 4 * 6).for_each(|_| product.menu.tick());
    product.press(&[]);
    product.rig.shows(&[">e the whole cir", " Zurück"]);
    product.press(&[Down]);
    product.rig.shows(&[" Purge the whole", ">Zurück"]);
}

#[test]
fn on_eight_columns_the_value_takes_turns_with_its_label_and_is_edited_alone() {
    let mut product = Product::on(pair!(HD44780_8X2));
    product.rig.shows(&[">Target", " Mode #▼"]);
    (0..18 + 7 * 6).for_each(|_| product.menu.tick());
    product.press(&[]);
    assert_eq!(product.rig.panel.lines()[0], ">60.0°C ");
    product.press(&[Select, Up]);
    assert_eq!(product.rig.panel.lines()[0], "* 60.5°C");
    product.press(&[Back, Up, Up, Select, Select, Up]);
    assert_eq!(product.rig.panel.lines()[0], "*#######");
}

#[test]
fn a_line_of_text_is_entered_with_three_buttons() {
    let mut product = Product::on(pair!(MI1602M));
    let mut row = |keys: &[Key]| {
        let event = product.press(keys);
        (product.rig.panel.lines()[1].trim_end().to_owned(), event)
    };
    assert_eq!(row(&[Up, Select, Up]).0, ">[B]b");
    assert_eq!(row(&[Select, Select]).0, ">Bb[OK]");
    assert_eq!(row(&[Up, Select, Up, Up, Select, Up]).0, ">BbAB[Esc]");
    assert_eq!(row(&[Up, Select]).0, ">BbA[Del]");
    assert_eq!(
        row(&[Up, Select]),
        (">Name       BbA".into(), Some(MenuEvent::Changed))
    );
    assert_eq!(
        row(&[Select, Up, Select, Back]),
        (">Name       BbA".into(), Some(MenuEvent::Cancelled))
    );
    assert_eq!(
        row(&[Select, Select, Select, Down, Down, Down, Select]).1,
        Some(MenuEvent::Cancelled)
    );
    assert_eq!(product.settings.name.as_str(), "BbA");
    assert_eq!(["toolong", "ä"].map(TextEntry::<4>::new), [None; 2]);
}

#[test]
fn a_submenu_that_vanishes_is_left() {
    let mut product = Product::on(pair!(MI1602M));
    product.press(&[Up, Up, Select, Select, Up]);
    product.settings.has_pump = false;
    product.press(&[]);
    assert_eq!(product.rig.panel.lines()[1], ">Name        Ab ");
    assert!(!product.menu.is_editing() && product.settings.speed == 7);
}

#[test]
fn under_any_keys_one_row_is_marked_and_no_value_changes_unreported() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let (mut product, mut rng) = (Product::on(pair), fastrand::Rng::with_seed(4));
        for _ in 0..sample::count(150, 1_500) {
            let before = product.settings.clone();
            product.menu.tick();
            let event =
                product.press(&[rng.choice([Up, Down, Down, Select, Select, Back]).unwrap()]);
            let is_reported = matches!(event, Some(MenuEvent::Changed | MenuEvent::Chosen));
            assert_eq!(product.settings != before, is_reported);
            let lines = product.rig.panel.lines();
            assert_eq!(
                lines
                    .iter()
                    .filter(|row| row.starts_with(['>', '*']))
                    .count(),
                1,
                "{lines:?}"
            );
            product.settings.purges = 0;
        }
    }
    every_module!(case);
}

#[test]
fn a_narrow_row_never_shows_part_of_a_number_or_a_unit() {
    let (mut rig, mut menu) = (pair!(HD44780_8X2).rig(), Menu::new());
    let items = |items: &mut Items<'_>| {
        items.reading("Capacity", Number::new(12_500), "mAh");
        items.info("V", "1.2");
    };
    let mut seen = std::collections::BTreeSet::new();
    for _ in 0..300 {
        rig.frame(|screen| menu.draw(screen, Region::ALL, items));
        seen.extend(rig.panel.lines());
        menu.tick();
    }
    assert_eq!(
        Vec::from_iter(seen),
        [" V   1.2", ">  12500", ">Capacit", ">apacity"]
    );
}
