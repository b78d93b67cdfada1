#!/usr/bin/env python3
"""Remakes recordings/: what programs send to a 40x4 tmux pane, and what tmux then shows.

It needs tmux, vim, less, bash, tput, and Python with curses. `recording.rs` describes the files.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
COLUMNS, ROWS = 40, 4
QUIET_SECONDS = 0.6
LINE_DRAWING = dict(zip("jklmnqtuvwx", "┘┐┌└┼─├┤┴┬│"))
VIM = "vim -u NONE -i NONE -n -N --cmd 'set ttimeout ttimeoutlen=10'"

# A command, and what is typed before each look at the screen.
PROGRAMS: dict[str, tuple[str, list[str]]] = {
    "curses-boxes": (f"{sys.executable} screens.py boxes", [" "] * 5),
    "curses-boxes-8-bit": (f"LC_ALL=C {sys.executable} screens.py boxes", [" "] * 5),
    "curses-lists": (f"{sys.executable} screens.py lists", [" "] * 12),
    "curses-gauges": (f"{sys.executable} screens.py gauges", [" "] * 6),
    "less": ("less notes.txt", ["j", "jj", "k", " ", "b", "/pump\r", "G", "g", "-S\r\r", "q"]),
    "vim-edit": (
        f"{VIM} notes.txt",
        ["jdd", "Oa new line", "\x1b", "0wibrand \x1b", "03x", "u", "jjJ", "vee", "d", ":q!\r"],
    ),
    "vim-scroll": (
        f"{VIM} -c 'set number ruler hlsearch' notes.txt",
        ["\x05", "\x05\x05", "\x19", "\x06", "/Frost\r", "gg", ":vsplit\r", "G", ":qa!\r"],
    ),
    "tput-edits": ("bash tput.sh edits", ["\r"] * 7),
    "tput-margins": ("bash tput.sh margins", ["\r"] * 8),
    "bash": (
        "PS1='$ ' bash --norc --noprofile",
        ["echo one three", "\x1bbtwo ", "\x01\x04\x04ec", "\r", "echo " + "long word " * 5]
        + ["\x01\x06\x06\x06\x06 very", "\x1bd\x1bd", "\x05\x17\x17\x7f", "\r", "\x12two", "\r"]
        + ["\x10\x10", "\x0c", "\x15exit\r"],
    ),
}


def rows_of(capture: str) -> list[str]:
    """Each row of `capture-pane -e` as `|text|`, and then a `#` for each cell in reverse video."""
    rows, is_shifted, is_reverse = [], False, False
    for line in capture.split("\n")[:ROWS]:
        text = marks = ""
        for attributes, character in re.findall(r"\x1b\[([\d;]*)m|(.)", line):
            if not character:
                for number in re.sub(r"[34]8;5;\d+", "", attributes).split(";"):
                    is_reverse = {"0": False, "7": True, "27": False}.get(number, is_reverse)
            elif character in "\x0e\x0f":
                is_shifted = character == "\x0e"
            else:
                text += LINE_DRAWING.get(character, character) if is_shifted else character
                marks += "#" if is_reverse else " "
        rows.append(f"|{text:{COLUMNS}}|{marks}".rstrip())
    return rows


def record(name: str, term: str) -> None:
    command, keys = PROGRAMS[name]
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(HERE / "programs", folder, dirs_exist_ok=True)
        output = Path(folder, "output")
        output.touch()

        def tmux(*arguments: str) -> str:
            return subprocess.check_output(
                ["tmux", "-u", "-S", "socket", "-f", "/dev/null", *arguments],
                cwd=folder,
                env={"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8", "HOME": folder, "SHELL": "/bin/sh"},
                encoding="utf-8",
            )

        script = f"export TERM={term}; echo before; {command}; printf after; exec sleep 600"
        size = ["-x", str(COLUMNS), "-y", str(ROWS)]
        tmux("set", "-g", "status", "off", ";", "new-session", "-d", *size, script,
             ";", "pipe-pane", "cat >>output")  # fmt: skip
        lines, taken = [], 0
        try:
            time.sleep(2)
            for typed in ["", *keys]:
                if typed:
                    tmux("send-keys", "-H", *(f"{byte:x}" for byte in typed.encode()))
                sent = None
                while sent != (sent := output.read_bytes()):
                    time.sleep(QUIET_SECONDS)
                escaped = re.sub(rb"[^!-\[\]-~ ]| \Z", lambda m: b"\\x%02x" % m[0][0], sent[taken:])
                taken = len(sent)
                cursor = tmux("display", "-p", "#{?cursor_flag,#{cursor_x} #{cursor_y},hidden}")
                lines += [f">{escaped.decode()}", *rows_of(tmux("capture-pane", "-peN"))]
                lines += [f"cursor {cursor}"]
        finally:
            tmux("kill-server")
    (HERE / "recordings" / f"{name}.{term}.txt").write_text("\n".join(lines), encoding="utf-8")


with ThreadPoolExecutor(6) as pool:
    terms = ["vt100", "linux", "xterm"]
    for job in [pool.submit(record, name, term) for name in PROGRAMS for term in terms]:
        job.result()
