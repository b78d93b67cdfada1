//! The item that takes one of several named values.

use super::focus::{ChoiceEdit, Draft, LabelHash};
use super::items::Items;
use super::rows::Value;
use crate::widgets::Key;

impl Items<'_> {
    /// An item that takes one of `options`, each given with its name.
    ///
    /// If options come or go during an edit, and that moves the one that shows, the edit is given up.
    pub fn choice<T: Copy + PartialEq>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        let present = options.iter().position(|(option, _)| option == value);
        let draft = match self.draft() {
            Draft::Choice(edit) => Some(edit.index),
            _ => None,
        };
        let shown = draft.or(present).and_then(|index| options.get(index));
        let name = shown.map_or("?", |(_, name)| name);
        self.edit_choice(label, name, present.unwrap_or(0), options.len())
            && self.confirm(value, shown.map(|&(option, _)| option))
    }

    /// Visits a choice that shows the option called `name`, and tells whether that has been confirmed.
    fn edit_choice(&mut self, label: &str, name: &str, present: usize, options: usize) -> bool {
        let mut draft = None;
        if let (true, Draft::Choice(edit)) = (self.is_next_selected(), &mut self.focus.draft) {
            // A new name among as many options is taken for the same option, renamed.
            let name = Some(LabelHash::of(name));
            if edit.options == options || edit.name == name {
                (edit.options, edit.name, draft) = (options, name, Some(edit.index));
            }
        }
        self.keep_edit(draft.is_some());
        let Some(key) = self.visit(label, &Value::Text(name.as_bytes())) else {
            return false;
        };
        let last = options.saturating_sub(1);
        let index = match (draft, key) {
            (None, _) => present,
            (Some(_), Key::Select) => return true,
            (Some(index), _) => match index.checked_add_signed(key.rows().into()) {
                Some(next) if next > last => 0,
                next => next.unwrap_or(last),
            },
        };
        self.focus.draft = Draft::Choice(ChoiceEdit {
            index,
            name: None,
            options,
        });
        false
    }
}
