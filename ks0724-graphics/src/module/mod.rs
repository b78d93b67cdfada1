//! The modules that the driver knows, and the means to describe another.
//!
//! [`MI10065A_G`] follows its data sheet. The other presets are ST7565-class panels whose settings
//! are their makers' or other drivers'. **None has been tried on glass**; where one is wrong, the
//! [test pattern](crate::Display::draw_test_pattern) shows which `with_*` setting to change.

pub(crate) mod description;
mod presets;

pub use crate::controller::Bias;
pub use description::{Direction, Edge, Module, Supply};
pub use presets::*;
