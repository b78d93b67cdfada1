//! Reads from the controller, and the health check that is made of them.

use lcd_ui::grid::Position;

use super::planner::Planner;
use super::shadow::{Homing, UNKNOWN};
use crate::bus::Query;
use crate::bus::{Chip, Wiring};
use crate::controller::Location;
use crate::controller::instruction::{CGRAM_BYTES, DDRAM_ADDRESS};
use crate::controller::start::Trust;
use crate::error::Error;

/// Some clones do not keep a CGRAM byte's other three bits.
const DOTS: u8 = 0x1F;

/// What a healthy controller answers at one location.
pub(crate) struct Expectation {
    pub(crate) chip: Chip,
    pub(crate) location: Location,
    byte: u8,
}

impl Expectation {
    pub(crate) fn is_met_by(&self, byte: u8) -> bool {
        let mask = match self.location {
            Location::Cgram(_) => DOTS,
            _ => u8::MAX,
        };
        (byte ^ self.byte) & mask == 0
    }
}

impl Planner<'_> {
    /// Starts a read, if there is such a location. Nothing is trusted until `end_query`.
    ///
    /// `last_read` is where a read left the counter. After a write, it must be set again.
    pub(crate) fn begin_query<E>(
        &mut self,
        chip: Chip,
        location: Location,
        wiring: Wiring,
        last_read: &mut Option<(Chip, u8)>,
    ) -> Result<Query, Error<E>> {
        let (mut query, address) =
            location.query(chip, self.shape(), &self.layout().timing, wiring)?;
        self.held.module.trust.lose();
        let Some(address) = address else {
            return Ok(query);
        };
        if *last_read != Some((chip, address)) {
            self.held.module.address[chip as usize] = UNKNOWN;
        }
        if let Some(seek) = self.held.module.seek(chip, address) {
            query.before = seek.op(&self.layout().timing);
        }
        if address < DDRAM_ADDRESS {
            self.held.module.homing = Homing::BeforeNextShift;
            self.held.module.count_up_in_cgram(chip);
        } else {
            let addressing = self.shape().addressing;
            self.held.module.count_up(chip, addressing);
        }
        *last_read = Some((chip, self.held.module.address[chip as usize]));
        Ok(query)
    }

    pub(crate) fn end_query(&mut self) {
        self.held.module.trust = Trust::Whole;
    }

    /// Makes the next check start from the beginning.
    pub(crate) fn restart_check(&mut self) {
        for slots in &mut *self.held.slots {
            slots.examined = 0;
        }
    }

    /// The next thing to compare: for each controller its counter, its glyphs, then its cells.
    pub(crate) fn next_expectation(&mut self) -> Option<Expectation> {
        for chip in [Chip::First, Chip::Second] {
            let rows = self.shape().rows_of(chip).len() as u8;
            let end = 1 + CGRAM_BYTES + rows * self.shape().size.columns;
            loop {
                let index = self.held.slots.get(chip as usize)?.examined;
                if index >= end {
                    break;
                }
                let expected = self.expectation(chip, index);
                // An empty slot is passed over whole.
                let step = if expected.is_none() && index % 8 == 1 {
                    8
                } else {
                    1
                };
                self.held.slots.get_mut(chip as usize)?.examined = index + step;
                if let Some((location, byte)) = expected {
                    return Some(Expectation {
                        chip,
                        location,
                        byte,
                    });
                }
            }
        }
        None
    }

    fn expectation(&self, chip: Chip, index: u8) -> Option<(Location, u8)> {
        let shape = self.shape();
        let Some(address) = index.checked_sub(1) else {
            let address = self.held.module.address[chip as usize] ^ DDRAM_ADDRESS;
            let is_known = shape.addressing.contains(address);
            return is_known.then_some((Location::AddressCounter, address));
        };
        let Some(mut column) = address.checked_sub(CGRAM_BYTES) else {
            let slots = self.held.slots.get(chip as usize)?;
            let bitmap = slots.settled_bitmap(&self.picture.grid, address / 8)?;
            return Some((Location::Cgram(address), bitmap.cgram_row(address % 8)));
        };
        for row in shape.rows_of(chip) {
            if let Some(&code) = self.codes(row).get(usize::from(column)) {
                let (address, _) = self.address_of(Position::new(column, row));
                return Some((Location::Ddram(address ^ DDRAM_ADDRESS), code));
            }
            column -= shape.size.columns;
        }
        None
    }
}
