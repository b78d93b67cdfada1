//! Who drives each wire, and the level that results.

use embedded_hal::digital::PinState;

use crate::wire::levels::Drive;
use crate::wire::line::Line;

/// What the host does with one line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Output {
    Low,
    High,
    /// High, but the module can pull it down.
    PulledUp,
    Open,
}

impl Output {
    #[inline]
    pub(crate) const fn driven(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }

    #[inline]
    pub(crate) const fn open_drain(high: bool) -> Self {
        if high { Self::PulledUp } else { Self::Low }
    }

    #[inline]
    pub(crate) const fn is_high(self) -> bool {
        matches!(self, Self::High | Self::PulledUp)
    }
}

pub(crate) struct Wires {
    /// The levels of lines that nobody drives.
    resting: u32,
    host: Drive,
    /// The lines on which the host does not give way to the module.
    firm: u32,
    pub(crate) module: Drive,
    pub(crate) stuck: Drive,
}

impl Wires {
    /// `open_lines` is what D0 to D3 read while nobody drives them.
    pub(crate) fn new(open_lines: PinState) -> Self {
        let open_data = match open_lines {
            PinState::Low => 0xF0,
            PinState::High => 0xFF,
        };
        let high = [
            Line::Cs,
            Line::Sclk,
            Line::Sod,
            Line::Reset,
            Line::Backlight,
            Line::Scl,
            Line::Sda,
        ];
        Self {
            resting: high
                .into_iter()
                .fold(open_data, |lines, line| lines | line.bit()),
            host: Drive::default(),
            firm: 0,
            module: Drive::default(),
            stuck: Drive::default(),
        }
    }

    #[inline]
    pub(crate) fn set(&mut self, line: Line, output: Output) {
        self.host.set(
            line,
            if matches!(output, Output::Open) {
                None
            } else {
                Some(output.is_high())
            },
        );
        let firm = if matches!(output, Output::Low | Output::High) {
            line.bit()
        } else {
            0
        };
        self.firm = self.firm & !line.bit() | firm;
    }

    pub(crate) const fn host_drives(&self, line: Line) -> bool {
        line.is_in(self.host.lines)
    }

    /// The levels that the module is given.
    #[inline]
    pub(crate) const fn inputs(&self) -> u32 {
        self.stuck.over(self.host.over(self.resting))
    }

    /// The levels that a probe would see.
    #[inline]
    pub(crate) const fn levels(&self) -> u32 {
        let winning = Drive {
            lines: self.module.lines & !self.firm & !self.stuck.lines,
            ..self.module
        };
        winning.over(self.inputs())
    }

    /// The lines that the host and the module drive to opposite levels.
    #[inline]
    pub(crate) const fn contended(&self) -> u32 {
        self.module.lines & self.firm & (self.module.levels ^ self.host.levels)
    }
}
