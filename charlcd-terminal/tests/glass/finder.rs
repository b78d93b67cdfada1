//! Finding a backpack.

use charlcd_terminal::bus::{Backpack, I2cClock, PinMap};
use charlcd_terminal::find::{ExpanderChip, FindError, Finder, Found};
use charlcd_terminal::{Direct, module};
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::I2c;
use lcd_panel_sim::Line::{self, *};
use lcd_panel_sim::Register::Instruction;
use lcd_panel_sim::ViolationKind::Contention;
use lcd_panel_sim::{self as sim, BusError, Failure, Model, Panel, Quirk};

use crate::rig::block_on;

const COMMON: [Line; 8] = [Rs, Rw, E, Backlight, D4, D5, D6, D7];
const MJKDZ: [Line; 8] = [D4, D5, D6, D7, E, Rw, Rs, Backlight];
const LCDXIO: [Line; 8] = [D4, D5, D6, D7, Rs, Rw, E, Backlight];

fn joy_it() -> sim::Backpack {
    let pins = [D4, D5, D6, D7, Rs, Rw, Backlight, E];
    sim::Backpack::PCF8574.with_pins(pins.map(|line| (line != Backlight).then_some(line)))
}

type Outcome = Result<Found, FindError<BusError>>;

fn find(panel: &Panel, board: sim::Backpack) -> Outcome {
    Finder::new().find(&mut panel.i2c(board, 100_000), &mut panel.delay())
}

fn write(panel: &Panel, bus: Backpack<sim::I2c>, text: &str) {
    let mut lcd = Direct::new(module::MI4002G, bus, panel.delay());
    lcd.write_str(text).and_then(|()| lcd.home()).unwrap();
}

fn unknown_wiring(address: u8, chip: ExpanderChip) -> Outcome {
    Err(FindError::UnknownWiring { address, chip })
}

#[test]
fn every_known_wiring_is_found_at_every_address_cold_and_warm() {
    let addresses = (0x20..=0x27).chain(0x38..=0x3F).filter(|&it| it != 0x3E);
    for (address, pins) in addresses.flat_map(|it| [COMMON, MJKDZ, LCDXIO].map(|pins| (it, pins))) {
        let panel = Panel::new(Model::MI4002G.variant(address.into()));
        let board = sim::Backpack::PCA8574.with_address(address).with_pins(pins);
        let khz = if address % 2 == 0 { 100 } else { 400 };
        let mut i2c = panel
            .i2c(board, u32::from(khz) * 1000)
            .with_longest_write(32);
        let found = Finder::new().find(&mut i2c, &mut panel.delay()).unwrap();
        assert_eq!((found.address(), found.backlight()), (address, Some(High)));
        let bus = || {
            found.bus(
                panel.i2c(board, u32::from(khz) * 1000),
                I2cClock::from_khz(khz),
            )
        };

        // Solid blocks are the hardest to read back, since they pull no pin low.
        write(&panel, bus(), &"█".repeat(40));
        let again = block_on(Finder::new().find_async(&mut i2c, &mut panel.delay()));
        assert_eq!(again, Ok(found));
        write(&panel, bus(), "found");
        panel.assert_lines(["found", ""]);
        assert!(panel.backlight());
        panel.assert_no_violations();
    }
}

#[test]
fn it_finds_the_usual_board_behind_a_ks0075_or_after_noise() {
    for (model, seed) in [Model::MS_10_2004F, Model::MI1602M]
        .into_iter()
        .cycle()
        .zip(0..24)
    {
        let panel = Panel::new(model.variant(seed));
        if seed >= 4 {
            panel.scramble_registers(seed);
            panel.scramble_ram(seed);
        }
        let found = find(&panel, sim::Backpack::PCF8574).unwrap();
        assert_eq!(found.pin_map(), PinMap::COMMON);
    }
}

