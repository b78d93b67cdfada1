//! The origins of the packed tables. The build script shares this file.

/// The combining grave accent. Marks are stored as offsets from it.
pub(crate) const FIRST_MARK: u16 = 0x300;
/// `À`, where the accented Latin letters start.
pub(crate) const FIRST_LATIN: u16 = 0xC0;
/// From `À` to the end of Latin Extended-A.
pub(crate) const LATIN_LETTERS: usize = 0xC0;
/// Greek and Cyrillic letters that take accents lie within a byte of this.
pub(crate) const FIRST_NON_LATIN: u16 = 0x380;
