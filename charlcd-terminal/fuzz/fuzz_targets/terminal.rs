//! Any bytes, through the parser, the VT100 and the planner:
//! `cargo fuzz run --sanitizer none terminal -- -dict=fuzz/sequences.dict`.

#![no_main]

use std::convert::Infallible;
use std::ops::Range;

use charlcd_terminal::bus::{Bus, Connection, Op, Wiring};
use charlcd_terminal::font::{FULL, Font};
use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::lcd_ui::console::Console;
use charlcd_terminal::lcd_ui::grid::{Surface, Video};
use charlcd_terminal::ui::TextScreen;
use charlcd_terminal::{Error, LongLines, Position, Size, Switch, Terminal, module};
use embedded_hal::delay::DelayNs;

/// Panics if the console leaves the surface, or hands it a control.
#[derive(Debug, PartialEq)]
struct Cells(Vec<Vec<(char, Video)>>);

const BLANK: (char, Video) = (' ', Video::Normal);

impl Surface for Cells {
    fn size(&self) -> Size {
        Size::new(self.0[0].len() as u8, self.0.len() as u8)
    }

    fn font(&self) -> Option<&'static Font> {
        Some(&FULL)
    }

    fn put(&mut self, at: Position, character: char, video: Video) {
        assert!(!character.is_control());
        self.0[usize::from(at.row)][usize::from(at.column)] = (character, video);
    }

    fn put_plain(&mut self, at: Position, text: &[u8], video: Video) -> u8 {
        let cells = &mut self.0[usize::from(at.row)][at.column.into()..];
        let plain = text.iter().take_while(|byte| (b' '..=b'~').contains(byte));
        let stored = plain
            .zip(cells)
            .map(|(&byte, cell)| *cell = (byte.into(), video));
        stored.count() as u8
    }

    fn copy_cell(&mut self, from: Position, to: Position) {
        let (character, video) = self.0[usize::from(from.row)][usize::from(from.column)];
        self.put(to, character, video);
    }

    fn is_blank(&self, at: Position) -> bool {
        self.0[usize::from(at.row)][usize::from(at.column)] == BLANK
    }

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        self.0[usize::from(row)][columns.start.into()..columns.end.into()].fill(BLANK);
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        self.0[rows.start.into()..rows.end.into()].rotate_left(1);
        self.0[usize::from(rows.end - 1)].fill(BLANK);
    }

    fn saved_cell_len(&self) -> usize {
        4
    }

    fn save_cell(&self, at: Position, bytes: &mut [u8]) {
        let (character, _) = self.0[usize::from(at.row)][usize::from(at.column)];
        bytes.copy_from_slice(&u32::from(character).to_le_bytes());
    }

    fn restore_cell(&mut self, at: Position, bytes: &[u8]) {
        let code = u32::from_le_bytes(bytes.try_into().unwrap());
        self.put(at, char::from_u32(code).unwrap(), Video::Normal);
    }
}

struct Screen(Console, Cells);

impl TextScreen for Screen {
    type Surface = Cells;

    fn parts(&self) -> (&Console, &Cells) {
        (&self.0, &self.1)
    }

    fn parts_mut(&mut self) -> (&mut Console, &mut Cells) {
        (&mut self.0, &mut self.1)
    }
}

/// Counts the ops of the last flush.
struct Counter<'a>(&'a std::cell::Cell<usize>);

impl Connection for Counter<'_> {
    type Error = Infallible;

    fn wiring(&self) -> Wiring {
        Wiring::FOUR_BIT.with_second_enable()
    }
}

impl Bus for Counter<'_> {
    fn run(
        &mut self,
        ops: impl Iterator<Item = Op>,
        _: &mut impl DelayNs,
    ) -> Result<(), Error<Infallible>> {
        self.0.set(ops.count());
        Ok(())
    }
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}

