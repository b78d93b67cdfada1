//! A user's own start-up steps, on an OLED that needs them.

use charlcd_terminal::module::{Custom, Module, StartStep::*};
use charlcd_terminal::{Direct, module, rom};
use lcd_panel_sim::{Line, Model, Panel, ViolationKind};

use crate::rig::{Link, SLOW_16X2, WS0010, block_on};

const OLED: Model = Model::ws0010(16, 2);

#[test]
fn without_its_steps_the_oled_is_dark() {
    let mut rig = pair!(OLED, SLOW_16X2).rig();
    rig.write("unseen");
    assert!(!rig.panel.glass().is_visible());
}

#[test]
fn without_its_nibbles_a_recovery_after_a_stray_pulse_is_misread() {
    let mut rig = pair!(OLED, SLOW_16X2.with_start_up(&[Instruction(0x17)])).rig();
    rig.write("OLED");
    rig.shows(&["OLED"]);
    rig.panel.stray_pulse(Line::E);
    rig.lcd.recover().unwrap();
    assert_eq!(rig.panel.violation_kinds(), [ViolationKind::Busy]);
    rig.panel.clear_violations();
}

#[test]
fn the_steps_run_at_init_and_in_every_recovery() {
    let faults: [fn(&Panel); 2] = [Panel::power_cycle, |panel| panel.stray_pulse(Line::E)];
    for (link, seed) in Link::all(OLED).into_iter().zip(0..) {
        let mut rig = pair!(OLED, WS0010).variant(seed).on(link);
        rig.write("Łódź\nOLED");
        rig.shows(&["Łódź", "OLED"]);
        for fault in faults {
            fault(&rig.panel);
            rig.lcd.recover().unwrap();
            rig.shows(&["Łódź", "OLED"]);
        }
    }
}

#[test]
fn a_function_set_among_the_steps_keeps_the_russian_font_table() {
    const RUSSIAN: Module<16, 2, Custom> = SLOW_16X2.with_rom(&rom::CYRILLIC).with_start_up(&[
        Nibble(0),
        Nibble(0),
        Nibble(0),
        Nibble(0),
        Nibble(0),
        Nibble(2),
        FunctionSet(0b10),
        Instruction(0x17),
    ]);
    for link in Link::all(OLED) {
        let mut rig = pair!(OLED, RUSSIAN).on(link);
        rig.write("Съешь же ещё\nэтих булок");
        rig.shows(&["Съешь же ещё", "этих булок"]);
        rig.panel.power_cycle();
        rig.lcd.recover().unwrap();
        rig.shows(&["Съешь же ещё", "этих булок"]);
    }
}

#[test]
fn each_kind_of_step_reaches_the_controller() {
    // An ST7032 stands in for a controller that the driver does not know.
    let module = module::HD44780_16X2.with_start_up(&[
        FunctionSet(0x01),
        Instruction(0x56),
        Instruction(0x6C),
        WaitMs(200),
        FunctionSet(0),
        Instruction(0x40),
        Data(0x15),
    ]);
    for link in [Link::Gpio4, Link::Gpio8, Link::Native(400)] {
        let panel = Panel::new(Model::st7032(16, 2));
        let mut lcd = Direct::new(module, link.connect(&panel), panel.delay()).into_async();
        block_on(lcd.write_str("\0")).unwrap();
        assert_eq!(panel.glass().cell(0, 0)[0], 0x15);
        panel.assert_no_violations();
    }
}
