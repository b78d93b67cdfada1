//! The driver on other people's buses and delays.

use std::time::Duration;

use display_interface::{DataFormat::U8, WriteOnlyDataCommand};
use display_interface_i2c::I2CInterface;
use embedded_hal::i2c::{self, Operation};
use fastrand::Rng;
use ks0724_graphics::{Display, SendSpiInterface, module::MI10065A_G, terminal::Terminal};
use lcd_panel_sim::{Line, Model, Panel, PowerSave};

use crate::common::{self, Bus, block_on, call::Call, expected::Expected, finish};

const ADDRESS: u8 = 0x3F;
const DATA_FOLLOWS: u8 = 0x40;

fn spi(panel: &Panel) -> Bus {
    Bus::new(panel.spi(4_000_000), panel.pin(Line::Rs))
}

/// An I2C port in front of the simulated controller. A write's first byte picks the register.
struct I2cPort(Bus);

impl i2c::ErrorType for I2cPort {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for I2cPort {
    fn transaction(&mut self, to: u8, all: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        match (to, all) {
            (ADDRESS, [Operation::Write([0, bytes @ ..])]) => self.0.send_commands(U8(bytes)),
            (ADDRESS, [Operation::Write([DATA_FOLLOWS, bytes @ ..])]) => {
                self.0.send_data(U8(bytes))
            }
            other => panic!("{other:?}"),
        }
        .map_err(|_| i2c::ErrorKind::Other)
    }
}

impl embedded_hal_async::i2c::I2c for I2cPort {
    async fn transaction(&mut self, to: u8, all: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        i2c::I2c::transaction(self, to, all)
    }
}

fn i2c(panel: &Panel) -> I2CInterface<I2cPort> {
    I2CInterface::new(I2cPort(spi(panel)), ADDRESS, DATA_FOLLOWS)
}

#[test]
fn display_interface_i2c_carries_every_call() {
    let panels = [(); 2].map(|()| Panel::new(Model::MI10065A_G));
    let [mut blocking, asynch] = panels
        .each_ref()
        .map(|panel| Display::new(MI10065A_G, i2c(panel), panel.delay()));
    let mut asynch = asynch.into_async();
    let mut expected = Expected::mi10065a_g();
    let mut rng = Rng::with_seed(1);
    for round in 0..150 {
        // Several at once, so that settings far apart change together.
        for call in [(); 6].map(|()| Call::random(&mut rng)) {
            call.apply(&mut blocking);
            call.apply(&mut asynch);
            expected.apply(&call);
        }
        match round % 30 {
            9 => blocking.recover().and(block_on(asynch.recover())),
            19 => blocking.power_off().and(block_on(asynch.power_off())),
            29 => blocking.init().and(block_on(asynch.init())),
            // The contrast's two bytes fall in different transfers.
            4 => {
                let raw = [
                    0xE3,
                    0xE3,
                    0xE3,
                    0xE3,
                    0xE3,
                    0xE3,
                    0x81,
                    blocking.contrast(),
                    0xE3,
                ];
                blocking.send_raw(&raw).and(block_on(asynch.send_raw(&raw)))
            }
            14 => finish(&panels[0], || blocking.flush_within(40))
                .and(finish(&panels[1], || block_on(asynch.flush_within(40)))),
            _ => Ok(()),
        }
        .unwrap();
        blocking.flush().and(block_on(asynch.flush())).unwrap();
        panels.iter().for_each(|panel| expected.assert_on(panel));
    }
}

#[test]
fn futures_on_a_send_bus_finish_on_another_thread() {
    let panel = Panel::new(Model::MI10065A_G);
    let bus = SendSpiInterface::new(panel.spi(4_000_000), panel.pin(Line::Rs));
    let display = Display::new(MI10065A_G, bus, panel.delay()).with_reset(panel.pin(Line::Reset));
    let mut terminal = Terminal::new(display).into_async();
    let task = async move {
        terminal.display().power_off().await?;
        terminal.init().await?;
        terminal.recover().await?;
        terminal.display().send_raw(&[0xE3]).await?;
        assert!(terminal.flush_within(16).await?.is_done());
        terminal.frame(|screen| screen.write_str("█")).await?;
        terminal.display().frame(|_| Ok(())).await
    };
    let thread = std::thread::spawn(|| block_on(task));
    thread.join().unwrap().unwrap();
    assert_eq!(panel.dots().count_lit(), 6 * 8);
    panel.assert_no_violations();
}

#[test]
fn a_delay_that_returns_a_tick_early_shortens_no_wait() {
    for (hz, tick_ns) in [(1_000_000, 1_000), (32_768, 30_518)] {
        for phase in (0..=16).map(|part| Duration::from_nanos((tick_ns - 1) * part / 16)) {
            let panel = Panel::new(Model::MI10065A_G);
            let delay = panel.ticking_delay(hz, phase);
            let mut display =
                Display::new(MI10065A_G, spi(&panel), delay).with_reset(panel.pin(Line::Reset));
            display.invert(&common::rectangle(0, 0, 2, 3));

            // The booster, the regulator, the follower, and the first write after them.
            let mut history = panel.glass_during(|| display.init().unwrap());
            history.retain(|glass| glass.graphic_registers().power != 0);
            for (pair, least) in history.windows(2).zip([2, 2, 50]) {
                let waited = pair[1].time() - pair[0].time();
                assert!(
                    waited >= Duration::from_millis(least),
                    "{hz} Hz: {waited:?}"
                );
            }
            assert_eq!(panel.dots().count_lit(), 6);

            let history = panel.glass_during(|| display.power_off().unwrap());
            let asleep = history.last().unwrap();
            let power_save = asleep.graphic_registers().power_save();
            assert_eq!(power_save, Some(PowerSave::Sleep));
            assert!(panel.now() - asleep.time() >= Duration::from_millis(250));
            panel.assert_no_violations();
        }
    }
}
