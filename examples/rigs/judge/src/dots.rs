//! What the graphic module must show in each run of `cycles`, as the hash that its harness prints.

#[path = "../../cycles/src/bin/graphic/tour.rs"]
mod tour;
#[path = "../../../benches/workloads/graphic_work.rs"]
mod work;

use ks0724_graphics::{Display, module::MI10065A_G};
use lcd_panel_sim::{Dots, Line, Model, Panel};

use self::work::{Picture, Work};

pub const FRAMES: u16 = 100;

/// The last `count` log lines up to `frame`, oldest first.
pub fn log_tail(frame: u16, count: u16) -> impl Iterator<Item = String> {
    let words = ["boot ok", "adc ready", "link up", "temp high", "fan on"];
    let line = move |n: u16| format!("{:04} {}", n * 37, words[usize::from(n % 5)]);
    ((frame + 1).saturating_sub(count)..=frame).map(line)
}

/// FNV-1a over the top 100x64 dots of every frame, or `None` for an unknown picture.
pub fn hash(picture: &str) -> Option<u32> {
    let frames: Vec<Dots> = match picture {
        "terminal" => (0..FRAMES)
            .map(|frame| Picture::of_terminal(frame).dots())
            .collect(),
        "heading" => (0..FRAMES).map(under_a_heading).collect(),
        "tour" => toured(),
        _ => {
            let work = Work::ALL[Work::NAMES.iter().position(|name| *name == picture)?];
            work.pictures().iter().map(Picture::dots).collect()
        }
    };
    let dots = frames
        .iter()
        .flat_map(|frame| (0..6400).map(|dot| frame.get(dot % 100, dot / 100)));
    Some(dots.fold(0x811C_9DC5, |hash, lit| {
        (hash ^ u32::from(lit)).wrapping_mul(0x0100_0193)
    }))
}

fn under_a_heading(frame: u16) -> Dots {
    Picture::of_lines(["Log".into()].into_iter().chain(log_tail(frame, 7))).dots()
}

fn toured() -> Vec<Dots> {
    let panel = Panel::new(Model::MI10065A_G);
    let (spi, rs) = (panel.spi(4_000_000), panel.pin(Line::Rs));
    let mut display = Display::new_spi(MI10065A_G, spi, rs, panel.delay());
    let frames = (0..FRAMES).map(|frame| {
        tour::draw(&mut display, frame);
        display.flush().unwrap();
        panel.dots()
    });
    frames.collect()
}
