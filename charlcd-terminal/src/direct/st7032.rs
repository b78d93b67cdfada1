//! The direct driver's contrast on an ST7032 or ST7036.

use super::driver::Direct;
use crate::bus::twins::blocking_and_async;
use crate::controller::{Contrast, St7032};
use crate::error::Error;
use crate::module::AnyModule;

impl<M: AnyModule<Controller = St7032>, B, D, Mode> Direct<M, B, D, Mode> {
    /// The contrast that was last chosen, here or in the module.
    #[must_use]
    pub fn contrast(&self) -> Contrast {
        self.state.profile.contrast()
    }
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule<Controller = St7032>, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
            /// Sets the contrast of an ST7032 or ST7036.
            pub $($async)? fn set_contrast(
                &mut self,
                contrast: Contrast,
            ) -> Result<(), Error<B::Error>> {
                self.state.profile.set_contrast(contrast);
                self.send_modes()$(.$await)?
            }
        }
    };
}

blocking_and_async!(io);
