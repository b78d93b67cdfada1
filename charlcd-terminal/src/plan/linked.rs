//! The parts of the planner that a program links only if it can come to need them.
//!
//! Each set holds the one before it. A font names the first, a widget or a user glyph the second,
//! and a marquee or a line shift the third. What nothing names, the linker drops.

use super::planner::{Linked, Planner};
use super::slots::Slots;

pub(crate) static LETTERS: Linked = Linked {
    prepare: |planner, _| planner.allocate(),
    code: Slots::text_code,
    upload: |planner, progress| planner.upload(progress),
    shift: None,
};

pub(crate) static WIDGETS: Linked = Linked {
    code: Slots::widget_code,
    ..LETTERS
};

pub(crate) static MOTION: Linked = Linked {
    prepare: |planner, slide| {
        planner.allocate();
        planner.weigh_shift(slide);
    },
    shift: Some(|planner: &mut Planner<'_>| planner.shift()),
    ..WIDGETS
};
