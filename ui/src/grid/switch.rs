//! The value of every on/off setting.

/// On or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Switch {
    /// Off.
    Off,
    /// On.
    On,
}

impl Switch {
    /// `bit` when on, and zero when off.
    ///
    /// Not API. It is public for charlcd-terminal, which pins this crate's exact version.
    #[doc(hidden)]
    #[must_use]
    pub const fn bit(self, bit: u8) -> u8 {
        match self {
            Self::Off => 0,
            Self::On => bit,
        }
    }
}

impl From<bool> for Switch {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

impl From<Switch> for bool {
    fn from(switch: Switch) -> Self {
        switch == Switch::On
    }
}
