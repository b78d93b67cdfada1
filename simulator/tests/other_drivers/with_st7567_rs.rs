use lcd_panel_sim::ViolationKind::*;
use lcd_panel_sim::{Direction, Dots, Line, Model, Panel};
use st7567_rs::{Bias, ST7567, ScreenDirection};

/// Its two directions are those of glass that is mounted either way up, on the first 128 segments.
#[test]
fn on_an_st7567_either_way_up() {
    let upright = Model::MINI12864.with_st7567();
    let turned = upright
        .with_segment_direction(Direction::Reverse)
        .with_common_direction(Direction::Normal);
    for (model, direction) in [
        (upright, ScreenDirection::Normal),
        (turned, ScreenDirection::Reverse),
    ] {
        let panel = Panel::new(model);
        let [rs, backlight, reset] = [Line::Rs, Line::Backlight, Line::Reset].map(|l| panel.pin(l));
        let spi = panel.spi(1_000_000);
        let mut display = ST7567::new(rs, backlight, reset, spi, direction, Bias::Bias1_9);
        display.init().unwrap();
        let is_lit = |x, y| x > 2 * y || (x, y) == (0, 63);
        for (x, y) in (0..128).flat_map(|x| (0..64).map(move |y| (x, y))) {
            display.set_pixel(x, y, is_lit(x, y)).unwrap();
        }
        display.show().unwrap();
        panel.assert_dots(Dots::from_fn(128, 64, is_lit));
        // Its reset pulse has no wait, and leaves that to slow GPIO.
        assert_eq!(panel.violation_kinds(), [ResetWidth]);
    }
}
