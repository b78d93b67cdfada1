//! The shadow of one controller's CGRAM, and the fallbacks for cells that get no slot in it.

use crate::module::any::Initial;
use crate::module::layout::REPLACEMENT;
use crate::picture::{Bitmap, Cell, Grid, SLOTS, SPACE, look_alike_code};

/// The owner of an empty slot. No cell has this code.
pub(super) const NO_OWNER: Cell = Cell::rom(0);

/// [`Slots::find_by_bitmap`], or the smaller [`Slots::find_by_owner`] where there are only letters.
pub(super) type FindSlot = fn(&Slots, &Grid<'_>, Cell) -> Option<u8>;

/// A set of slots, one bit each.
pub(super) type SlotSet = u8;

/// The bit of the slot that a DDRAM code shows, or zero for a ROM code. Slot `n` has the code `n`.
#[inline(never)] // Inlined, a small CPU shifts bit by bit before it looks at the code.
pub(super) fn slot_bit(code: u8) -> SlotSet {
    if usize::from(code) < SLOTS {
        1 << (code & 7)
    } else {
        0
    }
}

/// The ROM code for a letter or a user glyph that has no slot.
pub(super) fn text_fallback(grid: &Grid<'_>, cell: Cell) -> u8 {
    (cell.as_letter()).map_or(REPLACEMENT, |letter| look_alike_code(grid.layout(), letter))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Slots {
    /// What each slot holds, as a two-byte `Cell` and not a six-byte `Bitmap`.
    pub(super) owners: [Cell; SLOTS],
    /// The slots that got a new owner in this pass. The glass may still show their old glyphs.
    pub(super) reassigned: SlotSet,
    /// The slots whose glyph must be uploaded.
    pub(super) unsent: SlotSet,
    /// Where the search for a free slot starts. It goes round, so recent glyphs stay longest.
    pub(super) next: u8,
    /// How far a [`check`](super::check) of this controller has come. Here it fills a padding byte.
    pub(super) check_index: u8,
}

impl Initial for Slots {
    const INITIAL: Self = Self {
        owners: [NO_OWNER; SLOTS],
        reassigned: 0,
        unsent: 0,
        next: 0,
        check_index: 0,
    };
}

impl Slots {
    /// Assumes that the controller has lost its glyphs. A check of it starts again.
    pub(super) fn invalidate(&mut self) {
        self.unsent = SlotSet::MAX;
        self.check_index = 0;
    }

    /// Gives `slot` to `cell`, and marks it for upload.
    pub(super) fn assign(&mut self, slot: u8, cell: Cell) {
        let slot = slot % SLOTS as u8;
        self.owners[usize::from(slot)] = cell;
        self.next = slot + 1;
        self.unsent |= 1 << slot;
    }

    /// The bitmap that `slot` was sent. It is not known once its owner has been redefined.
    pub(super) fn sent_bitmap(&self, grid: &Grid<'_>, slot: u8) -> Option<Bitmap> {
        let owner = *self.owners.get(usize::from(slot))?;
        grid.bitmap(owner).filter(|_| !grid.is_redefined(owner))
    }

    /// The slot that `cell` owns, or else one whose owner has the same bitmap.
    pub(super) fn find_by_bitmap(&self, grid: &Grid<'_>, cell: Cell) -> Option<u8> {
        self.find_by_owner(cell).or_else(|| {
            let mut bitmap = None;
            // Two different letters never share a bitmap, nor do two different patterns. Skipping
            // those pairs spares most searches of the font.
            let is_alike = |&owner: &Cell| {
                owner != NO_OWNER
                    && !Cell::both_letters_or_both_patterns(owner, cell)
                    && grid.bitmap(owner) == *bitmap.get_or_insert_with(|| grid.bitmap(cell))
            };
            self.owners.iter().position(is_alike).map(|slot| slot as u8)
        })
    }

    #[inline(never)]
    pub(super) fn find_by_owner(&self, cell: Cell) -> Option<u8> {
        let slot = self.owners.iter().position(|&owner| owner == cell);
        slot.map(|slot| slot as u8)
    }

    /// The DDRAM code for any cell that has no slot. A part of a widget gets a blank, a solid block or
    /// a pattern in a slot: whichever differs least from it.
    pub(super) fn widget_fallback(&self, grid: &Grid<'_>, cell: Cell) -> u8 {
        if !cell.is_tile() && cell.as_pattern().is_none() {
            return text_fallback(grid, cell);
        }
        let bitmap = grid.bitmap(cell).unwrap_or(Bitmap::BLANK);
        let mut best = (bitmap.distance(Bitmap::BLANK), SPACE);
        if let Some(code) = grid.layout().rom.solid_block() {
            let solid = Bitmap::full(grid.layout().glyph_height);
            best = best.min((bitmap.distance(solid), code));
        }
        for (&owner, slot) in self.owners.iter().zip(0..SLOTS as u8) {
            if let Some(other) = owner.as_pattern().and_then(|_| grid.bitmap(owner)) {
                best = best.min((bitmap.distance(other), slot));
            }
        }
        best.1
    }
}
