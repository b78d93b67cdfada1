//! A chart recorder. The MI10065A-G plots an MCP3008 that shares its SPI bus, and a character
//! module on I2C shows the reading above the program's log.

#![no_std]
#![no_main]

mod select;

use core::sync::atomic::{AtomicU16, Ordering::Relaxed};

use charlcd_terminal::bus::{Backpack, I2cClock};
use charlcd_terminal::widget::Bar;
use charlcd_terminal::{Logger, Region, Terminal};
use embassy_embedded_hal::shared_bus::asynch::spi::SpiDeviceWithConfig;
use embassy_executor::Spawner;
use embassy_futures::join::join3;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, DMA_CH1, I2C0};
use embassy_rp::{bind_interrupts, dma, i2c, spi};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embassy_time::{Delay, Duration, Ticker};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal_async::{i2c::I2c, spi::SpiDevice};
use ks0724_graphics::Display;
use panic_halt as _;

use crate::select::PausingSelect;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>, dma::InterruptHandler<DMA_CH1>;
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

const FULL_SCALE: u16 = 1023;

static READING: AtomicU16 = AtomicU16::new(0);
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
    let adc = SpiDeviceWithConfig::new(&bus, Output::new(p.PIN_22, Level::High), mode_0(1_000_000));
    let select = PausingSelect(Output::new(p.PIN_17, Level::High));
    let panel = SpiDeviceWithConfig::new(&bus, select, mode_0(4_000_000));
    let (rs, reset) = (
        Output::new(p.PIN_20, Level::Low),
        Output::new(p.PIN_21, Level::High),
    );

    // The default is 100 kHz, the most that a PCF8574 takes.
    let i2c = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, i2c::Config::default());

    join3(measure(adc), plot(panel, rs, reset), report(i2c)).await;
}

fn mode_0(frequency: u32) -> spi::Config {
    let mut config = spi::Config::default();
    config.frequency = frequency;
    config
}

/// Reads channel 0 of the MCP3008, and logs when it passes three quarters.
async fn measure(mut adc: impl SpiDevice) {
    let mut ticker = Ticker::every(Duration::from_millis(20));
    let is_high = |reading| reading > FULL_SCALE / 4 * 3;
    loop {
        let mut bytes = [0x01, 0x80, 0x00];
        if adc.transfer_in_place(&mut bytes).await.is_ok() {
            let reading = u16::from_be_bytes([bytes[1], bytes[2]]) & FULL_SCALE;
            match (is_high(READING.load(Relaxed)), is_high(reading)) {
                (false, true) => log::warn!("high at {reading}"),
                (true, false) => log::info!("normal at {reading}"),
                _ => {}
            }
            READING.store(reading, Relaxed);
        }
        ticker.next().await;
    }
}

/// Rolls the picture up by a row, in hardware, and draws the reading in the new one.
async fn plot(spi: impl SpiDevice, rs: Output<'_>, reset: Output<'_>) {
    let module = ks0724_graphics::module::MI10065A_G;
    let mut display = Display::new_spi(module, spi, rs, Delay)
        .with_reset(reset)
        .into_async();
    let mut ticker = Ticker::every(Duration::from_millis(100));
    loop {
        let width = u32::from(READING.load(Relaxed)) * 100 / u32::from(FULL_SCALE);
        // The first frame initialises the module, and the one after an error repairs it.
        let frame = display.frame(|target| {
            target.scroll_band_up(0..64, 1);
            target.fill_solid(
                &Rectangle::new(Point::new(0, 63), Size::new(width, 1)),
                BinaryColor::On,
            )
        });
        if let Err(error) = frame.await {
            log::error!("{error}");
        }
        ticker.next().await;
    }
}

/// Keeps a bar on the top row, and lets the log scroll under it.
async fn report(i2c: impl I2c) {
    let bus = Backpack::pcf8574(i2c, 0x27, I2cClock::STANDARD);
    let mut lcd = Terminal::new(charlcd_terminal::module::HD44780_20X4, bus, Delay).into_async();
    lcd.screen().set_scroll_region(1..4);
    lcd.screen().set_position(0, 1);

    let mut ticker = Ticker::every(Duration::from_millis(100));
    loop {
        // While the module is unplugged this fails, and the screen keeps its text for later.
        let _ = lcd
            .frame(|screen| {
                Bar::new(READING.load(Relaxed).into(), 0..=FULL_SCALE.into())
                    .draw(screen, Region::row(0));
                LOGGER.drain(screen)
            })
            .await;
        ticker.next().await;
    }
}
