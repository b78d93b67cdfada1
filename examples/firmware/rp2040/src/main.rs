//! A boiler's controller, shown on the MI10065A-G and on a 20x4 at once. An MCP3008 that shares the
//! SPI bus is its sensor, and four buttons are its keys. `lcd-preview demo app` runs the same screens.

#![no_std]
#![no_main]

mod boiler;
mod select;

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::ui::Key;
use charlcd_terminal::{Logger, Terminal, module::HD44780_20X4};
use embassy_embedded_hal::shared_bus::asynch::spi::SpiDeviceWithConfig;
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, DMA_CH1, I2C0};
use embassy_rp::{bind_interrupts, dma, i2c, spi};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embassy_time::{Delay, Duration, Ticker};
use embedded_hal_async::spi::SpiDevice;
use ks0724_graphics::{Display, module::MI10065A_G, terminal};
use panic_halt as _;

use crate::boiler::Boiler;
use crate::select::PausingSelect;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>, dma::InterruptHandler<DMA_CH1>;
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

const FULL_SCALE: u16 = 1023;

/// Four lines of 20 bytes. Any task or interrupt can log, and none of them waits for the bus.
static LOGGER: Logger<4, 20> = Logger::new();

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    // SAFETY: nothing else is logging yet. The safe calls need atomics that a Cortex-M0+ lacks.
    unsafe {
        let _ = log::set_logger_racy(&LOGGER);
        log::set_max_level_racy(log::LevelFilter::Info);
    }
    log::info!("started");

    let bus = spi::Spi::new(
        p.SPI0,
        p.PIN_18,
        p.PIN_19,
        p.PIN_16,
        p.DMA_CH0,
        p.DMA_CH1,
        Irqs,
        mode_0(1_000_000),
    );
    let bus = Mutex::<NoopRawMutex, _>::new(bus);
    let mut adc =
        SpiDeviceWithConfig::new(&bus, Output::new(p.PIN_22, Level::High), mode_0(1_000_000));
    let select = PausingSelect(Output::new(p.PIN_17, Level::High));
    let panel = SpiDeviceWithConfig::new(&bus, select, mode_0(4_000_000));
    let (rs, reset) = (
        Output::new(p.PIN_20, Level::Low),
        Output::new(p.PIN_21, Level::High),
    );

    // The default is 100 kHz, the most that a PCF8574 takes.
    let i2c = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, i2c::Config::default());

    let backpack = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(HD44780_20X4, backpack, Delay).into_async();
    let display = Display::new_spi(MI10065A_G, panel, rs, Delay).with_reset(reset);
    let mut panel = terminal::Terminal::new(display).into_async();

    // Each button goes to ground. Reading them every 50 ms debounces them.
    let mut buttons = [
        (Input::new(p.PIN_10, Pull::Up), Key::Up, false),
        (Input::new(p.PIN_11, Pull::Up), Key::Down, false),
        (Input::new(p.PIN_12, Pull::Up), Key::Select, false),
        (Input::new(p.PIN_13, Pull::Up), Key::Back, false),
    ];
    let mut boiler = Boiler::default();
    let mut ticker = Ticker::every(Duration::from_millis(50));
    let mut was_working = true;
    loop {
        for (pin, key, was_down) in &mut buttons {
            let is_down = pin.is_low();
            if !core::mem::replace(was_down, is_down) && is_down {
                boiler.handle(*key);
            }
        }
        if let Some(tenths) = read_flow(&mut adc).await {
            boiler.tick(tenths);
        }
        let _ = LOGGER.drain(&mut boiler.log);
        boiler.draw(&mut lcd.screen());
        boiler.draw(&mut panel.screen());

        // The first flush initialises a module, and the one after an error repairs it.
        let (text, dots) = join(lcd.flush(), panel.flush()).await;
        let is_working = text.is_ok() && dots.is_ok();
        if core::mem::replace(&mut was_working, is_working) && !is_working {
            log::error!("display lost");
        }
        ticker.next().await;
    }
}

fn mode_0(frequency: u32) -> spi::Config {
    let mut config = spi::Config::default();
    config.frequency = frequency;
    config
}

/// Channel 0 of the MCP3008, whose every step stands for a tenth of a degree.
async fn read_flow(adc: &mut impl SpiDevice) -> Option<u16> {
    let mut bytes = [0x01, 0x80, 0x00];
    adc.transfer_in_place(&mut bytes).await.ok()?;
    Some(u16::from_be_bytes([bytes[1], bytes[2]]) & FULL_SCALE)
}
