//! The demo scenes. Each depends only on the number of the frame and on the keys pressed.

mod app;
mod boiler;
mod canvas;
mod clock;
mod dashboard;
mod gauges;
mod line_shift;
mod log;
mod marquee;
mod menu;
mod name;
mod play;
mod props;
mod test_pattern;
mod unicode;

pub(crate) use self::name::SceneName;
pub(crate) use self::play::FRAME;
