//! The keys of the computer, which stand in for a product's buttons.

/// A key that was pressed in a window or a live preview. Escape is not among them: it closes both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The up arrow.
    Up,
    /// The down arrow.
    Down,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// Either Enter key.
    Enter,
    /// Backspace.
    Backspace,
    /// The space bar, or a key that bears a character. A window gives it without Shift.
    Char(char),
}
