//! The KS0724: its instructions, the registers that they set, and the values that those take.

pub(crate) mod instruction;
pub(crate) mod registers;
mod settings;

pub use settings::{Bias, Indicator, Rotation, Switch};
