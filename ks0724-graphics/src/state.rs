//! What the module should show, and what is known of what it does show.

use crate::controller::{self as op, COLUMNS, Commands, RING_LINES};
use crate::error::ValueError;
use crate::layout::Layout;
use crate::panel::{Bias, Direction, Module, Panel, Supply};
use crate::settings::{Indicator, Rotation, Switch};

/// How much the next flush must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trust {
    /// Reset the controller and power it up.
    Unpowered,
    /// Send every register and every dot again.
    Unknown,
    /// Send what has changed.
    InStep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Power {
    Awake,
    Standby,
    Sleep,
}

/// The settings that between them decide whether the controller is in power save.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Drive {
    pub(crate) power: Power,
    pub(crate) display: Switch,
    pub(crate) all_on: Switch,
    pub(crate) indicator: Indicator,
}

impl Drive {
    pub(crate) const DEFAULT: Self = Self {
        power: Power::Awake,
        display: Switch::On,
        all_on: Switch::Off,
        indicator: Indicator::Off,
    };

    /// Reaches this state from any other. All-on with the display off is power save whether
    /// meant or not, so all-on ends first and starts last.
    pub(crate) fn write(self, commands: &mut Commands) {
        let awake = self.power == Power::Awake;
        let shown = awake && self.display == Switch::On;
        commands.push(op::SHOW_RAM);
        // The indicator's circuit is what tells standby from sleep.
        if self.power == Power::Standby || awake && self.indicator != Indicator::Off {
            commands.push(op::INDICATOR_ON).push(self.indicator as u8);
        } else {
            commands.push(op::INDICATOR_OFF);
        }
        commands.push(if shown {
            op::DISPLAY_ON
        } else {
            op::DISPLAY_OFF
        });
        if !awake || shown && self.all_on == Switch::On {
            commands.push(op::ALL_ON);
        }
    }
}

/// The registers that can change without a repaint.
#[derive(Clone, Copy, Debug)]
struct Registers {
    start_line: u8,
    contrast: u8,
    inverted: Switch,
    drive: Drive,
}

#[derive(Debug)]
pub(crate) struct State {
    pub(crate) panel: Panel,
    pub(crate) fault: Option<ValueError>,
    pub(crate) rotation: Rotation,
    pub(crate) mirrored: Switch,
    pub(crate) layout: Layout,
    pub(crate) inverted: Switch,
    pub(crate) drive: Drive,
    pub(crate) trust: Trust,
    /// Means nothing unless `trust` is `InStep`.
    sent: Registers,
}

impl State {
    pub(crate) const fn new<const W: usize, const P: usize>(module: Module<W, P>) -> Self {
        Self {
            panel: module.panel,
            fault: match module.check() {
                Ok(()) => None,
                Err(fault) => Some(fault),
            },
            rotation: Rotation::Deg0,
            mirrored: Switch::Off,
            layout: Layout::new(module.panel.icon_edge, Rotation::Deg0, Switch::Off),
            inverted: Switch::Off,
            drive: Drive::DEFAULT,
            trust: Trust::Unpowered,
            sent: Registers {
                start_line: 0,
                contrast: 0,
                inverted: Switch::Off,
                drive: Drive::DEFAULT,
            },
        }
    }

    /// Makes the next flush send everything.
    pub(crate) fn distrust(&mut self) {
        if self.trust == Trust::InStep {
            self.trust = Trust::Unknown;
        }
    }

    fn segments_reversed(&self) -> bool {
        (self.panel.segments == Direction::Reverse) != self.layout.columns_flipped
    }

    /// The column of RAM under column 0 of the buffer.
    pub(crate) fn column_offset(&self, width: u8) -> u8 {
        if self.segments_reversed() {
            COLUMNS - width - self.panel.first_segment
        } else {
            self.panel.first_segment
        }
    }

    /// The power control instruction, with no more than the `allowed` circuits on.
    pub(crate) fn power_control(&self, allowed: u8) -> u8 {
        let used = match self.panel.supply {
            Supply::Internal => op::BOOSTER | op::REGULATOR | op::FOLLOWER,
            Supply::External => op::REGULATOR | op::FOLLOWER,
        };
        op::POWER | used & allowed
    }

    /// Sets all that must be right before the power circuits start or RAM is written. On a
    /// controller that is already right, it changes nothing.
    pub(crate) fn write_setup(&mut self, commands: &mut Commands) {
        let commons_reversed =
            (self.panel.commons == Direction::Reverse) != self.layout.rows_flipped;
        commands
            .push(op::NOP)
            .push(op::CONTRAST)
            .push(self.panel.contrast)
            .push(op::RATIO | self.panel.ratio)
            .push(op::BIAS | u8::from(self.panel.bias == Bias::Seventh))
            .push(op::SEGMENT_DIRECTION | u8::from(self.segments_reversed()))
            .push(op::COMMON_DIRECTION | (u8::from(commons_reversed) * op::COMMONS_REVERSED))
            .push(op::END_MODIFY_READ);
        self.sent.contrast = self.panel.contrast;
    }

    /// Sets the registers that have changed, or with `all` those that `write_setup` leaves out.
    pub(crate) fn write_changes(&mut self, all: bool, commands: &mut Commands) {
        let first_line = if self.layout.rows_flipped {
            self.panel.first_line.wrapping_neg()
        } else {
            self.panel.first_line
        };
        let wanted = Registers {
            start_line: first_line.wrapping_add(self.layout.origin) % RING_LINES,
            contrast: self.panel.contrast,
            inverted: self.inverted,
            drive: self.drive,
        };
        let sent = core::mem::replace(&mut self.sent, wanted);
        if all || wanted.start_line != sent.start_line {
            commands.push(op::START_LINE | wanted.start_line);
        }
        if wanted.contrast != sent.contrast {
            commands.push(op::CONTRAST).push(wanted.contrast);
        }
        if all || wanted.inverted != sent.inverted {
            commands.push(op::INVERT | u8::from(wanted.inverted == Switch::On));
        }
        if all || wanted.drive != sent.drive {
            wanted.drive.write(commands);
        }
    }
}
