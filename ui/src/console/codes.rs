//! A console on a grid of codes, in as little flash as will do.

use core::num::NonZeroU16;

use lcd_fonts::rom::{Rom, is_common_ascii};
use lcd_fonts::takes_no_cell;

use super::controls::Controls;
use super::cursor::Pending;
use super::state::{Console, FORM_FEED};
use crate::grid::Surface;
use crate::grid::codes::{CodeGrid, Codes, Shadow};

/// The two parts of a screen. In one struct, an 8-bit CPU reaches both through one pointer.
#[derive(Debug)]
#[repr(C)] // The console comes first, where short load and store instructions reach it.
#[allow(missing_docs, reason = "their types say it all")]
pub struct CodeConsole<A, S, const GLYPHS: usize> {
    pub console: Console,
    pub grid: CodeGrid<A, S, GLYPHS>,
}

// On AVR each step is a function of its own. Inlined, they would need registers saved and far
// branches, which cost more than the calls.
impl<A: Codes, S: Shadow, const GLYPHS: usize> CodeConsole<A, S, GLYPHS> {
    /// A blank screen with plain controls.
    #[inline(always)]
    pub const fn new(rom: &'static Rom, shadow: S) -> Self {
        Self {
            console: Console::with_controls(Controls::PLAIN),
            grid: CodeGrid::new(rom, shadow),
        }
    }

    /// Does what `Console::write_str` does with plain controls and no font. It works in bytes and
    /// never makes a `char`, which halves its code on an 8-bit CPU.
    #[inline(never)]
    pub fn write_str(&mut self, text: &str) {
        if !self.console.decoder.is_idle() {
            self.replace_partial_character();
        }
        let has_common_ascii = self.grid.rom.has_common_ascii();
        for &byte in text.as_bytes() {
            let is_plain = has_common_ascii && is_common_ascii(byte);
            let code = if is_plain && self.console.cursor.pending == Pending::Nothing {
                byte
            } else if byte < b' ' {
                self.obey(byte);
                continue;
            } else {
                let Some(code) = self.decode(byte) else {
                    continue;
                };
                code
            };
            self.put(code);
        }
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn replace_partial_character(&mut self) {
        self.console.decoder.interrupt();
        self.write_str("\u{FFFD}");
    }

    /// Blanks every cell, and moves to the top left of the scroll region.
    #[inline(never)]
    pub fn clear(&mut self) {
        self.console.drop_unfinished();
        self.grid.clear();
        self.home();
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn obey(&mut self, byte: u8) {
        match byte {
            b'\n' => self.line_feed(),
            FORM_FEED => self.form_feed(),
            _ => self.console.cursor.move_in_row(A::SIZE, byte),
        }
    }

    #[inline(never)]
    fn line_feed(&mut self) {
        self.apply_pending_scroll();
        self.console.cursor.new_line(A::SIZE);
    }

    /// Scrolling the rows away takes less code than blanking them.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn form_feed(&mut self) {
        self.home();
        for _ in 0..2 * A::SIZE.rows {
            self.line_feed();
        }
        self.home();
    }

    #[inline(never)]
    fn apply_pending_scroll(&mut self) {
        self.console.cursor.apply_pending_scroll(&mut self.grid);
    }

    #[inline(never)]
    fn home(&mut self) {
        self.console.cursor.home(A::SIZE);
    }

    /// Takes a byte that is not a control. If that ends a character, this makes room for it.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn decode(&mut self, byte: u8) -> Option<u8> {
        let (low, page, plane) = self.console.decoder.feed_code_point(byte)?;
        self.make_room_for(low, page, plane)
    }

    /// Wraps or scrolls to make room for a code point, and gives its code, unless it shows nothing.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn make_room_for(&mut self, low: u8, page: u8, plane: u8) -> Option<u8> {
        let is_control = page | plane == 0 && matches!(low, 0x7F..=0x9F);
        if is_control || takes_no_cell(low, page, plane) {
            return None;
        }
        let code = self.grid.code_of(low, page, plane);
        if !self.console.cursor.wrap_if_due(A::SIZE) {
            return None;
        }
        self.apply_pending_scroll();
        Some(code)
    }

    #[inline(always)]
    fn put(&mut self, code: u8) {
        let at = self.console.cursor.at;
        self.console.cursor.advance(A::SIZE, 1);
        // With no font only word wrap reads this, to learn whether a full row ends in a space.
        if at.column + 1 >= A::SIZE.columns {
            self.console.previous = NonZeroU16::new(code.into());
        }
        self.grid.set(at, code);
    }
}
