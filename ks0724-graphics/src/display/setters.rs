//! Settings. Each changes RAM only, and the next flush sends it.

use embedded_graphics_core::{draw_target::DrawTarget, pixelcolor::BinaryColor};

use crate::buffer::Buffer;
use crate::controller::instruction::MAX_RATIO;
use crate::controller::registers::Power;
use crate::controller::{Bias, Indicator, Rotation, Switch};
use crate::display::Display;
use crate::error::ValueError;

impl<I, D, R, B: Buffer, M> Display<I, D, R, B, M> {
    /// Turns the picture on the glass. At 90 and 270 degrees its width and height swap.
    ///
    /// A change clears the picture, so draw it again before the next flush.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.reorient(rotation, self.picture.modes.mirrored);
    }

    /// How the picture is turned.
    pub const fn rotation(&self) -> Rotation {
        self.picture.modes.rotation
    }

    /// Swaps the picture's left and right, before any rotation. With [`Rotation::Deg180`], that
    /// swaps top and bottom.
    ///
    /// A change clears the picture, so draw it again before the next flush.
    pub fn set_mirrored(&mut self, mirrored: Switch) {
        self.reorient(self.picture.modes.rotation, mirrored);
    }

    fn reorient(&mut self, rotation: Rotation, mirrored: Switch) {
        if self.orient(rotation, mirrored, B::WIDTH) {
            let Ok(()) = self.picture.clear(BinaryColor::Off);
        }
    }

    /// Sets the contrast, from 0 to 63.
    ///
    /// # Errors
    ///
    /// [`ValueError::Contrast`] above 63.
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), ValueError> {
        self.picture.modes.set_contrast(contrast)
    }

    /// The contrast. It starts as the module's.
    pub const fn contrast(&self) -> u8 {
        self.picture.modes.registers.contrast()
    }

    /// Sets the regulator's resistor ratio, from 0 to 7: the coarse contrast.
    ///
    /// Each step raises the LCD voltage by about 1 V. Too high a voltage shortens the glass's life.
    ///
    /// # Errors
    ///
    /// [`ValueError::Ratio`] above 7.
    pub fn set_ratio(&mut self, ratio: u8) -> Result<(), ValueError> {
        if ratio > MAX_RATIO {
            return Err(ValueError::Ratio);
        }
        self.picture.modes.registers.set_ratio(ratio);
        Ok(())
    }

    /// The regulator's resistor ratio. It starts as the module's.
    pub const fn ratio(&self) -> u8 {
        self.picture.modes.registers.ratio()
    }

    /// Sets the LCD bias. A glass is made for one, and the other needs another ratio and contrast.
    pub fn set_bias(&mut self, bias: Bias) {
        self.picture.modes.registers.set_bias(bias);
    }

    /// The LCD bias. It starts as the module's.
    pub const fn bias(&self) -> Bias {
        self.picture.modes.registers.bias()
    }

    /// Shows every dot inverted. The picture itself does not change.
    pub fn set_inverted(&mut self, inverted: Switch) {
        self.picture.modes.registers.set_inverted(inverted);
    }

    /// Lights every dot while the display is on. The picture itself does not change.
    pub fn set_all_on(&mut self, all_on: Switch) {
        self.picture
            .modes
            .change_state(|state| state.all_on = all_on);
    }

    /// Shows the picture or blanks the glass. The LCD supply keeps running: to save power,
    /// [`sleep`](Self::sleep).
    pub fn set_display(&mut self, display: Switch) {
        self.picture
            .modes
            .change_state(|state| state.display = display);
    }

    /// Sets the static indicator, if the module's controller has one.
    pub fn set_indicator(&mut self, indicator: Indicator) {
        self.picture
            .modes
            .change_state(|state| state.indicator = state.indicator.and(Some(indicator)));
    }

    /// From the next flush, blanks the glass and stops the LCD supply and the oscillator.
    ///
    /// Drawing and flushing still work, and show after [`wake`](Self::wake).
    pub fn sleep(&mut self) {
        self.picture
            .modes
            .change_state(|state| state.power = Power::Sleep);
    }

    /// Like [`sleep`](Self::sleep), but the oscillator and the static indicator keep running.
    pub fn standby(&mut self) {
        self.picture
            .modes
            .change_state(|state| state.power = Power::Standby);
    }

    /// Ends sleep or standby at the next flush, with every setting as it was last set.
    pub fn wake(&mut self) {
        self.picture
            .modes
            .change_state(|state| state.power = Power::Awake);
    }
}

impl<I, D, R, B, M> Display<I, D, R, B, M> {
    /// Sets which way up the picture is, and says whether that was a change.
    pub(crate) fn orient(&mut self, rotation: Rotation, mirrored: Switch, width: u8) -> bool {
        let modes = &mut self.picture.modes;
        let is_change = (rotation, mirrored) != (modes.rotation, modes.mirrored);
        if is_change {
            modes.orient(rotation, mirrored, width);
            // The sheet wants RAM rewritten after a change of segment direction.
            self.shadow.invalidate();
        }
        is_change
    }
}
