//! The menu's keys, how it finds its selection again, and how it shapes text.

use lcd_fonts::FULL;
use lcd_ui::Key::{Back, Down, Select, Up};
use lcd_ui::{Items, Key, MemoryScreen, Menu, MenuEvent, Region, Steps};

#[test]
fn an_edit_shows_at_once_and_changes_the_value_when_it_is_confirmed() {
    let (mut screen, mut menu, mut target) = (MemoryScreen::<16, 2>::new(), Menu::new(), 215_i16);
    let mut press = |keys: &[Key], shown: [&str; 2]| {
        let mut items = |items: &mut Items<'_>| {
            items.submenu("Heat", |items| {
                items.number(
                    "Target",
                    &mut target,
                    0..=222,
                    Steps::of(5).with_decimals(1),
                );
            });
        };
        let events = Vec::from_iter(keys.iter().filter_map(|&key| menu.handle(key, &mut items)));
        menu.draw(&mut screen, Region::ALL, items);
        screen.assert_lines(shown);
        (events, target)
    };
    assert_eq!(
        press(&[Select, Select, Up], [">Target   [22.0]", " Back"]),
        (vec![], 215)
    );
    assert_eq!(
        press(&[Back], [">Target     21.5", " Back"]),
        (vec![MenuEvent::Cancelled], 215)
    );
    assert_eq!(
        press(&[Select, Up, Up, Select], [">Target     22.2", " Back"]),
        (vec![MenuEvent::Changed], 222)
    );
    assert_eq!(
        press(&[Down, Select, Back], [">Heat          >", ""]),
        (vec![MenuEvent::Closed], 222)
    );
}

#[test]
fn the_selection_follows_its_item_and_a_key_never_lands_on_another() {
    // Boost, cells, and how often Info and Erase were chosen.
    let mut values = [50_u8, 2, 0, 0];
    let mut menu = Menu::new();
    let mut press = |has_boost: bool, keys: &[Key]| {
        for &key in keys {
            menu.handle(key, |items| {
                if has_boost {
                    items.number("Boost", &mut values[0], 0..=100, Steps::of(1));
                }
                items.number("Cells", &mut values[1], 1..=6, Steps::of(1));
                values[2] += u8::from(items.action("Info"));
                values[3] += u8::from(items.action("Erase"));
            });
        }
        (values, menu.is_editing())
    };
    press(true, &[Select, Up]);
    assert_eq!(press(false, &[Select]), ([50, 2, 0, 0], false));
    press(false, &[Select, Up]);
    assert_eq!(press(true, &[Select, Down]), ([50, 3, 0, 0], false));
    assert_eq!(press(false, &[Select]), ([50, 3, 1, 0], false));
}

#[test]
fn an_edit_goes_on_when_its_item_takes_another_wide_type() {
    let (mut menu, steps) = (Menu::new(), Steps::of(5));
    let (mut signed, mut unsigned, mut wide) = (-2_i32, 0_u32, 0_i64);
    for key in [Select, Up] {
        menu.handle(key, |items| {
            _ = items.number("Depth", &mut signed, -50..=50, steps)
        });
    }
    menu.handle(Up, |items| {
        _ = items.number("Depth", &mut wide, -50..=50, steps)
    });
    menu.handle(Select, |items| {
        _ = items.number("Depth", &mut unsigned, 0..=50, steps)
    });
    assert_eq!((signed, wide, unsigned), (-2, 0, 8));
}

#[test]
fn a_list_may_shrink_under_a_selected_label_that_changes_at_every_call() {
    let (mut screen, mut menu, mut calls) = (MemoryScreen::<8, 2>::new(), Menu::new(), 0);
    let short = |items: &mut Items<'_>| {
        for label in ["A", "B", "C"] {
            items.action(label);
        }
    };
    let mut long = |items: &mut Items<'_>| {
        short(items);
        short(items);
        calls += 1;
        items.action(&calls.to_string());
    };
    menu.handle(Up, &mut long);
    menu.draw(&mut screen, Region::ALL, long);
    menu.draw(&mut screen, Region::ALL, short);
    menu.handle(Down, short);
    menu.draw(&mut screen, Region::ALL, short);
    screen.assert_lines([">A", " B     v"]);
}

#[test]
fn text_is_measured_and_cut_in_the_cells_that_it_takes_with_or_without_a_font() {
    let items = |items: &mut Items<'_>| {
        items.info("Cafe\u{301}", "ガス");
        items.info("a\tb\r\0", "\u{FEFF}😀");
        // Only with its accent is the `e` no hexadecimal digit.
        items.action("Zones 123e\u{301}");
    };
    let mut screen = MemoryScreen::<10, 3>::new();
    Menu::new().draw(&mut screen, Region::ALL, items);
    screen.assert_lines([">Cafe   ガス", " a b\u{FFFD}    😀", " Zones 12#"]);

    let mut screen = screen.with_font(&FULL);
    Menu::new().draw(&mut screen, Region::ALL, items);
    screen.assert_lines([">Café  ｶﾞｽ", " a b\u{FFFD}    😀", " Zones 123"]);
}
