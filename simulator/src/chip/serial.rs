//! The timing of a clocked serial input, which both kinds of controller have.

use crate::judge::violation::{Evidence, ViolationKind as Kind};
use crate::judge::{Judge, Moment};
use crate::wire::levels::Change;
use crate::wire::line::Line;

/// In nanoseconds.
pub(crate) struct SerialLimits {
    pub(crate) shortest_period: u64,
    pub(crate) longest_period: u64,
    pub(crate) width: u64,
    pub(crate) data_setup: u64,
    pub(crate) data_hold: u64,
    pub(crate) select_setup: u64,
    pub(crate) select_hold: u64,
}

pub(crate) enum SerialEvent {
    Deselected,
    /// The clock rose and sampled this bit.
    Bit(bool),
    ClockFell,
}

pub(crate) struct SerialPort {
    limits: &'static SerialLimits,
    selected: Moment,
    rose: Moment,
    fell: Moment,
    data_changed: Moment,
    bits_of_byte: u8,
}

impl SerialPort {
    pub(crate) const LINES: u32 = Line::Cs.bit() | Line::Sclk.bit() | Line::Sid.bit();

    pub(crate) const fn new(limits: &'static SerialLimits) -> Self {
        Self {
            limits,
            selected: None,
            rose: None,
            fell: None,
            data_changed: None,
            bits_of_byte: 0,
        }
    }

    #[inline]
    pub(crate) fn sense(&mut self, change: Change, judge: &mut Judge) -> Option<SerialEvent> {
        let limits = self.limits;
        if change.touches(Line::Sid.bit()) {
            judge.require(
                self.rose,
                limits.data_hold,
                Kind::DataHold,
                "SID's hold after SCLK rose",
            );
            self.data_changed = Some(judge.now);
        }
        if change.rose(Line::Cs) {
            judge.require(
                self.rose,
                limits.select_hold,
                Kind::ChipSelectHold,
                "chip select's lag",
            );
            *self = Self::new(limits);
            return Some(SerialEvent::Deselected);
        }
        if change.fell(Line::Cs) {
            self.selected = Some(judge.now);
        }
        if Line::Cs.is_in(change.after) {
            None
        } else if change.rose(Line::Sclk) {
            self.clock_rose(judge);
            Some(SerialEvent::Bit(Line::Sid.is_in(change.after)))
        } else if change.fell(Line::Sclk) {
            judge.require(
                self.rose,
                limits.width,
                Kind::ClockTooFast,
                "SCLK's high time",
            );
            self.fell = Some(judge.now);
            Some(SerialEvent::ClockFell)
        } else {
            None
        }
    }

    #[inline]
    fn clock_rose(&mut self, judge: &mut Judge) {
        let limits = self.limits;
        judge.require(
            self.selected.take(),
            limits.select_setup,
            Kind::ChipSelectSetup,
            "chip select's lead",
        );
        judge.require(
            self.rose,
            limits.shortest_period,
            Kind::ClockTooFast,
            "SCLK's period",
        );
        judge.require(
            self.fell,
            limits.width,
            Kind::ClockTooFast,
            "SCLK's low time",
        );
        judge.require(
            self.data_changed,
            limits.data_setup,
            Kind::DataSetup,
            "SID's set-up before SCLK rose",
        );
        // The clock may pause between bytes.
        let ns = judge.now - self.rose.unwrap_or(judge.now);
        if self.bits_of_byte != 0 && ns > limits.longest_period {
            judge.report(
                Kind::ClockTooSlow,
                "SCLK's period",
                Evidence::TooLong {
                    ns,
                    most: limits.longest_period,
                },
            );
        }
        self.bits_of_byte = (self.bits_of_byte + 1) % 8;
        self.rose = Some(judge.now);
    }
}
