//! What a driver has cost so far.

use std::time::Duration;

/// What has happened since the panel was made, or since
/// [`reset_counters`](crate::Panel::reset_counters).
///
/// A write that both controllers of a 40x4 take counts twice. Lost and injected writes do not count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Virtual time.
    pub elapsed: Duration,
    /// Bytes that a controller took with RS low, parameters included.
    pub instructions: u64,
    /// Bytes written to display RAM.
    pub data: u64,
    /// Bytes written to CGRAM.
    pub cgram_data: u64,
    /// Clear instructions.
    pub clears: u64,
    /// Return Home instructions.
    pub homes: u64,
    /// Instructions that set the display to off.
    pub display_offs: u64,
    /// Bytes of status or RAM read from a controller.
    pub reads: u64,
    /// Bytes on I2C (addresses included) and SPI.
    pub bus_bytes: u64,
    /// I2C and SPI transactions.
    pub transactions: u64,
    /// Calls that can fail: transactions, and the setting or reading of a pin.
    pub operations: u64,
    /// Operations that were made to fail.
    pub failures: u64,
}

impl Counters {
    /// All controller writes: instructions, data and CGRAM data.
    #[must_use]
    pub const fn writes(&self) -> u64 {
        self.instructions + self.data + self.cgram_data
    }
}
