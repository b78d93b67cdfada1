//! The live views, on a pseudo-terminal.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use pty_process::Size;
use pty_process::blocking::{self as pty, Pty};

use crate::program::{Folder, PRODUCTS, PROGRAM};

/// Reached only by a test that has already failed.
const GIVE_UP: Duration = Duration::from_secs(60);

struct Session {
    pty: Arc<Pty>,
    child: Child,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    started: Instant,
}

impl Session {
    fn start(command: pty::Command, columns: u16, rows: u16) -> Self {
        let (pty, pts) = pty::open().unwrap();
        pty.resize(Size::new(rows, columns)).unwrap();
        let child = command.env("TERM", "xterm").spawn(pts).unwrap();
        let (pty, (sender, output)) = (Arc::new(pty), mpsc::channel());
        let reader = Arc::clone(&pty);
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = (&*reader).read(&mut buffer) {
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        Self {
            pty,
            child,
            output,
            emulator: vt100::Parser::new(rows.try_into().unwrap(), columns.try_into().unwrap(), 0),
            started: Instant::now(),
        }
    }

    fn screen(&self) -> String {
        self.emulator.screen().contents()
    }

    /// Takes in some output, and returns false at its end.
    #[track_caller]
    fn read(&mut self) -> bool {
        let bytes = self
            .output
            .recv_timeout(GIVE_UP.saturating_sub(self.started.elapsed()));
        assert!(
            bytes != Err(RecvTimeoutError::Timeout),
            "stuck at:\n{}",
            self.screen()
        );
        bytes.map(|bytes| self.emulator.process(&bytes)).is_ok()
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) {
        while !self.screen().contains(text) {
            assert!(self.read(), "no {text} in:\n{}", self.screen());
        }
    }

    fn press(&self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
    }

    /// Asserts that the terminal is left in good order, and gives the exit status.
    fn finish(&mut self) -> Option<i32> {
        while self.read() {}
        let screen = self.emulator.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor());
        assert_eq!(screen.bgcolor(), vt100::Color::Default);
        self.child.wait().unwrap().code()
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

fn program(arguments: &str) -> pty::Command {
    pty::Command::new(PROGRAM).args(arguments.split_whitespace())
}

#[test]
fn all_five_modules_fit_an_ordinary_terminal_and_move() {
    for (columns, rows) in [(80, 24), (120, 30)] {
        let mut session = Session::start(program(""), columns, rows);
        for text in PRODUCTS.into_iter().chain(["q quits", "Pressure 1.4 bar"]) {
            session.wait_for(text);
        }
        assert!(
            !session.screen().contains("Enlarge"),
            "{}",
            session.screen()
        );
    }
}

#[test]
fn a_small_terminal_is_told_so() {
    Session::start(program(""), 60, 10).wait_for("Enlarge the terminal");
}

#[test]
fn leaving_restores_the_terminal() {
    for key in ["q", "\x03"] {
        let script = r#"before=$(stty -g) && "$0" && test "$before" = "$(stty -g)""#;
        let mut session = Session::start(
            pty::Command::new("sh").args(["-c", script, PROGRAM]),
            80,
            24,
        );
        session.wait_for("q quits");
        session.press(key);
        assert_eq!(session.finish(), Some(0));
    }
}

#[test]
fn a_signal_restores_the_terminal() {
    let mut session = Session::start(program("demo clock"), 80, 24);
    session.wait_for("q quits");
    Command::new("sh")
        .args(["-c", &format!("kill {}", session.child.id())])
        .status()
        .unwrap();
    assert_eq!(session.finish(), Some(130));
}

#[test]
fn the_last_of_the_counted_frames_stays() {
    let mut session = Session::start(program("demo log --frames 2"), 80, 24);
    assert_eq!(session.finish(), Some(0));
    assert!(session.screen().contains("Power on"));
}

/// `script` does that to the terminal while it pipes a program into this one.
#[test]
fn text_stays_in_shape_on_a_raw_terminal() {
    let script = r#"stty raw && echo hello | "$0" text --module mi1602m --tty"#;
    let command = pty::Command::new("sh").args(["-c", script, PROGRAM]);
    let mut session = Session::start(command, 60, 24);
    assert_eq!(session.finish(), Some(0));
    assert!(
        session.screen().contains("╮\n│hello "),
        "{}",
        session.screen()
    );
}

#[test]
fn the_menu_answers_the_arrow_keys() {
    let mut session = Session::start(program("demo menu"), 80, 24);
    session.wait_for("Left and Right");
    // Only the inverted picture is solid beside the title.
    let solid = format!("{}│", "⣿".repeat(15));
    let is_inverted = |session: &Session| {
        session
            .screen()
            .lines()
            .nth(1)
            .is_some_and(|row| row.contains(&solid))
    };
    for (keys, inverted) in [("\x1B[B\x1B[B\x1B[B\x1B[A\x1B[C", true), ("\x1B[D", false)] {
        assert_ne!(is_inverted(&session), inverted);
        session.press(keys);
        while is_inverted(&session) != inverted {
            assert!(session.read());
        }
    }
}

#[test]
fn a_live_pipe_shows_as_it_comes_and_ctrl_c_completes_the_files() {
    let folder = Folder::new();
    let command = program("text --module mi1602m --png live.png").current_dir(folder.path("."));
    let mut session = Session::start(command.stdin(Stdio::piped()), 80, 24);
    let mut pipe = session.child.stdin.take().unwrap();
    for piece in ["one\n", "two\n", "thr"] {
        pipe.write_all(piece.as_bytes()).unwrap();
        session.wait_for(piece.trim());
    }
    session.press("\x03");
    assert_eq!(session.finish(), Some(130));
    assert_eq!(session.screen().matches("MI1602M").count(), 1);
    folder.succeed("text --module mi1602m --png whole.png", "two\nthr");
    assert!(folder.png("live.png") == folder.png("whole.png"));
}

/// Runs itself again on a terminal, as a user's program whose drawing code panics.
#[test]
fn a_panic_in_a_preview_restores_the_terminal_and_can_be_read() {
    use lcd_panel_sim::{Model, Panel, Preview, View};

    if std::env::var_os("IS_THE_USERS_PROGRAM").is_some() {
        let mut preview = Preview::open(&Panel::new(Model::MI1602M), View::Terminal).unwrap();
        while let Some(keys) = preview.next_frame().unwrap() {
            assert!(keys.is_empty(), "pressed {keys:?}");
        }
        return;
    }
    let itself = pty::Command::new(std::env::current_exe().unwrap())
        .args(["a_panic_in_a_preview", "--nocapture"])
        .envs([("IS_THE_USERS_PROGRAM", "1"), ("RUST_BACKTRACE", "0")]);
    let mut session = Session::start(itself, 80, 40);
    session.wait_for("q quits");
    session.press("x");
    assert_eq!(session.finish(), Some(101));
    assert!(session.screen().contains("pressed [Char('x')]"));
}
