//! An I2C bus with a backpack or a controller on it.

use embedded_hal::i2c::{self, ErrorType, Operation};

use super::metronome::Metronome;
use crate::bench::{Bench, SharedBench};
use crate::chip::module::Module;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::wire::drivers::Output;
use crate::wire::failure::BusError;
use crate::wire::levels::bit;
use crate::wire::line::Line;

const QUARTERS: u64 = 4;

/// An I2C bus with the panel's backpack or controller on it.
///
/// A transfer takes 9 clocks a byte, the address included, and 2 more. Adjacent writes in a
/// transaction are one transfer; a change of direction adds a repeated start and the address.
#[derive(Clone, Debug)]
pub struct I2c {
    bench: SharedBench,
    hz: u32,
    longest_write: usize,
}

impl I2c {
    #[track_caller]
    pub(crate) fn new(bench: SharedBench, hz: u32) -> Self {
        assert!(hz > 0, "the I2C clock must run");
        Self {
            bench,
            hz,
            longest_write: usize::MAX,
        }
    }

    /// Refuses a transaction that writes more than `bytes` after the address, as some USB bridges do.
    #[must_use]
    pub fn with_longest_write(mut self, bytes: usize) -> Self {
        self.longest_write = bytes;
        self
    }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        let length = |operation: &Operation<'_>| match operation {
            Operation::Read(bytes) => bytes.len(),
            Operation::Write(bytes) => bytes.len(),
        };
        let writes = (operations.iter()).filter(|it| matches!(it, Operation::Write(_)));
        if writes.map(length).sum::<usize>() > self.longest_write {
            return Err(BusError::TooLong);
        }
        self.bench.with(|bench| {
            bench.operate(operations.iter().map(length).sum(), |bench, allowance| {
                bench.judge.counters.transactions += 1;
                let mut transfer = Transfer {
                    bench,
                    hz: self.hz,
                    metronome: Metronome::new(self.hz, QUARTERS),
                    target: Target::Expander,
                };
                let result = transfer.run(address, operations, allowance);
                transfer.clock(false, true, true);
                result
            })
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Expander,
    Controller,
}

struct Transfer<'a> {
    bench: &'a mut Bench,
    hz: u32,
    metronome: Metronome,
    target: Target,
}

impl Transfer<'_> {
    fn run(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
        mut allowance: usize,
    ) -> Result<(), BusError> {
        let mut direction = None;
        for operation in operations {
            let reading = matches!(operation, Operation::Read(_));
            if allowance > 0 && direction.replace(reading) != Some(reading) {
                self.start(address, reading)?;
            }
            match operation {
                Operation::Write(bytes) => {
                    bytes
                        .iter()
                        .take(allowance)
                        .for_each(|&byte| self.write(byte));
                    allowance = allowance.saturating_sub(bytes.len());
                }
                Operation::Read(bytes) => {
                    let count = bytes.len();
                    for (index, byte) in bytes.iter_mut().enumerate().take(allowance) {
                        *byte = self.read(index + 1 < count);
                    }
                    allowance = allowance.saturating_sub(count);
                }
            }
        }
        Ok(())
    }

    fn start(&mut self, address: u8, reading: bool) -> Result<(), BusError> {
        if matches!(&self.bench.module, Module::Character(module) if module.holds_i2c()) {
            return Err(BusError::Hung);
        }
        let fastest_hz = self.select(address, reading);
        let acknowledged = fastest_hz.is_some();
        if let Some(most) = fastest_hz.filter(|&most| self.hz > most) {
            self.bench.judge.report(
                ViolationKind::ClockTooFast,
                "the I2C clock",
                Evidence::TooFast { hz: self.hz, most },
            );
        }
        self.clock(true, false, false);
        self.byte(address << 1 | u8::from(reading), acknowledged);
        if acknowledged {
            Ok(())
        } else {
            Err(BusError::NoAcknowledge)
        }
    }

    /// Finds who acknowledges `address`, and gives the fastest clock that it takes.
    fn select(&mut self, address: u8, reading: bool) -> Option<u32> {
        let bench = &mut *self.bench;
        if !bench.connected || bench.wires.stuck.lines & (Line::Scl.bit() | Line::Sda.bit()) != 0 {
            return None;
        }
        let expander = bench.expander.as_mut();
        (expander.and_then(|expander| expander.begin(address))).or_else(|| {
            self.target = Target::Controller;
            match &mut bench.module {
                Module::Character(module) => module.begin_i2c(address, reading, &mut bench.judge),
                Module::Graphic(_) => None,
            }
        })
    }

    /// The expander's pins change together, as it acknowledges the byte.
    fn write(&mut self, byte: u8) {
        self.byte(byte, true);
        let bench = &mut *self.bench;
        if self.target == Target::Controller {
            return bench.write_to_controller(byte);
        }
        if let Some(expander) = &mut bench.expander {
            expander.write(byte);
            expander.drive(&mut bench.wires);
        }
        bench.settle();
        if let Some(expander) = &mut bench.expander {
            expander.watch(bench.wires.levels());
        }
    }

    fn read(&mut self, acknowledged: bool) -> u8 {
        let levels = self.bench.sample(u32::MAX);
        let byte = self
            .bench
            .expander
            .as_mut()
            .filter(|_| self.target == Target::Expander)
            .map_or(0xFF, |expander| expander.read(levels));
        self.byte(byte, acknowledged);
        byte
    }

    fn byte(&mut self, byte: u8, acknowledged: bool) {
        self.bench.judge.counters.bus_bytes += 1;
        if !self.bench.trace.is_on() {
            return self.metronome.wait(self.bench, 9 * QUARTERS);
        }
        for high in (0..8)
            .rev()
            .map(|place| bit(byte, place))
            .chain([!acknowledged])
        {
            self.clock(high, high, false);
        }
    }

    /// One clock period. SDA changing while SCL is high makes a start or a stop.
    fn clock(&mut self, sda_first: bool, sda_then: bool, scl_last: bool) {
        for (line, high) in [
            (Line::Sda, sda_first),
            (Line::Scl, true),
            (Line::Sda, sda_then),
            (Line::Scl, scl_last),
        ] {
            self.metronome.wait(self.bench, 1);
            if self.bench.trace.is_on() {
                self.bench.drive(line, Output::open_drain(high));
            }
        }
    }
}
