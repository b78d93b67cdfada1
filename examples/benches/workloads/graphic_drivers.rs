//! Each graphic driver, as a function that draws and flushes one frame.

use std::fmt::Write;

use display_interface::WriteOnlyDataCommand;
use embedded_hal::delay::DelayNs;
use ks0724_graphics::terminal::Terminal;
use ks0724_graphics::{Display, LeanBuffer, module};
use st7565::types::{BoosterRatio, PowerControlMode};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};

use crate::graphic_work::Work;
use crate::log_line;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Driver {
    Exact,
    Lean,
    /// One `writeln!` a frame, whatever the workload.
    Terminal,
    St7565,
    #[cfg(feature = "ssd1306")]
    Ssd1306,
}

impl Driver {
    pub(crate) const ALL: &[Self] = &[
        Self::Exact,
        Self::Lean,
        Self::Terminal,
        Self::St7565,
        #[cfg(feature = "ssd1306")]
        Self::Ssd1306,
    ];

    /// Sets the driver up, and hands `run` the function that makes a frame.
    pub(crate) fn with_frames(
        self,
        work: Work,
        bus: impl WriteOnlyDataCommand,
        delay: impl DelayNs,
        run: impl FnOnce(&mut dyn FnMut(u16)),
    ) {
        macro_rules! redraw {
            ($display:ident) => {{
                $display.flush().unwrap();
                run(&mut |frame| {
                    work.draw(frame, &mut $display).unwrap();
                    $display.flush().unwrap();
                })
            }};
        }
        match self {
            Self::Exact => {
                let mut display = Display::new(module::MI10065A_G, bus, delay);
                redraw!(display);
            }
            Self::Lean => {
                let mut display =
                    Display::new_with_buffer(module::MI10065A_G, bus, delay, LeanBuffer::new());
                redraw!(display);
            }
            Self::Terminal => {
                let mut terminal = Terminal::new(Display::new(module::MI10065A_G, bus, delay));
                terminal.init().unwrap();
                run(&mut |frame| writeln!(terminal, "{}", log_line(frame)).unwrap());
            }
            Self::St7565 => {
                let mut buffer = GraphicsPageBuffer::new();
                let mut display = ST7565::new(bus, Glass100x64).into_graphics_mode(&mut buffer);
                redraw!(display);
            }
            #[cfg(feature = "ssd1306")]
            Self::Ssd1306 => {
                use ssd1306::prelude::{DisplayConfig, DisplayRotation};
                let mut display = ssd1306::Ssd1306::new(bus, Glass100x64, DisplayRotation::Rotate0)
                    .into_buffered_graphics_mode();
                display.init().unwrap();
                redraw!(display);
            }
        }
    }
}

/// The peers have no icon row. Only the size matters to what they send in a frame.
struct Glass100x64;

impl DisplaySpecs<100, 64, 8> for Glass100x64 {
    const FLIP_ROWS: bool = true;
    const FLIP_COLUMNS: bool = false;
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = PowerControlMode {
        booster_circuit: true,
        voltage_regulator_circuit: true,
        voltage_follower_circuit: true,
    };
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 6;
    const ELECTRONIC_VOLUME: u8 = 0x36;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    const COLUMN_OFFSET: u8 = 0;
}

#[cfg(feature = "ssd1306")]
impl ssd1306::size::DisplaySize for Glass100x64 {
    const WIDTH: u8 = 100;
    const HEIGHT: u8 = 64;
    type Buffer = [u8; 800];

    fn configure(
        &self,
        _: &mut impl WriteOnlyDataCommand,
    ) -> Result<(), display_interface::DisplayError> {
        Ok(())
    }
}
