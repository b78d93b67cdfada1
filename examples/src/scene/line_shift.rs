//! Rows of the MS-10-2004F that turn as rings, between rows that stand still.

use charlcd_terminal::module::Ks0075;
use charlcd_terminal::ui::Align;
use charlcd_terminal::{Lines, Region, Screen, Shift};

use super::play::Scene;
use super::props::put;

const FRAMES_A_STEP: u32 = 3;
/// A full turn of the 20 columns, so that each act ends where it began.
const FRAMES_AN_ACT: u32 = 20 * FRAMES_A_STEP;

pub(super) struct Rings;

impl Scene for Rings {
    fn extended(&mut self, screen: &mut Screen<'_, Ks0075>, frame: u32) {
        let (upper, lower) = (Lines::row(1), Lines::row(2));
        if frame == 0 {
            put(
                screen,
                Region::row(0),
                Align::Centre,
                "──── Line shift ────",
            );
            put(screen, Region::row(1), Align::Centre, "░▒█  Any row,  █▒░");
            put(screen, Region::row(2), Align::Centre, "░▒█  any way!  █▒░");
        }
        let (caption, moves) = match frame / FRAMES_AN_ACT % 3 {
            0 => ("← both left ←", vec![(upper | lower, Shift::Left)]),
            1 => ("→ one right →", vec![(lower, Shift::Right)]),
            _ => (
                "← opposite ways →",
                vec![(upper, Shift::Left), (lower, Shift::Right)],
            ),
        };
        put(screen, Region::row(3), Align::Centre, caption);
        if frame % FRAMES_A_STEP == FRAMES_A_STEP - 1 {
            for (lines, shift) in moves {
                screen.shift_lines(lines, shift);
            }
        }
    }
}
