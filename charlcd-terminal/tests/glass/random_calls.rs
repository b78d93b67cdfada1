//! Random calls against a plain model of the glass.

use std::collections::HashSet;

use charlcd_terminal::module::Controller;
use charlcd_terminal::ui::{Bar, Canvas, TextScreen};
use charlcd_terminal::{AnyModule, Glyph, Region, Screen, UserGlyph, font};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_panel_sim::Glass;

use crate::rig::{Pair, Rig, sample};

type Rows = [u8; 8];

#[derive(Clone, Copy)]
enum Cell {
    Rom(char),
    Letter(char),
    User(usize),
    Drawn(Rows),
}

struct Model {
    cells: Vec<Vec<Cell>>,
    user: [Rows; 8],
}

impl Model {
    fn rows(&self, cell: Cell) -> Rows {
        match cell {
            Cell::Rom(character) | Cell::Letter(character) => {
                font::FULL.glyph(character).unwrap().rows()
            }
            Cell::User(index) => self.user[index],
            Cell::Drawn(rows) => rows,
        }
    }

    fn call<C: Controller>(&mut self, screen: &mut Screen<'_, C>, rng: &mut Rng) {
        let (columns, rows) = (self.cells[0].len(), self.cells.len());
        let (column, row) = (rng.usize(..columns), rng.usize(..rows));
        let at = Region::cell(column as u8, row as u8);
        screen.set_position(column as u8, row as u8);
        let cell = &mut self.cells[row][column];
        match rng.u8(..40) {
            0 => {
                screen.clear();
                self.cells
                    .iter_mut()
                    .for_each(|row| row.fill(Cell::Rom(' ')));
            }
            1..=3 => {
                screen.write_str("\x1b[9;1H\n ");
                self.cells.remove(0);
                self.cells.push(vec![Cell::Rom(' '); columns]);
            }
            4..=7 => {
                let index = rng.usize(..8);
                self.user[index] = [(); 8].map(|()| rng.u8(1..32));
                screen.define_glyph(UserGlyph::ALL[index], Glyph::from_rows(self.user[index]));
            }
            8..=11 => {
                let index = rng.usize(..8);
                *cell = Cell::User(index);
                write!(screen, "{}", UserGlyph::ALL[index]);
            }
            12..=14 => {
                let lit = rng.u8(1..5);
                *cell = Cell::Drawn([0x1F & !(0x1F >> lit); 8]);
                Bar::new(lit.into(), 0..=5).draw(screen, at);
            }
            15..=17 => {
                let (x, y) = (rng.u8(..5), rng.u8(..7));
                let mut canvas = Canvas::<1, 1>::new(screen.cell_dots());
                Pixel(Point::new(x.into(), y.into()), BinaryColor::On)
                    .draw(&mut canvas)
                    .unwrap();
                let rows = std::array::from_fn(|row| if row == y.into() { 0x10 >> x } else { 0 });
                *cell = canvas
                    .draw(screen, at)
                    .map_or(Cell::Rom(' '), |()| Cell::Drawn(rows));
            }
            18..=27 => {
                let letter = rng
                    .choice("őűĀēīŌūĉĝĥĵŝ".chars().collect::<Vec<_>>())
                    .unwrap();
                *cell = Cell::Letter(letter);
                write!(screen, "{letter}");
            }
            _ => {
                let letter = rng.alphabetic();
                *cell = Cell::Rom(letter);
                write!(screen, "{letter}");
            }
        }
    }
}

/// Each cell shows its old or new shape or nothing, or is part of the way from old to new.
fn assert_never_wrong(before: &Glass, during: &[Glass], after: &Glass, size: (usize, usize)) {
    for (column, row) in (0..size.0).flat_map(|column| (0..size.1).map(move |row| (column, row))) {
        let (old, new) = (before.cell(column, row), after.cell(column, row));
        for now in during.iter().map(|glass| glass.cell(column, row)) {
            let on_the_way =
                (0..=8).any(|done| now[..done] == new[..done] && now[done..] == old[done..]);
            assert!(
                on_the_way || now == [0; 8],
                "({column}, {row}) went {old:?}, {now:?}, {new:?}"
            );
        }
    }
}

fn assert_matches<M: AnyModule>(rig: &mut Rig<M>, model: &Model) {
    let fallbacks: Vec<_> = rig
        .lcd
        .fallbacks()
        .map(|at| (usize::from(at.column), usize::from(at.row)))
        .collect();
    let glass = rig.panel.glass();
    let rows_per_chip = if rig.columns * rig.rows > 80 {
        2
    } else {
        rig.rows
    };
    for first in (0..rig.rows).step_by(rows_per_chip) {
        let (mut exact, mut exact_letters) = (HashSet::new(), 0);
        let (mut some_fell_back, mut a_widget_fell_back) = (false, false);
        for (row, cells) in model
            .cells
            .iter()
            .enumerate()
            .skip(first)
            .take(rows_per_chip)
        {
            for (column, &cell) in cells.iter().enumerate() {
                if fallbacks.contains(&(column, row)) {
                    some_fell_back = true;
                    a_widget_fell_back |= !matches!(cell, Cell::Letter(_));
                    continue;
                }
                assert_eq!(
                    glass.cell(column, row),
                    rig.cut(model.rows(cell)),
                    "({column}, {row})"
                );
                exact.extend((!matches!(cell, Cell::Rom(_))).then(|| glass.cell(column, row)));
                exact_letters += usize::from(matches!(cell, Cell::Letter(_)));
            }
        }
        assert!(
            !some_fell_back || exact.len() == 8,
            "a cell fell back while a slot was free"
        );
        assert!(
            !a_widget_fell_back || exact_letters == 0,
            "a letter came before a widget"
        );
    }
}

#[test]
fn the_glass_follows_the_model_and_is_never_wrong_on_the_way() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for (link, seed) in pair.sampled_links() {
            let mut rng = Rng::with_seed(seed);
            let mut rig = pair.variant(seed).on(link);
            let mut model = Model {
                cells: vec![vec![Cell::Rom(' '); rig.columns]; rig.rows],
                user: [[0; 8]; 8],
            };
            for _ in 0..sample::count(20, 40) {
                let (panel, before) = (rig.panel.clone(), rig.panel.glass());
                (0..rng.u8(1..12)).for_each(|_| model.call(&mut rig.lcd.screen(), &mut rng));
                let during = panel.glass_during(|| rig.lcd.flush().unwrap());
                assert_never_wrong(&before, &during, &panel.glass(), (rig.columns, rig.rows));
                assert_matches(&mut rig, &model);
                rig.frame(|_| ());
                assert_eq!(
                    panel.counters().operations,
                    0,
                    "a second flush sends nothing"
                );
            }
        }
    }
    every_module!(case);
}
