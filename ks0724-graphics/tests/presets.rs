//! The presets against the settings that their makers give.

mod common;

use common::wire;
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use ks0724_graphics::{ExactBuffer, module};
use lcd_panel_sim::{Dots, Model, Panel, Register};

#[test]
fn a_preset_leaves_the_controller_as_its_makers_settings_do() {
    let dogl128 = [0x40, 0xA1, 0xC0, 0xA2, 0x2B, 0x27, 0x81, 0x10, 0xAF];
    let jlx12864 = [0x2F, 0x24, 0x81, 0x1A, 0xA2, 0xC8, 0xA0, 0x40, 0xAF];
    for (module, model, sequence) in [
        (module::DOGL128, Model::DOGL128, dogl128),
        (module::JLX12864, Model::JLX12864, jlx12864),
    ] {
        let panel = Panel::new(model);
        let mut display = wire(&panel, module, ExactBuffer::new());
        display.init().unwrap();
        display.frame(|f| Pixel(Point::zero(), On).draw(f)).unwrap();
        panel.assert_dots(Dots::from_fn(128, 64, |x, y| (x, y) == (0, 0)));

        // The maker's way, down to the first byte of RAM.
        let makers = Panel::new(model);
        wire(&makers, module, ExactBuffer::new()).init().unwrap();
        makers.inject(Register::Instruction, &sequence);
        makers.inject(Register::Instruction, &[0xB0, 0x10, 0x00]);
        makers.inject(Register::Data, &[0x01]);
        makers.assert_dots(panel.dots());
        assert_eq!(
            panel.glass().graphic_registers(),
            makers.glass().graphic_registers()
        );
    }
}
