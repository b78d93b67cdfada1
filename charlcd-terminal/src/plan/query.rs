//! Reads from the controller, and the health check that is made of them.

use super::held::{Trust, UNKNOWN};
use super::instruction::{CGRAM_ADDRESS, DDRAM_ADDRESS};
use super::planner::Planner;
use crate::bus::{Chip, Op, Register};
use crate::error::Error;
use crate::geometry::Position;

/// The address counter follows the busy flag by 1.5 clocks of the slowest oscillator.
const COUNTER_SETTLES_US: u32 = 8;
const CGRAM_BYTES: u8 = 64;
/// Some clones do not keep a CGRAM byte's other three bits.
const DOTS: u8 = 0x1F;

/// A byte that can be read from a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Location {
    /// The address counter, under the busy flag in bit 7.
    AddressCounter,
    /// The character code at this DDRAM address.
    Ddram(u8),
    /// The dot row at this CGRAM address, which is eight times the slot plus the row.
    Cgram(u8),
}

/// The ops around one read.
pub(crate) struct Query {
    pub(crate) before: Op,
    pub(crate) register: Register,
    pub(crate) after_us: u32,
}

/// What a healthy controller answers at one location.
pub(crate) struct Expectation {
    pub(crate) chip: Chip,
    pub(crate) location: Location,
    byte: u8,
    mask: u8,
}

impl Expectation {
    pub(crate) fn is_met_by(&self, byte: u8) -> bool {
        (byte ^ self.byte) & self.mask == 0
    }
}

/// How far a health check has come.
#[derive(Default)]
pub(crate) struct Examination {
    chip: u8,
    index: u8,
    /// What the last read left the address counter at. After a write, it must be set again.
    pub(crate) last_read: Option<(Chip, u8)>,
}

impl Planner<'_> {
    /// Starts a read, if there is such a location. Nothing is trusted until `end_query`.
    pub(crate) fn begin_query<E>(
        &mut self,
        chip: Chip,
        location: Location,
        last_read: &mut Option<(Chip, u8)>,
    ) -> Result<Query, Error<E>> {
        if self.wiring.write_only {
            return Err(Error::WriteOnly);
        }
        let index = chip as u8;
        let address = match location {
            Location::AddressCounter => None,
            Location::Ddram(at) if self.layout().addressing.holds(at) => Some(DDRAM_ADDRESS | at),
            Location::Cgram(at @ ..CGRAM_BYTES) => Some(CGRAM_ADDRESS | at),
            Location::Ddram(_) | Location::Cgram(_) => return Err(Error::NoSuchLocation),
        };
        let held = self
            .held
            .chips
            .get_mut(usize::from(index))
            .ok_or(Error::NoSuchLocation)?;
        self.held.module.trust = Trust::Lost;
        let settle = Op::Wait {
            us: COUNTER_SETTLES_US,
        };
        let Some(address) = address else {
            return Ok(Query {
                before: settle,
                register: Register::Instruction,
                after_us: 0,
            });
        };
        if *last_read != Some((chip, address)) {
            held.address = UNKNOWN;
        }
        let before = self.seek(index, address).unwrap_or(settle);
        self.count_up(index);
        *last_read = self
            .held
            .chips
            .get(usize::from(index))
            .map(|held| (chip, held.address));
        Ok(Query {
            before,
            register: Register::Data,
            after_us: self.layout().timing.data_us.into(),
        })
    }

    pub(crate) fn end_query(&mut self) {
        self.held.module.trust = Trust::Whole;
    }

    /// The next thing to compare: for each controller its counter, its glyphs, then its cells.
    pub(crate) fn next_expectation(&self, progress: &mut Examination) -> Option<Expectation> {
        let layout = self.layout();
        loop {
            let held = self.held.chips.get(usize::from(progress.chip))?;
            let chip = if progress.chip == 0 {
                Chip::First
            } else {
                Chip::Second
            };
            let index = progress.index;
            progress.index += 1;
            let expected = match index {
                0 => {
                    let address = held.address ^ DDRAM_ADDRESS;
                    layout.addressing.holds(address).then_some((
                        Location::AddressCounter,
                        address,
                        u8::MAX,
                    ))
                }
                1..=CGRAM_BYTES => {
                    let address = index - 1;
                    let bitmap = held.slots.settled_bitmap(&self.picture.grid, address >> 3);
                    bitmap.map(|bitmap| {
                        (
                            Location::Cgram(address),
                            bitmap.cgram_row(address & 7),
                            DOTS,
                        )
                    })
                }
                _ => {
                    let (cell, columns) = (index - CGRAM_BYTES - 1, layout.size.columns.max(1));
                    let rows = layout.rows_of(progress.chip);
                    let at = Position::new(cell % columns, rows.start + cell / columns);
                    if !rows.contains(&at.row) {
                        (progress.chip, progress.index) = (progress.chip + 1, 0);
                        continue;
                    }
                    let code = *self.held.row(at.row, columns).get(usize::from(at.column))?;
                    Some((
                        Location::Ddram(self.address_of(at) ^ DDRAM_ADDRESS),
                        code,
                        u8::MAX,
                    ))
                }
            };
            if let Some((location, byte, mask)) = expected {
                return Some(Expectation {
                    chip,
                    location,
                    byte,
                    mask,
                });
            }
        }
    }
}
