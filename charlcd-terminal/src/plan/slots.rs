//! Which bitmap each of a controller's eight slots holds.

use crate::module::any::Initial;
use crate::module::layout::REPLACEMENT;
use crate::picture::bitmap::Bitmap;
use crate::picture::cell::{Cell, Content, SPACE, USER_GLYPHS, look_alike_code};
use crate::picture::grid::Grid;
use crate::picture::tiles::SLOTS;

/// A slot's owner while it has none. No cell has this code.
pub(super) const VACANT: Cell = Cell::rom(0);

/// How the slot with a cell's shape is found.
pub(super) type Find = fn(&Slots, &Grid<'_>, Cell) -> Option<u8>;

/// A set of slots, one bit each.
pub(super) type SlotSet = u8;

/// The set of the slot that a DDRAM code shows; empty for a ROM code.
#[inline(never)] // Inlined, a small CPU shifts bit by bit before it looks at the code.
pub(super) fn slot_of(code: u8) -> SlotSet {
    if usize::from(code) < SLOTS {
        1 << (code & 7)
    } else {
        0
    }
}

/// The ROM code for a letter or a user glyph that has no slot.
pub(super) fn stand_in(grid: &Grid<'_>, cell: Cell) -> u8 {
    (cell.as_letter()).map_or(REPLACEMENT, |letter| look_alike_code(grid.layout(), letter))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Slots {
    /// For each slot a cell with its bitmap, which is smaller than a copy. `VACANT` if there is none.
    pub(super) owners: [Cell; SLOTS],
    /// Slots with a new bitmap. Cells may still be showing the old one.
    pub(super) replaced: SlotSet,
    /// Slots whose bitmap the controller is not known to hold.
    pub(super) unsent: SlotSet,
    /// Where the search for a slot starts. Going round keeps recent bitmaps for reuse.
    pub(super) next: u8,
    /// How far a health check of this controller has come.
    pub(super) examined: u8,
}

impl Initial for Slots {
    const INITIAL: Self = Self {
        owners: [VACANT; SLOTS],
        replaced: 0,
        unsent: 0,
        next: 0,
        examined: 0,
    };
}

impl Slots {
    /// Assumes that the controller has lost its glyphs, which also ends a check of it.
    pub(super) fn forget(&mut self) {
        (self.unsent, self.examined) = (SlotSet::MAX, 0);
    }

    /// The bitmap in `slot`, unless it has been redefined since it was allocated.
    pub(super) fn settled_bitmap(&self, grid: &Grid<'_>, slot: u8) -> Option<Bitmap> {
        let owner = *self.owners.get(usize::from(slot))?;
        grid.bitmap(owner).filter(|_| !grid.is_redefined(owner))
    }

    /// The slot with `cell`'s bitmap.
    pub(super) fn find(&self, grid: &Grid<'_>, cell: Cell) -> Option<u8> {
        self.owned_by(cell).or_else(|| {
            let mut bitmap = None;
            let is_alike = |&owner: &Cell| {
                owner != VACANT
                    && !owner.is_of_a_kind_with(cell)
                    && grid.bitmap(owner) == *bitmap.get_or_insert_with(|| grid.bitmap(cell))
            };
            self.owners.iter().position(is_alike).map(|slot| slot as u8)
        })
    }

    #[inline(never)]
    pub(super) fn owned_by(&self, cell: Cell) -> Option<u8> {
        let slot = self.owners.iter().position(|&owner| owner == cell);
        slot.map(|slot| slot as u8)
    }

    /// The code of the nearest shape at hand for part of a widget that has no slot, or else as
    /// [`stand_in`].
    pub(super) fn widget_stand_in(&self, grid: &Grid<'_>, cell: Cell) -> u8 {
        match cell.content() {
            Content::Pattern { .. } | Content::Stored(USER_GLYPHS..) => {
                self.nearest(grid, grid.bitmap(cell).unwrap_or(Bitmap::BLANK))
            }
            _ => stand_in(grid, cell),
        }
    }

    /// Blank, solid or another part of a bar: whichever differs from `bitmap` in the fewest dots.
    fn nearest(&self, grid: &Grid<'_>, bitmap: Bitmap) -> u8 {
        let mut best = (bitmap.distance(Bitmap::BLANK), SPACE);
        if let Some(code) = grid.layout().rom.solid_block() {
            best = best.min((
                bitmap.distance(Bitmap::full(grid.layout().glyph_height)),
                code,
            ));
        }
        for (&owner, slot) in self.owners.iter().zip(0..SLOTS as u8) {
            if let (Content::Pattern { .. }, Some(other)) = (owner.content(), grid.bitmap(owner)) {
                best = best.min((bitmap.distance(other), slot));
            }
        }
        best.1
    }
}
