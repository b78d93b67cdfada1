//! Runs a graphic driver on a bus that only counts, here or under callgrind.

use std::cell::Cell;
use std::hint::black_box;
use std::process::Command;
use std::{env, io};

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_hal::delay::DelayNs;

use crate::graphic_drivers::Driver;
use crate::graphic_work::Work;
use crate::{FRAMES, mean_after_first};

/// Tells this program that it runs under callgrind, and what to run.
const JOB: &str = "WORKLOADS_JOB";

struct Counter<'a>(&'a Cell<u64>);

impl WriteOnlyDataCommand for Counter<'_> {
    fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send_data(bytes)
    }

    fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = bytes else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        self.0.set(self.0.get() + black_box(bytes).len() as u64);
        Ok(())
    }
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}

/// Callgrind counts inside this function only.
#[inline(never)]
fn counted_frames(make: &mut dyn FnMut(u16), bytes: &Cell<u64>) {
    make(0);
    bytes.set(0);
    (1..FRAMES).for_each(make);
}

pub(crate) fn bytes_per_frame(driver: Driver, work: Work) -> f64 {
    let bytes = Cell::new(0);
    driver.with_frames(work, Counter(&bytes), NoDelay, |make| {
        counted_frames(make, &bytes)
    });
    mean_after_first(bytes.get())
}

fn job_name(driver: Driver, work: Work) -> String {
    format!("{driver:?} {work:?}")
}

/// Runs the job that [`per_frame`] asked of this process, and tells whether there was one.
pub(crate) fn serve() -> bool {
    let Ok(wanted) = env::var(JOB) else {
        return false;
    };
    let mut jobs = Driver::ALL
        .iter()
        .flat_map(|&driver| Work::ALL.map(|work| (driver, work)));
    let (driver, work) = jobs
        .find(|&(driver, work)| job_name(driver, work) == wanted)
        .expect("a known job");
    black_box(bytes_per_frame(driver, work));
    true
}

/// Instructions for drawing and flushing, as the mean of all frames.
pub(crate) fn per_frame(driver: Driver, work: Work) -> io::Result<f64> {
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=*counted_frames*"])
        .arg(concat!(
            "--callgrind-out-file=",
            env!("CARGO_TARGET_TMPDIR"),
            "/callgrind.out"
        ))
        .arg(env::current_exe()?)
        .env(JOB, job_name(driver, work))
        .output()?;
    let log = String::from_utf8_lossy(&output.stderr);
    let count = log.lines().find_map(|line| {
        line.split_once("Collected : ")?
            .1
            .trim()
            .parse::<f64>()
            .ok()
    });
    let count = count.filter(|&count| output.status.success() && count > 0.0);
    Ok(
        count.ok_or_else(|| io::Error::other(format!("callgrind counted nothing:\n{log}")))?
            / f64::from(FRAMES),
    )
}
