//! The item that takes one of several named values.

use super::content::Kind;
use super::focus::{ChoiceEdit, Edit, LabelHash};
use super::pass::Items;
use crate::widgets::Key;

impl Items<'_> {
    /// An item that takes one of `options`, each given with its name.
    ///
    /// An edit stays at its index among the options. It is given up if both the number of options and the
    /// name at that index change.
    pub fn choice<T: Copy + PartialEq>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        let edited = match self.edit() {
            Some(Edit::Choice(edit)) => Some(edit.index),
            _ => None,
        };
        // One search serves for both, which takes less code than indexing after it.
        let (mut index, mut shown, mut name) = (0, None, "?");
        for &(option, its_name) in options {
            if edited.map_or(option == *value, |edited| edited == index) {
                (shown, name) = (Some(option), its_name);
                break;
            }
            index += 1;
        }
        self.edit_choice(label, name, index, options.len()) && self.confirm(value, shown)
    }

    /// Visits a choice that shows the option at `index`, and tells whether that has been confirmed.
    fn edit_choice(&mut self, label: &str, name: &str, index: usize, options: usize) -> bool {
        self.keep_choice(name, options);
        self.visit(Kind::Plain, label, name)
            .is_some_and(|key| self.press_choice(key, index, options))
    }

    /// Lets an edit go on if it still shows the same option, now called `name`.
    fn keep_choice(&mut self, name: &str, options: usize) {
        if let Some(Edit::Choice(edit)) = self.edit() {
            // A new name among as many options is taken for the same option, renamed.
            let name = Some(LabelHash::of(name.as_bytes()));
            if edit.options == options || edit.name == name {
                (edit.options, edit.name) = (options, name);
                self.keep_edit();
            }
        }
    }

    /// Gives `key` to a choice that shows the option at `index`, and tells whether that confirms it.
    #[inline(never)]
    fn press_choice(&mut self, key: Key, mut index: usize, options: usize) -> bool {
        if let (true, Edit::Choice(edit)) = (self.result.keeps_edit, self.focus.edit) {
            index = match (key, edit.index) {
                (Key::Select, _) => return true,
                (_, index) if key.rows() > 0 => index + 1,
                (_, 0) => options.wrapping_sub(1),
                (_, index) => index - 1,
            };
        }
        self.focus.edit = Edit::Choice(ChoiceEdit {
            index: if index < options { index } else { 0 },
            name: None,
            options,
        });
        false
    }
}
