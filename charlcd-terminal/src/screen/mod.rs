//! The user's hold on the content.

mod extended;
mod view;

pub use self::view::Screen;
