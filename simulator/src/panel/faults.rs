//! Things that go wrong in the field.

use embedded_hal::digital::PinState;

use super::Panel;
use crate::noise::Noise;
use crate::wire::failure::{Failure, FailurePlan};
use crate::wire::levels::Drive;
use crate::wire::line::{Line, Register};

const OTHER_DEVICE_HZ: u32 = 10_000_000;

/// Faults.
///
/// What is injected into a controller acts at once, even if it is busy. It takes no time, and is
/// neither counted nor judged.
impl Panel {
    /// Lets `skip` more [operations](crate::Counters::operations) succeed, and fails the next.
    pub fn fail_operation(&self, skip: u64, failure: Failure) {
        self.bench.with(|bench| {
            bench.failure_plan = Some(FailurePlan {
                countdown: skip,
                failure,
                lasting: false,
            })
        });
    }

    /// As [`fail_operation`](Self::fail_operation), and all later operations fail with no effect
    /// until [`heal`](Self::heal): the microcontroller died there. Delays still pass.
    pub fn fail_from_operation(&self, skip: u64, failure: Failure) {
        self.bench.with(|bench| {
            bench.failure_plan = Some(FailurePlan {
                countdown: skip,
                failure,
                lasting: true,
            })
        });
    }

    /// Holds `line` at `level`, whoever drives it, until [`heal`](Self::heal).
    pub fn stick(&self, line: Line, level: PinState) {
        self.bench.with(|bench| {
            bench.wires.stuck.set(line, Some(level.into()));
            bench.settle();
        });
    }

    /// Unplugs the module and its backpack until [`heal`](Self::heal): I2C is not acknowledged,
    /// writes go nowhere and reads see high lines. The module keeps its state.
    pub fn disconnect(&self) {
        self.bench.with(|bench| {
            (bench.connected, bench.wires.module) = (false, Drive::default());
            bench.settle();
        });
    }

    /// Cancels planned failures, frees stuck lines and plugs the module back in.
    pub fn heal(&self) {
        self.bench.with(|bench| {
            (bench.failure_plan, bench.connected, bench.wires.stuck) =
                (None, true, Drive::default());
            bench.settle();
        });
    }

    /// Takes the power from the module and its backpack alone, and gives it back. As at any
    /// power-on, RAM holds noise and a character module is deaf for 40 ms.
    pub fn power_cycle(&self) {
        self.bench.with(|bench| bench.power_cycle());
    }

    /// A pulse of noise on `enable`, which latches whatever is on the other lines.
    ///
    /// # Panics
    ///
    /// Unless `enable` is [`Line::E`] or [`Line::E2`].
    #[track_caller]
    pub fn stray_pulse(&self, enable: Line) {
        assert!(
            matches!(enable, Line::E | Line::E2),
            "a stray pulse is on E or E2"
        );
        self.bench
            .with(|bench| bench.module.pulse(enable.bit(), bench.wires.inputs()));
    }

    /// Fills all of the controllers' RAM with noise.
    pub fn scramble_ram(&self, seed: u64) {
        self.bench
            .with(|bench| bench.module.scramble_ram(&mut Noise(seed)));
    }

    /// Fills all of the controllers' registers with noise. That can leave half a byte or half an
    /// instruction pending.
    pub fn scramble_registers(&self, seed: u64) {
        self.bench
            .with(|bench| bench.module.scramble_registers(&mut Noise(seed)));
    }

    /// Gives every controller whole bytes, whatever the width of its bus.
    pub fn inject(&self, register: Register, bytes: &[u8]) {
        self.bench.with(|bench| {
            bytes
                .iter()
                .for_each(|&byte| bench.module.inject(register, byte))
        });
    }

    /// Gives every character controller one E pulse with `nibble` on D4-D7.
    ///
    /// # Panics
    ///
    /// If `nibble` is above 0x0F.
    #[track_caller]
    pub fn inject_nibble(&self, register: Register, nibble: u8) {
        assert!(nibble <= 0x0F, "a nibble is 0x0 to 0xF");
        let rs = if register == Register::Data {
            Line::Rs.bit()
        } else {
            0
        };
        self.bench.with(|bench| {
            let levels = rs | u32::from(nibble) << 4 | bench.wires.inputs() & 0x0F;
            bench.module.pulse(Line::E.bit() | Line::E2.bit(), levels);
        });
    }

    /// Puts another device's `bytes` on the shared SPI wires while the module's chip select is
    /// high. That device shares RS too, and leaves it at the other level.
    pub fn other_spi_traffic(&self, bytes: &[u8]) {
        self.spi(OTHER_DEVICE_HZ).send_unselected(bytes);
    }
}
