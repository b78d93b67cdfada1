//! Each step of a marquee is the picture before it, moved.

use charlcd_terminal::module::{Ks0075, MS_10_2004F};
use charlcd_terminal::ui::{Bar, Marquee, Sparkline, TextScreen};
use charlcd_terminal::{AnyModule, DotScroll, Glyph, Health, Lines, Region, Screen, UserGlyph};
use lcd_panel_sim::{Dots, Model};

use crate::rig::{Link, Pair, Rig, sample};

const TEXT: &str = "Next stop: Ło\u{301}dź Fabryczna, 21°C ── mind the gap, and your step";
const NEWS: &str = "news                 ";

/// A marquee, its text, and the way in which it is drawn.
#[derive(Clone, Copy)]
struct Running<'a> {
    marquee: Marquee,
    text: &'a str,
    is_in_cgram: bool,
}

impl<'a> Running<'a> {
    fn new(text: &'a str, ticks_a_cell: u8, is_in_cgram: bool) -> Self {
        let marquee = Marquee::new().with_ticks_a_cell(ticks_a_cell);
        Self {
            marquee,
            text,
            is_in_cgram,
        }
    }

    fn by_cells(text: &'a str) -> Self {
        Self::new(text, 1, false)
    }

    /// A dot a tick in whole rows of the MS-10-2004F.
    fn by_dot_scroll(text: &'a str) -> Self {
        Self::new(text, 5, false)
    }

    /// A dot a tick on every module.
    fn in_cgram(text: &'a str) -> Self {
        Self::new(text, 6, true)
    }

    fn tick(&mut self) {
        self.marquee.tick();
    }

    fn ticked(mut self, ticks: usize) -> Self {
        (0..ticks).for_each(|_| self.tick());
        self
    }

    fn draw(&mut self, screen: &mut impl TextScreen, region: Region) {
        if self.is_in_cgram {
            self.marquee.draw_by_dots(screen, region, self.text);
        } else {
            self.marquee.draw(screen, region, self.text);
        }
    }
}

/// Runs some steps in the cells `at`, and asserts that their dots move left `by` dots each time, but
/// for the last `exempt`, and that no other dot changes. Gives the writes of each step.
fn run<M: AnyModule>(
    rig: &mut Rig<M>,
    mut marquee: Running<'_>,
    at: [usize; 4],
    by: usize,
    exempt: usize,
) -> Vec<u64> {
    let [left, right, top, bottom] = at;
    let region = Region::new(left as u8..right as u8, top as u8..bottom as u8);
    let (x, y) = (5 * left, rig.dot_rows() * top);
    let (width, height) = (5 * (right - left), rig.dot_rows() * (bottom - top));
    let outside = |dots: &Dots| {
        let inside =
            |column, row| (x..x + width).contains(&column) && (y..y + height).contains(&row);
        Dots::from_fn(dots.width(), dots.height(), |column, row| {
            !inside(column, row) && dots.get(column, row)
        })
    };
    rig.frame(|screen| marquee.draw(screen, region));
    let mut lit = 0;
    let steps = (450 / by).min(sample::count(150, 450));
    let writes = (0..steps).map(|_| {
        let before = rig.panel.dots();
        marquee.tick();
        rig.frame(|screen| marquee.draw(screen, region));
        rig.panel
            .assert_dots_at(x, y, before.crop(x + by, y, width - by - exempt, height));
        assert_eq!(outside(&rig.panel.dots()), outside(&before));
        lit += rig.panel.dots().crop(x, y, width, height).count_lit();
        rig.writes()
    });
    let writes = writes.collect();
    assert!(lit > 0);
    writes
}

#[test]
fn the_ms_10_2004f_moves_one_dot_a_step_in_three_writes() {
    for (link, seed) in [Link::Gpio4, Link::Gpio8, Link::Serial]
        .into_iter()
        .cycle()
        .zip(0..sample::count(3, 12))
    {
        let mut rig = pair!(MS_10_2004F).variant(seed).on(link);
        rig.write("still\n\n\nstill");
        let text = format!("{TEXT}\nsecond row");
        let writes = run(&mut rig, Running::by_dot_scroll(&text), [0, 20, 1, 3], 1, 5);
        assert!(
            writes
                .iter()
                .zip(1..)
                .all(|(&writes, step)| step % 5 == 0 || writes <= 3),
            "{writes:?}"
        );
    }
}

#[test]
fn crossing_a_cell_rewrites_only_what_differs() {
    let mut rig = pair!(MS_10_2004F).rig();
    let writes = run(
        &mut rig,
        Running::by_dot_scroll(&format!("{:21}", "xxxxxxxx")),
        [0, 20, 0, 1],
        1,
        5,
    );
    assert_eq!(writes.iter().max(), Some(&(3 + 2 * 2)));
}

#[test]
fn every_module_moves_one_cell_a_step() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let (columns, rows) = pair.model.cells().unwrap();
        let text = [TEXT, "second", "third", "fourth"].join("\n");
        for at in [
            [0, columns, 0, rows],
            [0, columns, 0, 1],
            [2, 7, rows - 1, rows],
        ] {
            for backdrop in sample::one_in(2, pair.turn(), ["", "still\nstill\nstill\nstill"]) {
                let mut rig = pair.rig();
                rig.write(backdrop);
                run(&mut rig, Running::by_cells(&text), at, 5, 0);
            }
        }
    }
    every_module!(case);
}

