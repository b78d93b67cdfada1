use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Triangle;
use lcd_panel_sim::{Direction, Dots, Line, Model, Panel, ViolationKind};
use st7565::displays::{DOGL128_6_EXT12V, DOGM132W5, GMG12864};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};

/// Draws a lopsided shape, and checks that the glass shows it.
fn shows_a_triangle<const WIDTH: usize, const HEIGHT: usize, const PAGES: usize>(
    model: Model,
    specs: impl DisplaySpecs<WIDTH, HEIGHT, PAGES>,
) -> Panel {
    let panel = Panel::new(model);
    // It does not wait the 5 ms that a UC1701 needs after a reset, so that gets no pulse.
    let reset = if model.name() == "mini12864" {
        Line::E
    } else {
        Line::Reset
    };
    let interface = SPIInterface::new(panel.spi(4_000_000), panel.pin(Line::Rs));
    let mut buffer = GraphicsPageBuffer::new();
    let mut display = ST7565::new(interface, specs).into_graphics_mode(&mut buffer);
    display
        .reset(&mut panel.pin(reset), &mut panel.delay())
        .unwrap();
    let shape = Triangle::new(
        Point::zero(),
        Point::new(99, 9),
        Point::new(20, HEIGHT as i32 - 1),
    );
    let points: std::collections::HashSet<_> = shape.points().collect();
    display
        .draw_iter(points.iter().map(|&point| Pixel(point, BinaryColor::On)))
        .unwrap();
    display.flush().unwrap();
    display.set_display_on(true).unwrap();
    let is_inside = |x, y| points.contains(&Point::new(x as i32, y as i32));
    panel.assert_dots_at(0, 0, Dots::from_fn(panel.dots().width(), HEIGHT, is_inside));
    panel
}

#[test]
fn on_the_panels_that_it_lists() {
    shows_a_triangle(Model::DOGM132, DOGM132W5).assert_no_violations();
    // It takes the other long edge of this panel for the top.
    let turned = Model::DOGL128
        .with_segment_direction(Direction::Normal)
        .with_common_direction(Direction::Reverse);
    shows_a_triangle(turned, DOGL128_6_EXT12V).assert_no_violations();
}

#[test]
fn on_the_mi10065a_g_it_sends_a_forbidden_instruction() {
    let panel = shows_a_triangle(Model::MI10065A_G, GMG12864);
    let [violation] = panel.violations()[..] else {
        panic!("one violation")
    };
    assert_eq!(violation.kind(), ViolationKind::ForbiddenInstruction);
    assert!(violation.to_string().ends_with("(0xF8)"));
}

#[test]
fn on_a_uc1701_and_an_st7567() {
    shows_a_triangle(Model::MINI12864, GMG12864).assert_no_violations();
    let st7567 = Model::MINI12864.with_st7567().with_name("ST7567");
    shows_a_triangle(st7567, GMG12864).assert_no_violations();
}
