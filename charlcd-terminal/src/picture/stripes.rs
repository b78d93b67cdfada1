//! Horizontal stripes of dots, such as a bar or the strokes of a big digit, as pattern cells.

use core::ops::Range;

use lcd_ui::grid::{Position, Region};

use super::{CELL_WIDTH, Cell, Grid};

impl Grid<'_> {
    /// Lights the dots of `region` that are in both `xs` and one of `ys`, and blanks the rest.
    pub(crate) fn draw_stripes(&mut self, region: Region, xs: Range<u16>, ys: &[Range<u16>]) {
        let width = u16::from(CELL_WIDTH);
        let height = u16::from(self.layout().glyph_height.dots());
        let Range { start, end } = region.columns();
        let column_of = |dot: u16| start.saturating_add((dot / width) as u8).min(end);
        let (first, last) = (column_of(xs.start), column_of(xs.end));
        for row in region.rows() {
            let top = u16::from(row - region.rows().start) * height;
            let lit_rows = ys.iter().fold(0, |lit_rows, ys| lit_rows | mask(ys, top));
            self.fill(row, start..end, Cell::BLANK);
            if last > first.saturating_add(1) {
                let whole = Cell::pattern(self.layout(), u8::MAX, lit_rows);
                self.fill(row, first + 1..last, whole);
            }
            // Only the cells at the two ends can be partly lit.
            for column in [first, last].into_iter().filter(|&column| column < end) {
                let lit_columns = mask(&xs, u16::from(column - start) * width).reverse_bits() >> 3;
                let cell = Cell::pattern(self.layout(), lit_columns, lit_rows);
                self.set(Position::new(column, row), cell);
            }
        }
    }
}

/// Bit `n` is set if the dot `first + n` is in `lit`.
fn mask(lit: &Range<u16>, first: u16) -> u8 {
    let below = |dot: u16| !(0xFF_u16 << dot.saturating_sub(first).min(8)) as u8;
    below(lit.end) & !below(lit.start)
}
