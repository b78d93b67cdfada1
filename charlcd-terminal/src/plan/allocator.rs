//! Decides which glyphs get a controller's eight CGRAM slots.
//!
//! Every cell that is not in the ROM needs a slot, and cells with the same bitmap share one. The
//! allocator goes over those cells in reading order, in one round or three:
//!
//! 1. `Keep`: a cell whose bitmap is in a slot already marks that slot as used. Usually every cell
//!    finds one, and that is all.
//! 2. `Widgets`: each widget's cell or user glyph without a slot takes a free one. If none is free,
//!    it takes the slot of the letter with the lowest [`Priority`].
//! 3. `Letters`: each letter without a slot does the same, but only displaces a letter of lower
//!    priority than its own.
//!
//! A cell that is left without a slot shows a fallback, such as `e` for `ę`. Nothing is sent here:
//! a slot that is taken is only marked, for the `Evict` and `Upload` phases in [`super::glyphs`].
//! Tiles for which there is no room never get here: [`picture::tiles`](crate::picture::tiles) refuses them.

use lcd_fonts::Loss;

use super::slots::{FindSlot, SlotSet, Slots, slot_bit};
use crate::bus::Chip;
use crate::controller::Lines;
use crate::picture::{Cell, SLOTS, Viewport};

/// How much a letter needs a slot: first by how poor its fallback is, then by how often it shows.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Priority(u16);

impl Priority {
    const UNKNOWN: Self = Self(0);
    /// Above that of any letter.
    const WIDGET: Self = Self(u16::MAX);

    fn new(loss: Loss, cells: u8) -> Self {
        Self(u16::from_be_bytes([loss as u8, cells]))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Round {
    Keep,
    Widgets,
    Letters,
}

struct Allocator<'a> {
    slots: &'a mut Slots,
    view: &'a Viewport<'a>,
    chip: Chip,
    find: FindSlot,
    /// The rows in which a cell needs a slot.
    rows: Lines,
    /// The slots that the picture's widgets and user glyphs use.
    widgets: SlotSet,
    /// The slots that its letters use. A slot in neither set is free.
    letters: SlotSet,
    /// The slots that the shadow of DDRAM refers to. In a recovery that is none.
    on_glass: SlotSet,
    any_lacked_a_slot: bool,
    /// The priority of each slot's letter, once it has been worked out.
    priorities: [Priority; SLOTS],
}

impl Slots {
    /// Gives slots to the cells of `chip`, and tells which rows have cells that need one.
    pub(super) fn allocate(
        &mut self,
        view: &Viewport<'_>,
        chip: Chip,
        ddram: &[u8],
        find: FindSlot,
    ) -> Lines {
        let mut allocator = Allocator {
            slots: self,
            view,
            chip,
            find,
            rows: Lines::NONE,
            widgets: 0,
            letters: 0,
            on_glass: 0,
            any_lacked_a_slot: false,
            priorities: [Priority::UNKNOWN; SLOTS],
        };
        for round in [Round::Keep, Round::Widgets, Round::Letters] {
            allocator.run_round(round, ddram);
            if !allocator.any_lacked_a_slot {
                break;
            }
            if round == Round::Keep {
                let shape = view.grid.shape;
                let rows = shape.rows_of(chip);
                let codes = ddram.get(shape.span(rows.start).start..shape.span(rows.end).start);
                allocator.on_glass = slots_shown_by(codes.unwrap_or_default());
            }
        }
        allocator.rows
    }
}

#[inline(never)]
fn slots_shown_by(codes: &[u8]) -> SlotSet {
    let from_cgram = codes.iter().filter(|&&code| usize::from(code) < SLOTS);
    from_cgram.fold(0, |slots, &code| slots | slot_bit(code))
}

impl Allocator<'_> {
    fn run_round(&mut self, round: Round, ddram: &[u8]) {
        let view = self.view;
        let shape = view.grid.shape;
        for row in view.rows_needing_cgram(self.chip) {
            let codes = ddram.get(shape.span(row));
            for (cell, &shadow_code) in view.row(row).iter().zip(codes.unwrap_or_default()) {
                if cell.rom_code().is_none() {
                    self.rows |= Lines::only(row);
                    self.claim(round, cell, shadow_code);
                }
            }
        }
    }

