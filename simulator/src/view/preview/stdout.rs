//! Standard output, which may be a terminal, a file or a closed pipe.

use std::env;
use std::io::{self, ErrorKind, IsTerminal, Write};

/// Whether it is a terminal that can move its cursor.
pub(super) fn is_live() -> bool {
    io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// A reader that has left, as `head` does, is no error.
pub(super) fn print(text: impl AsRef<[u8]>) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_ref())
        .and_then(|()| stdout.flush())
    {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(super::explain(error, "cannot write to standard output"))
        }
        _ => Ok(()),
    }
}
