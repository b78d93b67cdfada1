//! The kinds of item that have no edit.

use super::content::Kind;
use super::event::MenuEvent;
use super::pass::Items;
use crate::widgets::Key;

impl Items<'_> {
    /// Names this menu, in a first row that shows if the region has three or more. A submenu is
    /// named by its label unless it has this.
    pub fn heading(&mut self, text: &str) {
        if self.is_in_visible_menu() {
            self.result.has_heading = true;
            self.draw_heading(text);
        }
    }

    /// An item that does something.
    pub fn action(&mut self, label: &str) -> bool {
        let is_chosen = self.visit(Kind::Plain, label, "") == Some(Key::Select);
        self.report(is_chosen, MenuEvent::Chosen)
    }

    /// An item that only shows `text`, such as a version.
    pub fn info(&mut self, label: &str, text: &str) {
        self.visit(Kind::Plain, label, text);
    }

    /// An item that is `On` or `Off`, and flips when it is chosen.
    #[inline(never)]
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> bool {
        let shown = if *value { "On" } else { "Off" };
        let flips = self.visit(Kind::Plain, label, shown) == Some(Key::Select);
        *value ^= flips;
        self.report(flips, MenuEvent::Changed)
    }

    /// An item that opens the menu which `items` lists, up to seven deep. That menu ends with a
    /// `Back` item, unless it has [its own](Self::back).
    pub fn submenu(&mut self, label: &str, items: impl FnOnce(&mut Self)) {
        if self.open_submenu(label) {
            items(self);
            self.close_submenu();
        }
    }

    /// Visits a submenu's item, and tells whether the path leads into it.
    fn open_submenu(&mut self, label: &str) -> bool {
        let is_on_path = self.leads_on();
        if is_on_path {
            self.descend();
            self.heading(label);
        } else if self.visit(Kind::Submenu, label, ">") == Some(Key::Select) {
            self.focus.enter();
        }
        is_on_path
    }

    fn close_submenu(&mut self) {
        if !self.result.has_back {
            self.back("Back");
        }
        self.skip_rest();
    }

    /// An item that leaves this menu, as [`Key::Back`] does.
    pub fn back(&mut self, label: &str) {
        if self.visit(Kind::Back, label, "") == Some(Key::Select) {
            self.event = self.focus.leave();
        }
        self.result.has_back |= self.is_in_visible_menu();
    }
}
