//! Decides which cells get a controller's eight CGRAM slots.
//!
//! Widgets and user glyphs come first: those that have a slot keep it, and the rest are served in
//! reading order. Letters share what is left by their [`Need`].

use lcd_fonts::Loss;

use super::slots::{Find, SlotSet, Slots, slot_of};
use super::view::View;
use crate::bus::Chip;
use crate::controller::Lines;
use crate::picture::cell::Cell;
use crate::picture::tiles::SLOTS;

/// How much a letter's stand-in would hurt: first by what it loses, then by how often it shows.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Need(u16);

impl Need {
    const UNKNOWN: Self = Self(0);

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
    picture: &'a View<'a>,
    chip: Chip,
    find: Find,
    rows: Lines,
    widgets: SlotSet,
    letters: SlotSet,
    on_glass: SlotSet,
    some_lack_a_slot: bool,
    /// The need of each slot's letter, once it has been asked for.
    needs: [Need; SLOTS],
}

impl Slots {
    /// Gives slots to the cells of `chip`, on a glass that holds `codes`, and tells which rows have
    /// such cells.
    pub(super) fn allocate(
        &mut self,
        picture: &View<'_>,
        chip: Chip,
        codes: &[u8],
        find: Find,
    ) -> Lines {
        let mut allocator = Allocator {
            slots: self,
            picture,
            chip,
            find,
            rows: Lines::NONE,
            widgets: 0,
            letters: 0,
            on_glass: 0,
            some_lack_a_slot: false,
            needs: [Need::UNKNOWN; SLOTS],
        };
        for round in [Round::Keep, Round::Widgets, Round::Letters] {
            allocator.serve(round, codes);
            if !allocator.some_lack_a_slot {
                break;
            }
            if round == Round::Keep {
                let (shape, rows) = (picture.grid.shape, picture.grid.shape.rows_of(chip));
                let shown = codes.get(shape.span(rows.start).start..shape.span(rows.end).start);
                allocator.on_glass = slots_of(shown.unwrap_or_default());
            }
        }
        allocator.rows
    }
}

#[inline(never)]
fn slots_of(codes: &[u8]) -> SlotSet {
    let from_cgram = codes.iter().filter(|&&code| usize::from(code) < SLOTS);
    from_cgram.fold(0, |slots, &code| slots | slot_of(code))
}

impl Allocator<'_> {
    fn serve(&mut self, round: Round, codes: &[u8]) {
        let (picture, shape) = (self.picture, self.picture.grid.shape);
        for row in picture.glyph_rows(self.chip) {
            let shown = codes.get(shape.span(row));
            for (cell, &code) in picture.row(row).iter().zip(shown.unwrap_or_default()) {
                if cell.rom_code().is_none() {
                    self.rows |= Lines::only(row);
                    self.claim(round, cell, code);
                }
            }
        }
    }

    #[inline(never)]
    fn claim(&mut self, round: Round, cell: Cell, shown: u8) {
        let is_served = round
            == if cell.is_letter() {
                Round::Letters
            } else {
                Round::Widgets
            };
        let slot = (self.find)(self.slots, &self.picture.grid, cell)
            .or_else(|| is_served.then(|| self.take(cell, shown))?);
        match slot {
            Some(slot) if cell.is_letter() => self.letters |= slot_of(slot),
            Some(slot) => self.widgets |= slot_of(slot),
            None => self.some_lack_a_slot = true,
        }
    }

    /// Takes a slot for `cell`, which now shows the code `shown`.
    fn take(&mut self, cell: Cell, shown: u8) -> Option<u8> {
        let slot = (self.free_slot(cell, shown)).or_else(|| self.weaker_letter(cell))? & 7;
        let slots = &mut *self.slots;
        (slots.owners[usize::from(slot)], slots.next) = (cell, slot + 1);
        slots.replaced |= slot_of(slot);
        slots.unsent |= slot_of(slot);
        self.needs[usize::from(slot)] = Need::UNKNOWN;
        Some(slot)
    }

    /// The free slot that disturbs the glass least.
    fn free_slot(&self, cell: Cell, shown: u8) -> Option<u8> {
        let free = !(self.widgets | self.letters);
        let (own, unseen) = (free & slot_of(shown), free & !self.on_glass);
        // An animation is redefined in place; a bar's few shapes are better kept side by side.
        let choice = match (own, unseen) {
            (1.., 0) => own,
            (1.., _) if cell.stored_index().is_some() => own,
            (_, 1..) => unseen,
            _ => free,
        };
        let mut slots = (0..SLOTS as u8).map(|step| (self.slots.next + step) & 7);
        slots.find(|&slot| choice & slot_of(slot) != 0)
    }

    /// The slot of the letter with the least need, if that is less than `cell`'s.
    fn weaker_letter(&mut self, cell: Cell) -> Option<u8> {
        let (mut least, mut weakest) = (self.need(cell), None);
        for slot in (0..SLOTS as u8).filter(|&slot| self.widgets & slot_of(slot) == 0) {
            let index = usize::from(slot);
            if self.needs[index] == Need::UNKNOWN {
                // A letter that is on the glass counts one cell more, so that a small change does
                // not reshuffle the slots.
                let is_settled = self.slots.replaced & slot_of(slot) == 0;
                let Need(need) = self.need(self.slots.owners[index]);
                self.needs[index] = Need(need.saturating_add(is_settled.into()));
            }
            if self.needs[index] < least {
                (least, weakest) = (self.needs[index], Some(slot));
            }
        }
        weakest
    }

    #[inline(never)]
    fn need(&self, cell: Cell) -> Need {
        let layout = self.picture.layout();
        let (Some(letter), Some(font)) = (cell.as_letter(), layout.font) else {
            return Need(u16::MAX);
        };
        let mut cells = 0;
        for row in self.picture.glyph_rows(self.chip) {
            for other in self.picture.row(row).iter() {
                cells += u8::from(other == cell);
            }
        }
        Need::new(font.loss(letter, layout.rom), cells)
    }
}