    /// Marks `cell`'s slot as used. If it has none and this is its round, it takes one.
    /// `shadow_code` is what the shadow of DDRAM has at its position.
    #[inline(never)]
    fn claim(&mut self, round: Round, cell: Cell, shadow_code: u8) {
        let is_its_round = round != Round::Keep && cell.is_letter() == (round == Round::Letters);
        let slot = (self.find)(self.slots, &self.view.grid, cell)
            .or_else(|| is_its_round.then(|| self.take(cell, shadow_code))?);
        match slot {
            Some(slot) if cell.is_letter() => self.letters |= slot_bit(slot),
            Some(slot) => self.widgets |= slot_bit(slot),
            None => self.any_lacked_a_slot = true,
        }
    }

    fn take(&mut self, cell: Cell, shadow_code: u8) -> Option<u8> {
        let free = self.free_slot(cell, shadow_code);
        // The mask spares a bounds check.
        let slot = free.or_else(|| self.slot_of_lower_priority(cell))? & 7;
        self.slots.assign(slot, cell);
        self.slots.reassigned |= slot_bit(slot);
        self.priorities[usize::from(slot)] = Priority::UNKNOWN;
        Some(slot)
    }

    /// The free slot that disturbs the glass least.
    fn free_slot(&self, cell: Cell, shadow_code: u8) -> Option<u8> {
        let free = !(self.widgets | self.letters);
        // The slot that shows in this cell's place. Redefining it needs no write to DDRAM.
        let in_place = free & slot_bit(shadow_code);
        // The slots that show nowhere. Redefining one needs no eviction.
        let off_glass = free & !self.on_glass;
        // A user glyph or a tile is likely a frame of an animation, so it is redefined in place.
        // A bar goes back and forth between a few shapes, so its old shape is kept if possible.
        let candidates = match (in_place, off_glass) {
            (1.., 0) => in_place,
            (1.., _) if cell.stored_index().is_some() => in_place,
            (_, 1..) => off_glass,
            _ => free,
        };
        let mut slots = (0..SLOTS as u8).map(|step| (self.slots.next + step) & 7);
        slots.find(|&slot| candidates & slot_bit(slot) != 0)
    }

    /// The slot of the letter with the lowest priority, if that is lower than `cell`'s.
    fn slot_of_lower_priority(&mut self, cell: Cell) -> Option<u8> {
        let mut lowest = self.priority(cell);
        let mut found = None;
        for slot in (0..SLOTS as u8).filter(|&slot| self.widgets & slot_bit(slot) == 0) {
            let index = usize::from(slot);
            if self.priorities[index] == Priority::UNKNOWN {
                // A letter that had its slot before this pass counts one cell more, so that a small
                // change does not reshuffle the slots.
                let had_slot = self.slots.reassigned & slot_bit(slot) == 0;
                let Priority(priority) = self.priority(self.slots.owners[index]);
                self.priorities[index] = Priority(priority.saturating_add(had_slot.into()));
            }
            if self.priorities[index] < lowest {
                lowest = self.priorities[index];
                found = Some(slot);
            }
        }
        found
    }

    #[inline(never)]
    fn priority(&self, cell: Cell) -> Priority {
        let layout = self.view.grid.layout();
        let (Some(letter), Some(font)) = (cell.as_letter(), layout.font) else {
            return Priority::WIDGET;
        };
        let mut cells = 0;
        for row in self.view.rows_needing_cgram(self.chip) {
            for other in self.view.row(row).iter() {
                cells += u8::from(other == cell);
            }
        }
        Priority::new(font.loss(letter, layout.rom), cells)
    }
}
