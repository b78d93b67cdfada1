//! The WS0010.

use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::ViolationKind::NotReady;
use lcd_panel_sim::{Model, Panel, rom};

use crate::host::{Host, blank, powered};

const OLED: Model = Model::ws0010(16, 2);

#[test]
fn it_wakes_late_and_is_dark_until_its_supply_is_started() {
    let early = powered(OLED);
    early.instruct(&[0x38]);
    assert_eq!(early.violation_kinds(), [NotReady]);

    let panel = blank(OLED);
    panel.inject(Data, b"lit");
    for (mode, shown) in [(0x13, ""), (0x17, "lit"), (0x1F, "")] {
        panel.inject(Instruction, &[mode]);
        assert_eq!(panel.top_line(), shown);
    }
}

#[test]
fn only_the_function_set_makes_it_russian() {
    for model in [OLED, OLED.with_rom(&rom::CYRILLIC)] {
        let panel = blank(model);
        panel.inject(Instruction, &[0x17]);
        panel.inject(Data, b"A\xB1");
        for (function, shown) in [(0x38, "Aｱ"), (0x3A, "AЯ"), (0x39, "A⍰"), (0x2A, "AЯ")] {
            panel.inject(Instruction, &[function]);
            assert_eq!(panel.top_line(), shown);
        }
    }
}

#[test]
fn five_zero_nibbles_put_it_back_in_step_and_hitachis_three_do_not() {
    let is_in_step = |nibbles: &[u8]| {
        let panel = Panel::new(OLED);
        panel.inject(Instruction, &[0x28]);
        for &nibble in nibbles {
            panel.inject_nibble(Instruction, nibble);
        }
        let registers = panel.glass().character_registers()[0];
        !registers.eight_bit && registers.pending_nibble.is_none()
    };
    assert!(!is_in_step(&[8, 3, 3, 3, 2]));
    assert!(is_in_step(&[8, 0, 0, 0, 0, 0, 2]));
    assert!(is_in_step(&[0, 0, 0, 0, 0, 2]));
}
