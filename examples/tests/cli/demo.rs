//! `list`, and the scenes as they are printed.

use crate::program::{
    CHARACTER_MODULES, Folder, GRAPHIC_MODULES, PRODUCTS, buses, glass, output, sample,
};

const EVERYWHERE: [&str; 8] = [
    "app",
    "gauges",
    "canvas",
    "log",
    "clock",
    "unicode",
    "marquee",
    "test-pattern",
];

fn scenes(module: &str) -> impl Iterator<Item = &'static str> {
    let own: &[_] = match module {
        _ if GRAPHIC_MODULES.contains(&module) => &["dashboard", "menu"],
        "ms-10-2004f" => &["line-shift"],
        _ => &[],
    };
    EVERYWHERE.iter().chain(own).copied()
}

fn modules() -> impl Iterator<Item = &'static str> {
    CHARACTER_MODULES
        .into_iter()
        .map(|(name, ..)| name)
        .chain(GRAPHIC_MODULES)
}

fn scenes_on_modules() -> impl Iterator<Item = (&'static str, &'static str)> {
    modules().flat_map(|module| scenes(module).map(move |scene| (scene, module)))
}

#[test]
fn list_names_every_module_bus_and_scene() {
    let list = output("list", "");
    let names: Vec<_> = list
        .lines()
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    for module in modules() {
        for name in scenes(module)
            .chain(buses(module).iter().copied())
            .chain([module])
        {
            assert!(names.contains(&name), "{name}");
        }
    }
}

#[test]
fn with_no_command_one_frame_of_each_named_module_is_printed() {
    let sheet = output("", "");
    for name in PRODUCTS {
        assert_eq!(sheet.matches(name).count(), 1, "{name}");
    }
    assert!(sheet.contains("Boiler log") && !sheet.contains('\x1B'));
    assert_eq!(sheet, output("demo", ""));
}

#[test]
fn what_is_left_open_is_chosen_to_fit() {
    for (arguments, shown) in [
        ("demo menu", &["MI10065A-G"][..]),
        ("demo app", &PRODUCTS),
        ("demo line-shift", &["MS-10-2004F"]),
        ("demo log --bus spi", &["MI10065A-G"]),
        ("demo --module mi4002g", &["MI4002G"]),
        ("demo --bus pcf8574", &PRODUCTS[..4]),
    ] {
        let sheet = output(&format!("{arguments} --frames 1"), "");
        let named: Vec<_> = PRODUCTS
            .into_iter()
            .filter(|name| sheet.contains(name))
            .collect();
        assert_eq!(named, shown);
    }
}

/// A violation would fail the run.
#[test]
fn every_scene_moves_and_shows_the_same_on_every_bus() {
    for (scene, module) in sample(scenes_on_modules(), 37) {
        let play = |bus, frames| {
            glass(&format!(
                "demo {scene} --module {module} --bus {bus} --frames {frames}"
            ))
        };
        let (first, later) = (play(buses(module)[0], 1), play(buses(module)[0], 70));
        assert!(!first.concat().trim().is_empty(), "{scene} on {module}");
        assert_eq!(
            first == later,
            scene == "test-pattern",
            "{scene} on {module}"
        );
        for bus in &buses(module)[1..] {
            assert_eq!(play(bus, 70), later, "{scene} on {module}, {bus}");
        }
    }
}

#[test]
fn every_scene_lasts_through_all_its_acts() {
    let folder = Folder::new();
    for (scene, module) in sample(scenes_on_modules(), 23) {
        let (_, stderr) =
            folder.succeed(&format!("demo {scene} --module {module} --frames 300"), "");
        assert_eq!(stderr, "");
    }
}

#[test]
fn the_log_scrolls_under_its_heading() {
    let rows = glass("demo log --module hd44780-20x4 --frames 50");
    assert!(rows[0].contains("Boiler log"));
    assert_eq!(
        rows[1..],
        [
            ":57 Pressure 1.4 bar",
            ":58 Pump started    ",
            ":59 Purging the flue"
        ]
    );
}

#[test]
fn no_city_loses_an_accent() {
    // The glass cannot tell a Greek or Cyrillic letter from its Latin twin.
    let pages = [
        ["Łódź", "иïв", "Zürich", "Győr"],
        ["θή", "Plzeň", "İzmir", "Málaga"],
        ["ﾄｳｷｮｳ", "Nîmes", "Århus", "Köln"],
        ["фия", "Tromsø", "Rīga", "Évora"],
    ];
    for module in ["mi4002g", "ms-10-2004f"] {
        for (page, cities) in pages.iter().enumerate() {
            let shown = glass(&format!(
                "demo unicode --module {module} --frames {}",
                60 * page + 1
            ))
            .concat();
            assert!(cities.iter().all(|city| shown.contains(city)), "{shown}");
        }
    }
}

#[test]
fn shifted_and_scrolled_rows_move_between_still_ones() {
    for (scene, frames_a_cell) in [("line-shift", 3), ("marquee", 5)] {
        let [before, after] =
            [2, 3].map(|cells| glass(&format!("demo {scene} --frames {}", cells * frames_a_cell)));
        assert_eq!((&before[0], &before[3]), (&after[0], &after[3]));
        for row in [1, 2] {
            assert!(
                after[row].starts_with(&before[row].chars().skip(1).collect::<String>()),
                "{after:?}"
            );
        }
    }
}

#[test]
fn the_test_pattern_marks_both_ends_of_every_row() {
    for (module, columns, rows) in CHARACTER_MODULES {
        let shown = glass(&format!("demo test-pattern --module {module} --frames 1"));
        assert!(
            shown[0].starts_with("AF") && shown[rows - 1].contains("ääΩΩ"),
            "{shown:?}"
        );
        for (row, letter) in shown.iter().zip('A'..) {
            let cells: Vec<_> = row.chars().collect();
            assert_eq!(
                (cells[0], cells[columns - 1]),
                (letter, letter.to_ascii_lowercase())
            );
        }
    }
}

#[test]
fn the_product_is_set_raises_its_alarm_and_logs_both() {
    let at = |frames| glass(&format!("demo app --module hd44780-20x4 --frames {frames}"));
    assert_eq!(at(90)[1], ">Target     [61.0°C]");
    assert_eq!(
        at(300)[..2],
        ["       ALARM        ", "Too hot! The burner "]
    );
    let log = at(400).concat();
    assert!(
        log.contains("Settings saved") && log.contains("Too hot"),
        "{log}"
    );
}
