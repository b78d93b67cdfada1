//! A label in its room. A cut is marked if it hides a number or splits one.

use super::line::Cells;
use super::{PACE, Row};
use crate::layout::CutHides;

impl Row<'_> {
    /// Shows the label from its cell `start` on, and its beginning again after the gap.
    #[inline(never)]
    pub(super) fn put_label(&mut self, start: Cells) {
        self.write_label(start);
        if self.label_len > self.width() {
            self.write_label(start - self.period());
            self.mark_label(start, start);
        }
    }

    /// Shows the label as far on as the clock has come.
    pub(super) fn scroll_label(&mut self) {
        let start = self.clock(self.overflow(self.label_len));
        (self.put_moving_label)(self, start);
    }

    /// As [`put_label`](Self::put_label), but it moves by dots.
    pub(super) fn slide_label(&mut self, start: Cells) {
        if self.progress.is_still {
            return self.put_label(start);
        }
        self.surface.slide(&self.line, self.label, self.progress);
        self.mark_label(start, start);
        if self.progress.part > 0 {
            // The first cell has partly moved out.
            self.mark_label(start, start + 1);
        }
    }

    #[inline(never)]
    pub(super) fn write_label(&mut self, start: Cells) {
        self.line.start_drawing(start);
        self.write(self.label);
    }

    /// Marks the ends of a label that stands at its cell `start`, and can be read from `first_read` on.
    fn mark_label(&mut self, start: Cells, first_read: Cells) {
        let mut end = start + self.width();
        if end > self.period() {
            end -= self.period();
        }
        let marks_end = self.cut_hides(end) != CutHides::OnlyWords;
        let marks_start = first_read > 0 && self.cut_hides(first_read) == CutHides::PartOfValue;
        self.mark(marks_start, marks_end);
    }

    /// What is hidden if only the label's first `shown` cells show.
    #[inline(never)]
    pub(super) fn cut_hides(&mut self, shown: Cells) -> CutHides {
        self.line.start_search(shown);
        self.write(self.label);
        self.line.hidden()
    }

    fn period(&self) -> Cells {
        self.label_len + Cells::from(PACE.gap)
    }
}
