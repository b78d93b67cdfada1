//! The toolkit, judged on a screen in memory. The drivers' tests judge it on simulated glass.

mod console;
mod memory;
mod menu;
mod outside;
mod prelude;
mod vt100;
mod widgets;
mod word_wrap;

// For `outside`, where `crate::` must lead to the public API alone.
use lcd_ui as screen;
use lcd_ui::{grid, layout};
