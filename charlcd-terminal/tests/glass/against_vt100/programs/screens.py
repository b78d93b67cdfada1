"""Three curses programs. Each draws a step, and waits for a key."""

import curses
import locale
import sys
from collections.abc import Iterator
from pathlib import Path

NOTES = Path("notes.txt").read_text(encoding="utf-8").expandtabs().splitlines()


def boxes(screen: curses.window) -> Iterator[None]:
    """A border, a menu in reverse video, and a window on top that moves."""
    screen.box()
    screen.addstr(0, 2, " Vents ")
    for chosen in range(2):
        for row, item in enumerate(["Roof", "Door"]):
            screen.addstr(1 + row, 2, f" {item} ", curses.A_REVERSE * (row == chosen))
        yield
    for left in (14, 22):
        screen.touchwin()
        screen.refresh()
        window = curses.newwin(3, 12, 1, left)
        window.box()
        window.addstr(1, 2, "Open?", curses.A_BOLD)
        window.refresh()
        yield
    screen.clear()
    screen.hline(1, 0, curses.ACS_HLINE, curses.COLS)
    screen.vline(0, 9, curses.ACS_VLINE, curses.LINES)
    screen.addch(1, 9, curses.ACS_PLUS)
    yield


def lists(screen: curses.window) -> Iterator[None]:
    """Lines that scroll both ways, under a heading too, and are inserted and deleted."""
    screen.idlok(True)
    screen.scrollok(True)
    for first, heading in [(0, 0), (1, 0), (3, 0), (2, 0), (3, 1), (2, 1), (1, 1), (9, 1), (10, 1)]:
        screen.erase()
        for row, line in enumerate(NOTES[:heading] + NOTES[first:][: curses.LINES - heading]):
            screen.addnstr(row, 0, line, curses.COLS - 1)
        yield
    screen.move(1, 0)
    screen.insertln()
    screen.addstr("- a line between the others")
    yield
    screen.deleteln()
    yield
    screen.setscrreg(1, 2)
    screen.scroll(-1)
    yield


def gauges(screen: curses.window) -> Iterator[None]:
    """Colours, runs of one character, edits within a line, and the bottom right cell."""
    if curses.has_colors():
        curses.init_pair(1, curses.COLOR_YELLOW, curses.COLOR_BLUE)
        screen.attrset(curses.color_pair(1))
    screen.addstr(0, 0, "The tank holds water for three days")
    for level in (30, 12, 37):
        screen.addstr(1, 0, "[" + ("#" * level).ljust(38) + "]")
        screen.addstr(2, 30, f"{level}°C", curses.A_UNDERLINE)
        yield
    screen.insstr(0, 4, "big ")
    yield
    for _ in range(9):
        screen.delch(0, 4)
    yield
    screen.insstr(3, 0, "0123456789" * 4)
    yield


def main(screen: curses.window) -> None:
    program = {"boxes": boxes, "lists": lists, "gauges": gauges}[sys.argv[1]]
    for _ in program(screen):
        screen.getch()


locale.setlocale(locale.LC_ALL, "")
curses.wrapper(main)
