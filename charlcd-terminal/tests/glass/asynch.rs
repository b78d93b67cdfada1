//! Async against blocking.

use std::fmt::Write;

use charlcd_terminal::bus::Chip;
use charlcd_terminal::{AnyModule, Location};
use lcd_panel_sim::Panel;

use crate::rig::script::{self, Scripted};
use crate::rig::{Link, Pair, block_on};

#[test]
fn both_put_the_same_edges_on_the_wires() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        for (link, _) in pair.sampled_links() {
            let panels = [Panel::new(pair.model), Panel::new(pair.model)];
            let mut blocking = (pair.driver)(&panels[0], link);
            let mut awaited = (pair.driver)(&panels[1], link).into_async();
            panels.iter().for_each(Panel::start_recording);
            assert_eq!(
                (blocking.init(), block_on(awaited.init())),
                (Ok(()), Ok(()))
            );
            for frame in 0..script::FRAMES {
                blocking
                    .frame(|screen| script::draw(frame, screen))
                    .unwrap();
                block_on(awaited.frame(|screen| script::draw(frame, screen))).unwrap();
            }
            assert_eq!(blocking.recover(), block_on(awaited.recover()));
            assert_eq!(blocking.check(), block_on(awaited.check()));
            let location = Location::Ddram(0);
            assert_eq!(
                blocking.read(Chip::First, location),
                block_on(awaited.read(Chip::First, location))
            );
            let [first, second] = panels.each_ref().map(Panel::take_recording);
            assert!(
                first.len() > 1_000 && first == second,
                "{} on {link:?}",
                pair.model.name()
            );
            panels[1].assert_no_violations();
        }
    }
    named_modules!(case);
}

#[test]
fn an_async_write_waits_for_the_flush() {
    let pair = pair!(MI1602M);
    let panel = Panel::new(pair.model);
    let mut lcd = (pair.driver)(&panel, Link::Pcf8574).into_async();
    writeln!(lcd, "{}°C", std::hint::black_box(21)).unwrap();
    ufmt::uwrite!(lcd, "{}%", 40_u8).unwrap();
    assert_eq!(panel.counters().operations, 0);
    block_on(lcd.flush()).unwrap();
    panel.assert_lines(["21°C            ", "40%             "]);
}
