//! Reading a panel: its glass, its violations, its counters and its wires.

use std::io;
use std::sync::mpsc;
use std::time::Duration;

use super::Panel;
use crate::dots::Dots;
use crate::glass::Glass;
use crate::judge::counters::Counters;
use crate::judge::violation::{Violation, ViolationKind, ViolationLog};
use crate::wire::line::Line;
use crate::wire::trace::Transition;

/// The glass.
impl Panel {
    /// A snapshot of the glass, with its cells, cursors and registers.
    #[must_use]
    pub fn glass(&self) -> Glass {
        self.bench.with(|bench| bench.glass())
    }

    /// The text: see [`Glass::lines`].
    #[must_use]
    pub fn lines(&self) -> Vec<String> {
        self.glass().lines()
    }

    /// The steady picture: see [`Glass::dots`].
    #[must_use]
    pub fn dots(&self) -> Dots {
        self.glass().dots()
    }

    /// Asserts the text: see [`Glass::assert_lines`].
    #[track_caller]
    pub fn assert_lines(&self, expected: impl IntoIterator<Item = impl AsRef<str>>) {
        self.glass().assert_lines(expected);
    }

    /// Asserts the whole picture: see [`Glass::assert_dots`].
    #[track_caller]
    pub fn assert_dots(&self, expected: impl Into<Dots>) {
        self.glass().assert_dots(expected);
    }

    /// Asserts a part of the picture: see [`Glass::assert_dots_at`].
    #[track_caller]
    pub fn assert_dots_at(&self, x: usize, y: usize, expected: impl Into<Dots>) {
        self.glass().assert_dots_at(x, y, expected);
    }

    /// Whether the backlight is on.
    #[must_use]
    pub fn backlight(&self) -> bool {
        self.is_high(Line::Backlight)
    }

    /// Whether the backlight has been on at any instant since it was wired up, or since
    /// [`mark_backlight`](Self::mark_backlight).
    #[must_use]
    pub fn backlight_was_on(&self) -> bool {
        self.bench.with(|bench| bench.backlight_was_on)
    }

    /// Makes [`backlight_was_on`](Self::backlight_was_on) count from now.
    pub fn mark_backlight(&self) {
        self.bench
            .with(|bench| bench.backlight_was_on = Line::Backlight.is_in(bench.wires.inputs()));
    }

    /// Calls `hook` with the glass as it stood after each controller write, in place of any earlier
    /// hook. The hook may read the panel, but must not drive it or change the hook.
    pub fn on_write(&self, hook: impl FnMut(&Glass) + Send + 'static) {
        self.bench.replace_hook(Some(Box::new(hook)));
    }

    /// Removes the hook.
    pub fn remove_hook(&self) {
        self.bench.replace_hook(None);
    }

    /// Runs `act`, and returns the glass after each controller write that it made. The
    /// [`on_write`](Self::on_write) hook rests meanwhile.
    pub fn glass_during(&self, act: impl FnOnce()) -> Vec<Glass> {
        let (sender, receiver) = mpsc::channel();
        let hook = self
            .bench
            .replace_hook(Some(Box::new(move |glass| _ = sender.send(glass.clone()))));
        act();
        self.bench.replace_hook(hook);
        receiver.try_iter().collect()
    }
}

/// Violations and counters.
impl Panel {
    /// The violations so far, in order: the first eight of each kind.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        self.bench.with(|bench| bench.judge.violations.kept.clone())
    }

    /// The kinds of violation so far, each once, in the order of their declaration.
    #[must_use]
    pub fn violation_kinds(&self) -> Vec<ViolationKind> {
        let mut kinds: Vec<_> = self.violations().iter().map(Violation::kind).collect();
        kinds.sort();
        kinds.dedup();
        kinds
    }

    /// The number of violations so far, kept or not.
    #[must_use]
    pub fn violation_count(&self) -> u64 {
        self.bench.with(|bench| bench.judge.violations.total)
    }

    /// Forgets the violations so far.
    pub fn clear_violations(&self) {
        self.bench
            .with(|bench| bench.judge.violations = ViolationLog::default());
    }

    /// Panics, with a list, if there has been any violation.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let count = self.violation_count();
        if count > 0 {
            let model = self.model();
            let list: Vec<_> = self.violations().iter().map(Violation::to_string).collect();
            panic!(
                "{count} violation(s) on the {} with quirks {:?}:\n  {}",
                model.name(),
                model.quirks,
                list.join("\n  ")
            );
        }
    }

    /// What has happened since the panel was made or the counters were reset.
    #[must_use]
    pub fn counters(&self) -> Counters {
        self.bench.with(|bench| Counters {
            elapsed: Duration::from_nanos(bench.judge.now - bench.counted_from),
            ..bench.judge.counters
        })
    }

    /// Sets the counters to zero.
    pub fn reset_counters(&self) {
        self.bench.with(|bench| {
            (bench.judge.counters, bench.counted_from) = (Counters::default(), bench.judge.now)
        });
    }
}

/// The wires.
impl Panel {
    /// The level on `line` now.
    #[must_use]
    pub fn is_high(&self, line: Line) -> bool {
        self.bench.with(|bench| line.is_in(bench.wires.levels()))
    }

    /// Starts to keep every change on the wires in memory.
    pub fn start_recording(&self) {
        self.bench
            .with(|bench| bench.trace.start_recording(bench.wires.levels()));
    }

    /// Ends the recording and returns it.
    ///
    /// # Panics
    ///
    /// If none was started, since two missing recordings would compare equal.
    #[must_use]
    #[track_caller]
    pub fn take_recording(&self) -> Vec<Transition> {
        self.bench
            .with(|bench| bench.trace.take_recording())
            .expect("call `start_recording` first")
    }

    /// Starts to stream the wires to `sink` as a VCD file with a timescale of 1 ns. Each [`Line`]
    /// is a 1-bit signal, named in lower case.
    pub fn start_vcd(&self, sink: impl io::Write + Send + 'static) {
        self.bench.with(|bench| {
            bench
                .trace
                .start_vcd(Box::new(sink), bench.judge.now, bench.wires.levels())
        });
    }

    /// Ends and flushes the VCD file, if one was started.
    ///
    /// # Errors
    ///
    /// The first error that the sink gave.
    pub fn finish_vcd(&self) -> io::Result<()> {
        self.bench
            .with(|bench| bench.trace.finish_vcd(bench.judge.now))
    }
}
