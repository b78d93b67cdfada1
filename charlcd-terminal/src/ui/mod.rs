//! Widgets, which draw in a [`Region`] of any [`TextScreen`]: a character module or a graphic one.
//!
//! A widget fills its region and changes no cell outside it, nor the cursor. It allocates nothing,
//! borrows text and data only while it draws, and takes ticks and [`Key`]s from its caller.
//!
//! ```
//! use charlcd_terminal::ui::{Align, Bar, Region, TextScreen};
//! # use charlcd_terminal::{Terminal, bus::{Backpack, I2cClock}, module};
//! # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MI1602M);
//! # let bus = Backpack::pcf8574(panel.i2c(lcd_panel_sim::Backpack::PCF8574, 100_000), 0x27, I2cClock::STANDARD);
//! # let mut lcd = Terminal::new(module::MI1602M, bus, panel.delay());
//!
//! fn draw(screen: &mut impl TextScreen, level: u8) {
//!     screen.clear();
//!     write!(screen, "Tank");
//!     write!(screen.field(Region::of(10.., ..1), Align::Right), "{level}%");
//!     Bar::new(level, 0..=100).draw(screen, Region::row(1));
//! }
//!
//! lcd.frame(|screen| draw(screen, 75))?;
//! panel.assert_lines([
//!     "Tank         75%",
//!     "████████████    ",
//! ]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod bar;
mod big_digits;
mod canvas;
mod key;
mod log_view;
mod marquee;
mod menu;
mod number;
mod pager;
pub(crate) mod reading;
mod spinner;
mod wrap;

pub use self::bar::{Bar, Origin, Sparkline};
pub use self::big_digits::BigDigits;
pub use self::canvas::Canvas;
pub use self::key::Key;
pub use self::log_view::LogView;
pub use self::marquee::Marquee;
pub use self::menu::{Items, Menu, MenuEvent, Steps, TextEntry};
pub use self::number::Number;
pub use self::pager::Pager;
pub use self::reading::Reading;
pub use self::spinner::Spinner;
#[doc(no_inline)]
pub use crate::text::{Align, Field, TextScreen};
#[doc(no_inline)]
pub use crate::{Glyph, Region, UserGlyph};
