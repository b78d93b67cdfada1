//! A menu shows what it will store, and stores it in the item that was chosen.

use std::cell::Cell;

use charlcd_terminal::ui::Key::{Back, Down, Select, Up};
use charlcd_terminal::ui::{Items, Menu, MenuEvent, Number, Steps, TextEntry};

use crate::rig::{Rig, ShownMenu, character_module, corner, graphic_module};

on_both_kinds!(
    a_long_value_is_marked_and_scrolls_while_selected,
    a_long_choice_can_be_read_while_it_is_edited,
    a_numbered_label_is_marked_and_can_be_read_during_its_edit,
    an_edit_shows_what_it_will_store_when_the_range_shrinks,
    a_plain_label_stands_still_during_its_edit,
    a_long_unit_scrolls_beside_its_number,
    an_unselected_number_is_whole_or_not_there,
    a_number_is_spelt_alike_in_every_type,
    a_submenu_that_is_too_long_still_has_a_way_back,
);

fn a_long_value_is_marked_and_scrolls_while_selected(rig: &mut impl Rig) {
    let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
        items.info("IP", "192.168.178.234");
        items.action("Renew");
        items.action("Forget");
    });
    let looks = menu.watch(0, 8);
    assert!(looks.contains(&">192.168.178.2#".into()), "{looks:?}");
    assert!(looks.contains(&">#2.168.178.234".into()), "{looks:?}");
    menu.press(&[Down]);
    assert_eq!(menu.rows()[0], " IP 192.168.17#");
}

fn a_long_choice_can_be_read_while_it_is_edited(rig: &mut impl Rig) {
    let options = [(2, "Workshop-Router-2G"), (5, "Workshop-Router-5G")];
    let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
        items.choice("Network", &mut 2, &options);
    });
    for (key, end) in [(Select, "Router-2G"), (Down, "Router-5G")] {
        menu.press(&[key]);
        let looks = menu.watch(0, 4);
        assert_eq!(looks[0], "*Workshop-Route#");
        assert!(looks.iter().any(|look| look.ends_with(end)), "{looks:?}");
    }
}

fn a_numbered_label_is_marked_and_can_be_read_during_its_edit(rig: &mut impl Rig) {
    let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
        for label in ["Channel 11", "Channel 12", "Channel 13"] {
            items.number(label, &mut 30_u8, 0..=100, Steps::of(1).with_unit("%"));
        }
    });
    assert_eq!(menu.rows()[1], " Channel 12 30%▼");
    menu.press(&[Down, Select]);
    let looks = menu.watch(1, 2);
    assert_eq!(looks[..2], [">Channel # [30%]", ">hannel 12 [30%]"]);
}

fn a_plain_label_stands_still_during_its_edit(rig: &mut impl Rig) {
    let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
        items.number(
            "Temperature limit",
            &mut 60_u8,
            0..=99,
            Steps::of(1).with_unit("°C"),
        );
    });
    menu.press(&[Select]);
    assert_eq!(menu.watch(0, 8), [">Temperat [60°C]"]);
}

fn a_long_unit_scrolls_beside_its_number(rig: &mut impl Rig) {
    let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
        items.reading("Flow", Number::new(12500), " litres/minute");
    });
    let looks = menu.watch(0, 12);
    assert!(looks.contains(&">12500#es/minute".into()), "{looks:?}");
}

fn an_unselected_number_is_whole_or_not_there(rig: &mut impl Rig) {
    for (speed, shown) in [
        (1_250_000, " Max spe 1250000"),
        (12_500_000, " Max spe #######"),
    ] {
        let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
            items.action("Start");
            items.reading("Max speed", Number::new(speed), " rpm");
        });
        assert_eq!(menu.rows()[1], shown);
    }
}

#[test]
fn a_number_is_marked_as_soon_as_it_starts_to_leave_by_dots() {
    let rig = &mut graphic_module();
    let mut menu = ShownMenu::new(rig, corner(16, 1), |items| {
        _ = items.action("12 is the zone number")
    });
    assert!(menu.rows()[0].starts_with(">12"));
    (0..18).for_each(|_| menu.menu.tick());
    for _ in 0..6 {
        menu.menu.tick();
        assert!(menu.rows()[0].starts_with(">#"), "{:?}", menu.rows());
    }
}

#[test]
fn an_unselected_choice_shows_the_start_of_a_long_name() {
    let rig = &mut character_module();
    let mut menu = ShownMenu::new(rig, corner(20, 4), |items| {
        items.action("Start");
        items.choice("Profile", &mut 0, &[(0, "Lead-free-slow")]);
    });
    assert_eq!(menu.rows()[1], " Profile Lead-free-#");
}

