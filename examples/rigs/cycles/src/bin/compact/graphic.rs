//! The compact graphic terminal: a line of the log in each frame.

use cycles::{Delay, Mark, Pin, Spi, frames, log_line, mark};
use embedded_hal_bus::spi::ExclusiveDevice;
use ks0724_graphics::{module::MI10065A_G, terminal::CompactTerminal};

pub fn log() -> ! {
    let select = Pin::<10>::output();
    let spi = Spi::new(Pin::output(), Pin::output());
    let Ok(device) = ExclusiveDevice::new(spi, select, Delay);
    let mut terminal = CompactTerminal::new_spi(MI10065A_G, device, Pin::<9>::output(), Delay)
        .with_reset(Pin::<8>::output());
    let _ = terminal.init();
    frames(|n| {
        let _ = terminal.frame(|screen| {
            log_line(screen, n);
            screen.write_str("\n");
            mark(Mark::Drawn);
        });
    })
}
