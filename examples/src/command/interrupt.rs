//! Turns Ctrl-C and termination into an orderly end, with files complete and the terminal restored.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Duration;
use std::{process, thread};

use anyhow::{Context, Result};
use signal_hook::consts;

/// What shells report for a program that Ctrl-C ended.
pub(crate) const EXIT_STATUS: u8 = 130;
const GRACE: Duration = Duration::from_secs(3);
const SIGNALS: &[i32] = &[
    consts::SIGINT,
    consts::SIGTERM,
    #[cfg(unix)]
    consts::SIGHUP,
];

static PENDING: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

pub(crate) fn catch() -> Result<()> {
    for &signal in SIGNALS {
        signal_hook::flag::register(signal, Arc::clone(&PENDING)).context("cannot catch Ctrl-C")?;
    }
    // The main thread may be stuck on a full pipe, or on a terminal that has hung up.
    thread::spawn(|| {
        while !is_pending() {
            thread::sleep(GRACE / 10);
        }
        thread::sleep(GRACE);
        process::exit(EXIT_STATUS.into());
    });
    Ok(())
}

pub(crate) fn is_pending() -> bool {
    PENDING.load(Ordering::Relaxed)
}
