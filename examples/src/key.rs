//! The keys that mean something, in the terminal and in the window alike.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Up,
    Down,
    Left,
    /// Also Enter and the space bar.
    Right,
    Quit,
}
