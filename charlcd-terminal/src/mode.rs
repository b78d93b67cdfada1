//! Whether a driver's calls block or are awaited.

/// A driver whose calls wait for the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Blocking {}

/// A driver whose calls are awaited. On a [`Terminal`](crate::Terminal), `write!` then only fills
/// the screen, until `flush().await`.
///
/// A future may be dropped wherever the HAL's own transfers may be: the next call repairs the glass.
#[cfg(feature = "async")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Async {}
