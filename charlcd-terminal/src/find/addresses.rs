//! The addresses that expanders can have.

use core::fmt;

/// A set of the expanders' addresses: those that answered a search.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Addresses(u32);

const LOWEST: u8 = 0x20;

impl Addresses {
    pub(super) const NONE: Self = Self(0);
    /// 0x20 to 0x27 and 0x38 to 0x3F, but for 0x3E, where a read may hang the bus.
    pub(super) const READABLE: Self = Self(0xBF00_00FF);

    pub(super) fn insert(&mut self, address: u8) {
        self.0 |= Self::bit(address);
    }

    /// The 7-bit addresses, lowest first.
    pub fn iter(self) -> impl Iterator<Item = u8> {
        (LOWEST..2 * LOWEST).filter(move |&address| self.0 & Self::bit(address) != 0)
    }

    fn bit(address: u8) -> u32 {
        1 << (address % LOWEST)
    }
}

impl fmt::Display for Addresses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().enumerate().try_for_each(|(index, address)| {
            let separator = if index == 0 { "" } else { ", " };
            write!(f, "{separator}{address:#04X}")
        })
    }
}

impl fmt::Debug for Addresses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{self}]")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Addresses {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}", defmt::Display2Format(self));
    }
}
