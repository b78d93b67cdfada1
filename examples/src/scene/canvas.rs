//! embedded-graphics in cells: two drawings that are larger than a character module's eight glyphs.

use charlcd_terminal::ui::{Align, Canvas};
use charlcd_terminal::{Region, TextScreen};
use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Polyline, PrimitiveStyle, Rectangle};

use super::play::{Drawn, Scene};
use super::props::{put, wave};

const FRAMES_AN_ACT: u32 = 120;
/// Four cells. Over two rows that makes eight different tiles, however wide the module is.
const WAVELENGTH: u32 = 20;
const BALL: u32 = 5;

/// As large as the largest module; the region cuts it down.
type Sheet = Canvas<40, 8>;

pub(super) struct Drawings;

fn trace(sheet: &mut Sheet, size: Size, frame: u32) -> Drawn {
    let swing = (size.height - 1) as f32 / 2.0;
    let point = |x: u32| {
        let y = swing - swing * wave(frame % WAVELENGTH + x, WAVELENGTH);
        Point::new(x as i32 - 1, y.round() as i32)
    };
    let points: Vec<_> = (0..size.width + 2).map(point).collect();
    Polyline::new(&points)
        .into_styled(PrimitiveStyle::with_stroke(On, 1))
        .draw(sheet)
}

/// The ball touches at most four cells, and each bat two.
fn rally(sheet: &mut Sheet, size: Size, frame: u32) -> Drawn {
    let bounce = |step: u32, span: u32| span.abs_diff(step % (2 * span)) as i32;
    let top = bounce(frame / 2, size.height - BALL);
    let ball = Point::new(
        2 + bounce(frame.wrapping_mul(2), size.width - BALL - 4),
        top,
    );
    Circle::new(ball, BALL)
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(sheet)?;
    for left in [0, size.width as i32 - 2] {
        sheet.fill_solid(
            &Rectangle::new(Point::new(left, top - 1), Size::new(2, BALL + 2)),
            On,
        )?;
    }
    Ok(())
}

impl Scene for Drawings {
    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
        let (cells, dots) = (screen.size(), screen.cell_dots());
        let is_trace = frame / FRAMES_AN_ACT % 2 == 0;
        let mut rows = 0..cells.rows;
        screen.clear();
        if is_trace && cells.rows >= 4 {
            let gap = usize::from(cells.columns) - 5;
            put(
                screen,
                Region::row(0),
                Align::Left,
                format_args!("Mains{:>gap$}", "50.0 Hz"),
            );
            put(
                screen,
                Region::row(cells.rows - 1),
                Align::Left,
                format_args!("231 V{:>gap$}", "4.2 A"),
            );
            rows = 1..cells.rows - 1;
        }
        let size = Size::new(
            u32::from(cells.columns) * u32::from(dots.columns),
            rows.len() as u32 * u32::from(dots.rows),
        );
        let mut sheet = Sheet::new(dots);
        let Ok(()) = if is_trace {
            trace(&mut sheet, size, frame)
        } else {
            rally(&mut sheet, size, frame)
        };
        sheet
            .draw(screen, Region::new(0..cells.columns, rows))
            .expect("neither drawing has more than eight tiles");
    }
}