fn an_edit_shows_what_it_will_store_when_the_range_shrinks(rig: &mut impl Rig) {
    let (level, limit) = (Cell::new(80_u8), Cell::new(100));
    let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
        let mut value = level.get();
        items.number("Level", &mut value, 0..=limit.get(), Steps::of(7));
        level.set(value);
    });
    menu.press(&[Select]);
    limit.set(50);
    assert_eq!(menu.rows(), [">Level      [50]"]);
    menu.press(&[Down]);
    assert_eq!(menu.rows(), [">Level      [45]"]);
    limit.set(40);
    assert_eq!(menu.rows(), [">Level      [40]"]);
    menu.press(&[Select]);
    assert_eq!(level.get(), 40);
}

fn a_number_is_spelt_alike_in_every_type(rig: &mut impl Rig) {
    for value in [i16::MIN, -1000, -7, 0, 9, 10, 215, i16::MAX] {
        for decimals in [0, 1, 3, 5, 8, 13, 14, 15, 255] {
            let steps = Steps::of(1).with_decimals(decimals);
            let mut menu = ShownMenu::new(rig, corner(16, 4), |items| {
                items.number("", &mut { value }, i16::MIN..=i16::MAX, steps);
                items.number("", &mut i32::from(value), i32::MIN..=i32::MAX, steps);
                items.number("", &mut i64::from(value), i64::MIN..=i64::MAX, steps);
                items.reading("", Number::new(value).with_decimals(decimals), "");
            });
            let rows = menu.rows();
            // The first row has the marker.
            let [short, long, longer, reading] = [0, 1, 2, 3].map(|row| &rows[row][1..]);
            assert_eq!([short, long, longer], [reading; 3]);
        }
    }
}

fn a_submenu_that_is_too_long_still_has_a_way_back(rig: &mut impl Rig) {
    for (count, has_own_back) in [(254, false), (255, false), (300, false), (300, true)] {
        let mut menu = ShownMenu::new(rig, corner(16, 2), |items| {
            items.submenu("Files", |items| {
                (0..count).for_each(|file| _ = items.action(&format!("File {file}")));
                if has_own_back {
                    items.back("Back");
                }
            });
        });
        menu.press(&[Select, Up]);
        assert_eq!(menu.rows()[1], ">Back");
        menu.press(&[Select]);
        assert_eq!(menu.rows(), [">Files         >"]);
    }
}

/// What `value` becomes in an edit of these keys, where `+` is Up and `-` is Down.
fn edited<T>(mut value: T, low: T, high: T, step: u32, keys: &str) -> T
where
    T: Copy + PartialEq + Into<i64> + TryFrom<i64>,
{
    let mut menu = Menu::new();
    let keys = keys.chars().map(|key| if key == '+' { Up } else { Down });
    for key in [Select].into_iter().chain(keys).chain([Select]) {
        menu.handle(key, |items| {
            _ = items.number("", &mut value, low..=high, Steps::of(step))
        });
    }
    value
}

#[test]
fn leaving_an_end_returns_to_the_steps_on_which_the_edit_began() {
    assert_eq!(edited(10_u8, 1, 100, 10, "-"), 1);
    assert_eq!(edited(10_u8, 1, 100, 10, "---+"), 10);
    assert_eq!(edited(u32::MAX - 3, 0, u32::MAX, 10, "++--"), u32::MAX - 13);
    assert_eq!(edited(-5, i64::MIN, i64::MAX, u32::MAX, "+-"), -5);
    assert_eq!(edited(0, i16::MIN, i16::MAX, u32::MAX, "-+"), 0);
    assert_eq!(edited(5_u8, 0, 9, 0, "++"), 5);

    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let (low, high, step) = (rng.i8(..0), rng.i8(0..), rng.i32(1..100));
        let start = rng.i8(low..=high);
        let keys = String::from_iter((0..12).map(|_| if rng.bool() { '+' } else { '-' }));
        let is_stop = |&stop: &i8| (i32::from(stop) - i32::from(start)) % step == 0;
        let expected = keys.chars().fold(start, |now, key| match key {
            '+' => (now..=high).skip(1).find(is_stop).unwrap_or(high),
            _ => (low..now).rfind(is_stop).unwrap_or(low),
        });
        assert_eq!(edited(start, low, high, step as u32, &keys), expected);
        let wide = edited(
            i32::from(start),
            low.into(),
            high.into(),
            step as u32,
            &keys,
        );
        assert_eq!(wide, expected.into());
    }
}

