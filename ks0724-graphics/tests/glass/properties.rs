//! Seeded random calls: the glass must equal a dot-by-dot model.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0724_graphics::module::{self, Bias, Edge, Module};
use ks0724_graphics::{Buffer, ExactBuffer, LeanBuffer};
use lcd_panel_sim::{self as sim, Model, Panel};

use crate::common::{
    self, ROTATIONS, block_on, call::Call, expected::Expected, finish, flush_cost, odd_module,
    sample, wire,
};

/// A module and the glass that it describes.
#[derive(Clone, Copy)]
struct Pair<const W: usize, const P: usize> {
    module: Module<W, P>,
    model: Model,
    icon_row: Option<usize>,
}

impl<const W: usize, const P: usize> Pair<W, P> {
    fn new(module: Module<W, P>, model: Model, icon_row: Option<usize>) -> Self {
        Self {
            module,
            model,
            icon_row,
        }
    }

    /// Plays `calls` under both policies.
    fn check(self, seed: u64, calls: &[Call]) {
        self.play(ExactBuffer::new(), seed, calls);
        self.play(LeanBuffer::new(), seed, calls);
    }

    fn check_random(self, seeds: std::ops::Range<u64>) {
        for seed in sample::one_in(5, seeds) {
            self.check(seed, &random_calls(seed)[..sample::count(40, 100)]);
        }
    }

    fn play(self, buffer: impl Buffer<Module = Module<W, P>>, seed: u64, calls: &[Call]) {
        // Shown if the test fails.
        println!("{}, seed {seed}", self.model.name());
        let mut rng = Rng::with_seed(seed);
        let panel = Panel::new(self.model.variant(seed));
        let mut display = wire(&panel, self.module, buffer);
        let mut expected = Expected::new(W, panel.dots().height(), self.icon_row);
        for call in calls {
            call.apply(&mut display);
            expected.apply(call);
            assert_eq!(display.size(), expected.size());
            for point in expected.bounding_box().offset(1).points() {
                let dot = display.pixel(point).map(|color| color.is_on());
                assert_eq!(dot, expected.get(point), "{point} after {call:?}");
            }
            match rng.u8(..40) {
                0..20 => display.flush().unwrap(),
                20 => display.recover().unwrap(),
                21 => display.init().unwrap(),
                _ => continue,
            }
            expected.assert_on(&panel);
            assert_eq!(flush_cost(&panel, &mut display), 0, "a second flush");
        }
    }
}

fn random_calls(seed: u64) -> Vec<Call> {
    let mut rng = Rng::with_seed(seed);
    (0..100).map(|_| Call::random(&mut rng)).collect()
}

/// The MI10065A-G under each answer to what its sheet leaves open.
fn mi10065a_g_wirings() -> impl Iterator<Item = Pair<100, 9>> {
    let edges = [
        (Edge::Bottom, sim::Edge::Bottom, 64),
        (Edge::Top, sim::Edge::Top, 0),
    ];
    [0, 16, 32].into_iter().flat_map(move |segment| {
        edges.map(|(edge, glass_edge, icon_row)| {
            let module = module::MI10065A_G.with_first_segment(segment);
            let model = Model::MI10065A_G.with_first_segment(segment.into());
            Pair::new(
                module.with_icon_edge(edge),
                model.with_icon_edge(glass_edge),
                Some(icon_row),
            )
        })
    })
}

#[test]
fn fast_paths_equal_dot_by_dot_drawing_every_way_up() {
    let mut rng = Rng::with_seed(1);
    let ways_up = ROTATIONS.map(|rotation| [(rotation, false), (rotation, true)]);
    let cases = mi10065a_g_wirings()
        .flat_map(|pair| ways_up.as_flattened().iter().map(move |&way| (pair, way)));
    for (pair, (rotation, mirrored)) in sample::one_in(5, cases) {
        let mut calls = vec![Call::Rotate(rotation), Call::Mirror(mirrored)];
        calls.extend((0..sample::count(20, 50)).map(|_| Call::random_drawing(&mut rng)));
        pair.check(rng.u64(..), &calls);
    }
}

