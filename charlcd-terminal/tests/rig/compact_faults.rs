//! A session of the compact terminal, replayed with a fault at each of its points.

use charlcd_terminal::bus::Bus;
use charlcd_terminal::{AnyModule, CompactTerminal, Error, Glyph, TextScreen, UserGlyph};
use lcd_panel_sim::{BusError, Panel};

use super::faults::Sweep;
use super::script::Scripted;
use super::{AnyBus, Unbatched, block_on, look, poll};

/// Three frames, and then a recovery.
const STEPS: usize = 4;

fn draw(frame: usize, screen: &mut impl TextScreen) {
    match frame {
        0 => {
            screen.define_glyph(UserGlyph::G7, Glyph::from_rows([1, 2, 3, 4, 5, 6, 7, 8]));
            write!(screen, "a°{}", UserGlyph::G7);
            screen.set_cursor(true);
        }
        1 => {
            screen.write_str("\n\n\nbc");
            screen.set_backlight(false);
        }
        _ => {
            screen.define_glyph(UserGlyph::G7, Glyph::from_rows([8, 7, 6, 5, 4, 3, 2, 1]));
            screen.set_position(1, 0);
            write!(screen, "{}", UserGlyph::G7);
        }
    }
}

macro_rules! step {
    ($lcd:ident, $step:expr $(, $wait:tt)?) => {
        match $step {
            frame @ ..3 => $lcd.frame(|screen| draw(frame, screen))$(.$wait)?,
            _ => $lcd.recover()$(.$wait)?,
        }
    };
}

impl<M: AnyModule<Controller: Scripted>> Sweep<M> {
    pub(crate) fn compact(&self) -> usize {
        if self.link.is_pins() {
            self.compact_on::<Unbatched>()
        } else {
            self.compact_on::<AnyBus>()
        }
    }

    fn compact_on<B: From<AnyBus> + Bus<Error = BusError>>(&self) -> usize {
        let powered = || Panel::new(self.pair.model);
        let blocking = |panel: &Panel| {
            CompactTerminal::new_with_glyphs(self.pair.direct::<B>(panel, self.link))
        };
        let awaited = |panel: &Panel| {
            let direct = self.pair.direct::<AnyBus>(panel, self.link);
            CompactTerminal::new_with_glyphs(direct.into_async())
        };

        let healthy = powered();
        let mut lcd = blocking(&healthy);
        let looks = Vec::from_iter((0..STEPS).map(|step| {
            step!(lcd, step).unwrap();
            look(&healthy)
        }));
        let (mut lcd, mut polls) = (awaited(&powered()), u64::MAX);
        for step in 0..STEPS {
            poll(&mut polls, async { step!(lcd, step, await) })
                .unwrap()
                .unwrap();
        }

        let failing = |point, failure| {
            let panel = powered();
            let mut lcd = blocking(&panel);
            panel.fail_operation(point, failure);
            let mut outcomes = (0..STEPS).map(|step| (step, step!(lcd, step)));
            let (failed, outcome) = outcomes.find(|(_, outcome)| outcome.is_err()).unwrap();
            assert_eq!(outcome, Err(Error::Bus(BusError::Injected)));
            lcd.flush().unwrap();
            assert_eq!(look(&panel), looks[failed], "error at {point}, {failure:?}");

            let restarted = powered();
            let mut lcd = blocking(&restarted);
            restarted.fail_from_operation(point, failure);
            assert!((0..STEPS).any(|step| step!(lcd, step).is_err()));
            restarted.heal();
            lcd = blocking(&restarted);
            step!(lcd, 0).unwrap();
            assert_eq!(
                look(&restarted),
                looks[0],
                "restart at {point}, {failure:?}"
            );
            self.excuse_blind_restart(&restarted);
            [panel, restarted]
        };
        let dropped = |point| {
            let panel = powered();
            let (mut lcd, mut polls) = (awaited(&panel), point + 1);
            let is_dropped =
                |&step: &usize| poll(&mut polls, async { step!(lcd, step, await) }).is_none();
            let step = (0..STEPS).find(is_dropped).unwrap();
            block_on(lcd.flush()).unwrap();
            assert_eq!(look(&panel), looks[step], "dropped at {point}");
            panel
        };
        self.each_fault(
            (healthy.counters().operations, u64::MAX - polls),
            failing,
            dropped,
        )
    }
}
