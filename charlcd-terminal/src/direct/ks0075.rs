//! The direct driver's calls that only a KS0075 has.

use lcd_fonts::Glyph;
use lcd_ui::grid::{Switch, UserGlyph};

use super::driver::Direct;
use crate::bus::twins::blocking_and_async;
use crate::controller::{DotScroll, Flag, Ks0075, Lines, Motion, Profile, Shift};
use crate::error::Error;
use crate::module::AnyModule;

/// Which dots in one row of a glyph blink, on the MS-10-2004F.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Blink {
    /// None.
    #[default]
    Steady,
    /// The leftmost, if it is lit.
    LeftDot,
    /// All that are lit.
    Row,
}

macro_rules! io {
    ($($async:tt $await:tt)?) => {
        /// What only the MS-10-2004F has.
        impl<M: AnyModule<Controller = Ks0075>, B: Bus, D: DelayNs> Direct<M, B, D, Mode> {
            /// Moves `lines` by one cell, each round its own 20, and ends any dot scroll. An entry
            /// mode that moves the display moves these lines from now on.
            ///
            /// The data sheet does not say what a shifted line does when it is left out, so call
            /// [`home`](Self::home) before choosing other lines.
            pub $($async)? fn shift_lines(
                &mut self,
                lines: Lines,
                way: Shift,
            ) -> Result<(), Error<B::Error>> {
                self.shift(lines, way)$(.$await)?
            }

            /// Shows `lines` moved left by `scroll`, and all other lines in place. What shows in
            /// the last `dots / 5` cells, rounded up, is not documented.
            ///
            /// Nor is how it combines with a display shift, so call [`home`](Self::home) first if
            /// there is one.
            pub $($async)? fn set_dot_scroll(
                &mut self,
                lines: Lines,
                scroll: DotScroll,
            ) -> Result<(), Error<B::Error>> {
                self.state.extras.motion = match lines {
                    Lines::NONE => Motion::Shift(Lines::ALL),
                    _ => Motion::Scroll(lines, scroll),
                };
                self.send_modes()$(.$await)?
            }

            /// Reverse video for the whole glass.
            pub $($async)? fn set_inverted(
                &mut self,
                inverted: Switch,
            ) -> Result<(), Error<B::Error>> {
                self.state.extras.flags.set(Flag::Inverted, inverted);
                self.send_modes()$(.$await)?
            }

            /// Makes the cursor, while it is shown, a cell that alternates with its own inverse.
            pub $($async)? fn set_inverting_cursor(
                &mut self,
                inverting: Switch,
            ) -> Result<(), Error<B::Error>> {
                self.state.extras.flags.set(Flag::InvertingCursor, inverting);
                self.send_modes()$(.$await)?
            }

            /// Reverses the segment direction, which swaps the picture's left and right.
            pub $($async)? fn set_mirrored(
                &mut self,
                mirrored: Switch,
            ) -> Result<(), Error<B::Error>> {
                self.state.extras.flags.set(Flag::Mirrored, mirrored);
                self.send_modes()$(.$await)?
            }

            /// As [`define_glyph`](Self::define_glyph), with the dots that blink in each row.
            pub $($async)? fn define_blinking_glyph(
                &mut self,
                name: UserGlyph,
                glyph: Glyph,
                blinks: [Blink; 8],
            ) -> Result<(), Error<B::Error>> {
                let mut rows = glyph.rows();
                for (row, blink) in rows.iter_mut().zip(blinks) {
                    *row |= match blink {
                        Blink::Steady => 0,
                        Blink::LeftDot => Ks0075::BLINKING_LEFT_DOT,
                        Blink::Row => Ks0075::BLINKING_ROW,
                    };
                }
                self.write_cgram(8 * name as u8, &rows)$(.$await)?
            }

            /// Lets glyphs blink as they are defined, or holds them all steady. It starts on.
            pub $($async)? fn set_blinking(
                &mut self,
                blinking: Switch,
            ) -> Result<(), Error<B::Error>> {
                let steady = Switch::from(blinking == Switch::Off);
                self.state.extras.flags.set(Flag::SteadyGlyphs, steady);
                self.send_modes()$(.$await)?
            }

            /// Switches the display off and powers the controller down. Its RAM is kept.
            pub $($async)? fn sleep(&mut self) -> Result<(), Error<B::Error>> {
                self.state.extras.flags.set(Flag::Asleep, Switch::On);
                self.ensure_ready()$(.$await)??;
                self.send_display_control()$(.$await)??;
                self.send_extras(Profile::power_down)$(.$await)?
            }

            /// Ends [`sleep`](Self::sleep).
            pub $($async)? fn wake(&mut self) -> Result<(), Error<B::Error>> {
                self.state.extras.flags.set(Flag::Asleep, Switch::Off);
                self.ensure_ready()$(.$await)??;
                self.send_extras(|profile| profile.wake().or_else(|| profile.extras_write()))
                    $(.$await)??;
                self.send_display_control()$(.$await)?
            }
        }
    };
}

blocking_and_async!(io);
