//! Shows its standard input on both modules: `journalctl -f -o cat | raspberry-pi`.

use std::io::{self, Read};

use anyhow::{Context, Result};
use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::{font, module::HD44780_20X4};
use embedded_hal_bus::spi::ExclusiveDevice;
use ks0724_graphics::{Display, module::MI10065A_G};
use linux_embedded_hal::gpio_cdev::{self, Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, I2cdev, SpidevBus};

fn main() -> Result<()> {
    let i2c = I2cdev::new("/dev/i2c-1").context("cannot open /dev/i2c-1; is I2C enabled?")?;
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = charlcd_terminal::Terminal::new(HD44780_20X4.with_font(&font::FULL), bus, Delay);
    lcd.init().context(
        "cannot reach a backpack; `i2cdetect -y 1` should show 27, or UU if a kernel driver has it",
    )?;

    let mut spi =
        SpidevBus::open("/dev/spidev0.0").context("cannot open /dev/spidev0.0; is SPI enabled?")?;
    spi.configure(
        &SpidevOptions::new()
            .mode(SpiModeFlags::SPI_MODE_0)
            .max_speed_hz(2_000_000)
            .build(),
    )?;

    // Chip select is a plain pin: the system call on each side of a transfer outlasts the
    // KS0724's lead and lag of 150 ns, which spidev's own chip select does not promise.
    let mut chip = header()?;
    let device = ExclusiveDevice::new(spi, output(&mut chip, 23)?, Delay)?;
    let display = Display::new_spi(MI10065A_G, device, output(&mut chip, 24)?, Delay)
        .with_reset(output(&mut chip, 25)?);
    let mut panel = ks0724_graphics::terminal::Terminal::new(display);
    panel.init()?;

    // A read may end inside a character or an escape. The terminals carry on with the next.
    let mut buffer = [0; 4096];
    loop {
        let count = io::stdin().read(&mut buffer)?;
        if count == 0 {
            return Ok(());
        }
        lcd.frame(|screen| screen.write_bytes(&buffer[..count]))?;
        panel.frame(|screen| screen.write_bytes(&buffer[..count]))?;
    }
}

/// The GPIO chip of the 40-pin header. On a Pi 5 its number depends on the kernel.
fn header() -> Result<Chip> {
    let labels = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];
    let mut chips = gpio_cdev::chips()?.flatten();
    (chips.find(|chip| labels.contains(&chip.label())))
        .context("cannot open the header's GPIO chip; are you in the group gpio?")
}

/// Claims a GPIO line as an output that starts high.
fn output(chip: &mut Chip, line: u32) -> Result<CdevPin> {
    chip.get_line(line)
        .and_then(|line| line.request(LineRequestFlags::OUTPUT, 1, "lcd"))
        .and_then(CdevPin::new)
        .with_context(|| format!("cannot claim GPIO{line}"))
}
