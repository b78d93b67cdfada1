//! The wires between the microcontroller and the module.

/// One wire between the microcontroller and the module.
///
/// A wire that nobody drives is wired the usual way: R/W is grounded, reset and chip select are
/// high, the backlight is on and the data lines are open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4, the lowest of a 4-bit bus.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7, which also carries the busy flag.
    D7,
    /// Register select (A0 or D/C on a graphic module): high for data.
    Rs,
    /// High to read, low to write.
    Rw,
    /// Enable of the first controller.
    E,
    /// Enable of the second controller of a 40x4.
    E2,
    /// Serial chip select, active low.
    Cs,
    /// Serial clock.
    Sclk,
    /// Serial data into the module.
    Sid,
    /// Serial data out of the module.
    Sod,
    /// Reset, active low.
    Reset,
    /// The backlight's switch: high is on.
    Backlight,
    /// I2C clock. It is recorded, but cannot be driven as a pin.
    Scl,
    /// I2C data. It is recorded, but cannot be driven as a pin.
    Sda,
}

impl Line {
    /// The data lines, D0 first. `Line::DATA.map(|line| panel.pin(line))` makes a bus of them.
    pub const DATA: [Self; 8] = [
        Self::D0,
        Self::D1,
        Self::D2,
        Self::D3,
        Self::D4,
        Self::D5,
        Self::D6,
        Self::D7,
    ];

    pub(crate) const ALL: [Self; 20] = [
        Self::D0,
        Self::D1,
        Self::D2,
        Self::D3,
        Self::D4,
        Self::D5,
        Self::D6,
        Self::D7,
        Self::Rs,
        Self::Rw,
        Self::E,
        Self::E2,
        Self::Cs,
        Self::Sclk,
        Self::Sid,
        Self::Sod,
        Self::Reset,
        Self::Backlight,
        Self::Scl,
        Self::Sda,
    ];

    /// This line's place in a set of lines. The data lines make up the low byte.
    #[inline]
    pub(crate) const fn bit(self) -> u32 {
        1 << self as u32
    }

    #[inline]
    pub(crate) const fn is_in(self, lines: u32) -> bool {
        lines & self.bit() != 0
    }
}

/// The register that RS selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Register {
    /// RS low: an instruction, or the status when reading.
    Instruction,
    /// RS high: the contents of RAM.
    Data,
}

impl Register {
    pub(crate) const fn selected_by(rs_high: bool) -> Self {
        if rs_high {
            Self::Data
        } else {
            Self::Instruction
        }
    }
}
