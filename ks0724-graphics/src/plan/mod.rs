//! The steps that bring the module up to date. Planning does no I/O.
//!
//! The *picture* is what should show, and the [`Shadow`] is what is known of the controller. A
//! [`Flush`] makes one *pass* through its phases: a power-up or a recovery if one is due, then the
//! changed *spans* (runs of columns) of each page, then the changed settings. A [`Slice`] is as
//! much of a pass as fits a budget of bytes. The dots come from a [`Source`].
//!
//! A plan withdraws its trust in the controller as it starts, and restores it only when asked for
//! the step after its last. One that is abandoned, after an error or with a dropped future, thus
//! leaves the next plan to send everything.

mod flush;
mod power_off;
mod raw;
mod shadow;
mod slice;
mod source;
mod start;

use embedded_hal::digital::PinState;

use crate::picture::Picture;

pub(crate) use flush::{Flush, Goal};
pub(crate) use power_off::PowerOff;
pub(crate) use raw::Raw;
pub(crate) use shadow::Shadow;
pub use slice::Progress;
pub(crate) use slice::Slice;
pub(crate) use source::Source;

pub(crate) trait Plan<B> {
    /// The next step. Ask for it only once the one before has succeeded.
    fn next<'a>(&'a mut self, shadow: &mut Shadow, picture: &'a mut Picture<B>)
    -> Option<Step<'a>>;
}

/// Something to do, and how long to wait after it.
pub(crate) struct Step<'a> {
    pub(crate) action: Action<'a>,
    pub(crate) wait_us: u32,
}

pub(crate) enum Action<'a> {
    Reset(PinState),
    Commands(&'a [u8]),
    Data(&'a [u8]),
}
