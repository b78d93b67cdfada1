//! The wires of a real module: everything above the computer's device files.

#[cfg(target_os = "linux")]
mod linux;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use charlcd_terminal::Error;
use charlcd_terminal::bus::{I2cClock, Serial};
use charlcd_terminal::find::{ExpanderChip, FindError, Finder, Found};
use embedded_hal::digital::PinState;
use embedded_hal::spi::{MODE_0, MODE_3, Mode};

use crate::catalogue::Module;
use crate::cli::{Common, Hardware, Level};
use crate::console;
use crate::driver::{Driver, Target};
use crate::spelling::{Spelt, spell_all};
use crate::wiring::{Adapter, AnyBus, BusName, Delay, Fault, I2c, Pin, Spi, Wires};

/// Linux does not tell an I2C bus's clock, and what is paced for this one is right at any slower.
const I2C_CLOCK: I2cClock = I2cClock::FAST;
/// A KS0724 needs 150 ns between chip select and the clock, which Linux does not promise.
const SELECT_PAUSE_NS: u32 = 1_000;
/// The labels of the GPIO chips that have a Raspberry Pi's header. A Pi 5's number depends on its kernel.
const HEADERS: [&str; 3] = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

/// Opens device files. Each error says what to do.
trait Computer {
    fn i2c(&self, path: &Path) -> Result<I2c>;
    /// In mode 0 or 3.
    fn spi(&self, path: &Path, hz: u32, mode: Mode) -> Result<Spi>;
    /// Each chip that can be opened, with its label.
    fn gpio_chips(&self) -> Vec<(PathBuf, String)>;
    /// An output that starts high.
    fn pin(&self, chip: &Path, line: u32) -> Result<Pin>;
    fn delay(&self) -> Delay;
}

/// The bus that the device options mean for `module`, if they name a device.
pub(crate) fn bus(module: &Module, options: &Common) -> Result<Option<BusName>> {
    let (flag, other, is_of_its_kind): (_, _, fn(BusName) -> bool) = match &options.hardware {
        Hardware { i2c: Some(_), .. } => ("--i2c", "--spi", |bus| bus.i2c_address().is_some()),
        Hardware { spi: Some(_), .. } => ("--spi", "--i2c", |bus| bus.spi_hz().is_some()),
        _ => return Ok(None),
    };
    let fits = |bus| is_of_its_kind(bus) && module.takes(bus);
    let likeliest = [
        BusName::I2c,
        BusName::Pcf8574,
        BusName::Spi,
        BusName::Serial,
        BusName::Hc595,
    ];
    let usual = (likeliest.into_iter().filter(|&bus| fits(bus)))
        .min_by_key(|bus| options.pins.is_some() && !bus.has_expander());
    let usual = usual
        .with_context(|| format!("{} cannot be driven with {flag}; use {other}", module.name))?;
    let bus = options.bus.unwrap_or(usual);
    ensure!(
        fits(bus),
        "{flag} cannot drive {} over {}; give --bus one of: {}",
        module.name,
        Spelt(bus),
        spell_all(fits)
    );
    Ok(Some(bus))
}

