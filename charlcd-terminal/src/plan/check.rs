//! Reads from the controllers, and the check that compares what they hold with the shadow.

use lcd_ui::grid::Position;

use super::{Home, Planner, Progress, UNKNOWN};
use crate::bus::{Chip, Query, Wiring};
use crate::controller::Location;
use crate::controller::instruction::{CGRAM_BYTES, DDRAM_ADDRESS};
use crate::controller::start::{Start, Trust};
use crate::error::Error;

/// The five dots in a byte of CGRAM. Some clones do not keep the other three bits.
const DOTS: u8 = 0x1F;

/// What [`Terminal::check`](crate::Terminal::check) found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
#[non_exhaustive]
pub enum Health {
    /// The module holds the text, the glyphs and the address that it was sent.
    Intact,
    /// It does not. The next flush repairs it.
    Damaged,
}

/// One call's part of a check. It yields a read, and is then given the byte that was read.
pub(crate) struct Check {
    reads_left: u16,
    wiring: Wiring,
    last_read: Option<(Chip, u8)>,
    /// What the read under way should give, and which of its bits count.
    expected: u8,
    mask: u8,
    pub(crate) progress: Progress<Health>,
}

impl Check {
    pub(crate) fn new(reads: u16, wiring: Wiring) -> Self {
        Self {
            reads_left: reads,
            wiring,
            last_read: None,
            expected: 0,
            mask: 0,
            progress: Progress::More { wait_us: 0 },
        }
    }

    /// The next read, unless there is a verdict or the budget is spent.
    pub(crate) fn next<E>(&mut self, mut planner: Planner<'_>) -> Result<Option<Query>, Error<E>> {
        if self.reads_left == 0 || self.progress.is_done() {
            return Ok(None);
        }
        self.reads_left -= 1;
        let Some((chip, location, expected)) = planner.next_to_check() else {
            planner.restart_check();
            self.progress = Progress::Done(Health::Intact);
            return Ok(None);
        };
        self.expected = expected;
        self.mask = match location {
            Location::Cgram(_) => DOTS,
            _ => u8::MAX,
        };
        let query = planner.begin_read(chip, location, self.wiring, &mut self.last_read)?;
        Ok(Some(query))
    }

    /// A wrong byte ends the check, and makes the next flush a recovery.
    pub(crate) fn compare(&mut self, mut planner: Planner<'_>, byte: u8) {
        planner.end_read();
        if (byte ^ self.expected) & self.mask != 0 {
            planner.restart_check();
            planner.shadow.request_start(Start::Warm);
            self.progress = Progress::Done(Health::Damaged);
        }
    }
}

impl Planner<'_> {
    /// Plans a read of `location`. The shadow is not trusted again until `end_read`.
    ///
    /// The controller reads correctly only after an address instruction or another read. So the
    /// address is always sent, unless `last_read` says that a read left the counter there.
    pub(crate) fn begin_read<E>(
        &mut self,
        chip: Chip,
        location: Location,
        wiring: Wiring,
        last_read: &mut Option<(Chip, u8)>,
    ) -> Result<Query, Error<E>> {
        let (mut query, address) =
            location.query(chip, self.shape(), &self.layout().timing, wiring)?;
        self.shadow.trust.lose();
        let Some(address) = address else {
            return Ok(query);
        };
        if *last_read != Some((chip, address)) {
            self.shadow.address[chip as usize] = UNKNOWN;
        }
        if let Some(seek) = self.shadow.seek(chip, address) {
            query.before = seek.op(&self.layout().timing);
        }
        if address < DDRAM_ADDRESS {
            self.shadow.home = Home::BeforeNextShift;
            self.shadow.count_up_in_cgram(chip);
        } else {
            self.shadow.count_up(chip, self.shape().addressing);
        }
        *last_read = Some((chip, self.shadow.address[chip as usize]));
        Ok(query)
    }

    pub(crate) fn end_read(&mut self) {
        self.shadow.trust = Trust::InSync;
    }

    /// Makes the next check start from the beginning.
    pub(crate) fn restart_check(&mut self) {
        for slots in &mut *self.cgram {
            slots.check_index = 0;
        }
    }

    /// Moves on to the next location whose byte is known, and gives it with that byte.
    fn next_to_check(&mut self) -> Option<(Chip, Location, u8)> {
        for chip in [Chip::First, Chip::Second] {
            let rows = self.shape().rows_of(chip).len() as u8;
            let end = 1 + CGRAM_BYTES + rows * self.shape().size.columns;
            loop {
                let index = self.cgram.get(chip as usize)?.check_index;
                if index >= end {
                    break;
                }
                let expected = self.expected_at(chip, index);
                let is_unknown_slot = expected.is_none() && index % 8 == 1;
                let step = if is_unknown_slot { 8 } else { 1 };
                self.cgram.get_mut(chip as usize)?.check_index = index + step;
                if let Some((location, byte)) = expected {
                    return Some((chip, location, byte));
                }
            }
        }
        None
    }

    /// Index 0 is the address counter, 1 to 64 are the bytes of CGRAM, and the cells follow.
    fn expected_at(&self, chip: Chip, index: u8) -> Option<(Location, u8)> {
        let shape = self.shape();
        let Some(address) = index.checked_sub(1) else {
            let address = self.shadow.address[chip as usize] ^ DDRAM_ADDRESS;
            let is_known = shape.addressing.contains(address);
            return is_known.then_some((Location::AddressCounter, address));
        };
        let Some(mut column) = address.checked_sub(CGRAM_BYTES) else {
            let slots = self.cgram.get(chip as usize)?;
            let bitmap = slots.sent_bitmap(&self.view.grid, address / 8)?;
            return Some((Location::Cgram(address), bitmap.cgram_row(address % 8)));
        };
        for row in shape.rows_of(chip) {
            if let Some(&code) = self.ddram_row(row).get(usize::from(column)) {
                let (address, _) = self.address_of(Position::new(column, row));
                return Some((Location::Ddram(address ^ DDRAM_ADDRESS), code));
            }
            column -= shape.size.columns;
        }
        None
    }
}
