//! The paths of the direct character driver.

use core::hint::black_box;

use charlcd_terminal::bus::{Bus, Chip, ReadBus};
use charlcd_terminal::module::Ms102004f;
use charlcd_terminal::{
    AnyModule, Direct, DotScroll, Glyph, Lines, Location, Shift, Switch, UserGlyph,
};
use stubs::Delay;
use ufmt::uwrite;

use crate::any;

/// Makes each call on a driver in any state.
macro_rules! call {
    ($lcd:ident: $($method:ident($($argument:expr),*);)*) => {$(
        black_box(black_box(&mut *$lcd).$method($(black_box($argument)),*).is_ok());
    )*};
}

/// Sends every instruction that all modules have.
pub fn write<M: AnyModule>(lcd: &mut Direct<M, impl Bus, Delay>) {
    black_box(uwrite!(black_box(&mut *lcd), "{} {}", any::<&str>(), any::<i32>()).is_ok());
    call! { lcd:
        init();
        clear();
        home();
        set_position(any(), any());
        set_address(Chip::First, any());
        write_str(any());
        write_codes(any());
        define_glyph(UserGlyph::G0, Glyph::from_rows(any()));
        write_cgram(any(), any());
        set_entry_mode(any());
        move_cursor(Shift::Left);
        shift_display(Shift::Left);
        set_display(Switch::On);
        set_cursor(Switch::On);
        set_cursor_style(any());
        set_backlight(Switch::On);
        send_instruction(any());
    }
}

/// Reads the module back.
pub fn read<M: AnyModule>(lcd: &mut Direct<M, impl ReadBus, Delay>) {
    call! { lcd: read(Chip::First, Location::AddressCounter); }
}

/// Sends what only the MS-10-2004F has.
pub fn extended(lcd: &mut Direct<Ms102004f, impl Bus, Delay>) {
    if let Some(scroll) = DotScroll::new(any()) {
        call! { lcd: set_dot_scroll(Lines::row(any()), scroll); }
    }
    call! { lcd:
        shift_lines(Lines::row(any()), Shift::Left);
        set_inverted(Switch::On);
        set_inverting_cursor(Switch::On);
        set_mirrored(Switch::On);
        define_blinking_glyph(UserGlyph::G0, Glyph::from_rows(any()), any());
        set_blinking(Switch::On);
        sleep();
        wake();
    }
}
