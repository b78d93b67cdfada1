//! Every widget at every width, with seeded values: two never look the same unless the cut is marked,
//! and no digits show that were not written.

use charlcd_terminal::ui::Key::{Down, Select};
use charlcd_terminal::ui::*;
use fastrand::Rng;

use crate::cuts::logged;
use crate::rig::{Rig, SEEDS, ShownMenu, corner};

on_both_kinds!(
    fields,
    numbers,
    big_digits,
    pagers,
    logs,
    logged_lines,
    marquees,
    labels,
    headings,
    values,
    menu_numbers,
    entered_text,
);

/// Two texts that differ in a number. Each `d` of a form becomes a digit.
fn pair(rng: &mut Rng, forms: &[&str]) -> [String; 2] {
    let form = rng.choice(forms).unwrap();
    let mut fill = |character| {
        if character == 'd' {
            rng.char('1'..='8')
        } else {
            character
        }
    };
    let first = String::from_iter(form.chars().map(&mut fill));
    let (place, _) = rng.choice(Vec::from_iter(form.match_indices('d'))).unwrap();
    let mut second = first.clone();
    match rng.bool() {
        true => second.insert(place + 1, '0'),
        false => second.replace_range(place..=place, "9"),
    }
    [first, second]
}

/// No form has decimals, which are all that may be cut without a mark.
const TEXTS: &[&str] = &[
    "ddddd",
    "-ddd",
    "dd°C",
    "dd:dd:dd",
    "d,ddd,ddd",
    "dd ddd",
    "d\u{a0}ddd\u{a0}ddd",
    "Channel dd",
    "0xddF",
    "Pump d of d",
    "IP: ddd.ddd.d.ddd",
    "Workshop-Router-dG",
    "v1.2.d-rcd",
    "Température ddd von ddd",
    "Boiler room north, sensor dd: error Edddd at dd:dd",
];

fn digit_runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_ascii_digit())
        .filter(|run| !run.is_empty())
}

fn is_marked(looks: &[String]) -> bool {
    looks.iter().any(|look| look.contains('#'))
}

/// Calls `looks` with each width and text, for all that a person could then see.
fn tells_apart<R: Rig>(
    rig: &mut R,
    forms: &[&str],
    mut looks: impl FnMut(&mut R, u8, &str) -> Vec<String>,
) {
    for width in 1..=R::COLUMNS {
        for seed in 0..SEEDS {
            let texts = pair(&mut Rng::with_seed(seed << 8 | u64::from(width)), forms);
            let [first, second] = texts.each_ref().map(|text| looks(rig, width, text));
            assert!(
                first != second || is_marked(&first),
                "{texts:?} at width {width}: {first:?}"
            );
        }
    }
}

/// The same, where each look is one row that must be true by itself.
fn stays_true<R: Rig>(
    rig: &mut R,
    forms: &[&str],
    mut looks: impl FnMut(&mut R, u8, &str) -> Vec<String>,
) {
    tells_apart(rig, forms, |rig, width, text| {
        let looks = looks(rig, width, text);
        for word in looks
            .iter()
            .flat_map(|look| look.split(' '))
            .filter(|word| !word.contains('#'))
        {
            let is_written = |run| digit_runs(text).any(|written| written == run);
            assert!(
                digit_runs(word).all(is_written),
                "{text:?} at width {width}: {looks:?}"
            );
        }
        looks
    });
}

fn fields(rig: &mut impl Rig) {
    for align in [Align::Left, Align::Centre, Align::Right] {
        stays_true(rig, TEXTS, |rig, width, text| {
            rig.shown(|screen| screen.field(corner(width, 1), align).write_str(text))
        });
    }
    tells_apart(rig, TEXTS, |rig, width, text| {
        rig.shown(|screen| {
            screen
                .field(corner(width, 2), Align::Left)
                .with_word_wrap()
                .write_str(text)
        })
    });
}

const INTEGERS: &[&str] = &["d", "ddd", "-dddd", "dddddddd"];

fn numbers(rig: &mut impl Rig) {
    stays_true(rig, INTEGERS, |rig, width, text| {
        rig.shown(|screen| Number::new(text.parse::<i32>().unwrap()).draw(screen, corner(width, 1)))
    });
}

