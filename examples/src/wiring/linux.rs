//! Linux's device files, and what to do when one cannot be opened.

use std::fs::OpenOptions;
use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, I2cdev, SpidevDevice};

use super::handles::{Delay, I2c, Pin, Spi};
use super::real::Computer;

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

impl Computer for Linux {
    fn i2c(&self, path: &Path) -> Result<I2c> {
        I2C.open(path, || Ok(I2c::of(I2cdev::new(path)?)))
    }

    fn spi(&self, path: &Path, hz: u32) -> Result<Spi> {
        SPI.open(path, || {
            let mut device = SpidevDevice::open(path)?;
            let mut options = SpidevOptions::new();
            device.configure(options.mode(SpiModeFlags::SPI_MODE_3).max_speed_hz(hz))?;
            Ok(Spi::of(device))
        })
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
