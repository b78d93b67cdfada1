//! What several scenes share: a made-up boiler, its clock, and ways to place text.

use std::f32::consts::TAU;
use std::fmt::Display;

use charlcd_terminal::ui::Align;
use charlcd_terminal::{Region, TextScreen};

use super::play::FRAMES_A_SECOND;

pub(super) fn put(screen: &mut impl TextScreen, region: Region, align: Align, text: impl Display) {
    write!(screen.field(region, align), "{text}");
}

/// A sine from -1 to 1.
pub(super) fn wave(step: u32, period: u32) -> f32 {
    (TAU * (step % period) as f32 / period as f32).sin()
}

/// The boiler's flow temperature, from 40 to 70 °C.
pub(super) fn flow(frame: u32) -> f32 {
    55.0 + 10.5 * wave(frame, 97) + 4.5 * wave(frame, 41)
}

/// The time of day, which starts just before a new minute.
pub(super) struct Time {
    pub(super) hour: u32,
    pub(super) minute: u32,
    pub(super) second: u32,
}

impl Time {
    pub(super) const fn at(frame: u32) -> Self {
        let seconds = (14 * 60 + 49) * 60 + 57 + frame / FRAMES_A_SECOND;
        Self {
            hour: seconds / 3600 % 24,
            minute: seconds / 60 % 60,
            second: seconds % 60,
        }
    }

    pub(super) fn short(&self) -> String {
        format!("{:02}:{:02}", self.hour, self.minute)
    }

    pub(super) fn long(&self) -> String {
        format!("{}:{:02}", self.short(), self.second)
    }
}
