//! Graphic modules: a KS0724 behind its serial port and reset pin.

mod controller;
mod registers;

pub(crate) use self::controller::GraphicController;
pub use self::registers::{GraphicRegisters, Indicator, PowerSave};
use crate::chip::serial::{SerialEvent, SerialLimits, SerialPort};
use crate::judge::violation::{Evidence, ViolationKind as Kind};
use crate::judge::{Judge, Moment};
use crate::model::{GraphicChip, GraphicSpec, Quirks};
use crate::noise::Noise;
use crate::wire::levels::Change;
use crate::wire::line::{Line, Register};

const LIMITS: SerialLimits = SerialLimits {
    shortest_period: 250,
    longest_period: u64::MAX,
    width: 100,
    data_setup: 100,
    data_hold: 100,
    select_setup: 150,
    select_hold: 150,
};
const RS_SETUP: u64 = 150;
const RS_HOLD: u64 = 150;
/// The sheet prints these two as 1.0 ns; the ST7565's shows that microseconds are meant.
const RESET_WIDTH: u64 = 1000;
const RESET_RECOVERY: u64 = 1000;
const UC1701_RESET_RECOVERY: u64 = 5_000_000;

pub(crate) struct GraphicModule {
    pub(crate) controller: GraphicController,
    port: SerialPort,
    byte: u8,
    bits: u8,
    rs_changed: Moment,
    rs_sampled: Moment,
    reset_changed: Moment,
    reset_recovery: u64,
}

impl GraphicModule {
    pub(crate) fn power_on(spec: GraphicSpec, quirks: Quirks, noise: &mut Noise) -> Self {
        Self {
            controller: GraphicController::new(spec, quirks, noise),
            port: SerialPort::new(&LIMITS),
            byte: 0,
            bits: 0,
            rs_changed: None,
            rs_sampled: None,
            reset_changed: None,
            reset_recovery: match spec.chip {
                GraphicChip::Uc1701 => UC1701_RESET_RECOVERY,
                _ => RESET_RECOVERY,
            },
        }
    }

    #[inline]
    pub(crate) fn sense(&mut self, change: Change, judge: &mut Judge) {
        if change.touches(Line::Rs.bit()) {
            judge.require(
                self.rs_sampled,
                RS_HOLD,
                Kind::AddressHold,
                "RS's hold after the eighth clock",
            );
            self.rs_changed = Some(judge.now);
        }
        if change.touches(Line::Reset.bit()) {
            if change.rose(Line::Reset) {
                judge.require(
                    self.reset_changed,
                    RESET_WIDTH,
                    Kind::ResetWidth,
                    "the reset pulse",
                );
            }
            self.reset_changed = Some(judge.now);
            self.controller.registers = GraphicRegisters::after_pin_reset();
            self.bits = 0;
        }
        match self.port.sense(change, judge) {
            Some(SerialEvent::Deselected) => self.bits = 0,
            Some(SerialEvent::Bit(high)) => {
                self.byte = self.byte << 1 | u8::from(high);
                self.bits = (self.bits + 1) % 8;
                if self.bits == 0 {
                    self.take_byte(change.after, judge);
                }
            }
            Some(SerialEvent::ClockFell) | None => {}
        }
    }

    fn take_byte(&mut self, levels: u32, judge: &mut Judge) {
        judge.require(
            self.rs_changed,
            RS_SETUP,
            Kind::AddressSetup,
            "RS's set-up before the eighth clock",
        );
        self.rs_sampled = Some(judge.now);
        if !Line::Reset.is_in(levels) {
            judge.report(
                Kind::NotReady,
                "a write while reset is low",
                Evidence::Byte(self.byte),
            );
        } else if judge.require(
            self.reset_changed,
            self.reset_recovery,
            Kind::NotReady,
            "the wait after reset",
        ) {
            self.controller.write(
                Register::selected_by(Line::Rs.is_in(levels)),
                self.byte,
                judge,
            );
        }
    }
}
