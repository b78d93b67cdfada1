//! A driver with no buffer: each call sends the data sheet's instructions at once.
//!
//! ```
//! use charlcd_terminal::{Direct, bus::Gpio, module};
//! # use lcd_panel_sim::{Line::*, Model, Panel};
//! # let panel = Panel::new(Model::MI1602M);
//! # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| panel.pin(line));
//! # let delay = panel.delay();
//!
//! let mut lcd = Direct::new(module::MI1602M, Gpio::new(rs, e, (d4, d5, d6, d7)), delay);
//! lcd.init()?;
//! lcd.set_position(4, 1)?;
//! write!(lcd, "{}°C", 21)?;
//! panel.assert_lines(["", "    21°C"]);
//! # panel.assert_no_violations();
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod calls;
mod counter;
mod driver;
mod entry_mode;
mod ks0075;
mod send;
mod st7032;
mod state;
mod text;
mod write;
#[cfg(feature = "async")]
mod write_async;

pub use self::driver::Direct;
pub use self::entry_mode::EntryMode;
pub use self::ks0075::Blink;
#[cfg(feature = "async")]
pub use self::write_async::Formatted;
