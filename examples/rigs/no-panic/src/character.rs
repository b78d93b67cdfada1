//! The main paths of charlcd-terminal.

use core::hint::black_box;

use charlcd_terminal::bus::{Bus, Chip, ReadBus};
use charlcd_terminal::module::{Controller, Ks0075};
use charlcd_terminal::ui::{
    Align, Bar, BigDigits, Canvas, Field, Marquee, Origin, Sparkline, Spinner, TextScreen,
};
use charlcd_terminal::{
    AnyModule, CursorStyle, DotScroll, Glyph, Lines, Location, LongLines, Region, Screen, Shift,
    Switch, Terminal, UserGlyph,
};
use stubs::Delay;
use ufmt::uwrite;

use crate::{any, graphic};

/// Initialises, writes, draws, flushes and recovers.
pub fn write<M: AnyModule>(lcd: &mut Terminal<M, impl Bus, Delay>) {
    black_box(black_box(&mut *lcd).init().is_ok());
    black_box(uwrite!(black_box(&mut *lcd), "{} {}", any::<&str>(), any::<i32>()).is_ok());
    black_box(core::fmt::Write::write_str(black_box(&mut *lcd), any()).is_ok());
    black_box(
        black_box(&mut *lcd)
            .frame(|screen| {
                text(screen);
                settings(screen);
                widgets(screen);
            })
            .is_ok(),
    );
    black_box(black_box(&mut *lcd).flush().is_ok());
    black_box(black_box(&mut *lcd).fallbacks().count());
    black_box(black_box(&mut *lcd).recover().is_ok());
    black_box(&mut *lcd).begin_recovery();
    black_box(black_box(&mut *lcd).flush_within(any()).ok());
}

/// Reads the module back.
pub fn read<M: AnyModule>(lcd: &mut Terminal<M, impl ReadBus, Delay>) {
    let (chip, location) = black_box((Chip::First, Location::AddressCounter));
    black_box(black_box(&mut *lcd).read(chip, location).ok());
    black_box(black_box(&mut *lcd).check().ok());
    black_box(black_box(&mut *lcd).check_within(any()).ok());
}

/// Uses what only the MS-10-2004F has.
pub fn extended(screen: &mut Screen<'_, Ks0075>) {
    screen.shift_lines(Lines::row(any()), black_box(Shift::Left));
    if let Some(scroll) = DotScroll::new(any()) {
        screen.set_dot_scroll(Lines::row(any()), scroll);
    }
    screen.define_blinking_glyph(black_box(UserGlyph::G0), Glyph::from_rows(any()));
    black_box(screen.blink(region()).is_ok());
}

fn region() -> Region {
    Region::new(any(), any())
}

fn text<C: Controller>(screen: &mut Screen<'_, C>) {
    screen.clear();
    screen.erase(region());
    screen.set_position(any(), any());
    screen.write_str(any());
    screen.write_bytes(any());
    screen.write_literal(any());
    screen.define_glyph(black_box(UserGlyph::G0), Glyph::from_rows(any()));
}

fn settings<C: Controller>(screen: &mut Screen<'_, C>) {
    screen.set_scroll_region(any());
    screen.set_long_lines(any::<LongLines>());
    screen.set_cursor(black_box(Switch::On));
    screen.set_cursor_style(any::<CursorStyle>());
    screen.set_display(black_box(Switch::On));
    screen.set_backlight(black_box(Switch::On));
    screen.set_rows_back(any());
    screen.page_up();
    screen.page_down();
}

fn widgets<C: Controller>(screen: &mut Screen<'_, C>) {
    Bar::new(any::<i32>(), any()..=any())
        .with_origin(any::<Origin>())
        .draw(screen, region());
    Sparkline::new(any::<&[i32]>(), any()..=any()).draw(screen, region());
    BigDigits::new(screen, region()).write_str(any());
    Field::new(screen, region(), black_box(Align::Right)).write_str(any());

    let mut spinner = black_box(Spinner::new());
    spinner.tick();
    spinner.draw(screen, region());

    let mut marquee = any::<Marquee>();
    marquee.tick();
    marquee.draw(screen, region(), any());
    marquee.draw_by_dots(screen, region(), any());

    let mut canvas = black_box(Canvas::<4, 2>::new(screen.cell_dots()));
    graphic::draw(&mut canvas);
    black_box(canvas.draw(screen, region()).is_ok());
}
