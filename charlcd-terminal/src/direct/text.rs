//! Text as the writes that show it.

use core::str::Chars;

use lcd_ui::__private::user_glyph_index;
use lcd_ui::grid::Position;

use super::entry_mode::EntryMode;
use super::state::DirectState;
use crate::bus::Op;
use crate::module::AnyModule;
use crate::module::layout::REPLACEMENT;

/// The codes of the eight glyphs in CGRAM.
const GLYPHS: u8 = 8;

pub(super) struct TextOps<'a, M: AnyModule> {
    pub(super) state: &'a mut DirectState<M>,
    pub(super) characters: Chars<'a>,
}

impl<M: AnyModule> Iterator for TextOps<'_, M> {
    type Item = Op;

    #[inline(always)]
    fn next(&mut self) -> Option<Op> {
        let state = &mut *self.state;
        let write = match *self.characters.as_str().as_bytes().first()? {
            control @ (b'\n' | b'\r') => {
                self.characters.next();
                let row_start = Position::new(0, state.counter.row);
                state.seek(if control == b'\n' {
                    state.next_row()
                } else {
                    row_start
                })
            }
            // As on the terminal, a full row wraps only when there is more to show.
            _ if state.counter.is_full() && state.entry_mode == EntryMode::CursorRight => {
                state.seek(state.wrap_position())
            }
            _ => {
                let character = self.characters.next()?;
                let code = match u8::try_from(character) {
                    Ok(code @ ..GLYPHS) => Some(code),
                    _ => user_glyph_index(character)
                        .or_else(|| state.layout.rom.code_in_text(character)),
                };
                state.put(code.unwrap_or(REPLACEMENT))
            }
        };
        Some(state.op(write))
    }
}
