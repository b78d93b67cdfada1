//! Full-width katakana in its half-width form.

use crate::storage::table::table;

/// A half-width character, and the voicing mark that follows it.
pub(crate) type HalfWidth = (char, Option<char>);

/// A packed form holds its letter's offset from this, under two flags for the marks.
const ORIGIN: u32 = 0xFF60;
const VOICED: u8 = 0x40;
const SEMI_VOICED: u8 = 0x80;

// `ァ` to `ー`. The few with no half-width form, such as `ヰ`, take the letter that sounds alike.
#[rustfmt::skip]
table!(LETTERS: [[u8; 1]; 92] = pack([
    "ｧ", "ｱ", "ｨ", "ｲ", "ｩ", "ｳ", "ｪ", "ｴ", "ｫ", "ｵ", "ｶ", "ｶﾞ",
    "ｷ", "ｷﾞ", "ｸ", "ｸﾞ", "ｹ", "ｹﾞ", "ｺ", "ｺﾞ", "ｻ", "ｻﾞ", "ｼ", "ｼﾞ",
    "ｽ", "ｽﾞ", "ｾ", "ｾﾞ", "ｿ", "ｿﾞ", "ﾀ", "ﾀﾞ", "ﾁ", "ﾁﾞ", "ｯ", "ﾂ",
    "ﾂﾞ", "ﾃ", "ﾃﾞ", "ﾄ", "ﾄﾞ", "ﾅ", "ﾆ", "ﾇ", "ﾈ", "ﾉ", "ﾊ", "ﾊﾞ",
    "ﾊﾟ", "ﾋ", "ﾋﾞ", "ﾋﾟ", "ﾌ", "ﾌﾞ", "ﾌﾟ", "ﾍ", "ﾍﾞ", "ﾍﾟ", "ﾎ", "ﾎﾞ",
    "ﾎﾟ", "ﾏ", "ﾐ", "ﾑ", "ﾒ", "ﾓ", "ｬ", "ﾔ", "ｭ", "ﾕ", "ｮ", "ﾖ",
    "ﾗ", "ﾘ", "ﾙ", "ﾚ", "ﾛ", "ﾜ", "ﾜ", "ｲ", "ｴ", "ｦ", "ﾝ", "ｳﾞ",
    "ｶ", "ｹ", "ﾜﾞ", "ｲﾞ", "ｴﾞ", "ｦﾞ", "･", "ｰ",
]));

pub(crate) fn half_width(character: char) -> Option<HalfWidth> {
    let packed = match character {
        '、' => offset('､'),
        '。' => offset('｡'),
        '「' => offset('｢'),
        '」' => offset('｣'),
        '\u{3099}' | '゛' => offset('ﾞ'),
        '\u{309A}' | '゜' => offset('ﾟ'),
        'ァ'..='ー' => LETTERS.byte((character as u32 - 'ァ' as u32) as usize)?,
        _ => return None,
    };
    let letter = char::from_u32(ORIGIN + u32::from(packed % VOICED))?;
    let mark = match packed {
        SEMI_VOICED.. => Some('ﾟ'),
        VOICED.. => Some('ﾞ'),
        _ => None,
    };
    Some((letter, mark))
}

const fn offset(half_width: char) -> u8 {
    (half_width as u32 - ORIGIN) as u8
}

/// Runs at compile time only. Each half-width character is three bytes of UTF-8.
const fn pack<const N: usize>(forms: [&str; N]) -> [[u8; 1]; N] {
    let mut packed = [[0]; N];
    let mut i = 0;
    while i < N {
        let bytes = forms[i].as_bytes();
        let low_byte = (bytes[1] << 6) | (bytes[2] & 0x3F);
        let mark = match bytes {
            [_, _, _, _, _, 0x9E] => VOICED,
            [_, _, _, _, _, 0x9F] => SEMI_VOICED,
            _ => 0,
        };
        packed[i] = [(low_byte - ORIGIN as u8) | mark];
        i += 1;
    }
    packed
}
