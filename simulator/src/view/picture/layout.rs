//! Packs panels onto a sheet.

use std::cmp::Reverse;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// Only a panel that is wider by itself makes a sheet wider than this.
const SHEET_WIDTH: u32 = 1200;

/// Places the widest first, each as high and then as far left as it fits. Returns where each goes,
/// and the size of the whole.
pub(super) fn pack(sizes: &[Size]) -> (Vec<Point>, Size) {
    let mut order: Vec<_> = (0..sizes.len()).collect();
    order.sort_by_key(|&index| Reverse(sizes[index].width));
    let mut placed = vec![Rectangle::zero(); sizes.len()];
    let mut whole = Size::zero();
    for index in order {
        let size = sizes[index];
        let fits = |&corner: &Point| {
            let area = Rectangle::new(corner, size);
            let is_free = placed
                .iter()
                .all(|other| other.intersection(&area).is_zero_sized());
            is_free && (corner.x == 0 || corner.x as u32 + size.width <= SHEET_WIDTH)
        };
        let ends = || placed.iter().map(|area| area.top_left + area.size);
        let corners =
            ends().flat_map(|below| ends().map(move |beside| Point::new(beside.x, below.y)));
        let best = corners
            .filter(fits)
            .min_by_key(|corner| (corner.y, corner.x));
        let corner = best.unwrap_or(Point::new(0, whole.height as i32));
        placed[index] = Rectangle::new(corner, size);
        whole = whole.component_max(Size::new(corner.x as u32, corner.y as u32) + size);
    }
    (placed.iter().map(|area| area.top_left).collect(), whole)
}
