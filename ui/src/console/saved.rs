//! Saving the cursor and coming back to it, by a call or by `ESC 7` and `ESC 8`.

use core::num::NonZeroU8;

use super::cursor::Pending;
use super::state::Console;
use crate::grid::{DynSurface, Position, Size, Video};

/// Where text would have gone next, from [`TextScreen::save_cursor`](crate::TextScreen::save_cursor).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct SavedCursor {
    at: Position,
    pending: Pending,
    break_at: Option<NonZeroU8>,
    video: Video,
}

/// What `ESC 7` keeps. Every console holds one, and a whole [`SavedCursor`] there would cost every
/// terminal four bytes of RAM. So a full row is told by a column that no screen has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PackedCursor {
    at: Position,
    video: Video,
}

/// The column of a full row whose last word may go on. One more means that a space ended the word.
const FULL_ROW: u8 = u8::MAX - 1;

impl PackedCursor {
    pub(crate) const HOME: Self = Self {
        at: Position::new(0, 0),
        video: Video::Normal,
    };
}

impl Console {
    pub(crate) fn save(&self) -> SavedCursor {
        SavedCursor {
            at: self.cursor.at,
            pending: self.cursor.pending,
            break_at: self.cursor.break_at,
            video: self.video,
        }
    }

    pub(crate) fn restore(&mut self, size: Size, saved: SavedCursor) {
        self.set_position(size, saved.at);
        self.video = saved.video;
        self.cursor.break_at = saved.break_at;
        // The scroll region may have changed since.
        let is_on_last_row = saved.at.row.wrapping_add(1) == self.cursor.region(size).end;
        if saved.pending != Pending::Scroll || is_on_last_row {
            self.cursor.pending = saved.pending;
        }
    }

    /// Obeys `ESC 7`.
    #[inline]
    pub(crate) fn save_packed(&mut self) {
        self.saved = PackedCursor {
            at: self.cursor.at,
            video: self.video,
        };
        if self.cursor.pending == Pending::Wrap {
            let break_at = self.cursor.break_at.map_or(0, NonZeroU8::get);
            self.saved.at.column = FULL_ROW + u8::from(break_at > self.cursor.at.column);
        }
    }

    /// Obeys `ESC 8`.
    #[inline]
    pub(crate) fn restore_packed(&mut self, surface: &mut dyn DynSurface) {
        let PackedCursor { at, video } = self.saved;
        self.video = video;
        self.go_to(surface, at);
        if at.column >= FULL_ROW {
            self.cursor.apply_pending_scroll(surface);
            self.cursor.pending = Pending::Wrap;
            // None within a word, and past the last column after a space.
            self.cursor.break_at = NonZeroU8::new(FULL_ROW.wrapping_sub(at.column));
        }
    }
}
