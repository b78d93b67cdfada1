//! What real programs sent, against what tmux showed.

use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::{Controls, font, module};
use lcd_panel_sim::Model;

use super::recording;
use crate::rig::Link;

#[test]
fn the_glass_agrees_with_tmux() {
    // The VT100 needs none of the console's own escapes.
    let pair = pair!(
        Model::MI4004D,
        module::MI4004D
            .with_font(&font::FULL)
            .with_controls(Controls::PLAIN)
    );
    for (name, steps) in recording::all() {
        let mut rig = pair.on(Link::Gpio8);
        let mut vt100 = Vt100::tty().with_alternate_screen([0; 2 * 40 * 4]);
        for (number, step) in steps.iter().enumerate() {
            rig.trickle(&mut vt100, &step.sent);
            let rows = step.rows.iter();
            let lines = rows.map(|row| String::from_iter(row.iter().map(|cell| cell.0)));
            let expected: (Vec<String>, _) = (lines.collect(), step.cursor);
            let shown = (rig.panel.lines(), rig.cursor());
            assert_eq!(shown, expected, "{name}, step {number}");
        }
    }
}
