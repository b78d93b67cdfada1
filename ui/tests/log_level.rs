//! The log level is global, so this test has a program to itself.

use lcd_ui::Logger;
use log::{Level, LevelFilter, Log, Record};

#[test]
fn a_record_below_the_level_is_dropped() {
    for (filter, kept) in LevelFilter::iter().zip(["", "E", "EW", "EWI", "EWID", "EWIDT"]) {
        log::set_max_level(filter);
        let logger: Logger = Logger::new();
        Level::iter().for_each(|level| logger.log(&Record::builder().level(level).build()));
        let mut lines = String::new();
        logger.drain(&mut lines).unwrap();
        assert_eq!(lines.replace(" \n", ""), kept);
    }
}
