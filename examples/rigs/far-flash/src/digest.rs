use lcd_fonts::{ALL, rom};

/// A hash of every glyph, and of its code in a ROM.
pub(crate) fn of_fonts() -> u32 {
    let mut hash = 0_u32;
    let mut add = |byte: u8| hash = hash.wrapping_mul(31).wrapping_add(byte.into());
    for character in ALL.chars() {
        ALL.cell_rows(character).into_iter().for_each(&mut add);
        add(rom::A00.code(character).unwrap_or(0));
    }
    hash
}
