//! The contrast of a terminal on an ST7032 or ST7036.

use super::driver::Terminal;
use crate::bus::Connection;
use crate::controller::{Contrast, St7032};
use crate::module::AnyModule;

/// What only the ST7032 and ST7036 have.
impl<M: AnyModule<Controller = St7032>, B: Connection, D, Mode> Terminal<M, B, D, Mode> {
    /// The contrast that was last chosen, here or in the module.
    #[must_use]
    pub fn contrast(&self) -> Contrast {
        self.profile.contrast()
    }

    /// Chooses the contrast. The next flush sends it, and every recovery restores it.
    pub fn set_contrast(&mut self, contrast: Contrast) {
        self.profile.set_contrast(contrast);
    }
}
