//! Characters as dots, for displays that have no ROM.

mod columns;
mod rows;
#[cfg(feature = "embedded-graphics")]
mod text_style;

pub use self::columns::{ascii_code, ascii_columns, cell_columns};
pub use self::rows::cell_rows;
#[cfg(feature = "embedded-graphics")]
pub use self::text_style::LcdTextStyle;