fn big_digits<R: Rig>(rig: &mut R) {
    // A large 1 has dots only in its last column, so it is the first digit to vanish.
    for width in 1..=R::COLUMNS {
        let eights = "8".repeat(usize::from(width + 1) / 4);
        let rows =
            rig.shown(|screen| write!(BigDigits::new(screen, corner(width, 2)), "{eights}1"));
        assert!(is_marked(&rows), "{eights}1 at width {width}");
    }
    for height in [1, 2, 4] {
        tells_apart(
            rig,
            &["ddd", "-dd°C", "dd:dd", "d,ddd", "ddkg d", "ddddddddddd"],
            |rig, width, text| {
                let mut looks = rig
                    .shown(|screen| BigDigits::new(screen, corner(width, height)).write_str(text));
                looks.push(rig.panel().dots().rows().concat().replace('#', "x"));
                looks
            },
        );
    }
}

fn pagers(rig: &mut impl Rig) {
    stays_true(rig, TEXTS, |rig, width, text| {
        let mut pager = Pager::new();
        let mut looks = rig.shown(|screen| pager.draw(screen, corner(width, 1), text));
        while pager.handle(Down) {
            looks.extend(rig.shown(|screen| pager.draw(screen, corner(width, 1), text)));
        }
        looks
    });
}

fn logs(rig: &mut impl Rig) {
    stays_true(rig, TEXTS, |rig, width, text| {
        let mut log = LogView::<24>::new();
        log.write_str(text);
        let mut looks = rig.shown(|screen| log.draw(screen, corner(width, 1)));
        while log.handle(Key::Up) {
            looks.extend(rig.shown(|screen| log.draw(screen, corner(width, 1))));
        }
        looks
    });
}

fn logged_lines(rig: &mut impl Rig) {
    macro_rules! loggers {
        ($($bytes:literal)*) => { [$(logged::<$bytes> as fn(&str) -> String),*] };
    }
    let loggers = loggers!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20
        21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40);
    stays_true(rig, TEXTS, |rig, width, text| {
        rig.shown(|screen| screen.write_str(&loggers[usize::from(width) - 1](text)))
    });
}

/// A marquee is never marked, since its text is seen to move. So each text must look different.
fn marquees(rig: &mut impl Rig) {
    tells_apart(rig, TEXTS, |rig, width, text| {
        let mut marquee = Marquee::new().with_ticks_a_cell(1);
        let look = |_| {
            let rows = rig.shown(|screen| marquee.draw(screen, corner(width, 1), text));
            marquee.tick();
            rows.concat()
        };
        let cells = text.chars().count();
        (0..=cells.saturating_sub(width.into())).map(look).collect()
    });
}

/// The looks of an item's row: unselected, selected, and after Select.
fn tried<R: Rig>(rig: &mut R, forms: &[&str], item: impl Fn(&mut Items<'_>, &str)) {
    for keys in [&[][..], &[Down], &[Down, Select]] {
        stays_true(rig, forms, |rig, width, text| {
            let mut menu = ShownMenu::new(rig, corner(width, 2), |items| {
                items.action("First");
                item(items, text);
                items.action("Last");
            });
            menu.press(keys);
            match keys {
                [] => menu.rows().split_off(1),
                _ => menu.watch(1, text.len() + 16),
            }
        });
    }
}

fn labels(rig: &mut impl Rig) {
    tried(rig, TEXTS, |items, text| _ = items.action(text));
    tried(rig, TEXTS, |items, text| {
        _ = items.choice(text, &mut 0, &[(0, "Auto")])
    });
}

fn headings(rig: &mut impl Rig) {
    stays_true(rig, TEXTS, |rig, width, text| {
        ShownMenu::new(rig, corner(width, 3), |items| items.heading(text)).rows()
    });
}

fn values(rig: &mut impl Rig) {
    tried(rig, TEXTS, |items, text| {
        _ = items.choice("Network", &mut 0, &[(0, text)])
    });
}

fn menu_numbers(rig: &mut impl Rig) {
    tried(rig, INTEGERS, |items, text| {
        let steps = Steps::of(1).with_unit(" rpm");
        items.number(
            "Speed",
            &mut text.parse().unwrap(),
            i32::MIN..=i32::MAX,
            steps,
        );
    });
}

fn entered_text(rig: &mut impl Rig) {
    tells_apart(
        rig,
        &["ddddd", "Pump d of d", "Workshop-Router-dG"],
        |rig, width, text| {
            let mut entry = TextEntry::<24>::new(text).unwrap();
            let mut menu = ShownMenu::new(rig, corner(width, 1), |items| {
                _ = items.text("Name", &mut entry)
            });
            menu.press(&vec![Select; 1 + usize::from(width) % 5]);
            menu.rows()
        },
    );
}
