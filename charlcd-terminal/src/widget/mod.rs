//! Bars, big digits and other things to draw in a [`Region`](crate::Region).
//!
//! A widget fills its region and changes no cell outside it, nor the cursor. All of them share the
//! eight CGRAM slots with the text, by bitmap.
//!
//! ```
//! use charlcd_terminal::Region;
//! use charlcd_terminal::widget::{Align, Bar, Field};
//! # use charlcd_terminal::{Terminal, bus::{Backpack, I2cClock}, module};
//! # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MI1602M);
//! # let bus = Backpack::pcf8574(panel.i2c(lcd_panel_sim::Backpack::PCF8574, 100_000), 0x27, I2cClock::STANDARD);
//! # let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
//!
//! let level = 75;
//! lcd.frame(|screen| {
//!     screen.clear();
//!     write!(screen, "Tank");
//!     write!(Field::new(screen, Region::row(0).with_columns(10..16), Align::Right), "{level}%");
//!     Bar::new(level, 0..=100).draw(screen, Region::row(1));
//! })?;
//!
//! panel.assert_lines([
//!     "Tank         75%",
//!     "████████████    ",
//! ]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bar;
mod big_digits;
mod canvas;
mod field;
mod marquee;
mod ribbon;
mod scale;
mod spinner;

pub use self::bar::{Bar, Origin, Sparkline};
pub use self::big_digits::BigDigits;
pub use self::canvas::Canvas;
pub use self::field::{Align, Field};
pub use self::marquee::Marquee;
pub use self::spinner::Spinner;
