//! Whether a driver's calls block or are awaited.

/// A driver whose calls wait for the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Blocking {}

impl Blocking {
    pub(crate) const IS_BLOCKING: bool = true;

    /// The one copy of a delay of varying length, which HALs tend to inline.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn wait(delay: &mut impl embedded_hal::delay::DelayNs, us: u16) {
        delay.delay_us(us.into());
    }
}

/// A driver whose calls are awaited. On a [`Terminal`](crate::Terminal), `write!` then only fills
/// the screen, until `flush().await`.
///
/// A future may be dropped wherever the HAL's own transfers may be: the next call repairs the glass.
#[cfg(feature = "async")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Async {}

#[cfg(feature = "async")]
impl Async {
    pub(crate) const IS_BLOCKING: bool = false;

    pub(crate) fn wait(
        delay: &mut impl embedded_hal_async::delay::DelayNs,
        us: u16,
    ) -> impl Future<Output = ()> {
        delay.delay_us(us.into())
    }
}
