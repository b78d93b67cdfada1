//! The item that takes one of several named values.

use super::focus::{ChoiceEdit, Edit, LabelHash};
use super::items::Items;
use super::rows::Value;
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
        let present = options.iter().position(|(option, _)| option == value);
        let edited_index = match self.edit() {
            Edit::Choice(edit) => Some(edit.index),
            _ => None,
        };
        let shown = edited_index
            .or(present)
            .and_then(|index| options.get(index));
        let name = shown.map_or("?", |(_, name)| name);
        self.edit_choice(label, name, present.unwrap_or(0), options.len())
            && self.confirm(value, shown.map(|&(option, _)| option))
    }

    /// Visits a choice that shows the option called `name`, and tells whether that has been confirmed.
    fn edit_choice(&mut self, label: &str, name: &str, present: usize, options: usize) -> bool {
        let mut edited_index = None;
        if let (true, Edit::Choice(edit)) = (self.is_current_selected(), &mut self.focus.edit) {
            // A new name among as many options is taken for the same option, renamed.
            let name = Some(LabelHash::of(name));
            if edit.options == options || edit.name == name {
                (edit.options, edit.name, edited_index) = (options, name, Some(edit.index));
            }
        }
        self.keep_edit(edited_index.is_some());
        let Some(key) = self.visit(label, &Value::Text(name.as_bytes())) else {
            return false;
        };
        let last = options.saturating_sub(1);
        let index = match (edited_index, key) {
            (None, _) => present,
            (Some(_), Key::Select) => return true,
            (Some(index), _) => match index.checked_add_signed(key.rows().into()) {
                Some(next) if next > last => 0,
                next => next.unwrap_or(last),
            },
        };
        self.focus.edit = Edit::Choice(ChoiceEdit {
            index,
            name: None,
            options,
        });
        false
    }
}
