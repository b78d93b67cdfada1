//! The arithmetic that widgets share, for writing one of your own.

mod cut;
mod level;
pub(crate) mod ribbon;
mod rows;
pub(crate) mod shaper;
mod words;

pub(crate) use lcd_fonts::Shaped;

pub(crate) use self::cut::{Cut, Loss, MARK};
pub(crate) use self::level::Level;
pub use self::level::Reading;
pub(crate) use self::ribbon::{Ribbon, period};
pub(crate) use self::rows::{Row, Rows};
pub(crate) use self::shaper::{Cells, cells, composed, shape};
pub(crate) use self::words::{LineBreaks, TAB_STOP, tab_width};
