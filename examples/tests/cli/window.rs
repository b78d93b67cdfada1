//! The real SDL window, on an X server of its own. It needs xvfb-run and xdotool.

use std::process::Command;

use crate::program::{Folder, Image, PROGRAM};

/// Starts the program, presses `$KEYS` in its window, and waits for it to end.
const SCRIPT: &str = r#"
    timeout 60 "$@" --window --png last.png < input &
    window=$(timeout 60 xdotool search --sync --onlyvisible --name '^lcd-preview$')
    xdotool windowfocus --sync "$window" key --delay 60 $KEYS
    wait $!
"#;

/// The picture that the program showed last.
fn after_keys(arguments: &str, input: &str, keys: &str) -> Image {
    let folder = Folder::new();
    std::fs::write(folder.path("input"), input).unwrap();
    let output = Command::new("xvfb-run")
        .args([
            "-a",
            "-s",
            "-screen 0 1280x1024x24 -noreset",
            "sh",
            "-c",
            SCRIPT,
            "sh",
            PROGRAM,
        ])
        .args(arguments.split_whitespace())
        .current_dir(folder.path("."))
        .envs([("KEYS", keys), ("SDL_VIDEODRIVER", "x11")])
        .output()
        .expect("this test needs xvfb-run and xdotool");
    assert!(output.status.success(), "{output:?}");
    folder.png("last.png")
}

fn brightness(picture: &Image) -> usize {
    picture
        .rgb
        .chunks(3)
        .filter(|pixel| pixel.iter().all(|&level| level > 200))
        .count()
}

/// One test, since two xvfb-run at once can pick the same display.
#[test]
fn the_window_answers_keys() {
    let menu = |keys| after_keys("demo menu", "", keys);
    let untouched = menu("q");
    assert!(menu("Right Escape") != untouched);
    assert!(menu("Right Left q") == untouched);
    // The third setting inverts the glass.
    assert!(2 * brightness(&menu("Down Down Down Up Right q")) < brightness(&untouched));

    let folder = Folder::new();
    folder.succeed("text --module mi1602m --png a.png", "Łódź\n");
    assert!(after_keys("text --module mi1602m", "Łódź\n", "q") == folder.png("a.png"));
}

#[test]
fn no_display_is_an_error() {
    let folder = Folder::new();
    let mut command = folder.command("demo --window");
    for name in ["DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"] {
        command.env_remove(name);
    }
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("DISPLAY"));
}
