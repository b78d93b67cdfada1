//! Power, settings, errors and recovery.

use std::sync::Mutex;
use std::time::Duration;

use display_interface::{DataFormat, WriteOnlyDataCommand};
use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::spi::MODE_0;
use ks0724_graphics::module::{self, Module};
use ks0724_graphics::{
    Display, DisplayError, Error, ExactBuffer, LeanBuffer, Rotation, Switch, ValueError,
};
use lcd_panel_sim::{BusError, Dots, Failure, Line, Model, Panel, PowerSave, Register};

use crate::common::{
    self, Wired, flush_cost, rectangle, sample, started, wire, wire_without_reset,
};

/// A display that shows a scrolled, upside-down picture.
fn in_use() -> (Panel, Wired, Dots) {
    let (panel, mut display) = started(ExactBuffer::new());
    display.set_rotation(Rotation::Deg180);
    display.set_contrast(40).unwrap();
    display.draw_test_pattern();
    display.scroll_up(3);
    display.flush().unwrap();
    let picture = panel.dots();
    assert!(picture.count_lit() > 300);
    (panel, display, picture)
}

#[test]
fn init_powers_up_in_stages_with_the_sheets_settings() {
    let panel = Panel::new(Model::MI10065A_G);
    let spi = panel.spi(4_000_000).with_mode(MODE_0);
    let mut display = Display::new_spi(module::MI10065A_G, spi, panel.pin(Line::Rs), panel.delay())
        .with_reset(panel.pin(Line::Reset));
    assert_eq!(panel.counters().operations, 0);

    let mut history = panel.glass_during(|| display.init().unwrap());
    for glass in history.iter().filter(|glass| glass.is_visible()) {
        assert_eq!(glass.dots().count_lit(), 0, "noise showed");
    }
    history.dedup_by_key(|glass| (glass.graphic_registers().power, glass.is_visible()));
    let power: Vec<_> = history
        .iter()
        .map(|glass| glass.graphic_registers().power)
        .collect();
    assert_eq!(power, [0b000, 0b100, 0b110, 0b111, 0b111]);
    for (pair, least) in history[1..].windows(2).zip([2, 2, 50]) {
        assert!(pair[1].time() - pair[0].time() >= Duration::from_millis(least));
    }
    // The voltage is set before the booster starts.
    let set = history[1].graphic_registers();
    assert_eq!(
        (set.ratio, set.contrast, set.seventh_bias),
        (6, 0x36, false)
    );
    assert_eq!((set.segments_reversed, set.commons_reversed), (false, true));
    panel.assert_no_violations();
}

#[test]
fn init_needs_no_reset_pin_whatever_the_registers_hold() {
    let (_, _, picture) = in_use();
    for seed in 0..sample::count(12, 60) {
        let panel = Panel::new(Model::MI10065A_G.variant(seed));
        panel.scramble_registers(seed);
        let mut display = wire_without_reset(&panel, module::MI10065A_G, LeanBuffer::new());
        display.set_rotation(Rotation::Deg180);
        display.draw_test_pattern();
        display.scroll_up(3);
        display.flush().unwrap();
        panel.assert_dots(&picture);
        panel.assert_no_violations();
    }
}

#[test]
fn recover_on_a_healthy_module_changes_nothing_at_any_instant() {
    let (panel, mut display, picture) = in_use();
    let before = panel.glass().graphic_registers();
    panel.reset_counters();
    for glass in panel.glass_during(|| display.recover().unwrap()) {
        glass.assert_dots(&picture);
        let now = glass.graphic_registers();
        assert_eq!(
            (now.power, now.ratio, now.contrast),
            (before.power, before.ratio, 40)
        );
    }
    assert_eq!(panel.counters().display_offs, 0);
    assert!(panel.counters().elapsed < Duration::from_millis(3));
}

