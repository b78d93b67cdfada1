//! How the selection is moved by a key, and found again when items come and go.

use super::event::MenuEvent;
use super::focus::{Edit, Selection};
use super::pass::{Items, List};
use crate::widgets::Key;

impl Items<'_> {
    /// Deals with `Back` and with moving the selection, and gives any other key to the selected item.
    pub(super) fn act(&mut self, key: Key, list: &mut List<'_>) -> Option<MenuEvent> {
        let (focus, result) = (&mut *self.focus, &self.result);
        match (key, focus.is_editing()) {
            (Key::Back, false) => return focus.leave(),
            (Key::Back, true) => {
                focus.edit = Edit::None;
                return Some(MenuEvent::Cancelled);
            }
            // These keys are for the selected item.
            (Key::Select, _) | (_, true) => {}
            _ => {
                let (selection, is_down) = (focus.selection(), key.rows() > 0);
                *selection = Selection::at(match selection.index {
                    index if is_down && index >= result.last_index => 0,
                    0 if !is_down => result.last_index,
                    index => index.wrapping_add_signed(key.rows()),
                });
                return None;
            }
        }
        self.press(key, list);
        self.event
    }

    /// Finds the selected item of each menu on the path again, from the top down, and leaves in `result`
    /// what the visible menu holds. It tells whether one of those items has gone. The selection then
    /// stays at that item's index, the menus below it close, and any edit is given up.
    #[inline(never)]
    pub(super) fn find_selection(&mut self, list: &mut List<'_>) -> bool {
        let mut wanted_depth = core::mem::take(&mut self.focus.depth);
        let mut is_lost = false;
        // Each round scans one menu, and either corrects one thing about its selection or goes deeper.
        loop {
            self.run(list);
            let (focus, result) = (&mut *self.focus, &mut self.result);
            if !result.is_menu_listed {
                focus.leave();
                wanted_depth = focus.depth;
                is_lost = true;
                continue;
            }
            let (depth, selection) = (focus.depth, focus.selection());
            if selection.label.is_some() && selection.label_count == 0 {
                // This is the first scan since the label was noted.
                selection.label_count = result.label_count;
                selection.occurrence = result.matches_before_old_index;
                result.new_index = selection.index;
            }
            match selection.label {
                // A new selection needs an index within the menu, and then that item's label.
                None if selection.index > result.last_index => selection.index = result.last_index,
                None if result.label_at_old_index.is_some() => {
                    selection.label = result.label_at_old_index
                }
                // The item has gone, or cannot be told from another with its label.
                Some(_) if result.label_count != selection.label_count => {
                    *selection = Selection::at(selection.index);
                    wanted_depth = depth;
                    is_lost = true;
                }
                // Items have come or gone above it.
                Some(_) if result.new_index != selection.index => {
                    selection.index = result.new_index
                }
                _ if depth < wanted_depth => focus.depth += 1,
                _ => {
                    // The item cannot go on with an edit if its kind or its options have changed.
                    is_lost |= focus.is_editing() && !result.keeps_edit;
                    if is_lost {
                        focus.edit = Edit::None;
                    }
                    return is_lost;
                }
            }
        }
    }
}
