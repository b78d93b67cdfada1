//! The whole VT100, with its state outside the [`Console`](crate::console::Console).
//!
//! `emulator` reads the tokens of the console's parser, with `sequence` for what must be kept between
//! them, and hands each command to `printing`, `motion`, `editing`, `modes` or `dev_lcd`. A command
//! that the console knows too is left to the console.

mod charsets;
mod dev_lcd;
mod editing;
mod emulator;
mod modes;
mod motion;
mod printing;
mod sequence;
mod state;

use self::emulator::Emulator;
use self::state::{Role, State};
use crate::console::parser::CANCEL;
use crate::grid::{Surface, Switch};
use crate::screen::TextScreen;

/// A terminal for the programs of a computer: it obeys what the `vt100`, `linux` and `xterm`
/// terminfo entries send, on any [`TextScreen`].
///
/// Beyond the escapes of the [`console`](crate::console), it has margins, index and reverse
/// index, insertion and deletion of lines and characters, erase and repeat, the insert, origin and
/// autowrap modes, tab stops, the line-drawing set, resets and an alternate screen. Whatever a grid
/// of cells cannot show is swallowed, and no query is answered.
///
/// Keep one beside the terminal, and pass every byte of the stream through it:
///
/// ```
/// use lcd_ui::{MemoryScreen, Vt100};
///
/// let (mut vt100, mut screen) = (Vt100::tty(), MemoryScreen::<16, 2>::new());
/// vt100.write_bytes(&mut screen, b"abcdef\r\x1b[2P\n=\x1b[4b");
/// screen.assert_lines(["cdef", "====="]);
/// ```
///
/// `R` is the room that [`with_alternate_screen`](Self::with_alternate_screen) gives it.
///
#[doc = include_str!("sequences.md")]
#[derive(Clone, Debug)]
#[must_use]
pub struct Vt100<R = [u8; 0]> {
    state: State,
    room: R,
}

impl Vt100 {
    /// A terminal for programs on a tty. `\n` moves down in the same column and scrolls at once, as
    /// do form feed and vertical tab. The cursor shows from the first write, until a program hides it.
    pub const fn tty() -> Self {
        Self {
            state: State::new(Role::Tty, Switch::Off),
            room: [],
        }
    }

    /// A terminal for a log, whose controls are the [`console`](crate::console)'s: `\n` starts the
    /// next row, and a scroll waits for something to show. It obeys
    /// [the sequences of `/dev/lcd`](Self::with_dev_lcd).
    pub const fn logger() -> Self {
        Self {
            state: State::new(Role::Logger, Switch::On),
            room: [],
        }
    }

    /// Keeps the screen in `room` while a program such as less uses the alternate one, and shows it
    /// again afterwards. Cells for which there is no room come back blank.
    ///
    /// A character module needs two bytes a cell, and a graphic one a byte for each column of eight
    /// dots in a cell. [`room_for`](Self::room_for) works that out.
    pub const fn with_alternate_screen<R: AsMut<[u8]>>(self, room: R) -> Vt100<R> {
        Vt100 {
            state: self.state,
            room,
        }
    }

    /// How many bytes [`with_alternate_screen`](Self::with_alternate_screen) needs for `screen`.
    #[must_use]
    pub fn room_for(screen: &impl TextScreen) -> usize {
        let cells = usize::from(screen.size().columns) * usize::from(screen.size().rows);
        cells.saturating_mul(screen.parts().1.saved_cell_len())
    }
}

impl<R: AsMut<[u8]>> Vt100<R> {
    /// Chooses whether these sequences of Linux's `/dev/lcd` act. They do in a
    /// [`logger`](Vt100::logger), and not in a [`tty`](Vt100::tty).
    ///
    /// | Input | Effect |
    /// |---|---|
    /// | `ESC [ L +` or `*`, `ESC [ L -` | backlight on, off |
    /// | `ESC [ L G`, a digit from 0 to 7, two hex digits for each row from the top, `;` | defines that [`UserGlyph`](crate::UserGlyph) |
    /// | a byte from 0 to 7 | shows that glyph, once the stream has defined it |
    ///
    /// `ESC [ L` is also how the `linux` and `xterm` entries insert a line. While these sequences are
    /// on, that insertion waits for the next byte, and is mistaken for one of them if the new line
    /// starts like one. `ESC [ 1 L` always inserts, and the `vt100` entry sends neither.
    pub const fn with_dev_lcd(mut self, obeyed: Switch) -> Self {
        self.state.dev_lcd.obeyed = obeyed;
        self
    }

    /// Writes UTF-8 at the cursor, and obeys the controls and sequences in it. The stream may be
    /// split anywhere between calls. Bad bytes show as a replacement.
    pub fn write_bytes(&mut self, screen: &mut impl TextScreen, bytes: &[u8]) {
        self.write_and_inspect(screen, bytes, |_| {});
    }

    /// As [`write_bytes`](Self::write_bytes), and gives `inspect` each character that is text, not a
    /// control or part of a sequence. Line drawing comes as `┌` and the like, and an accent comes
    /// after its letter.
    pub fn write_and_inspect(
        &mut self,
        screen: &mut impl TextScreen,
        bytes: &[u8],
        inspect: impl FnMut(char),
    ) {
        self.on(screen).write(bytes, inspect);
    }

    /// Ends the stream. An `ESC [ L` that waits for its next byte inserts its line, half a character
    /// shows as a replacement, and half a sequence is dropped. Another stream may follow.
    pub fn finish(&mut self, screen: &mut impl TextScreen) {
        self.write_bytes(screen, &[CANCEL]);
    }

    fn on<'a, S: TextScreen>(&'a mut self, screen: &'a mut S) -> Emulator<'a, S::Surface> {
        let (console, surface) = screen.parts_mut();
        Emulator {
            size: surface.size(),
            state: &mut self.state,
            room: self.room.as_mut(),
            console,
            surface,
        }
    }
}
