//! Characters that take no cell.

/// Whether `character` takes no cell of its own: a combining mark, the byte order mark, a
/// zero-width space or joiner, a direction mark or a variation selector.
///
/// It uses no table, so it knows the general blocks of combining marks, and not the marks of
/// scripts that no font here covers. The katakana voicing marks U+3099 and U+309A count as
/// combining; [`Font::half_width`](crate::Font::half_width) gives them a cell where they can show.
///
/// ```
/// assert!(lcd_fonts::is_zero_width('\u{FEFF}'));
/// assert!(!lcd_fonts::is_zero_width(' '));
/// ```
#[must_use]
pub const fn is_zero_width(character: char) -> bool {
    matches!(
        character,
        '\u{300}'..='\u{36F}' // combining accents
        | '\u{61C}' // Arabic letter mark
        | '\u{1AB0}'..='\u{1AFF}' // more combining accents
        | '\u{1DC0}'..='\u{1DFF}'
        | '\u{200B}'..='\u{200F}' // spaces, joiners and direction marks
        | '\u{202A}'..='\u{202E}' // direction overrides
        | '\u{2060}'..='\u{206F}' // word joiner and direction isolates
        | '\u{20D0}'..='\u{20FF}' // combining marks for symbols
        | '\u{3099}'..='\u{309A}' // voicing marks
        | '\u{FE00}'..='\u{FE0F}' // variation selectors
        | '\u{FE20}'..='\u{FE2F}' // combining half marks
        | '\u{FEFF}' // byte order mark
        | '\u{E0000}'..='\u{E0FFF}' // tags and more variation selectors
    )
}
