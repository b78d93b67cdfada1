//! What the compact terminal does beside showing the terminal's dots.

use core::fmt::Write;

use ks0724_graphics::module::{self, Module};
use ks0724_graphics::terminal::ui::{Bar, Region};
use ks0724_graphics::terminal::{CompactTerminal, TextScreen};
use ks0724_graphics::{Display, Error, SendSpiInterface, Switch, ValueError};
use lcd_panel_sim::{Delay, Dots, Failure, Line, Model, Panel, Pin};

use crate::common::{Bus, block_on, log_line, wire_compact};

fn started<const W: usize, const P: usize>(
    module: Module<W, P>,
    model: Model,
) -> (Panel, CompactTerminal<Bus, Delay, Pin, W, P>) {
    let panel = Panel::new(model);
    let mut terminal = wire_compact(&panel, module).with_reset(panel.pin(Line::Reset));
    terminal.init().unwrap();
    (panel, terminal)
}

fn mi10065a_g() -> (Panel, CompactTerminal<Bus, Delay, Pin>) {
    started(module::MI10065A_G, Model::MI10065A_G)
}

#[test]
fn a_scroll_sends_only_the_new_row() {
    fn check<const W: usize, const P: usize>(module: Module<W, P>, model: Model) {
        let (panel, mut terminal) = started(module, model);
        for n in 0..30 {
            panel.reset_counters();
            writeln!(terminal, "{}", log_line(n)).unwrap();
            // An address, the longest line and the start line.
            assert!(panel.counters().bus_bytes <= 3 + 14 * 6 + 1);
        }
        panel.assert_lines((30 - P.min(8)..30).map(log_line));
    }
    check(module::MI10065A_G, Model::MI10065A_G);
    check(module::DOGM132, Model::DOGM132);
}

#[test]
fn a_flush_sends_only_the_cells_that_changed() {
    let (panel, mut terminal) = mi10065a_g();
    write!(terminal, "Flow 58 l/min").unwrap();
    panel.reset_counters();
    write!(terminal, "\rFlow 59 l/min").unwrap();
    terminal.flush().unwrap();
    assert_eq!(panel.counters().bus_bytes, 3 + 6);
    panel.assert_lines(["Flow 59 l/min"]);
}

#[test]
fn an_escape_is_text_unless_it_was_asked_for() {
    let (panel, mut terminal) = mi10065a_g();
    ufmt::uwrite!(terminal, "\x1B[7m{}", 21).unwrap();
    panel.assert_lines(["[7m21"]);
}

#[test]
fn a_bar_is_made_of_solid_cells() {
    let (panel, mut terminal) = mi10065a_g();
    let bar = Bar::new(55, 0..=100);
    terminal
        .frame(|screen| bar.draw(screen, Region::new(2..12, 1..3)))
        .unwrap();
    let is_lit = |x, y| (12..42).contains(&x) && (8..24).contains(&y);
    panel.assert_dots(Dots::from_fn(100, 65, is_lit));
}

#[test]
fn turning_it_over_keeps_the_text() {
    let (panel, mut terminal) = started(module::DOGM128, Model::DOGM128);
    (0..11).for_each(|n| writeln!(terminal, "{}", log_line(n)).unwrap());
    let upright = panel.dots();

    terminal.set_upside_down(Switch::On);
    terminal.flush().unwrap();
    panel.assert_dots(Dots::from_fn(128, 64, |x, y| upright.get(127 - x, 63 - y)));
    terminal.set_upside_down(Switch::Off);
    terminal.flush().unwrap();
    panel.assert_dots(upright);
    panel.assert_no_violations();
}

#[test]
fn a_recovery_mends_every_dot_and_register() {
    let (panel, mut terminal) = mi10065a_g();
    terminal.set_contrast(17).unwrap();
    assert_eq!(terminal.set_contrast(64), Err(ValueError::Contrast));
    (0..11).for_each(|n| writeln!(terminal, "{}", log_line(n)).unwrap());
    let dots = panel.dots();

    panel.scramble_ram(1);
    panel.scramble_registers(1);
    terminal.recover().unwrap();
    panel.assert_dots(dots);
    assert_eq!(panel.glass().graphic_registers().contrast, 17);
    assert_eq!(terminal.contrast(), 17);
}

#[test]
fn a_failed_write_keeps_its_text_and_its_cause() {
    let (panel, mut terminal) = mi10065a_g();
    panel.fail_operation(1, Failure::SWEEP[0]);
    assert!(write!(terminal, "kept").is_err());
    assert!(matches!(terminal.take_error(), Some(Error::Bus(_))));
    assert!(terminal.take_error().is_none());
    write!(terminal, "!").unwrap();
    panel.assert_lines(["kept!"]);
}

#[test]
fn a_module_that_is_out_of_range_is_sent_nothing() {
    let panel = Panel::new(Model::MI10065A_G);
    let mut terminal = wire_compact(&panel, module::MI10065A_G.with_first_segment(200));
    assert!(matches!(
        terminal.flush(),
        Err(Error::Value(ValueError::FirstSegment))
    ));
    assert_eq!(panel.counters().operations, 0);
}

#[test]
fn its_parts_can_make_a_display() {
    let (panel, mut terminal) = mi10065a_g();
    write!(terminal, "Booting").unwrap();
    assert_eq!(terminal.screen().position().column, 7);
    let parts = terminal.release();
    panel.assert_lines(["Booting"]);

    let display = Display::new(module::MI10065A_G, parts.interface, parts.delay);
    display.with_reset(parts.reset).init().unwrap();
    panel.assert_lines([""]);
}

#[test]
fn async_writes_wait_for_a_flush_that_is_send() {
    let panel = Panel::new(Model::MI10065A_G);
    let bus = SendSpiInterface::new(panel.spi(4_000_000), panel.pin(Line::Rs));
    let mut terminal = CompactTerminal::new(module::MI10065A_G, bus, panel.delay()).into_async();
    write!(terminal, "{} ", 1).unwrap();
    let Ok(()) = ufmt::uwrite!(terminal, "{} ", 2);
    assert_eq!(panel.counters().operations, 0);

    let frame = terminal.frame(|screen| write!(screen, "3"));
    std::thread::scope(|scope| scope.spawn(|| block_on(frame).unwrap()).join().unwrap());
    panel.assert_lines(["1 2 3"]);
}
