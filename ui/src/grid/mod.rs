//! The cells of a display, and places among them. Read this page to add a display.
//!
//! Implement [`Surface`] for the display's cells, and pair that with a
//! [`Console`](crate::console::Console) in a [`TextScreen`](crate::TextScreen). Every widget then
//! draws on it:
//!
//! ```
//! use lcd_ui::console::Console;
//! use lcd_ui::grid::{Position, Size, Surface, Video};
//! use lcd_ui::{Bar, Region, TextScreen};
//!
//! struct Cells([[char; 8]; 2]);
//!
//! impl Surface for Cells {
//!     fn size(&self) -> Size {
//!         Size::new(8, 2)
//!     }
//!     fn put(&mut self, at: Position, character: char, _: Video) {
//!         self.0[usize::from(at.row)][usize::from(at.column)] = character;
//!     }
//!     fn copy_cell(&mut self, from: Position, to: Position) {
//!         self.put(to, self.0[usize::from(from.row)][usize::from(from.column)], Video::Normal);
//!     }
//!     fn is_blank(&self, at: Position) -> bool {
//!         self.0[usize::from(at.row)][usize::from(at.column)] == ' '
//!     }
//! }
//!
//! struct Sign(Console, Cells);
//!
//! impl TextScreen for Sign {
//!     type Surface = Cells;
//!
//!     fn parts(&self) -> (&Console, &Cells) {
//!         (&self.0, &self.1)
//!     }
//!     fn parts_mut(&mut self) -> (&mut Console, &mut Cells) {
//!         (&mut self.0, &mut self.1)
//!     }
//! }
//!
//! let mut sign = Sign(Console::new(), Cells([[' '; 8]; 2]));
//! write!(sign, "Tank {}%", 50);
//! Bar::new(50, 0..=100).draw(&mut sign, Region::row(1));
//! assert_eq!(sign.1.0.map(String::from_iter), ["Tank 50%", "████    "]);
//! ```

pub(crate) mod cells;
pub(crate) mod codes;
mod error;
mod geometry;
mod surface;
mod switch;
pub(crate) mod user_glyph;

pub(crate) use self::cells::{blank, copy_cells, move_cells, put_rows};
pub use self::error::GlyphError;
pub use self::geometry::{Position, Region, Size};
pub(crate) use self::surface::DynSurface;
pub use self::surface::{Slide, Surface, Video};
pub use self::switch::Switch;
pub use self::user_glyph::UserGlyph;
