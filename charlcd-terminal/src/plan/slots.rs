//! The CGRAM allocator: which bitmap each of a controller's eight slots holds.

use super::picture::Picture;
use crate::content::bitmap::Bitmap;
use crate::content::cell::{Cell, Content, REPLACEMENT, SPACE, look_alike_code, rom_code};
use crate::content::grid::{Grid, USER_GLYPHS};
use crate::content::tiles::SLOTS;

/// A set of slots, one bit each.
pub(super) type SlotSet = u8;

/// The set of the slot that a DDRAM code shows; empty for a ROM code.
pub(super) fn slot_of(code: u8) -> SlotSet {
    if usize::from(code) < SLOTS {
        1 << code
    } else {
        0
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Slots {
    /// For each slot a cell with its bitmap, which is smaller than a copy. Blank means empty.
    owners: [Cell; SLOTS],
    /// Slots with a new bitmap. Cells may still be showing the old one.
    pub(super) replaced: SlotSet,
    /// Slots whose bitmap the controller is not known to hold.
    pub(super) unsent: SlotSet,
    /// Where the search for a slot starts. Going round keeps recent bitmaps for reuse.
    next: u8,
}

impl Slots {
    pub(super) const EMPTY: Self = Self {
        owners: [Cell::BLANK; SLOTS],
        replaced: 0,
        unsent: 0,
        next: 0,
    };

    pub(super) fn bitmap(&self, grid: &Grid<'_>, slot: u8) -> Option<Bitmap> {
        grid.bitmap(*self.owners.get(usize::from(slot))?)
    }

    /// As [`bitmap`](Self::bitmap), unless it has been redefined since it was allocated.
    pub(super) fn settled_bitmap(&self, grid: &Grid<'_>, slot: u8) -> Option<Bitmap> {
        let owner = *self.owners.get(usize::from(slot))?;
        grid.bitmap(owner).filter(|_| !grid.is_redefined(owner))
    }

    /// The slot with `cell`'s bitmap.
    pub(super) fn find(&self, grid: &Grid<'_>, cell: Cell) -> Option<u8> {
        let slot = self
            .owners
            .iter()
            .position(|owner| *owner == cell)
            .or_else(|| {
                let bitmap = grid.bitmap(cell);
                // Letters of one shape were made one cell when written, which spares font lookups here.
                let may_match = |owner: Cell| !(owner.is_letter() && cell.is_letter());
                self.owners
                    .iter()
                    .position(|&owner| may_match(owner) && grid.bitmap(owner) == bitmap)
            });
        slot.map(|slot| slot as u8)
    }

    /// The DDRAM code for a cell that is not in the ROM: its slot, or else a stand-in.
    pub(super) fn text_code(&self, grid: &Grid<'_>, cell: Cell) -> u8 {
        self.find(grid, cell)
            .unwrap_or_else(|| match cell.content() {
                Content::Letter(letter) => look_alike_code(grid.layout(), letter),
                _ => REPLACEMENT,
            })
    }

    /// As [`text_code`](Self::text_code), where the cell may be part of a widget.
    pub(super) fn widget_code(&self, grid: &Grid<'_>, cell: Cell) -> u8 {
        match cell.content() {
            Content::Pattern { .. } | Content::Stored(USER_GLYPHS..) => self
                .find(grid, cell)
                .unwrap_or_else(|| self.nearest(grid, grid.bitmap(cell).unwrap_or(Bitmap::BLANK))),
            _ => self.text_code(grid, cell),
        }
    }

    /// Blank, solid or another part of a bar: whichever differs from `bitmap` in the fewest dots.
    fn nearest(&self, grid: &Grid<'_>, bitmap: Bitmap) -> u8 {
        let mut best = (bitmap.distance(Bitmap::BLANK), SPACE);
        if let Some(code) = rom_code(grid.layout(), '█') {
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

    /// Gives slots to the cells of one controller, whose glass holds the codes `shown`.
    ///
    /// Widgets and user glyphs come before letters. Within each, those that have a slot keep it,
    /// and the rest are served in reading order.
    pub(super) fn allocate(&mut self, picture: &Picture<'_>, chip: u8, shown: &[u8]) {
        let grid = &picture.grid;
        for owner in &mut self.owners {
            if grid.is_redefined(*owner) {
                *owner = Cell::BLANK;
            }
        }
        let mut claims = Claims::default();
        for round in [Round::Keep, Round::Widgets, Round::Letters] {
            let mut shown_here = shown;
            for row in picture.layout().rows_of(chip) {
                let cells = picture.row(row);
                for (&cell, &code) in cells.iter().zip(shown_here) {
                    if cell.rom_code().is_none() {
                        self.claim(grid, &mut claims, round, cell, code);
                    }
                }
                shown_here = shown_here.get(cells.len()..).unwrap_or_default();
            }
            if !claims.some_lack_a_slot {
                return;
            }
            claims.on_glass = shown.iter().fold(0, |slots, &code| slots | slot_of(code));
        }
    }

    fn claim(&mut self, grid: &Grid<'_>, claims: &mut Claims, round: Round, cell: Cell, shown: u8) {
        let slot = match (self.find(grid, cell), round, cell.is_letter()) {
            (Some(slot), ..) => Some(slot),
            (None, Round::Widgets, false) | (None, Round::Letters, true) => {
                self.take(claims, cell, shown)
            }
            (None, ..) => None,
        };
        match slot {
            Some(slot) if cell.is_letter() => claims.letters |= slot_of(slot),
            Some(slot) => claims.widgets |= slot_of(slot),
            None => claims.some_lack_a_slot = true,
        }
    }

    /// Takes the slot that disturbs the glass least for `cell`, which now shows the code `shown`.
    fn take(&mut self, claims: &Claims, cell: Cell, shown: u8) -> Option<u8> {
        let free = !(claims.widgets | claims.letters);
        let own = free & slot_of(shown);
        // An animation is redefined in place; a bar's few shapes are better kept side by side.
        let animated = if cell.stored_index().is_some() {
            own
        } else {
            0
        };
        let from_letters = if cell.is_letter() { 0 } else { !claims.widgets };
        let choices = [animated, free & !claims.on_glass, own, free, from_letters];
        let choice = *choices.iter().find(|&&slots| slots != 0)?;
        let mut slots = (self.next..self.next + SLOTS as u8).map(|slot| slot & 7);
        let slot = slots.find(|&slot| choice & slot_of(slot) != 0)?;
        self.next = (slot + 1) & 7;
        self.owners[usize::from(slot & 7)] = cell;
        self.replaced |= slot_of(slot);
        self.unsent |= slot_of(slot);
        Some(slot)
    }
}

#[derive(Clone, Copy)]
enum Round {
    Keep,
    Widgets,
    Letters,
}

#[derive(Default)]
struct Claims {
    widgets: SlotSet,
    letters: SlotSet,
    on_glass: SlotSet,
    some_lack_a_slot: bool,
}
