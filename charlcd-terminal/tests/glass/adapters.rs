//! `log` and `embedded-io`.

use charlcd_terminal::Logger;
use lcd_panel_sim::Failure;
use log::{Level, Log, Record};

fn log(logger: &impl Log, level: Level, text: &str) {
    log::set_max_level(log::LevelFilter::Trace);
    logger.log(
        &Record::builder()
            .level(level)
            .args(format_args!("{text}"))
            .build(),
    );
}

#[test]
fn the_logger_keeps_the_newest_lines_from_many_threads() {
    let logger = Logger::<3, 12>::new();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..100).for_each(|_| log(&logger, Level::Debug, "noise")));
        }
    });
    log(&logger, Level::Error, "cut short\x1b[31m");
    log(&logger, Level::Info, "ééééééééé");
    assert_eq!(logger.dropped(), 399);

    let mut rig = pair!(HD44780_20X4).rig();
    logger.drain(&mut rig.lcd).unwrap();
    rig.shows(&["D noise", "E cut short", "I ééééé"]);
}

#[test]
fn logged_data_cannot_erase_the_log() {
    let logger: Logger = Logger::new();
    log(&logger, Level::Error, "pump failed");
    log(&logger, Level::Info, "ab\rc\x08d\x1b[1;1H\x1b[K\x0c\x1b]0;");
    log(&logger, Level::Info, "\x1b[31mred\x1b[0m\r\na\tb");
    let mut rig = pair!(HD44780_20X4).rig();
    logger.drain(&mut rig.lcd).unwrap();
    rig.shows(&["E pump failed", "I abcd", "I red", "a       b"]);
}

#[test]
fn the_drain_after_a_failed_one_shows_its_line() {
    let logger: Logger = Logger::new();
    let mut rig = pair!(MI1602M).rig();
    log(&logger, Level::Error, "last words");
    rig.panel.fail_from_operation(0, Failure::Before);
    logger.drain(&mut rig.lcd).unwrap_err();
    logger.drain(&mut rig.lcd).unwrap_err();
    rig.panel.heal();
    logger.drain(&mut rig.lcd).unwrap();
    rig.panel.assert_lines(["E last words", ""]);
}

#[test]
fn the_bus_runs_outside_the_critical_section() {
    static LOGGER: Logger = Logger::new();
    let mut rig = pair!(MI1602M).rig();
    let mut interrupt = Some(|| log(&LOGGER, Level::Warn, "meanwhile"));
    // Another thread could not log while this one held the critical section.
    rig.panel.on_write(move |_| {
        if let Some(interrupt) = interrupt.take() {
            std::thread::spawn(interrupt).join().unwrap();
        }
    });
    log(&LOGGER, Level::Info, "first");
    LOGGER.drain(&mut rig.lcd).unwrap();
    rig.shows(&["I first", "W meanwhile"]);
}

#[test]
fn uart_bytes_may_come_one_at_a_time() {
    let mut rig = pair!(MI1602M).rig();
    for byte in "Łódź\r\n".bytes().chain(*b"\xFFok") {
        embedded_io::Write::write_all(&mut rig.lcd, &[byte]).unwrap();
        embedded_io::Write::flush(&mut rig.lcd).unwrap();
    }
    rig.shows(&["Łódź", "?ok"]);
}

#[test]
fn write_with_embedded_io_is_on_the_glass_when_it_returns() {
    use embedded_io::{Write, WriteFmtError};
    let mut rig = pair!(MI1602M).rig();
    let degrees = 21;
    writeln!(rig.lcd, "{degrees}°C").unwrap();
    rig.shows(&["21°C"]);

    rig.panel.fail_operation(0, Failure::Before);
    assert!(matches!(
        write!(rig.lcd, "kept"),
        Err(WriteFmtError::Other(_))
    ));
    write!(rig.lcd, "!").unwrap();
    rig.shows(&["21°C", "kept!"]);
}
