//! The screen and its widgets, on any screen.

use core::hint::black_box;

use charlcd_terminal::lcd_ui::Vt100;
use charlcd_terminal::lcd_ui::grid::Video;
use charlcd_terminal::ui::{
    Align, Bar, BigDigits, Canvas, Glyph, Items, Key, LogView, Marquee, Menu, Number, Pager,
    Region, Sparkline, Spinner, Steps, TextEntry, TextScreen, UserGlyph,
};
use ufmt::uwrite;

use crate::any;

fn region() -> Region {
    Region::new(any(), any())
}

fn items(items: &mut Items<'_>) {
    let steps = Steps::of(any()).with_decimals(any()).with_unit(any());
    items.heading(any());
    items.action(any());
    items.toggle(any(), &mut any());
    items.choice::<u8>(any(), &mut any(), any());
    items.number::<i32>(any(), &mut any(), any()..=any(), steps);
    items.text(any(), &mut any::<TextEntry<8>>());
    items.submenu(any(), |items| items.back(any()));
}

/// Writes any bytes through a VT100 that is in any state.
fn emulate(screen: &mut impl TextScreen) {
    let mut vt100 = black_box(Vt100::tty().with_alternate_screen([0; 100]));
    black_box(Vt100::room_for(screen));
    vt100.write_bytes(screen, any());
    vt100.finish(screen);
}

/// Uses the screen's own calls and a VT100, and draws every widget.
pub fn draw(screen: &mut impl TextScreen) {
    let (key, saved) = (black_box(Key::Select), black_box(screen.save_cursor()));
    screen.reset();
    screen.restore_cursor(saved);
    screen.put(any(), any(), black_box(Video::Inverse));
    screen.define_glyph(black_box(UserGlyph::G0), Glyph::from_rows(any()));
    screen.set_rows_back(any());
    screen.words().write_str(any());
    emulate(screen);
    screen
        .field(region(), any::<Align>())
        .with_word_wrap()
        .inverse()
        .write_str(any());

    let number = black_box(Number::new(any::<i32>()));
    number.draw(screen, region());
    let _ = uwrite!(screen.writer(), "{}", number);
    Bar::new(any::<f32>(), any()..=any())
        .with_origin(any())
        .draw(screen, region());
    Sparkline::new(any::<&[u32]>(), any()..=any()).draw(screen, region());
    BigDigits::new(screen, region()).write_str(any());
    any::<Spinner>().draw(screen, region());
    black_box(
        black_box(Canvas::<2, 2>::new(any()))
            .draw(screen, region())
            .is_ok(),
    );

    let mut marquee = any::<Marquee>();
    marquee.tick();
    marquee.draw(screen, region(), any());
    marquee.draw_by_dots(screen, region(), any());

    let mut pager = any::<Pager>();
    pager.handle(key);
    pager.draw(screen, region(), any());

    let mut log = any::<LogView<100>>();
    log.write_str(any());
    log.handle(key);
    log.draw(screen, region());

    let mut menu = any::<Menu>();
    menu.handle(key, items);
    menu.draw(screen, region(), items);
}
