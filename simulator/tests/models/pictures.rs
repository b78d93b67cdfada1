//! Pictures of the glass.

use std::collections::HashSet;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::{Line, Model, Panel, Picture};

use crate::host::{Host, blank, blank_four_lines};

fn five_modules() -> [Panel; 5] {
    let graphic = Panel::new(Model::MI10065A_G);
    graphic.inject(Instruction, &[0xC8, 0x2F, 0xAF]);
    let [small, wide, large] = [Model::MI1602M, Model::MI4002G, Model::MI4004D].map(blank);
    let panels = [
        small,
        wide,
        large,
        blank_four_lines(Model::MS_10_2004F),
        graphic,
    ];
    for panel in &panels[..4] {
        panel.inject(Data, b"Boiler 61.5 gjpq");
        panel.inject(Instruction, &[0xC0, 0x0E]);
        panel.inject(Data, b"Pump on");
    }
    panels
}

fn sheet(panels: &[Panel]) -> Picture {
    Picture::sheet(panels.iter().map(|panel| (panel.model().name(), panel)))
}

fn pixels_changed(panel: &Panel, act: impl FnOnce()) -> usize {
    let before = Picture::of(panel).rgb();
    act();
    before
        .chunks(3)
        .zip(Picture::of(panel).rgb().chunks(3))
        .filter(|(old, new)| old != new)
        .count()
}

#[test]
fn the_png_holds_the_sheet_in_few_colours() {
    let picture = sheet(&five_modules());
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("five-modules.png");
    picture.save_png(&path).unwrap();
    let rgb = picture.rgb();
    let mut read_back = vec![0; rgb.len()];
    let decoder = png::Decoder::new(BufReader::new(File::open(&path).unwrap()));
    let header = decoder
        .read_info()
        .unwrap()
        .next_frame(&mut read_back)
        .unwrap();
    assert_eq!(
        (header.width, header.height),
        (picture.width(), picture.height())
    );
    assert!(read_back == rgb);
    assert_eq!(rgb.len() as u32, 3 * picture.width() * picture.height());
    assert!(rgb.chunks(3).collect::<HashSet<_>>().len() < 32);
    assert!(picture.save_png(path.join("inside-a-file.png")).is_err());
}

#[test]
fn cursor_tall_dots_and_backlight_show() {
    let [small, .., graphic] = five_modules();
    assert_eq!(
        pixels_changed(&small, || small.instruct(&[0x0C])),
        5 * 4 * 4
    );
    assert!(pixels_changed(&small, || small.set(Line::Backlight, false)) > 80 * 16 * 9);
    assert_eq!(
        pixels_changed(&graphic, || graphic.inject(Instruction, &[0xA7])),
        6500 * 4 * 6
    );
}

#[cfg(feature = "sdl")]
#[test]
fn the_window_opens_and_follows_the_picture() {
    let panels = five_modules();
    let mut window = lcd_panel_sim::Window::open("lcd-panel-sim", &sheet(&panels)).unwrap();
    assert_eq!(window.show(&sheet(&panels)), []);
    assert_eq!(window.show(&Picture::of(&panels[0])), []);
    assert!(window.is_open());
}
