//! The board's wiring, and a panic handler that prints to the character module.

#![no_std]

pub mod scene;
pub mod soft_spi;

use core::panic::PanicInfo;
use core::sync::atomic::{AtomicBool, Ordering};

use charlcd_terminal::module::{HD44780_20X4, Module};
use charlcd_terminal::{Terminal, bus::Gpio};
use cortex_m::peripheral::SCB;
use embedded_hal::delay::DelayNs;
use nrf51_hal::gpio::{Disconnected, Level, Output, Pin, PushPull, p0};
use nrf51_hal::pac;

use crate::soft_spi::SoftSpi;

type Out = Pin<Output<PushPull>>;

/// The character module.
pub type Lcd = Terminal<Module<20, 4>, Gpio<Out, Out, [Out; 4]>, Delay>;

/// What is wired to the edge connector.
pub struct Board {
    /// The character module.
    pub lcd: Lcd,
    /// The graphic module's bus.
    pub spi: SoftSpi<Out, Delay>,
    /// The graphic module's RESETB.
    pub reset: Out,
}

impl Board {
    /// Sets up the pins.
    pub fn new(gpio: pac::GPIO) -> Self {
        let low = |pin: Pin<Disconnected>| pin.into_push_pull_output(Level::Low);
        let high = |pin: Pin<Disconnected>| pin.into_push_pull_output(Level::High);
        let pins = p0::Parts::new(gpio);

        let data = [
            pins.p0_04.degrade(),
            pins.p0_05.degrade(),
            pins.p0_06.degrade(),
            pins.p0_10.degrade(),
        ];
        let bus = Gpio::new(
            low(pins.p0_03.degrade()),
            low(pins.p0_02.degrade()),
            data.map(low),
        );
        Self {
            lcd: Terminal::new(HD44780_20X4, bus, Delay),
            spi: SoftSpi {
                select: high(pins.p0_16.degrade()),
                clock: low(pins.p0_23.degrade()),
                data: low(pins.p0_21.degrade()),
                register: low(pins.p0_18.degrade()),
                delay: Delay,
            },
            reset: high(pins.p0_01.degrade()),
        }
    }
}

/// A delay that counts cycles at 16 MHz. It needs no timer or interrupt, so it works in a panic.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns. Shifts round that down, and spare the M0 a division.
        cortex_m::asm::delay((ns >> 6) + (ns >> 11) + 2);
    }
}

/// Shows where and why the program panicked, for five seconds, and restarts it.
#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    static PANICKING: AtomicBool = AtomicBool::new(false);

    cortex_m::interrupt::disable();
    // Formatting the message runs other people's code, which can panic in its turn.
    if !PANICKING.load(Ordering::Relaxed) {
        PANICKING.store(true, Ordering::Relaxed);
        // SAFETY: interrupts are off and this function never returns, so the pins' owner is gone.
        let mut lcd = Board::new(unsafe { pac::Peripherals::steal() }.GPIO).lcd;

        // The old terminal may have stopped halfway through a byte. The first flush of a new one
        // initialises the module from any state.
        let _ = lcd.frame(|screen| {
            if let Some(location) = info.location() {
                let file = location.file().rsplit(['/', '\\']).next().unwrap_or("");
                writeln!(screen, "{file}:{}", location.line());
                // A long message scrolls under its location.
                screen.set_scroll_region(1..4);
                screen.set_position(0, 1);
            }
            write!(screen, "{}", info.message());
        });
        Delay.delay_ms(5_000);
    }
    SCB::sys_reset()
}