#[test]
fn recover_restores_direction_inversion_and_start_line_without_blanking() {
    let (panel, mut display, picture) = in_use();
    panel.inject(Register::Instruction, &[0xA0, 0xC8, 0xA7, 0x55]);
    assert_ne!(panel.dots(), picture);
    let history = panel.glass_during(|| display.recover().unwrap());
    assert!(history.iter().all(|glass| glass.is_visible()));
    panel.assert_dots(picture);
}

#[test]
fn recover_heals_noise_and_a_power_loss() {
    let (panel, mut display, picture) = in_use();
    let healthy = panel.glass().graphic_registers();
    for seed in 0..sample::count(20, 100) {
        if seed % 10 == 0 {
            panel.power_cycle();
        } else {
            panel.scramble_ram(seed);
            panel.scramble_registers(seed);
        }
        display.recover().unwrap();
        panel.assert_dots(&picture);
        let mut registers = panel.glass().graphic_registers();
        (registers.page, registers.column) = (healthy.page, healthy.column);
        assert_eq!(registers, healthy);
    }
    panel.assert_no_violations();
}

#[test]
fn another_devices_traffic_leaves_the_picture_right() {
    /// Lets the other device in before each of the display's transfers.
    struct Shared(Panel);
    impl WriteOnlyDataCommand for Shared {
        fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
            self.bus().send_commands(bytes)
        }
        fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
            self.bus().send_data(bytes)
        }
    }
    impl Shared {
        fn bus(&self) -> common::Bus {
            self.0.other_spi_traffic(&[0xAE, 0xF0, 0x81]);
            common::Bus::new(self.0.spi(4_000_000), self.0.pin(Line::Rs))
        }
    }

    let (_, _, picture) = in_use();
    let panel = Panel::new(Model::MI10065A_G);
    let mut display = Display::new(module::MI10065A_G, Shared(panel.clone()), panel.delay());
    display.set_rotation(Rotation::Deg180);
    display.draw_test_pattern();
    display.flush().unwrap();
    display.scroll_up(3);
    display.flush().unwrap();
    panel.assert_dots(picture);
    panel.assert_no_violations();
}

#[test]
fn errors_keep_their_cause() {
    let (panel, mut display, picture) = in_use();
    panel.fail_operation(0, Failure::Before);
    assert!(matches!(
        display.init(),
        Err(Error::Reset(BusError::Injected))
    ));
    display.flush().unwrap();
    panel.fail_operation(0, Failure::Before);
    assert!(matches!(
        display.recover(),
        Err(Error::Bus(DisplayError::DCError))
    ));
    panel.fail_operation(1, Failure::Before);
    let error: Box<dyn std::error::Error> = display.flush().unwrap_err().into();
    assert_eq!(error.to_string(), "the display's bus failed: BusWriteError");
    display.flush().unwrap();
    panel.assert_dots(picture);
}

#[test]
fn a_two_byte_command_that_is_cut_in_half_is_repaired() {
    let (panel, mut display, picture) = in_use();
    display.set_contrast(9).unwrap();
    panel.fail_operation(1, Failure::AfterBytes(1));
    display.flush().unwrap_err();
    assert!(
        panel
            .glass()
            .graphic_registers()
            .pending_instruction
            .is_some()
    );
    display.flush().unwrap();
    assert_eq!(panel.glass().graphic_registers().contrast, 9);
    panel.assert_dots(picture);
    panel.assert_no_violations();
}

