//! The lines of boxes, which on a character module have the dots of a dash.

const REACH_RIGHT: &str = "┌└├┬┴┼╭╰";
const REACH_LEFT: &str = "┐┘┤┬┴┼╮╯";

/// `row`, with `─` for each run of dashes that a piece of a box reaches into.
pub(super) fn join(row: &str) -> String {
    let mut cells: Vec<char> = row.chars().collect();
    for reaching in [REACH_RIGHT, REACH_LEFT] {
        let mut is_line = false;
        for cell in &mut cells {
            if is_line && matches!(*cell, '-' | 'ｰ') {
                *cell = '─';
            }
            is_line = *cell == '─' || reaching.contains(*cell);
        }
        cells.reverse();
    }
    String::from_iter(cells)
}
