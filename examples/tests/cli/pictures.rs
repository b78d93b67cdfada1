//! `--png` and `--gif`.

use std::fs::{self, File};

use gif::{ColorOutput, DecodeOptions};

use crate::program::{Folder, Image};

/// The picture after each frame of a GIF, and the hundredths of a second that it lasts.
fn play(file: File) -> Vec<(Image, u16)> {
    let mut options = DecodeOptions::new();
    options.set_color_output(ColorOutput::RGBA);
    let mut decoder = options.read_info(file).unwrap();
    let width = usize::from(decoder.width());
    let rgb = vec![0; 3 * width * usize::from(decoder.height())];
    let mut picture = Image { width, rgb };
    let mut frames = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let (left, top) = (usize::from(frame.left), usize::from(frame.top));
        for (row, y) in frame.buffer.chunks(4 * usize::from(frame.width)).zip(top..) {
            for (pixel, x) in row.chunks(4).zip(left..).filter(|(pixel, _)| pixel[3] != 0) {
                picture.rgb[3 * (y * width + x)..][..3].copy_from_slice(&pixel[..3]);
            }
        }
        frames.push((picture.clone(), frame.delay));
    }
    frames
}

#[test]
fn a_gif_holds_each_picture_for_as_long_as_it_shows() {
    let folder = Folder::new();
    folder.succeed("demo line-shift --frames 9 --gif a.gif", "");
    let frames = play(File::open(folder.path("a.gif")).unwrap());
    assert_eq!(
        frames.iter().map(|frame| frame.1).collect::<Vec<_>>(),
        [10, 15, 15, 5]
    );
    for ((picture, _), count) in frames.iter().zip([1, 3, 6, 9]) {
        folder.succeed(&format!("demo line-shift --frames {count} --png a.png"), "");
        assert!(*picture == folder.png("a.png"), "frame {count}");
    }
}

#[test]
fn the_same_command_gives_the_same_files() {
    let [first, second] = [Folder::new(), Folder::new()];
    for folder in [&first, &second] {
        folder.succeed(
            "demo gauges --module mi1602m --frames 5 --png a.png --gif a.gif --vcd a.vcd",
            "",
        );
    }
    for name in ["a.png", "a.gif", "a.vcd"] {
        assert!(
            fs::read(first.path(name)).unwrap() == fs::read(second.path(name)).unwrap(),
            "{name}"
        );
    }
}

#[test]
fn a_png_shows_the_final_text() {
    let folder = Folder::new();
    let [scrolled, direct, other] = ["a\nb\nc\n", "b\nc", "b\nd"].map(|text| {
        folder.succeed("text --module mi1602m --png a.png", text);
        folder.png("a.png")
    });
    assert!(scrolled == direct && scrolled != other);
}
