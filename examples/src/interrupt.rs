//! Turns Ctrl-C and termination into an orderly end, with files complete and the terminal restored.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{process, thread};

use anyhow::{Context, Result};

/// What shells report for a program that Ctrl-C ended.
pub(crate) const EXIT_STATUS: u8 = 130;
const GRACE: Duration = Duration::from_secs(3);

static PENDING: AtomicBool = AtomicBool::new(false);

pub(crate) fn catch() -> Result<()> {
    let handler = || {
        PENDING.store(true, Ordering::Relaxed);
        // The main thread may be stuck on a full pipe, or on a terminal that has hung up.
        thread::sleep(GRACE);
        process::exit(EXIT_STATUS.into());
    };
    ctrlc::set_handler(handler).context("cannot catch Ctrl-C")
}

pub(crate) fn is_pending() -> bool {
    PENDING.load(Ordering::Relaxed)
}
