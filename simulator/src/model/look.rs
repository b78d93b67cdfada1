//! How a module looks in pictures.

/// The colours of a module's glass in pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tint {
    /// Dark dots on yellow-green.
    YellowGreen,
    /// White dots on blue.
    Blue,
    /// Black dots on white.
    White,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    pub(crate) tint: Tint,
    /// Pixels from one dot to the next, across and down.
    pub(crate) pitch: (u32, u32),
}

impl Look {
    pub(crate) const CHARACTER: Self = Self {
        tint: Tint::YellowGreen,
        pitch: (4, 4),
    };
    pub(crate) const GRAPHIC: Self = Self {
        tint: Tint::White,
        pitch: (4, 4),
    };
    /// The MI10065A-G's pitch is 0.26 by 0.38 mm.
    pub(crate) const TALL_DOTS: Self = Self {
        pitch: (4, 6),
        ..Self::GRAPHIC
    };
}
