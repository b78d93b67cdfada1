//! Either terminal as a ratatui `Backend`.

use std::error::Error;
use std::fmt::{self, Debug};

use charlcd_terminal::ui::{Align, TextScreen};
use charlcd_terminal::{AnyModule, Region, bus::Bus};
use ks0724_graphics::{SpiInterface, terminal};
use lcd_panel_sim::{Delay, Pin, Spi};
use ratatui::backend::{Backend, ClearType, WindowSize};
use ratatui::buffer::{Cell, CellWidth};
use ratatui::layout::{Position, Size};
use ratatui::style::Modifier;

/// Why a flush failed.
#[derive(Debug)]
pub struct FlushError(String);

impl fmt::Display for FlushError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Error for FlushError {}

/// A screen, and the way to send it.
pub trait Flushed {
    fn screen(&mut self) -> impl TextScreen;
    fn flush(&mut self) -> Result<(), FlushError>;
}

impl<M: AnyModule, B: Bus<Error: Debug>> Flushed for charlcd_terminal::Terminal<M, B, Delay> {
    fn screen(&mut self) -> impl TextScreen {
        self.screen()
    }

    fn flush(&mut self) -> Result<(), FlushError> {
        self.flush().map_err(|error| FlushError(error.to_string()))
    }
}

impl Flushed for terminal::Terminal<SpiInterface<Spi, Pin>, Delay> {
    fn screen(&mut self) -> impl TextScreen {
        self.screen()
    }

    fn flush(&mut self) -> Result<(), FlushError> {
        self.flush().map_err(|error| FlushError(error.to_string()))
    }
}

pub struct LcdBackend<T> {
    lcd: T,
    size: Size,
}

impl<T: Flushed> LcdBackend<T> {
    pub fn new(mut lcd: T) -> Self {
        let cells = lcd.screen().size();
        let size = Size::new(cells.columns.into(), cells.rows.into());
        Self { lcd, size }
    }
}

/// What is past the last cell stays past it.
fn narrow(place: u16) -> u8 {
    place.try_into().unwrap_or(u8::MAX)
}

impl<T: Flushed> Backend for LcdBackend<T> {
    type Error = FlushError;

    fn draw<'a, I: Iterator<Item = (u16, u16, &'a Cell)>>(
        &mut self,
        content: I,
    ) -> Result<(), FlushError> {
        let mut screen = self.lcd.screen();
        for (x, y, cell) in content {
            // ratatui leaves out the second cell of a wide character, so the field covers both.
            let columns = narrow(x)..narrow(x + cell.cell_width().max(1));
            let field = screen.field(Region::row(narrow(y)).with_columns(columns), Align::Left);
            let is_inverse = cell.modifier.contains(Modifier::REVERSED);
            let mut field = if is_inverse { field.inverse() } else { field };
            field.write_str(cell.symbol());
        }
        Ok(())
    }

    fn hide_cursor(&mut self) -> Result<(), FlushError> {
        self.lcd.screen().set_cursor(false);
        Ok(())
    }

    fn show_cursor(&mut self) -> Result<(), FlushError> {
        self.lcd.screen().set_cursor(true);
        Ok(())
    }

    fn get_cursor_position(&mut self) -> Result<Position, FlushError> {
        let at = self.lcd.screen().position();
        Ok(Position::new(at.column.into(), at.row.into()))
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> Result<(), FlushError> {
        let Position { x, y } = position.into();
        self.lcd.screen().set_position(narrow(x), narrow(y));
        Ok(())
    }

    fn clear(&mut self) -> Result<(), FlushError> {
        self.clear_region(ClearType::All)
    }

    fn clear_region(&mut self, part: ClearType) -> Result<(), FlushError> {
        self.lcd.screen().write_str(match part {
            ClearType::All => "\x1b[2J",
            ClearType::AfterCursor => "\x1b[J",
            ClearType::BeforeCursor => "\x1b[1J",
            ClearType::CurrentLine => "\x1b[2K",
            ClearType::UntilNewLine => "\x1b[K",
        });
        Ok(())
    }

    fn size(&self) -> Result<Size, FlushError> {
        Ok(self.size)
    }

    fn window_size(&mut self) -> Result<WindowSize, FlushError> {
        let dots = self.lcd.screen().cell_dots();
        let pixels = Size::new(
            self.size.width * u16::from(dots.columns),
            self.size.height * u16::from(dots.rows),
        );
        Ok(WindowSize {
            columns_rows: self.size,
            pixels,
        })
    }

    fn flush(&mut self) -> Result<(), FlushError> {
        self.lcd.flush()
    }
}
