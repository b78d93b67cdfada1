//! A picture of dots that can be compared and printed.

use std::fmt;

/// The dots of a glass, or of a part of it, with no gaps between cells.
///
/// It prints as rows of `#` and `.`, and is made from the same:
///
/// ```
/// use lcd_panel_sim::Dots;
///
/// let diagonal = Dots::from(["#..", ".#.", "..#"]);
/// assert_eq!(diagonal, Dots::from_fn(3, 3, |x, y| x == y));
/// assert_eq!(diagonal.crop(1, 1, 2, 2).to_string(), "#.\n.#\n");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Dots {
    width: usize,
    height: usize,
    lit: Vec<bool>,
}

impl Dots {
    /// A picture whose dot at (x, y) is lit if `lit(x, y)`.
    #[must_use]
    pub fn from_fn(width: usize, height: usize, mut lit: impl FnMut(usize, usize) -> bool) -> Self {
        let mut dots = Vec::with_capacity(width * height);
        for y in 0..height {
            dots.extend((0..width).map(|x| lit(x, y)));
        }
        Self {
            width,
            height,
            lit: dots,
        }
    }

    /// Dots across.
    #[must_use]
    pub const fn width(&self) -> usize {
        self.width
    }

    /// Dots down.
    #[must_use]
    pub const fn height(&self) -> usize {
        self.height
    }

    /// Whether the dot at (x, y) is lit; (0, 0) is top left.
    ///
    /// # Panics
    ///
    /// If the dot is outside the picture.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn get(&self, x: usize, y: usize) -> bool {
        let Self { width, height, .. } = *self;
        assert!(
            x < width && y < height,
            "({x}, {y}) is outside the {width}x{height} dots"
        );
        self.lit[y * width + x]
    }

    /// The number of lit dots.
    #[must_use]
    pub fn count_lit(&self) -> usize {
        self.lit.iter().filter(|&&lit| lit).count()
    }

    /// The part whose top left dot is (x, y).
    ///
    /// # Panics
    ///
    /// If the part reaches outside the picture.
    #[must_use]
    #[track_caller]
    pub fn crop(&self, x: usize, y: usize, width: usize, height: usize) -> Self {
        assert!(
            x.saturating_add(width) <= self.width && y.saturating_add(height) <= self.height,
            "{width}x{height} dots at ({x}, {y}) reach outside the {}x{} dots",
            self.width,
            self.height,
        );
        Self::from_fn(width, height, |across, down| self.get(x + across, y + down))
    }

    /// The rows, as `#` and `.`.
    #[must_use]
    pub fn rows(&self) -> Vec<String> {
        let row = |y| {
            (0..self.width)
                .map(|x| if self.get(x, y) { '#' } else { '.' })
                .collect()
        };
        (0..self.height).map(row).collect()
    }
}

/// Reads rows of `#` and `.`, and panics on any other character or on rows of unequal length.
impl<S: AsRef<str>> From<&[S]> for Dots {
    #[track_caller]
    fn from(rows: &[S]) -> Self {
        let width = rows.first().map_or(0, |row| row.as_ref().len());
        for row in rows.iter().map(S::as_ref) {
            assert!(
                row.bytes().all(|dot| dot == b'#' || dot == b'.'),
                "dots are `#` and `.`, but a row is {row:?}"
            );
            assert!(
                row.len() == width,
                "the first row has {width} dots, but another is {row:?}"
            );
        }
        Self::from_fn(width, rows.len(), |x, y| {
            rows[y].as_ref().as_bytes()[x] == b'#'
        })
    }
}

impl<S: AsRef<str>, const N: usize> From<[S; N]> for Dots {
    #[track_caller]
    fn from(rows: [S; N]) -> Self {
        rows.as_slice().into()
    }
}

impl<S: AsRef<str>> From<Vec<S>> for Dots {
    #[track_caller]
    fn from(rows: Vec<S>) -> Self {
        rows.as_slice().into()
    }
}

impl From<&Self> for Dots {
    fn from(dots: &Self) -> Self {
        dots.clone()
    }
}

impl fmt::Display for Dots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|row| writeln!(f, "{row}"))
    }
}

impl fmt::Debug for Dots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{} dots\n{self}", self.width, self.height)
    }
}
