//! The widgets, which draw in a region of any screen.

mod bar;
mod big_digits;
mod canvas;
mod key;
mod log_view;
mod marquee;
mod menu;
mod number;
mod pager;
mod progress;
mod spinner;

pub use self::bar::{Bar, Origin, Sparkline};
pub use self::big_digits::BigDigits;
pub use self::canvas::Canvas;
pub use self::key::Key;
pub use self::log_view::LogView;
pub use self::marquee::Marquee;
pub use self::menu::{Items, Menu, MenuEvent, Steps, TextEntry};
pub use self::number::Number;
pub use self::pager::Pager;
pub use self::spinner::Spinner;