#[test]
fn no_known_board_sees_a_violation_wherever_its_counter_stands() {
    let usual = sim::Backpack::PCF8574;
    for board in [
        usual,
        usual.with_backlight_fet(),
        usual.with_active_low_backlight(),
        usual.with_pins(MJKDZ).with_active_low_backlight(),
        usual.with_pins(LCDXIO).with_active_low_backlight(),
        joy_it(),
    ] {
        for (seed, model) in (0..16).zip([Model::MI4002G, Model::MS_10_2004F].iter().cycle()) {
            let panel = Panel::new(model.variant(seed));
            let found = find(&panel, board).unwrap();
            panel.inject(Instruction, &[0x80 | ((seed * 0x1D) as u8 & 0x4F)]);
            assert_eq!(find(&panel, board), Ok(found));
            panel.assert_no_violations();

            panel.scramble_registers(seed);
            assert_eq!(find(&panel, board), Ok(found));
        }
    }
}

#[test]
fn joy_it_s_board_shows_text_and_has_no_backlight_pin() {
    let panel = Panel::new(Model::MI4002G);
    let found = find(&panel, joy_it()).unwrap();
    assert_eq!(
        found.with_backlight(Low).to_string(),
        "a PCF8574 at 0x27, with RS on P4, R/W on P5, E on P7 and data on P0 to P3; \
         no pin switches the backlight"
    );
    let bus = found.bus(panel.i2c(joy_it(), 100_000), I2cClock::STANDARD);
    write(&panel, bus, "RB-LCD");
    panel.assert_lines(["RB-LCD", ""]);
    panel.assert_no_violations();
}

#[test]
fn a_backlight_whose_pin_reads_high_is_lit_as_such_boards_are_sold() {
    let usual = sim::Backpack::PCF8574;
    let with_pnp = |pins| usual.with_pins(pins).with_active_low_backlight();
    for (board, level) in [
        (usual.with_backlight_fet(), None),
        (with_pnp(MJKDZ), Some(Low)),
        (with_pnp(LCDXIO), Some(Low)),
    ] {
        let panel = Panel::new(Model::MI4002G);
        let found = find(&panel, board).unwrap();
        assert_eq!(found.backlight(), level);
        assert_eq!(
            found.to_string().contains("cannot be told"),
            level.is_none()
        );
        let bus = found.bus(panel.i2c(board, 100_000), I2cClock::STANDARD);
        write(&panel, bus, "text");
        panel.assert_lines(["text", ""]);
        assert!(panel.backlight());
    }
    let map = |board, lit| {
        let found = find(&Panel::new(Model::MI4002G), board).unwrap();
        found.with_backlight(lit).pin_map()
    };
    assert_eq!(map(usual.with_backlight_fet(), High), PinMap::COMMON);
    assert_eq!(map(with_pnp(MJKDZ), Low), PinMap::MJKDZ);
}

#[test]
fn any_other_order_of_the_data_pins_is_refused() {
    let orders = (0..256).map(|n| [0, 2, 4, 6].map(|shift| n >> shift & 3));
    let orders = orders.filter(|order| (0..4).all(|pin| order.contains(&pin)));
    for order in orders.filter(|order| *order != [0, 1, 2, 3]) {
        for (mut pins, first) in [(COMMON, 4), (MJKDZ, 0)] {
            pins[first..][..4].copy_from_slice(&order.map(|pin| [D4, D5, D6, D7][pin]));
            let outcome = find(
                &Panel::new(Model::MI1602M),
                sim::Backpack::PCF8574.with_pins(pins),
            );
            assert_eq!(
                outcome,
                unknown_wiring(0x27, ExpanderChip::Pcf8574),
                "{pins:?}"
            );
        }
    }
}

#[test]
fn with_read_write_grounded_only_the_address_is_told() {
    let board = sim::Backpack::PCF8574;
    let without = |pins: [Line; 8]| board.with_pins(pins.map(|line| (line != Rw).then_some(line)));
    for (model, board, map) in [
        (Model::MI4002G, without(COMMON), PinMap::COMMON),
        (Model::MI4002G, without(MJKDZ), PinMap::MJKDZ),
        (
            Model::MI4002G,
            board.with_second_enable(),
            PinMap::COMMON_40X4,
        ),
    ] {
        let panel = Panel::new(model);
        assert_eq!(
            find(&panel, board),
            unknown_wiring(0x27, ExpanderChip::Pcf8574)
        );
        assert!(!panel.violation_kinds().contains(&Contention));
        let bus = Backpack::pcf8574(panel.i2c(board, 100_000), 0x27, I2cClock::STANDARD);
        write(&panel, bus.with_pin_map(map), "by hand");
        panel.assert_lines(["by hand", ""]);
    }
}

