//! A `log` back end that queues lines for any terminal.

use core::cell::RefCell;
use core::fmt::{self, Write};

use critical_section::Mutex;
use heapless::{Deque, String};
use log::{Level, Log, Metadata, Record};

use crate::console::parser::Parser;
use crate::layout::{Cut, MARK};

/// A `log::Log` that threads and interrupts can share, and that never touches the bus.
///
/// Logging formats a line and queues it. The terminal's owner calls [`drain`](Self::drain) when it
/// has time. Only the copy into and out of the queue runs in a critical section.
///
/// The queue keeps the newest `LINES` lines, each cut to `BYTES` bytes. A cut that hides a value is
/// marked with `#`, as in a [`Field`](crate::Field). A line starts with its level's initial.
/// Escapes, and controls other than `\n` and `\t`, are left out, so that logged data cannot erase
/// the log. A record below `log::max_level` is dropped, however it arrives.
///
/// ```
/// use lcd_ui::Logger;
///
/// static LOGGER: Logger = Logger::new();
/// log::set_logger(&LOGGER).unwrap();
/// log::set_max_level(log::LevelFilter::Info);
///
/// log::warn!("fan {} rpm", 900);
///
/// let mut lcd = String::new(); // or a terminal
/// LOGGER.drain(&mut lcd)?;
/// assert_eq!(lcd, "W fan 900 rpm\n");
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[derive(Debug)]
pub struct Logger<const LINES: usize = 8, const BYTES: usize = 80> {
    queue: Mutex<RefCell<Queue<LINES, BYTES>>>,
}

#[derive(Debug)]
struct Queue<const LINES: usize, const BYTES: usize> {
    lines: Deque<String<BYTES>, LINES>,
    dropped: u32,
    /// The last drain failed, so the terminal holds a line that is not on the glass.
    is_flush_pending: bool,
}

impl<const LINES: usize, const BYTES: usize> Logger<LINES, BYTES> {
    /// An empty queue.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            queue: Mutex::new(RefCell::new(Queue {
                lines: Deque::new(),
                dropped: 0,
                is_flush_pending: false,
            })),
        }
    }

    /// Writes the queued lines to `terminal`, at most `LINES` of them.
    ///
    /// # Errors
    ///
    /// Stops at the terminal's first error. The terminal keeps that line and the later ones stay
    /// queued, so the next drain shows them all.
    pub fn drain(&self, terminal: &mut impl Write) -> fmt::Result {
        self.write_lines(terminal)
            .inspect_err(|_| self.with_queue(|queue| queue.is_flush_pending = true))
    }

    fn write_lines(&self, terminal: &mut impl Write) -> fmt::Result {
        if self.with_queue(|queue| core::mem::take(&mut queue.is_flush_pending)) {
            terminal.write_str("")?;
        }
        for _ in 0..LINES {
            let Some(line) = self.with_queue(|queue| queue.lines.pop_front()) else {
                break;
            };
            writeln!(terminal, "{line}")?;
        }
        Ok(())
    }

    /// How many lines newer ones have pushed out of a full queue.
    pub fn dropped(&self) -> u32 {
        self.with_queue(|queue| queue.dropped)
    }

    fn with_queue<R>(&self, use_it: impl FnOnce(&mut Queue<LINES, BYTES>) -> R) -> R {
        critical_section::with(|section| use_it(&mut self.queue.borrow_ref_mut(section)))
    }
}

impl<const LINES: usize, const BYTES: usize> Default for Logger<LINES, BYTES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const LINES: usize, const BYTES: usize> Log for Logger<LINES, BYTES> {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.level() <= log::max_level()
    }

    fn log(&self, record: &Record<'_>) {
        if !self.enabled(record.metadata()) {
            return;
        }
        let initial = match record.level() {
            Level::Error => 'E',
            Level::Warn => 'W',
            Level::Info => 'I',
            Level::Debug => 'D',
            Level::Trace => 'T',
        };
        let mut line = PlainLine {
            text: String::new(),
            parser: Parser::new(),
            cut: Cut::new(),
            is_full: false,
        };
        // An error only means that the line is full and marked, so that the rest does not matter.
        let _ = write!(line, "{initial} {}", record.args());
        self.with_queue(|queue| {
            if queue.lines.is_full() {
                queue.lines.pop_front();
                queue.dropped = queue.dropped.saturating_add(1);
            }
            let _ = queue.lines.push_back(line.text);
        });
    }

    fn flush(&self) {}
}

/// Keeps as many characters of plain text as fit, where `String` would refuse a whole piece.
struct PlainLine<const BYTES: usize> {
    text: String<BYTES>,
    parser: Parser,
    cut: Cut,
    is_full: bool,
}

impl<const BYTES: usize> PlainLine<BYTES> {
    fn push(&mut self, character: char) -> fmt::Result {
        if !self.is_full {
            if self.text.push(character).is_ok() {
                self.cut.show(character);
                return Ok(());
            }
            self.is_full = true;
            if self.cut.leaves_bare_point(character) {
                self.text.pop();
            }
        }
        match self.cut.hide(character) {
            0 => Ok(()),
            marks => {
                (0..marks).for_each(|_| _ = self.text.pop());
                (0..marks).try_for_each(|_| self.text.write_char(MARK))?;
                Err(fmt::Error)
            }
        }
    }
}

impl<const BYTES: usize> Write for PlainLine<BYTES> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            if self.parser.keeps(character) {
                self.push(character)?;
            }
        }
        Ok(())
    }
}
