//! The choice of what acts in written text.

use core::fmt;

use super::escapes;
use super::state::Console;
use crate::grid::DynSurface;

/// [`escapes::obey`], by pointer, so that a program with plain controls does not link it.
pub(super) type Escapes = fn(&mut Console, &mut dyn DynSurface, u8) -> bool;

/// What a terminal obeys in the text that is written to it. A program links only what it names.
/// For more than these, write through a [`Vt100`](crate::Vt100).
///
/// A character module takes it in `with_controls`, and a screen of your own in
/// [`Console::with_controls`].
#[derive(Clone, Copy)]
pub struct Controls {
    pub(super) escapes: Option<Escapes>,
}

impl Controls {
    /// Only `\n`, `\r`, `\t`, backspace and form feed. Any other control is dropped, `ESC`
    /// included, so the rest of an escape sequence shows as text.
    pub const PLAIN: Self = Self { escapes: None };

    /// The default: those, and the escape sequences of the [`console`](super).
    pub const ESCAPES: Self = Self {
        escapes: Some(escapes::obey),
    };
}

impl fmt::Debug for Controls {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Controls").finish_non_exhaustive()
    }
}
