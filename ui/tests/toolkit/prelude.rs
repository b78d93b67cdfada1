//! `use ui::*` beside other globs. A name that two globs give does not compile where it is used.

use lcd_ui::prelude::*;

use self::elsewhere::*;

/// Names that programs have, and that lcd-ui has outside its prelude.
mod elsewhere {
    pub(super) use std::{iter as layout, str as console, vec as grid};
    pub(super) struct Logger;
    pub(super) struct Size(pub(super) u8);
}

#[test]
fn the_prelude_leaves_common_names_free() {
    let (Logger, Size(columns)) = (Logger, Size(Region::cell(0, 0).width()));
    let text = console::from_utf8(b"a").unwrap();
    let cells: grid::Vec<_> = layout::repeat_n(text, columns.into()).collect();
    assert_eq!(cells, ["a"]);
}