#[test]
fn values_out_of_range_are_refused_and_nothing_is_sent() {
    let (panel, mut display, _) = in_use();
    assert_eq!(display.set_contrast(64), Err(ValueError::Contrast));
    assert_eq!(display.contrast(), 40);
    assert_eq!(flush_cost(&panel, &mut display), 0);

    let good = module::MI10065A_G;
    let bad: [(Module<100, 9>, _); 5] = [
        (good.with_contrast(0xF0), ValueError::Contrast),
        (good.with_ratio(8), ValueError::Ratio),
        (good.with_first_segment(33), ValueError::FirstSegment),
        (good.with_first_segment(255), ValueError::FirstSegment),
        (good.with_first_line(64), ValueError::FirstLine),
    ];
    for (module, fault) in bad {
        let mut display = wire(&panel, module, ExactBuffer::new());
        display.set_rotation(Rotation::Deg180);
        assert!(matches!(display.init(), Err(Error::Value(found)) if found == fault));
        assert_eq!(panel.counters().operations, 0);
    }
}

#[test]
fn all_on_and_display_off_never_meet_in_power_save() {
    let (panel, mut display, _) = in_use();
    let states = [(false, false), (false, true), (true, false), (true, true)];
    for (on, all_on) in states
        .into_iter()
        .flat_map(|from| states.map(|to| [from, to]))
        .flatten()
    {
        display.set_display(Switch::from(on));
        display.set_all_on(Switch::from(all_on));
        for glass in panel.glass_during(|| display.flush().unwrap()) {
            assert_eq!(glass.graphic_registers().power_save(), None);
        }
        assert_eq!(panel.glass().is_visible(), on);
    }
}

#[test]
fn drawing_and_contrast_do_not_wake_a_sleeping_module() {
    let (panel, mut display) = started(ExactBuffer::new());
    display.sleep();
    display.flush().unwrap();
    display.fill_solid(&rectangle(0, 0, 2, 3), On).unwrap();
    display.set_contrast(1).unwrap();
    for glass in panel.glass_during(|| display.flush().unwrap()) {
        assert_eq!(
            glass.graphic_registers().power_save(),
            Some(PowerSave::Sleep)
        );
    }
    display.wake();
    display.flush().unwrap();
    assert_eq!(panel.dots().count_lit(), 6);
}

#[test]
fn power_off_waits_in_sleep_and_the_next_flush_powers_up() {
    let (panel, mut display, picture) = in_use();
    let history = panel.glass_during(|| display.power_off().unwrap());
    let last = history.last().unwrap();
    assert_eq!(
        last.graphic_registers().power_save(),
        Some(PowerSave::Sleep)
    );
    assert!(panel.now() - last.time() >= Duration::from_millis(250));

    panel.power_cycle();
    display.flush().unwrap();
    panel.assert_dots(picture);
    panel.assert_no_violations();
}

#[test]
fn the_buffer_can_live_in_a_static_and_the_parts_come_back() {
    static BUFFER: Mutex<LeanBuffer> = Mutex::new(LeanBuffer::new());
    let mut buffer = BUFFER.lock().unwrap();
    let (panel, mut display) = started(&mut *buffer);
    display.frame(|f| f.clear(On)).unwrap();
    assert_eq!(panel.dots().count_lit(), 6500);

    let parts = display.release();
    let (spi, rs) = parts.interface.release();
    let mut display =
        Display::new_spi(module::MI10065A_G, spi, rs, parts.delay).with_reset(parts.reset);
    display.init().unwrap();
    assert_eq!(panel.dots().count_lit(), 0);
}

#[test]
fn each_policy_fits_its_ram_budget() {
    const IN_A_STATIC: Display<(), ()> = Display::new(module::MI10065A_G, (), ());
    let lean = Display::new_with_buffer(module::MI10065A_G, (), (), LeanBuffer::new());
    let sizes = (size_of_val(&IN_A_STATIC), size_of_val(&lean));
    println!("exact and lean: {sizes:?} bytes");
    assert!(sizes.0 <= 1900 && sizes.1 <= 1000);
}

// A bus error can be logged, alone or as the cause of an `Error`.
#[cfg(feature = "defmt")]
const _: fn(&DisplayError, defmt::Formatter<'_>) = defmt::Format::format;
#[cfg(feature = "defmt")]
const _: fn(&Error, defmt::Formatter<'_>) = defmt::Format::format;
