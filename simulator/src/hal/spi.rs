//! An SPI device, clocked out edge by edge.

use std::time::Duration;

use embedded_hal::spi::{ErrorType, MODE_3, Mode, Operation, Phase, Polarity, SpiDevice};

use super::metronome::Metronome;
use crate::bench::{Bench, SharedBench};
use crate::judge::nanos;
use crate::wire::drivers::Output;
use crate::wire::failure::BusError;
use crate::wire::levels::bit;
use crate::wire::line::Line;

/// Chip select stays high this long before each transaction, so that traces show it.
const DESELECTED_NS: u64 = 50;
/// The pause around another device's traffic.
const HANDOVER_NS: u64 = 1000;

/// The module as an SPI device: mode 3, most significant bit first, and 150 ns of chip-select
/// lead and lag, unless set otherwise.
///
/// A transaction takes 50 ns, the lead, 8 clocks a byte, its delays and the lag. It sends zeros
/// while it reads.
#[derive(Clone, Debug)]
#[must_use]
pub struct Spi {
    bench: SharedBench,
    hz: u32,
    mode: Mode,
    lead_ns: u64,
    lag_ns: u64,
    lsb_first: bool,
}

impl Spi {
    pub(crate) const fn new(bench: SharedBench, hz: u32) -> Self {
        Self {
            bench,
            hz,
            mode: MODE_3,
            lead_ns: 150,
            lag_ns: 150,
            lsb_first: false,
        }
    }

    /// Sets the clock's polarity and phase.
    pub const fn with_mode(mut self, mode: Mode) -> Self {
        self.mode = mode;
        self
    }

    /// Sets how long chip select is low before the first clock period and after the last.
    pub const fn with_chip_select(mut self, lead: Duration, lag: Duration) -> Self {
        (self.lead_ns, self.lag_ns) = (nanos(lead), nanos(lag));
        self
    }

    /// Sends and reads the least significant bit first.
    pub const fn with_lsb_first(mut self) -> Self {
        self.lsb_first = true;
        self
    }

    /// Clocks `bytes` out for another device, flipping RS before them.
    pub(crate) fn send_unselected(&self, bytes: &[u8]) {
        self.bench.with(|bench| {
            bench.wait(HANDOVER_NS);
            bench.drive(
                Line::Rs,
                Output::driven(!Line::Rs.is_in(bench.wires.inputs())),
            );
            let mut metronome = Metronome::new(self.hz, 2);
            for &byte in bytes {
                self.exchange(bench, &mut metronome, byte);
            }
            bench.wait(HANDOVER_NS);
        });
    }

    fn idle_clock(&self) -> bool {
        self.mode.polarity == Polarity::IdleHigh
    }

    fn exchange(&self, bench: &mut Bench, metronome: &mut Metronome, byte: u8) -> u8 {
        let idle = self.idle_clock();
        let on_first_edge = self.mode.phase == Phase::CaptureOnFirstTransition;
        let mut received = 0;
        for index in 0..8 {
            let place = if self.lsb_first { index } else { 7 - index };
            if !on_first_edge {
                bench.drive(Line::Sclk, Output::driven(!idle));
            }
            if bit(byte, place) != Line::Sid.is_in(bench.wires.inputs()) {
                bench.drive(Line::Sid, Output::driven(bit(byte, place)));
            }
            metronome.wait(bench, 1);
            bench.drive(Line::Sclk, Output::driven(idle != on_first_edge));
            received |= u8::from(Line::Sod.is_in(bench.wires.levels())) << place;
            metronome.wait(bench, 1);
            if on_first_edge {
                bench.drive(Line::Sclk, Output::driven(idle));
            }
        }
        received
    }

    fn run(&self, bench: &mut Bench, operations: &mut [Operation<'_, u8>], mut allowance: usize) {
        let mut metronome = Metronome::new(self.hz, 2);
        for operation in operations {
            if let Operation::DelayNs(ns) = *operation {
                bench.wait(if allowance > 0 { ns.into() } else { 0 });
            }
            let count = length(operation).min(allowance);
            allowance -= count;
            bench.judge.counters.bus_bytes += count as u64;
            for index in 0..count {
                let mut exchange = |byte| self.exchange(bench, &mut metronome, byte);
                match operation {
                    Operation::Write(bytes) => _ = exchange(bytes[index]),
                    Operation::Read(bytes) => bytes[index] = exchange(0),
                    Operation::TransferInPlace(bytes) => bytes[index] = exchange(bytes[index]),
                    Operation::Transfer(read, write) => {
                        let received = exchange(write.get(index).copied().unwrap_or(0));
                        if let Some(byte) = read.get_mut(index) {
                            *byte = received;
                        }
                    }
                    Operation::DelayNs(_) => {}
                }
            }
        }
    }
}

fn length(operation: &Operation<'_, u8>) -> usize {
    match operation {
        Operation::Write(bytes) => bytes.len(),
        Operation::Read(bytes) | Operation::TransferInPlace(bytes) => bytes.len(),
        Operation::Transfer(read, write) => read.len().max(write.len()),
        Operation::DelayNs(_) => 0,
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.bench.with(|bench| {
            bench.operate(operations.iter().map(length).sum(), |bench, allowance| {
                bench.judge.counters.transactions += 1;
                bench.drive(Line::Sclk, Output::driven(self.idle_clock()));
                bench.wait(DESELECTED_NS);
                bench.drive(Line::Cs, Output::Low);
                bench.wait(self.lead_ns);
                self.run(bench, operations, allowance);
                bench.wait(self.lag_ns);
                bench.drive(Line::Cs, Output::High);
                Ok(())
            })
        })
    }
}
