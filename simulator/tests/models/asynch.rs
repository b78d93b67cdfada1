//! The async traits, and futures that are dropped.

use std::pin::pin;
use std::task::{Context, Waker};

use embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
use lcd_panel_sim::{Backpack, Model, Panel};

use crate::host::{ms, powered};

/// Whether `future` completes within so many polls. It is dropped either way.
fn completes(polls: usize, future: impl Future) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| {
        future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
            .is_ready()
    })
}

#[test]
fn a_transfer_is_pending_before_and_after_its_effect() {
    for (polls, transactions, done) in [(1, 0, false), (2, 2, false), (3, 2, true)] {
        let panel = powered(Model::MS_10_2004F);
        assert_eq!(completes(polls, panel.spi(100_000).write(&[0])), done);
        assert_eq!(
            completes(
                polls,
                panel.i2c(Backpack::PCF8574, 100_000).write(0x27, &[0])
            ),
            done
        );
        assert_eq!(panel.counters().transactions, transactions);
    }
}

#[test]
fn a_dropped_delay_has_not_waited() {
    let panel = Panel::new(Model::MI1602M);
    assert!(!completes(1, panel.delay().delay_ms(5000)));
    assert!(completes(2, panel.delay().delay_ms(7000)));
    assert_eq!(panel.now(), ms(7000));
}
