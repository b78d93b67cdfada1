//! Any bytes, through the parser and the planner: `cargo fuzz run --sanitizer none terminal`.

#![no_main]

use std::convert::Infallible;
use std::ops::Range;

use charlcd_terminal::bus::{Bus, Connection, Op, Wiring};
use charlcd_terminal::engine::{Engine, Surface, Video};
use charlcd_terminal::font::{FULL, Font};
use charlcd_terminal::{Error, LongLines, Position, Size, Terminal, module};
use embedded_hal::delay::DelayNs;

/// Panics if the engine leaves the surface, or hands it a control.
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

    fn erase(&mut self, row: u8, columns: Range<u8>) {
        self.0[usize::from(row)][columns.start.into()..columns.end.into()].fill(BLANK);
    }

    fn scroll_up(&mut self, rows: Range<u8>) {
        self.0[rows.start.into()..rows.end.into()].rotate_left(1);
        self.0[usize::from(rows.end - 1)].fill(BLANK);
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

fn run(setup: [u8; 4], write: impl FnOnce(&mut Engine, &mut Cells)) -> (Cells, Position) {
    let [columns, rows, top, flags] = setup;
    let mut cells = Cells(vec![
        vec![BLANK; columns.max(1).into()];
        usize::from(rows % 12) + 1
    ]);
    let mut engine = Engine::new();
    engine.set_scroll_region(cells.size(), top % 16..top / 16);
    engine.set_long_lines(if flags & 1 == 0 {
        LongLines::Wrap
    } else {
        LongLines::Cut
    });
    write(&mut engine, &mut cells);
    // Ends an unfinished character, as `from_utf8_lossy` does.
    engine.write_str(&mut cells, "");
    let position = engine.position();

    engine.write_str(&mut cells, "\x18\x1b[m\x1b[Hx");
    assert_eq!(cells.0[0][0], ('x', Video::Normal), "CAN ends every escape");
    (cells, position)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&setup, bytes)) = data.split_first_chunk() else {
        return;
    };
    let pieces = || bytes.chunks(usize::from(setup[3] / 8) + 1);
    assert_eq!(
        run(setup, |engine, cells| pieces()
            .for_each(|piece| engine.write_bytes(cells, piece))),
        run(setup, |engine, cells| engine
            .write_str(cells, &String::from_utf8_lossy(bytes))),
    );

    let ops = std::cell::Cell::new(0);
    let module = module::MI4004D.with_font(&FULL).with_scrollback::<3>();
    let mut lcd = Terminal::new(module, Counter(&ops), NoDelay);
    lcd.screen().set_scroll_region(setup[2] % 4..setup[2] / 64);
    for piece in pieces() {
        lcd.screen().set_rows_back((piece[0] % 5).into());
        lcd.frame(|screen| screen.write_bytes(piece)).unwrap();
    }
    lcd.flush().unwrap();
    lcd.flush().unwrap();
    assert_eq!(ops.get(), 0, "a second flush sends nothing");
});
