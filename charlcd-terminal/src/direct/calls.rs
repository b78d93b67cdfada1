//! The direct driver's calls for the instructions that every module has.
//!
//! These public calls are in a macro, unlike the terminal's. Most are several instructions with an
//! await after each, so plain twins would repeat the logic, and not only a signature.

use lcd_fonts::Glyph;
use lcd_ui::grid::{Switch, UserGlyph};

use super::counter::Counter;
use super::driver::Direct;
use super::entry_mode::EntryMode;
use crate::bus::twins::blocking_and_async;
use crate::bus::{Chip, Op};
use crate::controller::instruction::{CLEAR, ControllerByte, DDRAM_ADDRESS, HOME, MOVE_CURSOR};
use crate::controller::start::{Start, Trust};
use crate::controller::{CursorStyle, Lines, Location, Profile, Shift};
use crate::error::Error;
use crate::module::AnyModule;

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        impl<M: AnyModule, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
            /// Initialises the module from any state, and leaves it blank, with its settings as
            /// they were last chosen. At first the display and the backlight are on and the cursor
            /// is off.
            ///
            /// It may be called at the instant of power-on.
            pub $($async)? fn init(&mut self) -> Result<(), Error<B::Error>> {
                self.state.trust = Trust::NeedsStartUp(Start::Cold);
                self.ensure_ready()$(.$await)?
            }

            /// Blanks every cell, undoes the display shift and moves to the top left.
            pub $($async)? fn clear(&mut self) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                self.send_extras(Profile::prepare_home)$(.$await)??;
                self.send(self.state.to_all(CLEAR))$(.$await)??;
                // Clear sets the address to count up, and on some clones keeps the shift.
                self.send(self.state.to_all(self.state.entry_mode as u8))$(.$await)??;
                self.home()$(.$await)?
            }

            /// Undoes the display shift and moves to the top left.
            pub $($async)? fn home(&mut self) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                self.send_extras(Profile::prepare_home)$(.$await)??;
                self.send(self.state.to_all(HOME))$(.$await)??;
                self.send_extras(Profile::extras_write)$(.$await)??;
                self.set_position(0, 0)$(.$await)?
            }

            /// Moves the cursor to the cell that shows there while the display is not shifted.
            ///
            /// # Errors
            ///
            /// [`Error::NoSuchLocation`] if the module has no such cell.
            pub $($async)? fn set_position(
                &mut self,
                column: u8,
                row: u8,
            ) -> Result<(), Error<B::Error>> {
                let at = self.state.check_position(column, row)?;
                self.ensure_ready()$(.$await)??;
                let seek = self.state.seek(at);
                self.send(seek)$(.$await)??;
                self.switch_cursor_chip()$(.$await)?
            }

            /// Moves the cursor to any DDRAM address, such as one that only a shift brings into
            /// view. Text from there does not wrap, until a newline or
            /// [`set_position`](Self::set_position).
            ///
            /// # Errors
            ///
            /// [`Error::NoSuchLocation`] if there is no such controller, or no RAM at `address`.
            pub $($async)? fn set_address(
                &mut self,
                chip: Chip,
                address: u8,
            ) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                let seek = self.state.seek_address(chip, address)?;
                self.send(seek)$(.$await)??;
                self.switch_cursor_chip()$(.$await)?
            }

            /// Writes text at the cursor, by way of the module's ROM. What that lacks shows as `?`.
            ///
            /// `\n` goes to the start of the next row and `\r` to the start of this one. A full row
            /// goes on in the next, and the last in the first: nothing scrolls and nothing is
            /// erased. A [`UserGlyph`] shows its slot of CGRAM, as do `\x00` to `\x07`.
            #[inline(never)]
            pub $($async)? fn write_str(&mut self, text: &str) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                let mut text = text.as_bytes().iter();
                self.send_all(|state| state.next_of_text(&mut text))$(.$await)??;
                self.switch_cursor_chip()$(.$await)?
            }

            /// Writes raw character codes at the cursor. They go on in the controller's own order,
            /// into hidden RAM if the row ends.
            pub $($async)? fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                let mut codes = codes.iter();
                self.send_all(|state| Some(state.put(*codes.next()?)))$(.$await)?
            }

            /// Gives `name` a shape, in its own slot of CGRAM. The cursor stays where it is.
            pub $($async)? fn define_glyph(
                &mut self,
                name: UserGlyph,
                glyph: Glyph,
            ) -> Result<(), Error<B::Error>> {
                self.write_cgram(8 * name as u8, &glyph.rows())$(.$await)?
            }

            /// Writes dot rows to CGRAM from `address` on, which is eight times the code plus the
            /// row. The cursor stays where it is.
            ///
            /// # Errors
            ///
            /// [`Error::NoSuchLocation`] if the rows run past CGRAM's 64 bytes. None is then
            /// written.
            pub $($async)? fn write_cgram(
                &mut self,
                address: u8,
                rows: &[u8],
            ) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                self.state.check_cgram(address, rows)?;
                let mut writes = self.state.store_glyphs(address, rows);
                self.send_all(|_| writes.next())$(.$await)?
            }

            /// Chooses what moves after each character.
            pub $($async)? fn set_entry_mode(
                &mut self,
                mode: EntryMode,
            ) -> Result<(), Error<B::Error>> {
                self.state.entry_mode = mode;
                self.ensure_ready()$(.$await)??;
                self.send(self.state.to_all(mode as u8))$(.$await)?
            }

            /// Moves the cursor by one address.
            pub $($async)? fn move_cursor(&mut self, way: Shift) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                self.state.step_counter(way);
                let instruction = MOVE_CURSOR | way.bit();
                self.send(ControllerByte::instruction(self.state.chip(), instruction))$(.$await)?
            }

            /// Moves every line by one cell, round its ring of RAM. The cursor moves with its cell.
            pub $($async)? fn shift_display(&mut self, way: Shift) -> Result<(), Error<B::Error>> {
                self.shift(Lines::ALL, way)$(.$await)?
            }

            /// Shows or hides the whole picture, which is kept.
            pub $($async)? fn set_display(
                &mut self,
                display: Switch,
            ) -> Result<(), Error<B::Error>> {
                self.state.display = display;
                self.ensure_ready()$(.$await)??;
                self.send_display_control()$(.$await)?
            }

            /// Shows or hides the cursor.
            pub $($async)? fn set_cursor(&mut self, shown: Switch) -> Result<(), Error<B::Error>> {
                self.state.set_cursor(shown);
                self.ensure_ready()$(.$await)??;
                self.send_display_control()$(.$await)??;
                self.send_extras(Profile::extras_write)$(.$await)?
            }

            /// Chooses how the cursor looks while it is shown.
            pub $($async)? fn set_cursor_style(
                &mut self,
                style: CursorStyle,
            ) -> Result<(), Error<B::Error>> {
                self.state.set_cursor_style(style);
                self.ensure_ready()$(.$await)??;
                self.send_display_control()$(.$await)?
            }

            /// Switches the backlight, if the bus has a pin for it.
            pub $($async)? fn set_backlight(
                &mut self,
                backlight: Switch,
            ) -> Result<(), Error<B::Error>> {
                self.state.backlight = backlight;
                self.ensure_ready()$(.$await)??;
                self.run(Op::Backlight(backlight))$(.$await)?
            }

            /// Sends any instruction to every controller, and waits for it.
            ///
            /// The driver does not follow what it does. Text does not wrap afterwards, and the
            /// cursor may not come back from CGRAM or a read, until a call has set its position
            /// again.
            pub $($async)? fn send_instruction(
                &mut self,
                instruction: u8,
            ) -> Result<(), Error<B::Error>> {
                self.ensure_ready()$(.$await)??;
                self.state.counter.wrap_at = Counter::NO_WRAP;
                self.send(self.state.to_all(instruction))$(.$await)?
            }
        }

        impl<M: AnyModule, B: ReadBus, D: DelayNs> Direct<M, B, D, Mode> {
            /// Reads one byte from a controller. The cursor stays where it is.
            ///
            /// The data sheets warn that a display shift may go wrong after a read of CGRAM, so
            /// call [`home`](Self::home) between the two.
            ///
            /// # Errors
            ///
            /// [`Error::NoSuchLocation`], or [`Error::WriteOnly`].
            pub $($async)? fn read(
                &mut self,
                chip: Chip,
                location: Location,
            ) -> Result<u8, Error<B::Error>> {
                let (shape, timing) = (self.state.shape(), &self.state.layout.timing);
                let (query, address) = location.query(chip, shape, timing, self.bus.wiring())?;
                self.ensure_ready()$(.$await)??;
                self.state.trust.lose();
                if let Some(address) = address {
                    self.send(ControllerByte::instruction(chip, address))$(.$await)??;
                }
                let byte = Mode::run_query(query, &mut self.bus, &mut self.delay)$(.$await)??;
                if address.is_some() {
                    let parked = ControllerByte::instruction(chip, DDRAM_ADDRESS);
                    let back = if chip == self.state.chip() {
                        self.state.restore_address()
                    } else {
                        parked
                    };
                    self.send(back)$(.$await)??;
                }
                self.state.trust = Trust::InSync;
                Ok(byte)
            }
        }
    };
}

blocking_and_async!(io);
