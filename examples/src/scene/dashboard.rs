//! A boiler's front panel, drawn with tinybmp, u8g2-fonts, embedded-text and embedded-layout.

use embedded_graphics::image::Image;
use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_5X7;
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Polyline, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use embedded_layout::layout::linear::{FixedMargin, LinearLayout};
use embedded_layout::prelude::{Align, Chain, horizontal, vertical};
use embedded_text::TextBox;
use embedded_text::alignment::HorizontalAlignment;
use ks0724_graphics::Buffer;
use lcd_fonts::LcdTextStyle;
use tinybmp::Bmp;
use u8g2_fonts::{U8g2TextStyle, fonts};

use super::play::{Drawn, Scene};
use super::props::{Time, flow};
use crate::driver::{GraphicDisplay, GraphicTerminal};

const FLAME: &[u8] = include_bytes!("../../assets/flame.bmp");
const HEADING_HEIGHT: u32 = 12;
const STATUS: Size = Size::new(38, 15);
const CHART_TOP: u32 = 34;
const TARGET: f32 = 60.0;

pub(super) struct Dashboard;

fn draw_heading(display: &mut GraphicDisplay<impl Buffer>, frame: u32) -> Drawn {
    let flame = Bmp::<BinaryColor>::from_slice(FLAME).expect("the icon is a valid BMP");
    let text = |text| Text::new(text, Point::zero(), LcdTextStyle::new(On));
    let width = display.bounding_box().size.width;
    let heading = Rectangle::new(Point::zero(), Size::new(width, HEADING_HEIGHT));
    let (inside, time) = (heading.offset(-1), Time::at(frame).short());
    LinearLayout::horizontal(Chain::new(Image::new(&flame, Point::zero())).append(text("Boiler")))
        .with_spacing(FixedMargin(3))
        .arrange()
        .align_to(&inside, horizontal::Left, vertical::Bottom)
        .draw(display)?;
    text(&time)
        .align_to(&inside, horizontal::Right, vertical::Bottom)
        .draw(display)?;
    display.invert(&heading);
    Ok(())
}

/// A reading for each column as a shaded curve, with the target as a dashed line.
fn draw_chart(display: &mut GraphicDisplay<impl Buffer>, reading: impl Fn(u32) -> f32) -> Drawn {
    let above = Size::new(0, CHART_TOP);
    let chart = Rectangle::new(Point::zero() + above, display.bounding_box().size - above);
    let bottom = chart.rows().end;
    let level =
        |degrees: f32| bottom - ((degrees - 38.0) / 32.0 * chart.size.height as f32).round() as i32;
    let curve: Vec<_> = chart
        .columns()
        .map(|x| Point::new(x, level(reading(x as u32))))
        .collect();
    let is_shaded = |dot: &Point| dot.y > curve[dot.x as usize].y && (dot.x + dot.y) % 2 == 0;
    let is_dash = |dot: &Point| dot.y == level(TARGET) && dot.x % 4 < 2;
    display.draw_iter(
        chart
            .points()
            .filter(|dot| is_shaded(dot) || is_dash(dot))
            .map(|dot| Pixel(dot, On)),
    )?;
    Polyline::new(&curve)
        .into_styled(PrimitiveStyle::with_stroke(On, 1))
        .draw(display)
}

impl Scene for Dashboard {
    fn graphic(&mut self, terminal: &mut GraphicTerminal<impl Buffer>, frame: u32) -> Drawn {
        let display = terminal.display();
        let reading = |x| flow(frame / 2 + x);
        let width = display.bounding_box().size.width;
        let now = reading(width - 1);
        display.clear(Off)?;
        draw_heading(display, frame)?;

        let large = U8g2TextStyle::new(fonts::u8g2_font_helvB14_tf, On);
        Text::new(&format!("{now:.1}°C"), Point::new(1, 30), large).draw(display)?;
        let status = format!(
            "{} set {TARGET}",
            if now < TARGET { "heating" } else { "resting" }
        );
        let small = MonoTextStyle::new(&FONT_5X7, On);
        let corner = Rectangle::new(Point::new((width - STATUS.width) as i32, 16), STATUS);
        TextBox::with_alignment(&status, corner, small, HorizontalAlignment::Right)
            .draw(display)?;
        draw_chart(display, reading)
    }
}
