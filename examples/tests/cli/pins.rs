//! `--pins`, on the simulated module.

use crate::errors::refuses;
use crate::program::output;

#[test]
fn every_expander_takes_any_wiring() {
    for bus in ["", " --bus mcp23008", " --bus mcp23017", " --bus 74hc595"] {
        for (module, pins) in [
            ("mi1602m", "d4,d5,d6,d7,rs,rw,nc,e"),
            ("mi4004d", "E2,D7,RS,D5,BL-LOW,D4,E,D6"),
        ] {
            let arguments = format!("text --dump text --module {module} --pins {pins}{bus}");
            let shown = output(&arguments, "one\ntwo");
            assert_eq!(shown.split_whitespace().collect::<Vec<_>>(), ["one", "two"]);
        }
    }
}

#[test]
fn a_wrong_wiring_says_what_to_do() {
    for (module, pins, advice) in [
        ("mi1602m", "rs,e,d4,d5,d6,d7", "all eight"),
        ("mi1602m", "rs,rw,en,bl,d4,d5,d6,d7", "`en` is none of rs,"),
        ("mi1602m", "rs,bl-low,e,bl,d4,d5,d6,d7", "bl is on two"),
        ("mi1602m", "rs,rw,nc,bl,d4,d5,d6,d7", "each need a pin"),
        ("mi1602m", "rs,e2,e,bl,d4,d5,d6,d7", "write nc for e2"),
        ("mi4004d", "rs,rw,e,bl,d4,d5,d6,d7", "give e2 a pin"),
        ("mini12864", "rs,rw,e,bl,d4,d5,d6,d7", "leave out --pins"),
    ] {
        refuses(
            &format!("text --module {module} --pins {pins}"),
            b"",
            advice,
        );
    }
}
