//! The styles of the hardware cursor.

/// How the cursor looks while it is shown.
///
/// A module with seven dot rows has no underline, and blinks whatever the style.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// A steady line under the cell.
    #[default]
    Underline,
    /// The cell alternates with a solid block.
    Blink,
    /// Both.
    UnderlineAndBlink,
}