#[cfg(target_os = "linux")]
pub(crate) fn connect(
    module: &Module,
    adapter: Adapter,
    options: &Common,
) -> Result<Box<dyn Driver>> {
    connect_on(&linux::Linux, module, adapter, options)
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn connect(_: &Module, _: Adapter, _: &Common) -> Result<Box<dyn Driver>> {
    bail!("a real module can be driven only on Linux; leave out --i2c and --spi")
}

/// A driver that has initialised the module.
fn connect_on(
    computer: &impl Computer,
    module: &Module,
    adapter: Adapter,
    options: &Common,
) -> Result<Box<dyn Driver>> {
    let (wires, advice) = match &options.hardware {
        Hardware {
            i2c: Some(path), ..
        } => wire_i2c(computer, path, module, adapter, options)?,
        hardware => wire_spi(computer, hardware, module, adapter)?,
    };
    let driver = module.connect(wires, computer.delay(), &options.settings)?;
    let mut advised = Advised { driver, advice };
    advised.flush()?;
    Ok(Box::new(advised))
}

fn wire_i2c(
    computer: &impl Computer,
    path: &Path,
    module: &Module,
    adapter: Adapter,
    options: &Common,
) -> Result<(Wires, String)> {
    let name = adapter.name;
    let is_searched = name == BusName::Pcf8574 && options.bus.is_none() && options.pins.is_none();
    ensure!(
        is_searched || options.hardware.backlight_level.is_none(),
        "{} has no backpack; leave out --backlight-level",
        module.name
    );
    let (mut i2c, given) = (computer.i2c(path)?, options.hardware.address);
    let (bus, address) = if is_searched {
        let found = find_backpack(&mut i2c, computer.delay(), &options.hardware)
            .map_err(|error| anyhow!("{}: {}", path.display(), explain(&error)))?;
        (AnyBus::backpack(found.bus(i2c, I2C_CLOCK)), found.address())
    } else {
        let address = given.or(name.i2c_address()).context("not an I2C bus")?;
        (adapter.on_i2c(i2c, address, I2C_CLOCK), address)
    };
    let advice = format!(
        "no answer from {address:#04X} on {}; check the power and the wires, and give --address \
         if the module has another",
        path.display()
    );
    Ok((Wires::Character { bus, reset: None }, advice))
}

fn find_backpack(
    i2c: &mut I2c,
    mut delay: Delay,
    hardware: &Hardware,
) -> Result<Found, FindError<Fault>> {
    let finder = hardware.address.map_or(Finder::new(), Finder::at);
    let mut found = finder.find(i2c, &mut delay)?;
    if let Some(level) = hardware.backlight_level {
        found = found.with_backlight(PinState::from(level == Level::High));
    }
    let has_its_pin = found.with_backlight(PinState::Low).backlight().is_some();
    let advice = match found.backlight() {
        None if has_its_pin => ", so give --backlight-level low",
        _ => "",
    };
    console::tell(format_args!("note: found {found}{advice}"));
    Ok(found)
}

/// The finder's own advice is for a program, so this gives the options that do the same.
fn explain(error: &FindError<Fault>) -> String {
    if let FindError::NoAnswer { cause: Some(fault) } | FindError::Bus(fault) = error {
        if let Some(advice) = fault.advice {
            return format!("{advice}: {fault:?}");
        }
    }
    match *error {
        FindError::UnknownWiring { address, chip } => {
            let bus = Spelt(match chip {
                ExpanderChip::Mcp23008 => BusName::Mcp23008,
                ExpanderChip::Mcp23017 => BusName::Mcp23017,
                _ => BusName::Pcf8574,
            });
            format!(
                "a backpack answers at {address:#04X}, but its wiring cannot be told; to try the \
                 usual one, give --bus {bus} --address {address:#04X}, and for another add --pins"
            )
        }
        FindError::Several(addresses) => {
            format!("chips answer at {addresses}; give the backpack's with --address")
        }
        FindError::AnswersWrites { address } => format!(
            "a chip at {address:#04X} may be a controller with its own I2C; give a --module such as \
             aip31068-16x2 or st7032-16x2, or --address {address:#04X} if it is a backpack"
        ),
        _ => error.to_string(),
    }
}

fn wire_spi(
    computer: &impl Computer,
    hardware: &Hardware,
    module: &Module,
    adapter: Adapter,
) -> Result<(Wires, String)> {
    let name = adapter.name;
    let (path, hz) = (hardware.spi.as_deref().zip(name.spi_hz())).context("not an SPI bus")?;
    // A Raspberry Pi's spidev1 and spidev2 have no mode 3, and only the KS0075 needs it.
    let mode = if name == BusName::Serial {
        MODE_3
    } else {
        MODE_0
    };
    let spi = || computer.spi(path, hz, mode);
    let chip = || (hardware.gpio_chip.clone()).unwrap_or_else(|| usual_gpio_chip(computer));
    let pin = |line| computer.pin(&chip(), line);
    let wires = match (name, hardware.rs_line, hardware.reset_line) {
        (BusName::Spi, Some(rs), Some(reset)) => Wires::Graphic {
            spi: spi()?.with_select_pause(SELECT_PAUSE_NS),
            rs: pin(rs)?,
            reset: pin(reset)?,
        },
        (BusName::Spi, ..) => bail!(
            "{} also needs two GPIO lines; give their numbers with --rs-line and --reset-line",
            module.name
        ),
        (BusName::Serial, None, reset) => Wires::Character {
            bus: AnyBus::of(Serial::new(spi()?.with_select_pause(SELECT_PAUSE_NS))),
            reset: reset.map(pin).transpose()?,
        },
        (BusName::Hc595, None, None) => Wires::Character {
            bus: adapter.shift_register(spi()?),
            reset: None,
        },
        (_, rs, _) => bail!(
            "the {} bus has no such line; leave out {}",
            Spelt(name),
            rs.map_or("--reset-line", |_| "--rs-line")
        ),
    };
    let advice = format!(
        "cannot write to {}; check that nothing else uses it",
        path.display()
    );
    Ok((wires, advice))
}

fn usual_gpio_chip(computer: &impl Computer) -> PathBuf {
    let mut chips = computer.gpio_chips().into_iter();
    let header = chips.find(|(_, label)| HEADERS.contains(&label.as_str()));
    header.map_or_else(|| "/dev/gpiochip0".into(), |(path, _)| path)
}

/// A driver whose errors say what to do.
struct Advised {
    driver: Box<dyn Driver>,
    advice: String,
}

impl Driver for Advised {
    fn target(&mut self) -> Target<'_> {
        self.driver.target()
    }

    fn flush(&mut self) -> Result<()> {
        self.driver.flush().map_err(|error| {
            let own = match error.downcast_ref::<Error<Fault>>() {
                Some(Error::Bus(fault)) => fault.advice,
                _ => None,
            };
            error.context(own.unwrap_or(&self.advice).to_owned())
        })
    }

    fn is_short_of_slots(&mut self) -> bool {
        self.driver.is_short_of_slots()
    }
}
