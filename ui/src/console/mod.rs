//! The cursor, and the controls and escapes that move it.
//!
//! A [`Console`] is the part of a screen that decides where written text goes. An application only
//! chooses its [`Controls`] and what becomes of [`LongLines`]. Text obeys these:
//!
//! | Input | Effect |
//! |---|---|
//! | `\n` | next row, first column; on the last row, the scroll waits for something to show |
//! | `\r`, `\t`, `\x08` | first column; next multiple of 8; one cell left, without erasing |
//! | `\x0C` | clears the scroll region and goes to its top left |
//! | `ESC [ n A`, `B`, `C`, `D`, `E`, `F` | up, down, right, left, next line, previous line |
//! | `ESC [ row ; column H` or `f`, `ESC [ n G`, `ESC [ n d` | position, column, row, from 1 |
//! | `ESC [ n J`, `ESC [ n K` | erase in display, in line: 0 to the end, 1 from the start, 2 all |
//! | `ESC 7`, `ESC 8`, `ESC [ s`, `ESC [ u` | save and restore the cursor |
//! | `ESC [ ? 25 h`, `l` | show and hide the cursor |
//! | `ESC [ 7 m`, `ESC [ 27 m`, `ESC [ 0 m` | inverse video on and off, on the graphic module only |
//!
//! Every other control and escape is swallowed. CAN (`\x18`) cancels an escape, and a newline ends
//! a string escape such as OSC that lost its terminator. A [`Vt100`](crate::Vt100) obeys the
//! rest of what programs such as vim send.

pub(crate) mod codes;
mod controls;
mod cursor;
pub(crate) mod escapes;
pub(crate) mod parameters;
pub(crate) mod parser;
mod saved;
mod state;
pub(crate) mod utf8;
mod word_wrap;

pub use self::controls::Controls;
pub use self::cursor::LongLines;
pub(crate) use self::cursor::{BACKSPACE, Pending};
pub(crate) use self::saved::PackedCursor;
pub use self::saved::SavedCursor;
pub use self::state::Console;
pub(crate) use self::state::{FORM_FEED, erase_rows};
pub(crate) use self::utf8::Decoder;
