//! The origins of the packed tables. The build script shares this file.

/// The combining grave accent. Marks are stored as offsets from it.
pub(crate) const FIRST_MARK: u16 = 0x300;
/// `À`, where the accented Latin letters start.
pub(crate) const FIRST_LATIN: u16 = 0xC0;
/// From `À` to the end of Latin Extended-A.
pub(crate) const LATIN_LETTERS: usize = 0xC0;
/// Greek and Cyrillic letters that take accents lie within a byte of this.
pub(crate) const FIRST_NON_LATIN: u16 = 0x380;

/// A character in the 16 bits of a ROM's table, if it can be there. The pictographs from U+1F000
/// take the place of the surrogates, which are no characters.
pub(crate) const fn rom_key(character: char) -> Option<u16> {
    // A byte at a time, because byte constants fit inside instructions.
    match (character as u32).to_le_bytes() {
        [low, page, 0, _] => Some(u16::from_le_bytes([low, page])),
        [low, page @ 0xF0..0xF8, 1, _] => Some(u16::from_le_bytes([
            low,
            page - (PICTOGRAPH_OFFSET >> 8) as u8,
        ])),
        _ => None,
    }
}

pub(crate) const PICTOGRAPH_OFFSET: u32 = 0x1F000 - 0xD800;