#[test]
fn every_scroll_distance_moves_every_dot() {
    let mut rng = Rng::with_seed(2);
    let screen = common::rectangle(0, 0, 100, 65);
    for pair in mi10065a_g_wirings().take(2) {
        let mut calls = Vec::new();
        for distance in sample::one_in(7, -66..=66) {
            for scroll in [Call::Scroll(distance), Call::ScrollBand(3..62, distance)] {
                calls.push(Call::Blit(screen, (0..900).map(|_| rng.u8(..)).collect()));
                calls.push(scroll);
            }
        }
        pair.check(2, &calls);
    }
}

#[test]
fn random_calls_on_the_mi10065a_g() {
    for (pair, index) in mi10065a_g_wirings().zip(0..) {
        pair.check_random(index * 4..index * 4 + 4);
    }
}

#[test]
fn random_calls_on_every_preset() {
    Pair::new(module::DOGM128, Model::DOGM128, None).check_random(0..2);
    Pair::new(module::DOGL128, Model::DOGL128, None).check_random(2..4);
    Pair::new(module::DOGM132, Model::DOGM132, None).check_random(4..6);
    Pair::new(module::NHD_C12864, Model::NHD_C12864, None).check_random(6..8);
    Pair::new(module::JLX12864, Model::JLX12864, None).check_random(8..9);
    Pair::new(module::NHD_C12832, Model::NHD_C12832, None).check_random(9..11);
    Pair::new(module::ERC12864, Model::ERC12864, None).check_random(11..13);
    Pair::new(module::LM6059, Model::LM6059, None).check_random(13..17);
}

#[test]
fn random_calls_on_modules_that_a_user_describes() {
    let (module, model) = odd_module();
    Pair::new(module, model, Some(0)).check_random(0..4);

    let module = Module::<131, 6>::new(Bias::Ninth, 0, 0).with_first_segment(1);
    Pair::new(module, Model::graphic(131, 48).with_first_segment(1), None).check_random(4..6);

    let module = Module::<1, 1>::new(Bias::Ninth, 7, 63);
    Pair::new(module, Model::graphic(1, 8), None).check_random(6..10);
}

#[test]
fn blocking_and_async_make_the_same_edges_at_the_same_times() {
    fn compare<B: Buffer<Module = Module<100, 9>> + Default>(seed: u64) {
        let panels = [(); 2].map(|()| Panel::new(Model::MI10065A_G));
        panels.iter().for_each(Panel::start_recording);
        let mut blocking = wire(&panels[0], module::MI10065A_G, B::default());
        let mut asynch = wire(&panels[1], module::MI10065A_G, B::default()).into_async();
        for (index, call) in random_calls(seed).iter().enumerate() {
            call.apply(&mut blocking);
            call.apply(&mut asynch);
            match index % 40 {
                9 => blocking.recover().and(block_on(asynch.recover())),
                19 => blocking.power_off().and(block_on(asynch.power_off())),
                4 => (blocking.send_raw(&[0xE3; 9])).and(block_on(asynch.send_raw(&[0xE3; 9]))),
                14 | 20 | 34 => finish(&panels[0], || blocking.flush_within(40))
                    .and(finish(&panels[1], || block_on(asynch.flush_within(40)))),
                29 => blocking.init().and(block_on(asynch.init())),
                _ => blocking.flush().and(block_on(asynch.flush())),
            }
            .unwrap();
        }
        let [blocking, asynch] = panels.map(|panel| panel.take_recording());
        assert!(blocking.len() > 100_000);
        assert!(blocking == asynch, "the wires differ with seed {seed}");
    }
    for seed in 0..sample::count(1, 3) {
        compare::<ExactBuffer>(seed);
        compare::<LeanBuffer>(seed);
    }
}
