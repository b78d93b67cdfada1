//! The values that a display's setters take.

/// The position of an on/off setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Switch {
    /// The setting is off.
    Off,
    /// The setting is on.
    On,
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

/// How far the picture is turned clockwise on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The top of the picture lies along the right edge of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// The top of the picture lies along the left edge of the glass.
    Deg270,
}

/// What the static indicator does.
///
/// The indicator is a segment of its own, on the controller's FR and FRS pins. It is not the icon
/// row, and the MI10065A-G's sheet shows no such segment on its glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Indicator {
    /// Unlit.
    #[default]
    Off = 0,
    /// Blinks at intervals of about a second.
    SlowBlink = 1,
    /// Blinks at intervals of about half a second.
    FastBlink = 2,
    /// Lit.
    Steady = 3,
}

/// The LCD bias, named by its value at 1/65 duty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/9: `A2` in a data sheet.
    Ninth = 0,
    /// 1/7: `A3` in a data sheet.
    Seventh = 1,
}