#[test]
fn an_mcp_is_named_and_none_of_its_pins_moves() {
    use ExpanderChip::{Mcp23008, Mcp23017};
    let setups: [(_, _, &[[u8; 2]]); 6] = [
        (sim::Backpack::MCP23008, Mcp23008, &[]),
        (
            sim::Backpack::MCP23008,
            Mcp23008,
            &[[0x09, 0x80], [0x00, 0x00]],
        ),
        (
            sim::Backpack::MCP23008,
            Mcp23008,
            &[[0x05, 0x20], [0x00, 0x00]],
        ),
        (sim::Backpack::MCP23017, Mcp23017, &[]),
        (
            sim::Backpack::MCP23017,
            Mcp23017,
            &[[0x00, 0x1F], [0x0C, 0x1F], [0x01, 0x00]],
        ),
        (
            sim::Backpack::MCP23017,
            Mcp23017,
            &[[0x0A, 0x20], [0x01, 0x00]],
        ),
    ];
    for (board, chip, writes) in setups {
        let panel = Panel::new(Model::MI1602M);
        let mut i2c = panel.i2c(board, 100_000);
        writes
            .iter()
            .for_each(|bytes| i2c.write(0x20, bytes).unwrap());
        let levels = || COMMON.map(|line| panel.is_high(line));
        let before = levels();
        assert_eq!(
            find(&panel, board),
            unknown_wiring(0x20, chip),
            "{writes:?}"
        );
        assert_eq!((levels(), panel.counters().writes()), (before, 0));
        panel.assert_no_violations();
    }
}

#[test]
fn a_controller_with_its_own_i2c_is_pointed_out_and_not_hung() {
    let st7036 = Model::st7036(20, 2).with_i2c_address(0x3C);
    for (model, error) in [
        (
            Model::aip31068(16, 2),
            FindError::AnswersWrites { address: 0x3E },
        ),
        (st7036, FindError::AnswersWrites { address: 0x3C }),
        (
            st7036.with_quirk(Quirk::ReadsAreAcknowledged),
            FindError::UnknownChip { address: 0x3C },
        ),
    ] {
        let panel = Panel::new(model);
        let outcome = Finder::new().find(&mut panel.native_i2c(100_000), &mut panel.delay());
        assert_eq!((outcome, panel.counters().writes()), (Err(error), 0));
        panel.assert_no_violations();
    }
}

#[test]
fn an_address_that_is_named_may_be_any() {
    for address in [0x3E, 0x4E] {
        let panel = Panel::new(Model::MI1602M);
        let mut i2c = panel.i2c(sim::Backpack::PCF8574.with_address(address), 100_000);
        let mut find = |finder: Finder| finder.find(&mut i2c, &mut panel.delay());
        assert!(find(Finder::new()).is_err());
        assert_eq!(find(Finder::at(address)).unwrap().address(), address);
        assert_eq!(find(Finder::at(0x9C)), Err(FindError::NotAnAddress(0x9C)));
    }
}

#[test]
fn no_answer_keeps_a_cause_that_says_more() {
    let panel = Panel::new(Model::MI1602M);
    panel.disconnect();
    assert_eq!(
        find(&panel, sim::Backpack::PCF8574),
        Err(FindError::NoAnswer { cause: None })
    );
    panel.fail_from_operation(0, Failure::Before);
    let error = find(&panel, sim::Backpack::PCF8574).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("no chip answered (Injected); check")
    );
}

#[test]
fn a_failure_at_any_operation_never_gives_a_wrong_answer() {
    let board = sim::Backpack::PCF8574.with_pins(MJKDZ);
    let healthy = Panel::new(Model::MI1602M);
    let found = find(&healthy, board);
    for point in 0..healthy.counters().operations {
        for failure in Failure::SWEEP {
            let panel = Panel::new(Model::MI1602M);
            panel.fail_operation(point, failure);
            let outcome = find(&panel, board);
            assert!([found, Err(FindError::Bus(BusError::Injected))].contains(&outcome));
            assert_eq!(find(&panel, board), found, "{failure:?} at {point}");
        }
    }
}
