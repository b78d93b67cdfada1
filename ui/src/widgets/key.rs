//! What the user pressed or turned.

/// An input event, whatever made it. Three buttons serve, or an encoder with a push switch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// A button that moves up a list, and raises a value.
    Up,
    /// A button that moves down a list, and lowers a value.
    Down,
    /// An encoder's step that moves down a list, and raises a value.
    Clockwise,
    /// An encoder's step that moves up a list, and lowers a value.
    Anticlockwise,
    /// Opens, edits or confirms.
    Select,
    /// Cancels an edit, or leaves a menu. With no button for it, send it for a long press.
    Back,
}

impl Key {
    /// How many rows it moves down a list: 1, -1 for a key that moves up, or 0.
    #[must_use]
    pub const fn rows(self) -> i8 {
        match self {
            Self::Down | Self::Clockwise => 1,
            Self::Up | Self::Anticlockwise => -1,
            Self::Select | Self::Back => 0,
        }
    }

    /// How far it raises a value.
    pub(super) const fn steps(self) -> i8 {
        match self {
            Self::Up | Self::Down => -self.rows(),
            _ => self.rows(),
        }
    }
}
