//! An error at every operation, a restart at every operation and a dropped future at every await.
//!
//! Each fault point replays the session, so the whole sweep takes minutes. It runs with
//! `FULL_SWEEP=1`; otherwise a prime stride picks about a dozen points of each kind, on a share of
//! each module's links.

#[macro_use]
mod rig;

use charlcd_terminal::module::{self, Supply};
use charlcd_terminal::{AnyModule, font};
use lcd_panel_sim::Model;
use rig::faults::{Pace, Sweep};
use rig::script::Scripted;
use rig::{Link, Pair};

/// Runs `faults` on every link of the module, and counts them.
fn sweep<M: AnyModule<Controller: Scripted>>(
    pair: Pair<M>,
    pace: Pace,
    faults: fn(&Sweep<M>) -> usize,
) -> usize {
    let links: Vec<_> = pair.sampled_links().map(|(link, _)| link).collect();
    sweep_on(&links, &pair, pace, faults)
}

fn sweep_on<M: AnyModule<Controller: Scripted>>(
    links: &[Link],
    pair: &Pair<M>,
    pace: Pace,
    faults: fn(&Sweep<M>) -> usize,
) -> usize {
    let points = links.iter().zip(0..).map(|(&link, seed)| {
        let mut pair = pair.variant(seed);
        if matches!(link, Link::Polled4 | Link::Polled8) {
            // Thousands of identical polls would add nothing but time.
            pair.model = pair
                .model
                .with_oscillator_hz(5_000_000)
                .with_clear_time(std::time::Duration::from_micros(5));
        }
        let reads = link.reads(pair.model);
        faults(&Sweep {
            reads,
            pair,
            link,
            pace,
        })
    });
    points.sum()
}

fn whole<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) -> usize {
    sweep(pair, Pace::Whole, Sweep::terminal)
}

#[test]
fn the_named_modules_converge_after_every_fault() {
    let points: usize = named_modules!(whole).iter().sum();
    println!("named modules: {points} fault points");
}

#[test]
fn the_generic_modules_converge_after_every_fault() {
    let points: usize = generic_modules!(whole).iter().sum();
    println!("generic modules: {points} fault points");
}

#[test]
fn slices_converge_after_every_fault() {
    let points = sweep(pair!(MI4004D), Pace::Sliced, Sweep::terminal)
        + sweep(pair!(MS_10_2004F), Pace::Sliced, Sweep::terminal);
    println!("slices: {points} fault points");
}

#[test]
fn the_direct_driver_converges_after_every_fault() {
    fn direct<M: AnyModule<Controller: Scripted>>(pair: Pair<M>) -> usize {
        sweep(pair, Pace::Whole, Sweep::direct)
    }
    let points: usize = named_modules!(direct).iter().sum();
    println!("direct driver: {points} fault points");
}

/// Its start-up and its buses are the direct driver's, so a few of each kind are enough.
#[test]
fn the_compact_terminal_converges_after_every_fault() {
    fn compact<M: AnyModule<Controller: Scripted>>(links: &[Link], pair: Pair<M>) -> usize {
        sweep_on(links, &pair, Pace::Whole, Sweep::compact)
    }
    let st7032 = pair!(
        Model::st7032(16, 2).with_five_volt_limits(),
        module::st7032::<16, 2>(Supply::V5)
    );
    let points = compact(&[Link::Gpio4, Link::Pcf8574, Link::Hc595], pair!(MI1602M))
        + compact(&[Link::Gpio8, Link::Pcf8574], pair!(MI4004D))
        + compact(&[Link::Serial, Link::Mcp23008], pair!(MS_10_2004F))
        + compact(&[Link::Native(100)], st7032);
    println!("compact terminal: {points} fault points");
}

/// Sweeps the terminal and the direct driver.
fn both_drivers<M: AnyModule<Controller: Scripted>>(links: &[Link], pair: &Pair<M>) -> usize {
    sweep_on(links, pair, Pace::Whole, Sweep::terminal)
        + sweep_on(links, pair, Pace::Whole, Sweep::direct)
}

#[test]
fn other_controllers_converge_after_every_fault() {
    let aip31068 = pair!(
        Model::aip31068(16, 2),
        module::aip31068::<16, 2>().with_font(&font::FULL)
    );
    let st7036 = pair!(
        Model::st7036(16, 3),
        module::st7036::<16, 3>(Supply::V3_3).with_font(&font::FULL)
    );
    let st7032 = pair!(
        Model::st7032(16, 2).with_five_volt_limits(),
        module::st7032::<16, 2>(Supply::V5).with_font(&font::FULL)
    );
    let ws0010 = pair!(Model::ws0010(16, 2), rig::WS0010);
    let points = both_drivers(&aip31068.links(), &aip31068)
        + both_drivers(
            &[Link::Native(100), Link::Native(300), Link::Gpio4],
            &st7036,
        )
        + sweep_on(&[Link::Native(100)], &st7036, Pace::Sliced, Sweep::terminal)
        + both_drivers(&[Link::Native(100), Link::Native(400)], &st7032)
        + both_drivers(&[Link::Gpio4, Link::Pcf8574], &ws0010);
    println!("other controllers: {points} fault points");
}

#[test]
fn other_adapters_converge_after_every_fault() {
    let points = both_drivers(&Link::SLOW_ADAPTERS, &pair!(MI1602M))
        + sweep_on(
            &Link::SLOW_ADAPTERS,
            &pair!(MI1602M),
            Pace::Sliced,
            Sweep::terminal,
        );
    println!("other adapters: {points} fault points");
}
