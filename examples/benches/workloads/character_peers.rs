//! Other people's character drivers. Each frame they get a cursor move and a padded row, four times.

use std::time::Duration;

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::{blocking, digital};
use hd44780_driver::{HD44780, bus::DataBus};
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcd_panel_sim::{self as sim, BusError, Counters, Line, Model, Panel};

use crate::FRAMES;
use crate::character_work::Work;

const ROW_ADDRESSES: [u8; 4] = [0x00, 0x40, 0x14, 0x54];
pub(crate) const I2C_ADDRESS: u8 = 0x27;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wires {
    Gpio,
    /// A PCF8574 at 100 kHz.
    Standard,
    /// A PCA8574 at 400 kHz.
    Fast,
}

impl Wires {
    pub(crate) fn i2c(self, panel: &Panel) -> sim::I2c {
        match self {
            Self::Fast => panel.i2c(sim::Backpack::PCA8574, 400_000),
            _ => panel.i2c(sim::Backpack::PCF8574, 100_000),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Peer {
    Hd44780Driver,
    AgLcd,
    LcdLcm1602I2c,
    I2cCharacterDisplay,
}

impl Peer {
    pub(crate) fn on(wires: Wires) -> &'static [(&'static str, Self)] {
        match wires {
            Wires::Gpio => &[
                ("ag-lcd", Self::AgLcd),
                ("hd44780-driver", Self::Hd44780Driver),
            ],
            Wires::Standard | Wires::Fast => &[
                ("i2c-character-display", Self::I2cCharacterDisplay),
                ("lcd-lcm1602-i2c", Self::LcdLcm1602I2c),
                ("hd44780-driver", Self::Hd44780Driver),
            ],
        }
    }

    /// What frames 1 and up cost. The peers are only timed: their glass is not judged.
    pub(crate) fn run(self, wires: Wires, work: Work) -> Counters {
        // Some of them wait too little for the slowest oscillator, or for power.
        let panel = Panel::new(Model::HD44780_20X4.with_oscillator_hz(350_000));
        panel.wait(Duration::from_millis(40));
        let frames = |write_row: &mut dyn FnMut(u8, &str)| {
            for frame in 0..FRAMES {
                for (row, text) in (0..).zip(work.rows(frame)) {
                    write_row(row, &text.replace(|cell: char| !cell.is_ascii(), "#"));
                }
                if frame == 0 {
                    panel.reset_counters();
                }
            }
        };
        let pins = || {
            [Line::Rs, Line::E, Line::D4, Line::D5, Line::D6, Line::D7].map(|line| panel.pin(line))
        };
        let mut delay = panel.delay();
        match (self, wires) {
            (Self::Hd44780Driver, Wires::Gpio) => {
                let [rs, enable, d4, d5, d6, d7] = pins().map(Hal02);
                let lcd = HD44780::new_4bit(rs, enable, d4, d5, d6, d7, &mut Hal02(delay));
                frames(&mut hd44780_rows(lcd.unwrap(), &panel));
            }
            (Self::Hd44780Driver, _) => {
                let lcd =
                    HD44780::new_i2c(Hal02(wires.i2c(&panel)), I2C_ADDRESS, &mut Hal02(delay));
                frames(&mut hd44780_rows(lcd.unwrap(), &panel));
            }
            (Self::AgLcd, _) => {
                let [rs, enable, d4, d5, d6, d7] = pins();
                let lcd = ag_lcd::LcdDisplay::new(rs, enable, delay).with_half_bus(d4, d5, d6, d7);
                let mut lcd = lcd
                    .with_cols(20)
                    .with_lines(ag_lcd::Lines::FourLines)
                    .build();
                frames(&mut |row, text| {
                    lcd.set_position(0, row);
                    lcd.print(text);
                });
            }
            (Self::LcdLcm1602I2c, _) => {
                let mut i2c = wires.i2c(&panel);
                let lcd = lcd_lcm1602_i2c::sync_lcd::Lcd::new(&mut i2c, &mut delay);
                let mut lcd = lcd.with_address(I2C_ADDRESS).with_rows(2).init().unwrap();
                frames(&mut |row, text| {
                    lcd.set_cursor(row % 2, row / 2 * 20).unwrap();
                    lcd.write_str(text).unwrap();
                });
            }
            (Self::I2cCharacterDisplay, _) => {
                let mut lcd = CharacterDisplayPCF8574T::new(
                    wires.i2c(&panel),
                    LcdDisplayType::Lcd20x4,
                    delay,
                );
                assert!(lcd.init().is_ok());
                frames(&mut |row, text| {
                    assert!(
                        lcd.set_cursor(0, row)
                            .and_then(|lcd| lcd.print(text))
                            .is_ok()
                    )
                });
            }
        }
        panel.counters()
    }
}

fn hd44780_rows(mut lcd: HD44780<impl DataBus>, panel: &Panel) -> impl FnMut(u8, &str) {
    let mut delay = Hal02(panel.delay());
    move |row, text| {
        lcd.set_cursor_pos(ROW_ADDRESSES[usize::from(row)], &mut delay)
            .unwrap();
        lcd.write_str(text, &mut delay).unwrap();
    }
}

/// The simulator's handles as embedded-hal 0.2, which hd44780-driver needs.
struct Hal02<T>(T);

impl digital::v2::OutputPin for Hal02<sim::Pin> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl blocking::i2c::Write for Hal02<sim::I2c> {
    type Error = BusError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        self.0.write(address, bytes)
    }
}

impl blocking::delay::DelayUs<u16> for Hal02<sim::Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl blocking::delay::DelayMs<u8> for Hal02<sim::Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}
