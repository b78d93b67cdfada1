//! All that the module should show but its dots: the settings, and which way up it is.

use crate::controller::instruction::{self as op, COLUMNS, RING_LINES};
use crate::controller::registers::{DisplayState, Registers, Scan};
use crate::controller::{Indicator, Rotation, Switch};
use crate::error::ValueError;
use crate::module::description::{Direction, Module, Panel, Supply, Wiring};
use crate::picture::layout::Layout;

// With padding between this and the buffer, a new buffer is zeroed on the stack and then copied.
// So the widest field goes last.
#[derive(Debug)]
#[repr(C)]
pub(crate) struct Modes {
    pub(crate) fault: Option<ValueError>,
    pub(crate) layout: Layout,
    pub(crate) registers: Registers,
    /// The power circuits that this module uses.
    pub(crate) circuits: u8,
    /// The column of RAM under column 0 of the buffer.
    pub(crate) column_offset: u8,
    pub(crate) rotation: Rotation,
    pub(crate) mirrored: Switch,
    wiring: Wiring,
    state: DisplayState,
    pub(crate) reset_wait_us: u32,
}

impl Modes {
    #[inline(always)] // The settings then fold to constants.
    pub(crate) const fn new<const W: usize, const P: usize>(module: Module<W, P>) -> Self {
        let Panel {
            bias,
            ratio,
            contrast,
            supply,
            has_indicator,
            reset_wait_ms,
            wiring,
        } = module.panel;
        let layout = Layout::new(wiring.icon_edge, Rotation::Deg0, Switch::Off);
        let scan = scan(wiring, layout);
        let state = DisplayState::showing(if has_indicator {
            Some(Indicator::Off)
        } else {
            None
        });
        Self {
            fault: match module.validate() {
                Ok(()) => None,
                Err(fault) => Some(fault),
            },
            layout,
            registers: Registers::new(bias, ratio, contrast, scan, state),
            circuits: match supply {
                Supply::Internal => op::BOOSTER | op::REGULATOR | op::FOLLOWER,
                Supply::External => op::REGULATOR | op::FOLLOWER,
            },
            column_offset: column_offset(wiring, scan, W as u8),
            rotation: Rotation::Deg0,
            mirrored: Switch::Off,
            wiring,
            state,
            reset_wait_us: 1_000 * reset_wait_ms as u32,
        }
    }

    pub(crate) fn orient(&mut self, rotation: Rotation, mirrored: Switch, width: u8) {
        self.rotation = rotation;
        self.mirrored = mirrored;
        self.layout = Layout::new(self.wiring.icon_edge, rotation, mirrored);
        let scan = scan(self.wiring, self.layout);
        self.registers.set_scan(scan);
        self.column_offset = column_offset(self.wiring, scan, width);
    }

    /// Scrolls the whole ring by some lines, in hardware.
    pub(crate) fn move_start_line(&mut self, lines: u8) {
        self.layout.origin = self.layout.origin.wrapping_add(lines) % RING_LINES;
        let scan = scan(self.wiring, self.layout);
        self.registers.set_start_line(scan.start_line);
    }

    pub(crate) fn set_contrast(&mut self, contrast: u8) -> Result<(), ValueError> {
        if contrast > op::MAX_CONTRAST {
            return Err(ValueError::Contrast);
        }
        self.registers.set_contrast(contrast);
        Ok(())
    }

    pub(crate) fn has_indicator(&self) -> bool {
        self.state.indicator.is_some()
    }

    pub(crate) fn change_state(&mut self, change: impl FnOnce(&mut DisplayState)) {
        change(&mut self.state);
        self.registers.set_state(self.state);
    }
}

const fn scan(wiring: Wiring, layout: Layout) -> Scan {
    let first_line = if layout.rows_flipped {
        wiring.first_line.wrapping_neg()
    } else {
        wiring.first_line
    };
    Scan {
        segments_reversed: matches!(wiring.segments, Direction::Reverse) != layout.columns_flipped,
        commons_reversed: matches!(wiring.commons, Direction::Reverse) != layout.rows_flipped,
        start_line: first_line.wrapping_add(layout.origin) % RING_LINES,
    }
}

const fn column_offset(wiring: Wiring, scan: Scan, width: u8) -> u8 {
    if scan.segments_reversed {
        (COLUMNS - width).saturating_sub(wiring.first_segment)
    } else {
        wiring.first_segment
    }
}
