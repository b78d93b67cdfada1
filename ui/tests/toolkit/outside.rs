//! The source of `Bar` and `Pager`, compiled outside the crate, where nothing private is in reach.

#![allow(
    dead_code,
    unreachable_pub,
    reason = "the library's items are private here"
)]

#[path = "../../src/widgets/bar.rs"]
mod bar;
#[path = "../../src/widgets/pager.rs"]
mod pager;

use lcd_ui::{self as key, Key, MemoryScreen, Region};

#[test]
fn a_user_can_write_a_bar_and_a_pager() {
    let (mut screen, mut pager) = (MemoryScreen::<8, 2>::new(), pager::Pager::new());
    bar::Bar::new(3, 0..=4).draw(&mut screen, Region::row(0));
    pager.draw(&mut screen, Region::row(1), "Check the pump");
    screen.assert_lines(["██████", "Check"]);

    pager.handle(Key::Down);
    pager.draw(&mut screen, Region::row(1), "Check the pump");
    screen.assert_lines(["██████", "the pump"]);
}
