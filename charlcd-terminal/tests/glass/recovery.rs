//! Noise, resets and lost power.

use std::fmt::Write;
use std::time::Duration;

use charlcd_terminal::{AnyModule, Error, Health};
use lcd_panel_sim::{BusError, Failure, Line, Panel, Register};

use crate::rig::script::{self, Scripted};
use crate::rig::{Link, Look, Pair, Rig, look, sample};

fn after_frames<M: AnyModule<Controller: Scripted>>(
    pair: &Pair<M>,
    link: Link,
    frames: usize,
) -> Rig<M> {
    let mut rig = pair.on(link);
    (0..frames).for_each(|frame| rig.frame(|screen| script::draw(frame, screen)));
    rig
}

#[test]
fn init_works_from_either_mode_and_any_half_sent_byte() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        let halves = (0..16).flat_map(|nibble| {
            [
                Some((Register::Instruction, nibble)),
                Some((Register::Data, nibble)),
            ]
        });
        let states = halves
            .chain([None])
            .map(|half| (0x28, half))
            .chain([(0x38, None)]);
        for ((function, half), seed) in sample::one_in(3, pair.turn(), states.zip(0..)) {
            for link in [Link::Gpio4, Link::Gpio8, Link::Pcf8574] {
                let mut rig = pair.variant(seed).on(link);
                rig.write("old text");
                rig.panel.inject(Register::Instruction, &[function]);
                half.into_iter()
                    .for_each(|(register, nibble)| rig.panel.inject_nibble(register, nibble));
                rig.lcd = (pair.driver)(&rig.panel, link);
                rig.lcd.init().unwrap();
                rig.shows(&[""]);
                rig.write("new\ntext");
                rig.shows(&["new", "text"]);
            }
        }
    }
    named_modules!(case);
}

#[test]
fn one_call_mends_any_glitch() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        let glitches: [fn(&Panel, u64); 4] = [
            |panel, _| panel.stray_pulse(Line::E),
            |panel, _| panel.power_cycle(),
            |panel, seed| panel.scramble_ram(seed),
            |panel, seed| {
                panel.scramble_ram(seed);
                panel.scramble_registers(seed);
            },
        ];
        for (link, turn) in pair.sampled_links() {
            for seed in sample::one_in(5, turn as usize, 0..4 * script::FRAMES as u64) {
                let mut rig = after_frames(
                    &pair.variant(seed),
                    link,
                    1 + seed as usize % script::FRAMES,
                );
                let healthy = look(&rig.panel);
                rig.panel.assert_no_violations();
                glitches[seed as usize % 4](&rig.panel, seed);
                rig.lcd.recover().unwrap();
                assert_eq!(
                    look(&rig.panel),
                    healthy,
                    "{} on {link:?}, seed {seed}",
                    pair.model.name()
                );
                rig.panel.clear_violations();
            }
        }
    }
    every_module!(case);
}

#[test]
fn recovery_hardly_disturbs_a_healthy_module() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        // Not the frames that end asleep or switched off.
        for frames in [1, 2, 3, 4, 5, 6, 8] {
            for (link, _) in pair.sampled_links() {
                let mut rig = after_frames(&pair, link, frames);
                let (panel, healthy) = (rig.panel.clone(), rig.panel.dots());
                let before = look(&panel);
                panel.reset_counters();
                let seen = panel.glass_during(|| rig.lcd.recover().unwrap());
                assert_eq!(Look::from(panel.glass()), before);
                assert_eq!(
                    (panel.counters().clears, panel.counters().display_offs),
                    (0, 0)
                );
                let wrong = seen.windows(2).filter(|pair| pair[0].dots() != healthy);
                let wrong: Duration = wrong.map(|pair| pair[1].time() - pair[0].time()).sum();
                assert!(
                    wrong < Duration::from_millis(20),
                    "{} on {link:?}: {wrong:?}",
                    pair.model.name()
                );
            }
        }
    }
    named_modules!(case);
}

#[test]
fn the_health_check_finds_damage_and_the_next_flush_mends_it() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        let damages: [fn(&Panel); 4] = [
            |panel| panel.scramble_ram(1),
            |panel| panel.inject(Register::Instruction, &[0x01]),
            |panel| {
                let counter = panel.glass().character_registers()[0].address;
                panel.inject(Register::Instruction, &[0x83]);
                panel.inject(Register::Data, b"!");
                panel.inject(Register::Instruction, &[0x80 | counter]);
            },
            |panel| {
                panel.power_cycle();
                panel.wait(Duration::from_millis(100));
            },
        ];
        for link in sample::one_in(2, pair.turn(), pair.readable_links()) {
            for (damage, frames) in damages.into_iter().zip([3, 4, 6, 8]) {
                let mut rig = after_frames(&pair, link, frames);
                let healthy = look(&rig.panel);
                assert_eq!(rig.lcd.check(), Ok(Health::Intact));
                assert_eq!(look(&rig.panel), healthy);
                rig.panel.assert_no_violations();
                damage(&rig.panel);
                assert_eq!(
                    rig.lcd.check(),
                    Ok(Health::Damaged),
                    "{} on {link:?}",
                    pair.model.name()
                );
                rig.lcd.flush().unwrap();
                assert_eq!(look(&rig.panel), healthy);
                rig.panel.clear_violations();
            }
        }
    }
    every_module!(case);
}

#[test]
fn text_written_while_the_module_is_unplugged_is_kept() {
    let mut rig = pair!(MI1602M).on(Link::Pcf8574);
    rig.panel.disconnect();
    assert!(writeln!(rig.lcd, "one").is_err());
    assert_eq!(
        rig.lcd.take_error(),
        Some(Error::Bus(BusError::NoAcknowledge))
    );
    assert_eq!(rig.lcd.take_error(), None);
    rig.panel.heal();
    rig.panel.power_cycle();
    writeln!(rig.lcd, "two").unwrap();
    rig.shows(&["one", "two"]);
}

#[test]
fn uwrite_works_over_a_bus_that_can_fail() {
    let mut rig = pair!(MI1602M).on(Link::Pcf8574);
    ufmt::uwriteln!(rig.lcd, "{} rpm", 1200_u16).unwrap();
    rig.panel.fail_operation(0, Failure::Midway);
    assert_eq!(
        ufmt::uwrite!(rig.lcd, "kept"),
        Err(Error::Bus(BusError::Injected))
    );
    rig.lcd.flush().unwrap();
    rig.shows(&["1200 rpm", "kept"]);
}
