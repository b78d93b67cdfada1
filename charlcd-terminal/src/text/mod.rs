//! The text layer: a grid of cells with a cursor, whatever shows it. It knows no hardware.
//!
//! Both terminals' screens are a [`TextScreen`], and every widget in [`ui`](crate::ui) draws on one.
//! To bring another display in, implement [`Surface`] for its cells and pair that with a
//! [`Console`]:
//!
//! ```
//! use charlcd_terminal::text::{Console, Surface, TextScreen, Video};
//! use charlcd_terminal::{Position, Region, Size, ui::Bar};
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

mod console;
mod controls;
mod cursor;
pub(crate) mod cut;
mod escapes;
mod field;
pub(crate) mod geometry;
pub(crate) mod parser;
pub(crate) mod ribbon;
mod screen;
pub(crate) mod shaper;
pub(crate) mod sink;
pub(crate) mod surface;
mod user_glyph;
pub(crate) mod utf8;
mod vt100;
pub(crate) mod words;

pub use self::console::{Console, SavedCursor};
pub use self::controls::Controls;
pub use self::cursor::LongLines;
pub use self::field::{Align, Field};
pub use self::screen::TextScreen;
pub use self::surface::{Slide, Surface, Video};
pub use self::user_glyph::UserGlyph;
pub use self::vt100::Vt100;
pub use self::words::Words;
