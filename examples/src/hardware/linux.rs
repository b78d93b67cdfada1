//! Linux's device files, and what to do when one cannot be opened.

use std::fs::{self, OpenOptions};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use embedded_hal::i2c::{self, Error as _, NoAcknowledgeSource};
use embedded_hal::spi::{MODE_3, Mode};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, I2CError, I2cdev, SpidevDevice};

use super::Computer;
use crate::wiring::{Delay, Fault, I2c, Pin, Spi};

pub(super) struct Linux;

/// A kind of device file.
struct Kind {
    name: &'static str,
    /// The usual group that may open it.
    group: &'static str,
    pattern: &'static str,
}

const I2C: Kind = Kind {
    name: "I2C",
    group: "i2c",
    pattern: "/dev/i2c-*",
};
const SPI: Kind = Kind {
    name: "SPI",
    group: "spi",
    pattern: "/dev/spidev*",
};
const GPIO: Kind = Kind {
    name: "GPIO",
    group: "gpio",
    pattern: "/dev/gpiochip*",
};

impl Kind {
    /// Runs `open`, which fails for a file of another kind.
    fn open<T>(&self, path: &Path, open: impl FnOnce() -> Result<T>) -> Result<T> {
        let (
            Self {
                name,
                group,
                pattern,
            },
            shown,
        ) = (self, path.display());
        // The three crates each hide the cause in an error type of their own.
        let access = OpenOptions::new().read(true).write(true).open(path);
        match access.err().map(|error| error.kind()) {
            Some(ErrorKind::NotFound) => Err(anyhow!(
                "there is no {shown}; enable {name} (on a Raspberry Pi, with raspi-config), \
                 and name one of {pattern}"
            )),
            Some(ErrorKind::PermissionDenied) => Err(anyhow!(
                "no permission to use {shown}; join the group that owns it, as with \
                 `sudo usermod -aG {group} $USER`, and log in again"
            )),
            Some(ErrorKind::IsADirectory) => Err(anyhow!(
                "{shown} is not a usable {name} device but a folder; name one of {pattern}"
            )),
            _ => open().with_context(|| {
                format!("{shown} is not a usable {name} device; name one of {pattern}")
            }),
        }
    }
}

pub(super) fn i2c_fault(error: I2CError) -> Fault {
    let errno = match error.inner() {
        LinuxI2CError::Errno(errno) => Some(*errno),
        LinuxI2CError::Io(error) => error.raw_os_error(),
    };
    let i2c_kind = match errno {
        // A Raspberry Pi's drivers report a missing acknowledge so, and the HAL does not know it.
        Some(libc::EREMOTEIO) => i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown),
        _ => error.kind(),
    };
    let advice = match errno {
        Some(libc::EBUSY) => Some(
            "a kernel driver owns the address, if i2cdetect shows UU there; remove its overlay or \
             unbind it",
        ),
        Some(libc::EOPNOTSUPP) => Some(
            "this adapter cannot make plain I2C transfers, as when it has only SMBus; name one that \
             `i2cdetect -l` lists as i2c",
        ),
        _ => None,
    };
    let mut fault = Fault::of(error);
    (fault.i2c_kind, fault.advice) = (i2c_kind, advice);
    fault
}

impl Computer for Linux {
    fn i2c(&self, path: &Path) -> Result<I2c> {
        I2C.open(path, || Ok(I2c::with_faults(I2cdev::new(path)?, i2c_fault)))
    }

    fn spi(&self, path: &Path, hz: u32, mode: Mode) -> Result<Spi> {
        let mut options = SpidevOptions::new();
        let mut device = SPI.open(path, || {
            let mut device = SpidevDevice::open(path)?;
            device.configure(options.mode(SpiModeFlags::SPI_MODE_0).max_speed_hz(hz))?;
            Ok(device)
        })?;
        if mode == MODE_3 {
            let outcome = device.configure(options.mode(SpiModeFlags::SPI_MODE_3));
            outcome.with_context(|| {
                format!(
                    "{} refuses SPI mode 3, which this module needs; on a Raspberry Pi, use \
                     /dev/spidev0.0 or /dev/spidev0.1",
                    path.display()
                )
            })?;
        }
        Ok(Spi::of(device))
    }

    fn gpio_chips(&self) -> Vec<(PathBuf, String)> {
        let entries = fs::read_dir("/dev").into_iter().flatten().flatten();
        let chips =
            entries.filter(|entry| entry.file_name().to_string_lossy().starts_with("gpiochip"));
        let labelled = |path: PathBuf| {
            let label = Chip::new(&path).ok()?.label().to_owned();
            Some((path, label))
        };
        chips
            .map(|entry| entry.path())
            .filter_map(labelled)
            .collect()
    }

    fn pin(&self, path: &Path, line: u32) -> Result<Pin> {
        let mut chip = GPIO.open(path, || Ok(Chip::new(path)?))?;
        let pin = (chip.get_line(line))
            .and_then(|line| line.request(LineRequestFlags::OUTPUT, 1, "lcd-preview"))
            .and_then(CdevPin::new);
        pin.map(Pin::of).with_context(|| {
            format!(
                "cannot claim line {line} of {}; `gpioinfo` shows the lines and who uses them",
                path.display()
            )
        })
    }

    fn delay(&self) -> Delay {
        Delay::of(linux_embedded_hal::Delay)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The command line gets this far only with a working SPI device.
    #[test]
    fn a_wrong_gpio_chip_says_what_to_do() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("chip");
        let message = || Linux.pin(&path, 24).err().unwrap().to_string();
        assert!(message().contains("enable GPIO"));
        let refusal = Linux.pin(folder.path(), 24).err().unwrap();
        assert!(refusal.to_string().contains("but a folder"));
        std::fs::write(&path, "").unwrap();
        assert!(message().contains("not a usable GPIO device"));
    }
}
