//! What a menu reports to the application.

/// What a key did to a [`Menu`](super::Menu). The item's own call in [`Items`](super::Items) tells
/// which item it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuEvent {
    /// An action was chosen.
    Chosen,
    /// A value was changed and confirmed, so this is the time to store it.
    Changed,
    /// The user cancelled an edit, and the value is as it was. An edit that is given up because its item
    /// changed gives no event.
    Cancelled,
    /// The user went back from the top menu.
    Closed,
}
