//! The presets against the settings that their makers give.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use ks0724_graphics::{ExactBuffer, Indicator, module};
use lcd_panel_sim::{Dots, Model, Panel, PowerSave, Register, ViolationKind};

use crate::common::wire;

#[test]
fn a_preset_leaves_the_controller_as_its_makers_settings_do() {
    let dogl128 = [0x40, 0xA1, 0xC0, 0xA2, 0x2B, 0x27, 0x81, 0x10, 0xAF];
    let jlx12864 = [0x2F, 0x24, 0x81, 0x1A, 0xA2, 0xC8, 0xA0, 0x40, 0xAF];
    // These three are u8g2's.
    let mini12864 = [0x40, 0xA0, 0xC8, 0xA2, 0x2F, 0x23, 0x81, 0x27, 0xAF];
    let jlx_st7567 = [0x40, 0xA1, 0xC0, 0xA3, 0x2F, 0x23, 0x81, 0x0A, 0xAF];
    let enh = [0x40, 0xA1, 0xC0, 0xA2, 0x2F, 0x23, 0x81, 0x32, 0xAF];
    for (module, model, sequence, first_column) in [
        (module::DOGL128, Model::DOGL128, dogl128, 0),
        (module::JLX12864, Model::JLX12864, jlx12864, 0),
        (module::MINI12864, Model::MINI12864, mini12864, 0),
        (
            module::JLX12864_ST7567,
            Model::JLX12864_ST7567,
            jlx_st7567,
            4,
        ),
        (module::ENH_DG128064, Model::ENH_DG128064, enh, 4),
    ] {
        let panel = Panel::new(model);
        let mut display = wire(&panel, module, ExactBuffer::new());
        display.init().unwrap();
        display.frame(|f| Pixel(Point::zero(), On).draw(f)).unwrap();
        panel.assert_dots(Dots::from_fn(128, 64, |x, y| (x, y) == (0, 0)));
        panel.assert_no_violations();

        // The maker's way, down to the first byte of RAM.
        let makers = Panel::new(model);
        wire(&makers, module, ExactBuffer::new()).init().unwrap();
        makers.inject(Register::Instruction, &sequence);
        makers.inject(Register::Instruction, &[0xB0, 0x10, first_column]);
        makers.inject(Register::Data, &[0x01]);
        makers.assert_dots(panel.dots());
        assert_eq!(
            panel.glass().graphic_registers(),
            makers.glass().graphic_registers()
        );
    }
}

#[test]
fn an_st7567_is_never_sent_the_indicators_instructions() {
    let panel = Panel::new(Model::JLX12864_ST7567);
    let mut display = wire(&panel, module::JLX12864_ST7567, ExactBuffer::new());
    display.set_indicator(Indicator::Steady);
    display.init().unwrap();
    display.standby();
    display.flush().unwrap();
    let registers = panel.glass().graphic_registers();
    assert_eq!(registers.power_save(), Some(PowerSave::Sleep));
    display.wake();
    display.recover().unwrap();
    assert!(panel.glass().is_visible());
    display.power_off().unwrap();
    panel.assert_no_violations();

    wire(&panel, module::NHD_C12864, ExactBuffer::new())
        .init()
        .unwrap();
    assert_eq!(
        panel.violation_kinds(),
        [ViolationKind::ForbiddenInstruction]
    );
}
