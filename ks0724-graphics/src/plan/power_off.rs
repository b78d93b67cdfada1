//! Powering down, which is a plan of its own so that only its callers link it.

use super::shadow::{Shadow, Trust};
use super::start::DISCHARGE_US;
use super::{Action, Plan, Step};
use crate::controller::instruction as op;
use crate::picture::Picture;

const WITH_INDICATOR: [u8; 5] = [
    op::NOP,
    op::SHOW_RAM,
    op::INDICATOR_OFF,
    op::DISPLAY_OFF,
    op::ALL_ON,
];
const WITHOUT_INDICATOR: [u8; 4] = [op::NOP, op::SHOW_RAM, op::DISPLAY_OFF, op::ALL_ON];

pub(crate) struct PowerOff {
    is_sent: bool,
}

impl PowerOff {
    pub(crate) fn new(shadow: &mut Shadow) -> Self {
        shadow.trust = Trust::Unpowered;
        shadow.invalidate();
        Self { is_sent: false }
    }
}

impl<B> Plan<B> for PowerOff {
    fn next<'a>(&'a mut self, _: &mut Shadow, picture: &'a mut Picture<B>) -> Option<Step<'a>> {
        let commands: &[u8] = if picture.modes.has_indicator() {
            &WITH_INDICATOR
        } else {
            &WITHOUT_INDICATOR
        };
        (!core::mem::replace(&mut self.is_sent, true)).then_some(Step {
            action: Action::Commands(commands),
            wait_us: DISCHARGE_US,
        })
    }
}