#[test]
fn the_display_shift_is_used_when_the_whole_display_moves() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        let at = [0, rig.columns, 0, 1];
        let marquee = Running::by_cells("The quick brown fox jumps over the lazy dog");
        let writes = run(&mut rig, marquee, at, 5, 0);
        assert!(writes[1..].iter().all(|&writes| writes <= 5), "{writes:?}");

        // The terminal carries on in the shifted RAM.
        rig.write("\x0cone\ntwo");
        rig.shows(&["one", "two"]);
        rig.lcd.recover().unwrap();
        rig.shows(&["one", "two"]);
    }
    named_modules!(case);
}

#[test]
fn a_row_that_stands_still_never_moves_even_for_an_instant() {
    let mut rig = pair!(MI1602M).rig();
    rig.write("\nok");
    let panel = rig.panel.clone();
    let seen =
        panel.glass_during(|| drop(run(&mut rig, Running::by_cells(TEXT), [0, 16, 0, 1], 5, 0)));
    assert!(seen.iter().all(|glass| glass.lines()[1].trim_end() == "ok"));
}

#[test]
fn a_small_window_moves_one_dot_a_step_through_cgram() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let mut rig = pair.rig();
        rig.write("still standing");
        run(&mut rig, Running::in_cgram(TEXT), [0, 8, 0, 1], 1, 0);
    }
    every_module!(case);
}

#[test]
fn without_enough_slots_it_moves_a_cell_every_sixth_step() {
    let mut rig = pair!(MI1602M).rig();
    let mut marquee = Running::in_cgram("abcdefghijkl");
    for step in 0..18 {
        rig.frame(|screen| {
            Sparkline::new(&[1_u8, 2, 3], 0..=8).draw(screen, Region::row(1).with_columns(0..3));
            marquee.draw(screen, Region::row(0).with_columns(0..6));
        });
        rig.shows(&[&"abcdefghijkl"[step / 6..][..6], "▁▂▃"]);
        marquee.tick();
    }
}

#[test]
fn what_replaces_a_marquee_is_not_scrolled() {
    let replacements: [fn(&mut Screen<'_, Ks0075>); 6] = [
        |screen| Bar::new(3, 0..=100).draw(screen, Region::row(1)),
        |screen| screen.write_str("\x0C\nHELLO"),
        |screen| screen.write_str("\nHELLO"),
        |screen| screen.write_str("\n\nHELLO\n\n."),
        |screen| Running::by_cells(TEXT).draw(screen, Region::row(1)),
        |screen| screen.page_up(),
    ];
    let pair = pair!(Model::MS_10_2004F, MS_10_2004F.with_scrollback::<4>());
    for (replace, seed) in replacements.into_iter().cycle().zip(0..24) {
        let [scrolled, unscrolled] = [3, 0].map(|ticks| {
            let mut rig = pair.variant(seed).rig();
            rig.write("A\nB\nC\nD\n\n\n\n.\x0C");
            rig.frame(|screen| {
                Running::by_dot_scroll(NEWS)
                    .ticked(ticks)
                    .draw(screen, Region::row(1))
            });
            rig.frame(replace);
            rig.panel.dots()
        });
        assert_eq!(scrolled, unscrolled, "seed {seed}");
    }
}

#[test]
fn a_marquee_leaves_the_users_dot_scroll_alone() {
    let mut rig = pair!(MS_10_2004F).rig();
    rig.write("abcd");
    rig.frame(|screen| screen.set_dot_scroll(Lines::row(0), DotScroll::new(10).unwrap()));
    rig.frame(|screen| {
        Running::by_dot_scroll(NEWS)
            .ticked(6)
            .draw(screen, Region::row(2))
    });
    assert_eq!(rig.cell(0, 0), rig.shape('c'));
    assert_eq!(rig.cell(0, 2), rig.shape('e'));
}

#[test]
fn a_user_glyph_runs_by_dots() {
    let mut rig = pair!(MI1602M).rig();
    let rows = [1, 2, 4, 8, 16, 8, 4, 2];
    rig.frame(|screen| screen.define_glyph(UserGlyph::G0, Glyph::from_rows(rows)));
    let text = format!("{}abcd", UserGlyph::G0);
    let mut marquee = Running::in_cgram(&text);
    rig.frame(|screen| marquee.draw(screen, Region::new(0..4, 0..1)));
    assert_eq!(rig.cell(0, 0), rows);
    run(&mut rig, marquee, [0, 4, 0, 1], 1, 0);
}

#[test]
fn a_health_check_does_not_stop_a_marquee() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let fragile = Pair {
            model: pair.model.with_fragile_shift(),
            ..pair
        };
        let (mut checked, mut unchecked) = (fragile.on(Link::Polled4), pair.rig());
        let mut marquee = Running::by_dot_scroll(TEXT);
        for step in 0..60 {
            marquee.tick();
            for rig in [&mut checked, &mut unchecked] {
                rig.frame(|screen| marquee.draw(screen, Region::ALL));
            }
            if step % 7 == 3 {
                assert_eq!(checked.lcd.check(), Ok(Health::Intact));
            }
            checked.panel.assert_dots(unchecked.panel.dots());
        }
    }
    named_modules!(case);
}
