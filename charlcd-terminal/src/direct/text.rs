//! Text as the writes that show it.

use core::slice;

use lcd_ui::__private::{USER_GLYPH_PAGE, take_code_point};
use lcd_ui::grid::Position;

use super::entry_mode::EntryMode;
use super::state::DirectState;
use crate::controller::instruction::ControllerByte;
use crate::module::AnyModule;
use crate::module::layout::REPLACEMENT;

/// The codes of the eight glyphs in CGRAM.
const GLYPHS: u8 = 8;

impl<M: AnyModule> DirectState<M> {
    /// The next write that `text` needs. What that shows or obeys is taken from `text`.
    #[inline(always)]
    pub(super) fn next_of_text(
        &mut self,
        text: &mut slice::Iter<'_, u8>,
    ) -> Option<ControllerByte> {
        let first = *text.as_slice().first()?;
        let is_control = matches!(first, b'\n' | b'\r');
        // As on the terminal, a full row wraps only when there is more to show.
        if is_control || self.counter.is_full() && self.entry_mode == EntryMode::CursorRight {
            if is_control {
                text.next();
            }
            return Some(self.seek(match first {
                b'\r' => Position::new(0, self.counter.row),
                b'\n' => self.next_row(),
                _ => self.wrap_position(),
            }));
        }
        Some(self.put_code_point(take_code_point(text)?))
    }

    #[inline(always)]
    fn put_code_point(&mut self, (low, page, plane): (u8, u8, u8)) -> ControllerByte {
        let is_glyph = low < GLYPHS && (page == 0 || page == USER_GLYPH_PAGE) && plane == 0;
        let code = if is_glyph {
            Some(low)
        } else {
            self.layout.rom.code_at(low, page, plane)
        };
        self.put(code.unwrap_or(REPLACEMENT))
    }
}
