//! Displays wired to simulated glass, and a model of what that glass should show.

#![allow(dead_code, reason = "each test program uses a part")]

pub(crate) mod call;
pub(crate) mod expected;
pub(crate) mod sample;

use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use ks0724_graphics::module::{self, Bias, Direction, Edge, Module};
use ks0724_graphics::terminal::CompactTerminal;
use ks0724_graphics::{
    Blocking, Buffer, Display, ExactBuffer, NoPin, Progress, Rotation, SpiInterface,
};
use lcd_panel_sim::{self as sim, Delay, Line, Model, Panel, Pin, Spi};

pub(crate) type Bus = SpiInterface<Spi, Pin>;
pub(crate) type Wired<B = ExactBuffer, M = Blocking> = Display<Bus, Delay, Pin, B, M>;

pub(crate) const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

pub(crate) fn wire_without_reset<B, const W: usize, const P: usize>(
    panel: &Panel,
    module: Module<W, P>,
    buffer: B,
) -> Display<Bus, Delay, NoPin, B>
where
    B: Buffer<Module = Module<W, P>>,
{
    let bus = SpiInterface::new(panel.spi(4_000_000), panel.pin(Line::Rs));
    Display::new_with_buffer(module, bus, panel.delay(), buffer)
}

pub(crate) fn wire<B, const W: usize, const P: usize>(
    panel: &Panel,
    module: Module<W, P>,
    buffer: B,
) -> Wired<B>
where
    B: Buffer<Module = Module<W, P>>,
{
    wire_without_reset(panel, module, buffer).with_reset(panel.pin(Line::Reset))
}

pub(crate) fn wire_compact<const W: usize, const P: usize>(
    panel: &Panel,
    module: Module<W, P>,
) -> CompactTerminal<Bus, Delay, NoPin, W, P> {
    let (spi, rs) = (panel.spi(4_000_000), panel.pin(Line::Rs));
    CompactTerminal::new_spi(module, spi, rs, panel.delay())
}

/// An initialised MI10065A-G.
pub(crate) fn started<B: Buffer<Module = Module<100, 9>>>(buffer: B) -> (Panel, Wired<B>) {
    let panel = Panel::new(Model::MI10065A_G);
    let mut display = wire(&panel, module::MI10065A_G, buffer);
    display.init().unwrap();
    (panel, display)
}

/// The bytes that a flush puts on the bus.
pub(crate) fn flush_cost<B: Buffer>(panel: &Panel, display: &mut Wired<B>) -> u64 {
    panel.reset_counters();
    display.flush().unwrap();
    panel.counters().bus_bytes
}

/// Calls `slice` until it is done or fails, and waits as it asks.
pub(crate) fn finish<E>(
    panel: &Panel,
    mut slice: impl FnMut() -> Result<Progress, E>,
) -> Result<(), E> {
    for _ in 0..1000 {
        match slice()? {
            Progress::Done => return Ok(()),
            Progress::More { wait_us } => panel.wait(Duration::from_micros(wait_us.into())),
        }
    }
    panic!("the slices never end");
}

pub(crate) fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub(crate) fn log_line(n: usize) -> String {
    let words = ["boot ok", "adc ready", "link up", "temp high", "fan on"];
    format!("{:04} {}", n * 37, words[n % 5])
}

/// Runs a future until it ends, or drops it at an await once `awaits` others have passed.
pub(crate) fn run_for<T>(awaits: &mut u64, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    loop {
        match future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(value) => return Some(value),
            Poll::Pending => *awaits = awaits.checked_sub(1)?,
        }
    }
}

pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    run_for(&mut { u64::MAX }, future).unwrap()
}

/// A module with nothing at its default: mirrored, offset both ways, and its icon row on top.
pub(crate) fn odd_module() -> (Module<97, 9>, Model) {
    let module = Module::<97, 9>::new(Bias::Seventh, 3, 20)
        .with_segment_direction(Direction::Reverse)
        .with_first_segment(7)
        .with_first_line(11)
        .with_icon_edge(Edge::Top);
    let model = Model::graphic(97, 65)
        .with_segment_direction(sim::Direction::Reverse)
        .with_first_segment(7)
        .with_first_line(11)
        .with_icon_edge(sim::Edge::Top);
    (module, model)
}