fn run(setup: [u8; 4], write: impl FnOnce(&mut Screen)) -> (Cells, Position) {
    let [columns, rows, top, flags] = setup;
    let cells = Cells(vec![
        vec![BLANK; columns.max(1).into()];
        usize::from(rows % 12) + 1
    ]);
    let mut screen = Screen(Console::new(), cells);
    screen.set_scroll_region(top % 16..top / 16);
    screen.set_long_lines(if flags & 1 == 0 {
        LongLines::Wrap
    } else {
        LongLines::Cut
    });
    write(&mut screen);
    // Ends an unfinished character, as `from_utf8_lossy` does.
    screen.write_str("");
    let position = screen.position();

    screen.write_str("\x18\x1b[m\x1b[Hx");
    assert_eq!(
        screen.1.0[0][0],
        ('x', Video::Normal),
        "CAN ends every escape"
    );
    (screen.1, position)
}

fn new_vt100([_, rows, _, flags]: [u8; 4]) -> Vt100<Vec<u8>> {
    let vt100 = if flags & 2 == 0 {
        Vt100::logger()
    } else {
        Vt100::tty()
    };
    vt100
        .with_dev_lcd(Switch::from(flags & 4 == 0))
        .with_alternate_screen(vec![0; usize::from(rows) * 8])
}

/// What a VT100 shows of a stream, and the text that it finds there.
fn emulate<'a>(
    setup: [u8; 4],
    pieces: impl Iterator<Item = &'a [u8]>,
) -> (Cells, Position, String) {
    let (mut vt100, mut text) = (new_vt100(setup), String::new());
    let (cells, position) = run(setup, |screen| {
        for piece in pieces {
            vt100.write_and_inspect(screen, piece, |character| text.push(character));
            let (at, size) = (screen.position(), screen.size());
            assert!(at.column < size.columns && at.row < size.rows);
        }
        vt100.write_and_inspect(screen, b"\x18", |character| text.push(character));
    });
    assert!(!text.contains(char::is_control));

    let after_reset = |mut vt100: Vt100<Vec<u8>>| {
        run(setup, |screen| {
            vt100.write_bytes(screen, b"\x1bcq\tq\nq\x1b8\x1b[2C#\x1b[40b")
        })
    };
    assert_eq!(
        after_reset(vt100),
        after_reset(new_vt100(setup)),
        "a reset leaves no mode"
    );
    (cells, position, text)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&setup, bytes)) = data.split_first_chunk() else {
        return;
    };
    let pieces = || bytes.chunks(usize::from(setup[3] / 8) + 1);
    assert_eq!(
        run(setup, |screen| pieces()
            .for_each(|piece| screen.write_bytes(piece))),
        run(setup, |screen| screen
            .write_str(&String::from_utf8_lossy(bytes))),
    );

    let whole = String::from_utf8_lossy(bytes);
    assert_eq!(
        emulate(setup, pieces()),
        emulate(setup, [whole.as_bytes()].into_iter())
    );
    if !bytes.contains(&0x1B) {
        assert_eq!(
            run(setup, |screen| Vt100::logger().write_bytes(screen, bytes)),
            run(setup, |screen| screen.write_bytes(bytes)),
        );
    }

    let ops = std::cell::Cell::new(0);
    let module = module::MI4004D.with_font(&FULL).with_scrollback::<3>();
    let mut lcd = Terminal::new(module, Counter(&ops), NoDelay);
    lcd.screen().set_scroll_region(setup[2] % 4..setup[2] / 64);
    for piece in pieces() {
        lcd.screen().set_rows_back((piece[0] % 5).into());
        lcd.frame(|screen| screen.write_bytes(piece)).unwrap();
    }
    let mut vt100 = new_vt100(setup);
    for piece in pieces() {
        lcd.frame(|screen| vt100.write_bytes(screen, piece))
            .unwrap();
    }
    lcd.flush().unwrap();
    lcd.flush().unwrap();
    assert_eq!(ops.get(), 0, "a second flush sends nothing");
});
