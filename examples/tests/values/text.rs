//! Word wrap, numbers, shaping and bars.

use charlcd_terminal::Position;
use charlcd_terminal::lcd_ui::grid::Video;
use charlcd_terminal::ui::*;

use crate::rig::{Rig, SEEDS, corner};

on_both_kinds!(
    the_three_word_wraps_agree_on_any_text,
    a_row_breaks_only_at_a_space_that_allows_it,
    a_restored_cursor_remembers_a_space_at_the_edge,
    a_number_obeys_its_flags,
    a_cleared_log_forgets_half_an_escape,
    one_cell_is_shaped_as_written_text_is,
    a_marquee_by_dots_keeps_its_accents,
    a_centred_bar_is_the_same_on_both_sides,
);

/// `text` on rows of the module's whole width, on which the three wraps must agree.
#[track_caller]
fn wrapped<R: Rig>(rig: &mut R, text: &str) -> Vec<String> {
    let region = corner(R::COLUMNS, 4);
    let pager = rig.shown(|screen| Pager::new().draw(screen, region, text));
    let field = rig.shown(|screen| {
        screen
            .field(region, Align::Left)
            .with_word_wrap()
            .write_str(text)
    });
    let words = rig.shown(|screen| screen.words().write_str(text));
    let typed = rig.shown(|screen| {
        for character in text.chars() {
            write!(screen.words(), "{character}");
            let cursor = screen.save_cursor();
            screen.restore_cursor(cursor);
        }
    });
    assert_eq!([&field, &words, &typed], [&pager; 3], "{text:?}");
    pager
}

fn the_three_word_wraps_agree_on_any_text<R: Rig>(rig: &mut R) {
    let pieces = [
        " ",
        " ",
        " ",
        "  ",
        "\t",
        "\u{a0}",
        "\u{202f}",
        "\u{2009}",
        "\u{200b}",
        "\n",
        "\r\n",
        "a",
        "to",
        "pump",
        "boiler",
        "12",
        "-",
        "ő",
        "ガ",
        "Kesseltemperaturregler",
    ];
    let (mut rng, mut tried) = (fastrand::Rng::with_seed(3), 0);
    while tried < 200 * SEEDS {
        let count = rng.usize(..usize::from(R::COLUMNS));
        let text = String::from_iter((0..count).map(|_| rng.choice(pieces).unwrap()));
        let mut pager = Pager::new();
        rig.frame(|screen| pager.draw(screen, corner(R::COLUMNS, 3), &text));
        // Each deals with more text than fits in its own way.
        if pager.pages() == 1 {
            wrapped(rig, &text);
            tried += 1;
        }
    }
}

fn a_row_breaks_only_at_a_space_that_allows_it<R: Rig>(rig: &mut R) {
    let width = usize::from(R::COLUMNS);
    let most = "x".repeat(width - 4);
    for space in ['\u{a0}', '\u{202f}'] {
        assert_eq!(
            wrapped(rig, &format!("{most} 12{space}500")),
            [&most, "12 500"]
        );
    }
    assert_eq!(
        wrapped(rig, &format!("  {most}heat")),
        [&format!("  {most}he"), "at"]
    );
    assert_eq!(wrapped(rig, "a\tb"), ["a       b"]);
}

fn a_restored_cursor_remembers_a_space_at_the_edge<R: Rig>(rig: &mut R) {
    let row = format!("{} pump", "x".repeat(usize::from(R::COLUMNS) - 5));
    for (save, restore) in [("\x1b7", "\x1b8"), ("\x1b[s", "\x1b[u")] {
        let rows = rig.shown(|screen| write!(screen.words(), "{row} {save}\x1b[4;1H{restore}on"));
        assert_eq!(rows, [&row, "on"]);
        let rows = rig.shown(|screen| write!(screen.words(), "{row}{save}\x1b[4;1H{restore}s"));
        assert_eq!(rows[1], "pumps");
    }
}

fn a_number_obeys_its_flags(rig: &mut impl Rig) {
    let (six, five) = (Number::new(6), Number::new(5));
    assert_eq!(
        rig.shown(|screen| write!(screen, "{six:02}:{five:02} {five:+}")),
        ["06:05 +5"]
    );
    let padded = five.with_width(2).with_zeros();
    assert_eq!(
        rig.shown(|screen| padded.draw(screen, corner(8, 1))),
        ["      05"]
    );
    for value in [-1250, -5, 0, 7, 123_456] {
        let spelt = |n: &dyn std::fmt::Display| format!("{n:04} {n:+} {n:+06} {n:<05} {n:*^+7}");
        assert_eq!(spelt(&Number::new(value)), spelt(&value));
    }
}

fn a_cleared_log_forgets_half_an_escape(rig: &mut impl Rig) {
    for half in ["\x1b", "\x1b[3", "\x1b]0;title"] {
        let mut log = LogView::<32>::new();
        log.write_str(half);
        log.clear();
        log.write_str("Alarm");
        assert_eq!(rig.shown(|screen| log.draw(screen, Region::ALL)), ["Alarm"]);
    }
}

fn one_cell_is_shaped_as_written_text_is(rig: &mut impl Rig) {
    for character in ['カ', 'ー', 'é', 'A'] {
        let put = rig.shown(|screen| screen.put(Position::new(0, 0), character, Video::Normal));
        assert_eq!(put, rig.shown(|screen| write!(screen, "{character}")));
        assert_ne!(put, ["?"]);
    }
}

fn a_marquee_by_dots_keeps_its_accents(rig: &mut impl Rig) {
    for width in [3, 8] {
        let [decomposed, composed] = ["Vie\u{323}\u{302}t", "Việt"].map(|text| {
            rig.frame(|screen| Marquee::new().draw_by_dots(screen, corner(width, 1), text));
            rig.panel().dots()
        });
        assert_eq!(decomposed, composed);
    }
}

fn a_centred_bar_is_the_same_on_both_sides(rig: &mut impl Rig) {
    for value in [1, 24, 25, 26, 333, 999, 1000] {
        let [below, above] = [-value, value].map(|value| {
            let bar = Bar::new(value, -1000..=1000).with_origin(Origin::Centre);
            rig.frame(|screen| bar.draw(screen, corner(8, 1)));
            rig.panel().dots().count_lit()
        });
        assert_eq!(below, above, "at {value}");
    }
}
