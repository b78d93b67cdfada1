//! Labelled panels, packed into the room that a terminal has.

use std::cmp::Reverse;
use std::iter::repeat_n;

use crossterm::style::{Color, Stylize};
use crossterm::terminal;

use super::art::{self, Medium};
use super::viewer::{Detail, Stage};
use crate::model::Tint;
use crate::panel::Panel;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Room {
    pub(super) columns: usize,
    rows: usize,
}

impl Room {
    /// All but the last row, which is for the prompt or the help.
    pub(super) fn of_terminal() -> Self {
        let known = terminal::size()
            .ok()
            .filter(|&(columns, rows)| columns > 0 && rows > 0);
        let (columns, rows) = known.unwrap_or((80, 24));
        Self {
            columns: columns.into(),
            rows: usize::from(rows - 1).max(1),
        }
    }

    pub(super) const fn of_any_height(self) -> Self {
        Self {
            rows: usize::MAX,
            ..self
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Border {
    Frame,
    /// Only a label. With this, the five named modules just fit 80x24.
    None,
}

/// A character, and its ink and paper if it is on the glass.
type Spot = (char, Option<(u8, u8)>);
const BLANK: Spot = (' ', None);

/// A rectangle of characters.
pub(super) struct Sheet(Vec<Vec<Spot>>);

impl Sheet {
    /// The finest sheet that fits `room`, or else the smallest.
    pub(super) fn fitting(stage: &Stage, room: Room) -> Self {
        let media = match stage.detail {
            Detail::Text => &[Medium::HalfBlocks, Medium::Text][..],
            Detail::Dots => &[Medium::HalfBlocks, Medium::Braille, Medium::Text],
        };
        let mut framed = media
            .iter()
            .map(|&medium| Self::new(stage, medium, Border::Frame, room.columns));
        framed
            .find(|sheet| sheet.fits(room))
            .unwrap_or_else(|| Self::new(stage, Medium::Text, Border::None, room.columns))
    }

    /// One panel below another.
    pub(super) fn for_file(stage: &Stage) -> Self {
        let panels = stage
            .panels
            .iter()
            .map(|(label, panel)| Self::panel(label, panel, Medium::Text, Border::Frame));
        Self(panels.flat_map(|panel| panel.0).collect())
    }

    pub(super) fn fits(&self, room: Room) -> bool {
        self.width() <= room.columns && self.0.len() <= room.rows
    }

    pub(super) fn plain(&self) -> Vec<String> {
        self.0.iter().map(|row| characters(row)).collect()
    }

    /// The rows with their escapes, cut to `room`.
    pub(super) fn coloured(&self, room: Room) -> Vec<String> {
        let paint = |run: &[Spot]| match run[0].1 {
            Some((ink, paper)) => characters(run)
                .with(Color::AnsiValue(ink))
                .on(Color::AnsiValue(paper))
                .to_string(),
            None => characters(run),
        };
        let line = |row: &Vec<Spot>| {
            row[..row.len().min(room.columns)]
                .chunk_by(|left, right| left.1 == right.1)
                .map(paint)
                .collect()
        };
        self.0.iter().take(room.rows).map(line).collect()
    }

    fn width(&self) -> usize {
        self.0.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// Places the widest panel first, each as high and then as far left as it goes.
    fn new(stage: &Stage, medium: Medium, border: Border, columns: usize) -> Self {
        let mut panels: Vec<_> = stage
            .panels
            .iter()
            .map(|(label, panel)| Self::panel(label, panel, medium, border))
            .collect();
        panels.sort_by_key(|panel| Reverse(panel.width()));
        let mut rows: Vec<Vec<Spot>> = Vec::new();
        for panel in panels {
            let (width, height) = (panel.width(), panel.0.len());
            let edge = |top: usize| {
                rows.iter()
                    .skip(top)
                    .take(height)
                    .map(Vec::len)
                    .max()
                    .unwrap_or(0)
            };
            let top = (0..rows.len())
                .find(|&top| edge(top) + width <= columns)
                .unwrap_or(rows.len());
            let gap = if edge(top) == 0 {
                0
            } else {
                (columns - width - edge(top)).min(2)
            };
            let left = edge(top) + gap;
            rows.resize(rows.len().max(top + height), Vec::new());
            for (row, spots) in rows[top..].iter_mut().zip(panel.0) {
                row.resize(left, BLANK);
                row.extend(spots);
            }
        }
        Self(rows)
    }

    fn panel(label: &str, panel: &Panel, medium: Medium, border: Border) -> Self {
        let glass = art::draw(panel, medium);
        let colours = Some(colours(panel));
        let width = glass[0].len();
        let bare = |text: String| {
            text.chars()
                .map(|character| (character, None))
                .collect::<Vec<_>>()
        };
        let rows = glass
            .into_iter()
            .map(|row| row.into_iter().map(|character| (character, colours)));
        let mut sheet = Vec::new();
        if border == Border::Frame {
            let side = [('│', None)];
            let padding = label.chars().count().saturating_sub(width);
            let inside = width + padding;
            sheet.push(bare(format!("╭{label:─<inside$}╮")));
            sheet.extend(rows.map(|row| {
                side.into_iter()
                    .chain(row)
                    .chain(repeat_n(BLANK, padding))
                    .chain(side)
                    .collect()
            }));
            sheet.push(bare(format!("╰{}╯", "─".repeat(inside))));
        } else {
            sheet.push(bare(format!("{label:width$}")));
            sheet.extend(rows.map(Iterator::collect));
        }
        Self(sheet)
    }
}

fn characters(spots: &[Spot]) -> String {
    spots.iter().map(|spot| spot.0).collect()
}

/// Ink and paper, from the 256-colour palette.
fn colours(panel: &Panel) -> (u8, u8) {
    let model = panel.model();
    match (model.look.tint, panel.backlight()) {
        // Another green, since two wide modules touch on 80 columns.
        (Tint::YellowGreen, true) if model.cells() == Some((40, 4)) => (16, 112),
        (Tint::YellowGreen, true) => (16, 148),
        (Tint::YellowGreen, false) => (16, 101),
        (Tint::Blue, true) => (231, 26),
        (Tint::Blue, false) => (61, 17),
        (Tint::White, true) => (16, 254),
        (Tint::White, false) => (16, 246),
    }
}