#[test]
fn steps_in_32_bits_end_where_those_in_64_do() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..500 {
        let mut numbers = [(); 3].map(|()| rng.u32(..));
        numbers.sort_unstable();
        let step = rng.u32(..) >> rng.u32(..32);
        let keys = String::from_iter((0..12).map(|_| if rng.bool() { '+' } else { '-' }));
        let [low, start, high] = numbers.map(i64::from);
        let expected = edited(start, low, high, step, &keys);

        let [low, start, high] = numbers;
        assert_eq!(i64::from(edited(start, low, high, step, &keys)), expected);
        let [low, start, high] = numbers.map(|number| i32::MIN.wrapping_add_unsigned(number));
        let signed = edited(start, low, high, step, &keys);
        assert_eq!(i64::from(signed), expected + i64::from(i32::MIN));
    }
}

#[derive(Default)]
struct Mixer {
    has_notice: bool,
    first: usize,
    levels: [u8; 3],
}

impl Mixer {
    fn items(&mut self, items: &mut Items<'_>) {
        if self.has_notice {
            items.action("Notice");
        }
        for level in &mut self.levels[self.first..] {
            items.number("Level", level, 0..=9, Steps::of(1));
        }
    }
}

#[test]
fn an_edit_follows_its_item_among_namesakes() {
    let (mut menu, mut mixer) = (Menu::new(), Mixer::default());
    for key in [Down, Select, Up] {
        menu.handle(key, |items| mixer.items(items));
    }
    mixer.has_notice = true;
    menu.handle(Select, |items| mixer.items(items));
    assert_eq!(mixer.levels, [0, 1, 0]);
}

#[test]
fn an_edit_ends_when_a_namesake_comes_or_goes() {
    for (before, after) in [(0, 1), (1, 0)] {
        let (mut menu, mut mixer) = (Menu::new(), Mixer::default());
        mixer.first = before;
        for key in [Down, Select, Up] {
            menu.handle(key, |items| mixer.items(items));
        }
        mixer.first = after;
        assert_eq!(menu.handle(Select, |items| mixer.items(items)), None);
        assert_eq!((mixer.levels, menu.is_editing()), ([0; 3], false));
    }
}

#[test]
fn a_key_does_not_reach_a_namesake_of_another_kind() {
    let (mut menu, mut is_on) = (Menu::new(), false);
    menu.handle(Select, |items| {
        _ = items.number("Fan", &mut 0_u8, 0..=9, Steps::of(1))
    });
    assert_eq!(
        menu.handle(Select, |items| _ = items.toggle("Fan", &mut is_on)),
        None
    );
    assert!(!is_on);
}

#[test]
fn the_edit_of_a_choice_ends_when_another_option_takes_its_place() {
    let before = [(0, "Attic"), (1, "Barn"), (2, "Cellar")];
    for (after, stored) in [
        (&[(1, "Barn"), (2, "Cellar")][..], 0),
        (&[(3, "Annex"), (4, "Shed"), (0, "Attic"), (1, "Barn")], 0),
        (&[(0, "Attic"), (1, "Barn")], 1),
        (&[(0, "Boden"), (1, "Scheune"), (2, "Keller")], 1),
        (&[(0, "Attic"), (2, "Cellar")], 0),
    ] {
        let (mut menu, mut room) = (Menu::new(), 0);
        for (key, options) in [(Select, &before[..]), (Down, &before), (Select, after)] {
            menu.handle(key, |items| _ = items.choice("Room", &mut room, options));
        }
        assert_eq!((room, menu.is_editing()), (stored, false), "{after:?}");
    }
}

#[test]
fn a_key_stays_in_its_submenu_among_namesakes() {
    let (mut menu, mut erased) = (Menu::new(), Vec::new());
    for (key, has_notice) in [(Down, false), (Select, false), (Select, true)] {
        menu.handle(key, |items| {
            if has_notice {
                items.action("Notice");
            }
            for card in 0..2 {
                items.submenu("Card", |items| {
                    erased.extend(items.action("Erase").then_some(card))
                });
            }
        });
    }
    assert_eq!(erased, [1]);
}

#[test]
fn a_text_entry_that_is_made_anew_keeps_its_text() {
    let (mut menu, mut name) = (Menu::new(), String::from("AB"));
    let events = [Select, Select, Select, Select, Back].map(|key| {
        menu.handle(key, |items| {
            let mut entry = TextEntry::<8>::new(&name).unwrap();
            if items.text("Name", &mut entry) {
                name = entry.as_str().into();
            }
        })
    });
    assert_eq!(events, [None, None, None, None, Some(MenuEvent::Closed)]);
    assert_eq!(name, "AB");
}
