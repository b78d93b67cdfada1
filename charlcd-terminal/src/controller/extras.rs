//! The settings that only some controllers have.

use lcd_ui::grid::Switch;

use super::motion::Motion;

/// An on/off setting that only some controllers have.
#[derive(Clone, Copy)]
pub(crate) enum Flag {
    Inverted = 0x01,
    InvertingCursor = 0x02,
    Asleep = 0x04,
    Mirrored = 0x08,
    /// The glass is upright with its segments driven from the last to the first.
    WiredBackwards = 0x10,
    /// Glyphs do not blink, whatever their rows ask for.
    SteadyGlyphs = 0x20,
}

/// The [`Flag`]s that are on.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Flags(u8);

impl Flags {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn get(self, flag: Flag) -> Switch {
        if self.0 & flag as u8 == 0 {
            Switch::Off
        } else {
            Switch::On
        }
    }

    pub(crate) const fn set(&mut self, flag: Flag, switch: Switch) {
        self.0 = (self.0 & !(flag as u8)) | switch.bit(flag as u8);
    }
}

/// All the settings that only some controllers have.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub struct Extras {
    pub(crate) flags: Flags,
    pub(crate) motion: Motion,
}
