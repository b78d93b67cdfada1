//! The origins of the packed tables. The build script shares this file.

/// The combining grave accent. Marks are stored as offsets from it.
pub(crate) const FIRST_MARK: u16 = 0x300;
/// `À`, where the accented Latin letters start.
pub(crate) const FIRST_LATIN: u16 = 0xC0;
/// From `À` to the end of Latin Extended-A.
pub(crate) const LATIN_LETTERS: usize = 0xC0;
/// Greek and Cyrillic letters that take accents lie within a byte of this.
pub(crate) const FIRST_NON_LATIN: u16 = 0x380;

/// The look-alikes of a part lie below this, which leaves two bits for the flags.
pub(crate) const END_OF_LOW: u16 = 0x4000;
/// The character has the very glyph of its look-alike.
pub(crate) const TWIN: u16 = 0x4000;
/// The look-alike could be taken for another character.
pub(crate) const POOR: u16 = 0x8000;
/// The character is not its look-alike and a mark.
pub(crate) const NO_MARK: u8 = 0xFF;

/// The private-use character for the ROM code 0. The codes below 0x10 are CGRAM, and have none.
pub(crate) const RAW_CODES: u16 = 0xF000;
pub(crate) const FIRST_ROM_CODE: u8 = 0x10;

/// The inverse of `Glyph::unpack`.
pub(crate) const fn pack(rows: [u8; 8]) -> [u8; 5] {
    let bottom = rows[5] as u16 | (rows[6] as u16) << 5 | (rows[7] as u16) << 10;
    let (mut packed, mut i) = ([0; 5], 0);
    while i < 5 {
        packed[i] = rows[i] | ((bottom >> (3 * (4 - i))) as u8) << 5;
        i += 1;
    }
    packed
}

/// The high byte of a character's key in a ROM's table, if it can be there. The low byte is that of
/// its code point. The pictographs from U+1F000 take the place of the surrogates.
pub(crate) const fn key_page(page: u8, plane: u8) -> Option<u8> {
    match (page, plane) {
        (_, 0) => Some(page),
        (0xF0..0xF8, 1) => Some(page - (PICTOGRAPH_OFFSET >> 8) as u8),
        _ => None,
    }
}

pub(crate) const PICTOGRAPH_OFFSET: u32 = 0x1F000 - 0xD800;
