//! The controller's registers, kept as the commands that set them.
//!
//! A flush sends slices of them as they stand, so a program links only the setters that it calls.

use core::ops::Range;

use crate::controller::instruction as op;
use crate::controller::{Bias, Indicator, Switch};

// Where each command lies. The first six must be right before the power circuits start or RAM
// is written; the rest follow the picture, so that the display comes on with it in place.
const RATIO: u8 = 0;
const BIAS: u8 = 1;
const DIRECTIONS: u8 = 2;
const CONTRAST: u8 = 4;
const SETUP_LEN: u8 = 6;
const START_LINE: u8 = 6;
const INVERT: u8 = 7;
const DISPLAY_STATE: u8 = 8;
const LEN: u8 = 13;

// Each of the two parts is sent in one piece.
const _: () = assert!(SETUP_LEN <= op::MOST_COMMANDS && LEN - SETUP_LEN <= op::MOST_COMMANDS);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Power {
    Awake,
    Standby,
    Sleep,
}

/// The settings that between them decide whether the controller is in power save.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DisplayState {
    pub(crate) power: Power,
    pub(crate) display: Switch,
    pub(crate) all_on: Switch,
    /// `None` on a controller that has no instructions for one.
    pub(crate) indicator: Option<Indicator>,
}

impl DisplayState {
    /// Awake, and showing the picture.
    pub(crate) const fn showing(indicator: Option<Indicator>) -> Self {
        Self {
            power: Power::Awake,
            display: Switch::On,
            all_on: Switch::Off,
            indicator,
        }
    }

    /// The commands that reach this state from any other. All-on with the display off enters power
    /// save, so all-on is switched off first and, if wanted, on last.
    #[inline(always)]
    const fn commands(self) -> [u8; 5] {
        // The indicator's circuit is what tells standby from sleep.
        let [indicator, mode] = match (self.power, self.indicator) {
            (_, None) => [op::NOP, op::NOP],
            (Power::Sleep, _) | (Power::Awake, Some(Indicator::Off)) => {
                [op::INDICATOR_OFF, op::NOP]
            }
            (_, Some(mode)) => [op::INDICATOR_ON, mode as u8],
        };
        let [display, all_on] = match (self.power, self.display, self.all_on) {
            (Power::Awake, Switch::On, Switch::On) => [op::DISPLAY_ON, op::ALL_ON],
            (Power::Awake, Switch::On, Switch::Off) => [op::DISPLAY_ON, op::NOP],
            (Power::Awake, Switch::Off, _) => [op::DISPLAY_OFF, op::NOP],
            (Power::Standby | Power::Sleep, ..) => [op::DISPLAY_OFF, op::ALL_ON],
        };
        [op::SHOW_RAM, indicator, mode, display, all_on]
    }
}

/// The settings that depend on which way up the picture is, and on how far it has scrolled.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    pub(crate) segments_reversed: bool,
    pub(crate) commons_reversed: bool,
    pub(crate) start_line: u8,
}

impl Scan {
    const fn directions(self) -> [u8; 2] {
        [
            op::SEGMENT_DIRECTION | self.segments_reversed as u8,
            op::COMMON_DIRECTION | (self.commons_reversed as u8 * op::COMMONS_REVERSED),
        ]
    }
}

#[derive(Debug)]
pub(crate) struct Registers {
    commands: [u8; LEN as usize],
    /// Covers every command that has changed since it was sent. It is `NONE` when none has.
    unsent: Range<u8>,
}

impl Registers {
    #[allow(
        clippy::reversed_empty_ranges,
        reason = "`min` and `max` with any range give that range"
    )]
    const NONE: Range<u8> = LEN..0;

    #[inline(always)]
    pub(crate) const fn new(
        bias: Bias,
        ratio: u8,
        contrast: u8,
        scan: Scan,
        state: DisplayState,
    ) -> Self {
        let [segments, commons] = scan.directions();
        let [show_ram, indicator, mode, display, all_on] = state.commands();
        Self {
            commands: [
                op::RATIO | ratio,
                op::BIAS | bias as u8,
                segments,
                commons,
                op::CONTRAST,
                contrast,
                op::START_LINE | scan.start_line,
                op::INVERT,
                show_ram,
                indicator,
                mode,
                display,
                all_on,
            ],
            unsent: Self::NONE,
        }
    }

    pub(crate) const fn contrast(&self) -> u8 {
        self.commands[CONTRAST as usize + 1]
    }

    pub(crate) fn set_contrast(&mut self, contrast: u8) {
        self.set(CONTRAST, [op::CONTRAST, contrast]);
    }

    pub(crate) const fn ratio(&self) -> u8 {
        self.commands[RATIO as usize] & op::MAX_RATIO
    }

    pub(crate) fn set_ratio(&mut self, ratio: u8) {
        self.set(RATIO, [op::RATIO | ratio]);
    }

    pub(crate) const fn bias(&self) -> Bias {
        if self.commands[BIAS as usize] == op::BIAS | Bias::Ninth as u8 {
            Bias::Ninth
        } else {
            Bias::Seventh
        }
    }

    pub(crate) fn set_bias(&mut self, bias: Bias) {
        self.set(BIAS, [op::BIAS | bias as u8]);
    }

    pub(crate) fn set_scan(&mut self, scan: Scan) {
        self.set(DIRECTIONS, scan.directions());
        self.set_start_line(scan.start_line);
    }

    pub(crate) fn set_start_line(&mut self, line: u8) {
        self.set(START_LINE, [op::START_LINE | line]);
    }

    pub(crate) fn set_inverted(&mut self, inverted: Switch) {
        self.set(INVERT, [op::INVERT | u8::from(inverted == Switch::On)]);
    }

    #[cfg(feature = "terminal")]
    pub(crate) fn toggle_inverted(&mut self) {
        self.set(INVERT, [self.commands[INVERT as usize] ^ 1]);
    }

    pub(crate) fn set_state(&mut self, state: DisplayState) {
        self.set(DISPLAY_STATE, state.commands());
    }

    fn set<const N: usize>(&mut self, at: u8, commands: [u8; N]) {
        let slot = self.commands.get_mut(usize::from(at)..);
        if let Some(slot) = slot.and_then(<[u8]>::first_chunk_mut) {
            if *slot != commands {
                *slot = commands;
                self.unsent = self.unsent.start.min(at)..self.unsent.end.max(at + N as u8);
            }
        }
    }

    /// The commands that come before the picture, leaving all the others to send after it. On a
    /// controller that is already right, they change nothing.
    pub(crate) fn take_setup(&mut self) -> &[u8] {
        self.unsent = SETUP_LEN..LEN;
        &self.commands[..SETUP_LEN as usize]
    }

    pub(crate) fn has_unsent(&self) -> bool {
        !self.unsent.is_empty()
    }

    /// The next piece of the commands that have changed.
    pub(crate) fn take_unsent(&mut self) -> Option<&[u8]> {
        let mut unsent = core::mem::replace(&mut self.unsent, Self::NONE);
        if unsent.start < SETUP_LEN && unsent.end > SETUP_LEN {
            self.unsent = SETUP_LEN..unsent.end;
            unsent.end = SETUP_LEN;
        }
        self.commands.get(unsent.start.into()..unsent.end.into())
    }
}
