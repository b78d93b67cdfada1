//! Delays as real HALs make them.

use std::time::Duration;

use charlcd_terminal::bus::{Chip, Serial};
use charlcd_terminal::{AnyModule, Health, Location, Terminal, module};
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use lcd_panel_sim::{BusError, Delay, Model, Panel, Spi};

use crate::rig::script::{self, Scripted};
use crate::rig::{Link, Pair, block_on, look};

/// Rates and phases. The later phases end a tick just after a wait has begun.
fn timers() -> impl Iterator<Item = (u32, Duration)> {
    [1_000_000, 32_768].into_iter().flat_map(|hz| {
        [0, 370, 710, 999].map(|part| (hz, Duration::from_secs(1) / hz * part / 1_000))
    })
}

#[test]
fn a_delay_that_counts_ticks_loses_nothing_on_any_bus() {
    fn case<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) {
        for (link, _) in pair.sampled_links() {
            for (hz, phase) in timers() {
                let (mut exact, panel) = (pair.on(link), Panel::new(pair.model));
                let mut lcd = (pair.driver)(&panel, link);
                *lcd.delay_mut() = panel.ticking_delay(hz, phase);
                for frame in 0..script::FRAMES {
                    exact.frame(|screen| script::draw(frame, screen));
                    lcd.frame(|screen| script::draw(frame, screen)).unwrap();
                    assert_eq!(look(&panel), look(&exact.panel), "{link:?} at {hz} Hz");
                    if frame == 2 && link.reads(pair.model) {
                        assert_eq!(lcd.check(), Ok(Health::Intact));
                    }
                }
                block_on(lcd.into_async().recover()).unwrap();
                assert_eq!(look(&panel), look(&exact.panel));
                panel.assert_no_violations();
            }
        }
    }
    named_modules!(case);
}

#[test]
fn the_direct_driver_allows_for_ticks_too() {
    fn case<M: AnyModule>(pair: Pair<M>) {
        for link in pair.links() {
            for (hz, phase) in timers() {
                let (panel, mut lcd) = pair.direct_on(link);
                *lcd.delay_mut() = panel.ticking_delay(hz, phase);
                lcd.write_str("junk").unwrap();
                lcd.clear().unwrap();
                for piece in ["o", "n", "e\nt", "wo"] {
                    lcd.write_str(piece).unwrap();
                }
                if link.reads(pair.model) {
                    assert_eq!(lcd.read(Chip::First, Location::Ddram(1)), Ok(b'n'));
                }
                let lines = panel.lines();
                assert_eq!([lines[0].trim_end(), lines[1].trim_end()], ["one", "two"]);
                panel.assert_no_violations();
            }
        }
    }
    named_modules!(case);
}

/// As stm32f1xx-hal's timer: every wait is a microsecond short, so one of 1 µs takes no time.
struct OneTickShort(Delay);

impl DelayNs for OneTickShort {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(ns.div_ceil(1_000).saturating_sub(1));
    }
}

#[test]
fn default_timing_survives_a_delay_that_is_always_a_tick_short() {
    macro_rules! case {
        ($($name:ident),*) => {$(
            for link in Link::all(Model::$name) {
                let panel = Panel::new(Model::$name);
                let delay = OneTickShort(panel.delay());
                let mut lcd = Terminal::new(module::$name, link.connect(&panel), delay);
                lcd.frame(|screen| screen.write_str("a~b")).unwrap();
                if link.reads(Model::$name) {
                    assert_eq!(lcd.check(), Ok(Health::Intact));
                }
                assert_eq!(panel.lines()[0].trim_end(), "a~b");
                panel.assert_no_violations();
            }
        )*};
    }
    case!(MI1602M, MI4004D, MS_10_2004F);
}

/// As embedded-hal-bus's `new_no_delay` makes it.
struct WithoutDelay(Spi);

impl ErrorType for WithoutDelay {
    type Error = BusError;
}

impl SpiDevice for WithoutDelay {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let is_delay = |operation: &Operation<'_, u8>| matches!(operation, Operation::DelayNs(_));
        assert!(!operations.iter().any(is_delay));
        self.0.transaction(operations)
    }
}

#[test]
fn serial_writes_need_no_delay_in_the_spi_device() {
    let panel = Panel::new(Model::MS_10_2004F);
    let bus = Serial::new(WithoutDelay(panel.spi(1_000_000)));
    let mut lcd = Terminal::new(module::MS_10_2004F, bus, panel.delay());
    lcd.frame(|screen| screen.write_str("30°C")).unwrap();
    lcd.recover().unwrap();
    panel.assert_lines(["30°C", "", "", ""]);
}
