//! The KS0075, which adds a second set of instructions behind the RE bit.
//!
//! The data sheets do not say how dot scroll and line shift combine, or what a line does when it
//! leaves a mask. So the mode and the mask change only while nothing is scrolled.

use lcd_fonts::{Rom, rom};
use lcd_ui::grid::Switch;

use super::extras::{Extras, Flag, Flags};
use super::instruction::{CLEAR, COUNT_UP, ControllerByte, DISPLAY_CONTROL, ENTRY_MODE, HOME};
use super::motion::Motion;
use super::profile::{Controller, Profile, Sealed};
use super::start::{Setup, Start, Step};
use crate::bus::Op;

/// In a function set: RE, which selects the instructions below.
const EXTENDED: u8 = 0x04;
/// In a function set with RE: BE, which lets CGRAM rows blink.
const BLINK_ENABLE: u8 = 0x02;
/// In a function set without RE: DH, which chooses line shift over dot scroll.
const SHIFT_MODE: u8 = 0x02;
/// In a function set without RE: REV.
const REVERSE: u8 = 0x01;

const WAKE: u8 = 0x02;
const POWER_DOWN: u8 = 0x03;
const SEGMENT_DIRECTION: u8 = 0x06;
const LAST_SEGMENT_FIRST: u8 = 0x01;
const FOUR_LINES: u8 = 0x09;
const INVERTING_CURSOR: u8 = 0x02;
/// The lines that shift or scroll, whichever DH says, are its low four bits.
const LINE_MASK: u8 = 0x10;
const ALL_LINES: u8 = LINE_MASK | 0xF;
const ICON_ADDRESS: u8 = 0x40;
const ICON_BYTES: usize = 16;
const SCROLL_QUANTITY: u8 = 0x80;

/// The shadow of a register whose value is not known. No instruction is zero.
const UNKNOWN: u8 = 0x00;
const RESET_US: u32 = 10_000;

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub, reason = "Rust 1.85 misses its use in a sealed trait")]
pub enum Ks0075Step {
    Reset(Switch),
    HoldReset,
    AwaitReset,
    /// A function set with RE, which also ends low-power mode.
    Extend,
    /// A sleeping module is woken to be restored, and must stay dark meanwhile.
    HideIfAsleep,
    /// Icon RAM starts random, and Clear leaves it so.
    BlankIcons,
}

const BEFORE_ICONS: &[Step<Ks0075Step>] = &[
    Step::Connect,
    Step::AwaitPower,
    Step::Backlight,
    Step::Own(Ks0075Step::Reset(Switch::On)),
    Step::Own(Ks0075Step::HoldReset),
    Step::Own(Ks0075Step::Reset(Switch::Off)),
    Step::Own(Ks0075Step::AwaitReset),
    Step::AwaitIdle,
    Step::FirstSync,
    Step::Sync,
    Step::Sync,
    Step::EnterFourBit,
    Step::Own(Ks0075Step::Extend),
    Step::Function(0),
    Step::Own(Ks0075Step::HideIfAsleep),
    Step::Own(Ks0075Step::Extend),
    Step::Send(WAKE),
    Step::Send(FOUR_LINES),
    Step::Function(0),
    Step::Send(ENTRY_MODE | COUNT_UP),
    Step::Own(Ks0075Step::Extend),
    Step::Send(ICON_ADDRESS),
];

const AFTER_ICONS: &[Step<Ks0075Step>] = &[
    // Every line is scrolled to zero, and then shifted to zero by Home, whichever had been moved.
    Step::Send(ALL_LINES),
    Step::Send(SCROLL_QUANTITY),
    Step::Function(SHIFT_MODE),
    Step::Own(Ks0075Step::Extend),
    Step::Send(ALL_LINES),
    Step::Function(SHIFT_MODE),
    Step::SendIfCold(DISPLAY_CONTROL),
    Step::SendIfCold(CLEAR),
    Step::Send(HOME),
];

/// The MS-10-2004F's controller, with dot scroll, per-line shift and a serial interface.
///
/// The module's data sheet names no chip. Its instruction set is that of Samsung's KS0075.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ks0075 {}

impl Ks0075 {
    /// In a row of CGRAM: its lit dots blink.
    pub(crate) const BLINKING_ROW: u8 = 0x80;
    /// In a row of CGRAM: only its leftmost dot blinks.
    pub(crate) const BLINKING_LEFT_DOT: u8 = 0x40;
}

impl Controller for Ks0075 {}

impl Sealed for Ks0075 {
    type Profile = Ks0075Profile;
}

/// The wanted settings, and each extended register's shadow: the instruction that last set it.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Ks0075Profile {
    wanted: Extras,
    /// The function set with neither RE nor the bits that it selects.
    plain_function: u8,
    function: u8,
    /// DH and REV, which a function set with RE leaves alone.
    shift_mode_and_reverse: u8,
    /// The last function set with RE.
    extended_function: u8,
    power: u8,
    four_lines: u8,
    segments: u8,
    line_mask: u8,
    scroll: u8,
}

/// Picks one register's shadow.
type RegisterOf = fn(&mut Ks0075Profile) -> &mut u8;

impl Ks0075Profile {
    /// `bit` if `flag` is wanted on, or else zero.
    fn wants(&self, flag: Flag, bit: u8) -> u8 {
        self.wanted.flags.get(flag).bit(bit)
    }

    fn wanted_extended_function(&self) -> u8 {
        (self.plain_function | EXTENDED | BLINK_ENABLE)
            ^ self.wants(Flag::SteadyGlyphs, BLINK_ENABLE)
    }

    /// The next instruction that brings `register` to `byte`. It may first have to set RE.
    fn set(&mut self, register: RegisterOf, byte: u8) -> Option<u8> {
        if *register(self) == byte {
            return None;
        }
        self.enter_extended().or_else(|| {
            *register(self) = byte;
            Some(byte)
        })
    }

    fn enter_extended(&mut self) -> Option<u8> {
        self.extended_function = self.wanted_extended_function();
        self.set_function(self.extended_function)
    }

    fn leave_extended(&mut self) -> Option<u8> {
        self.set_function(self.plain_function | self.shift_mode_and_reverse)
    }

    fn set_function(&mut self, byte: u8) -> Option<u8> {
        (core::mem::replace(&mut self.function, byte) != byte).then_some(byte)
    }
}

impl Profile for Ks0075Profile {
    const NEW: Self = Self {
        wanted: Extras {
            flags: Flags::NONE,
            motion: Motion::Still,
        },
        plain_function: UNKNOWN,
        function: UNKNOWN,
        shift_mode_and_reverse: 0,
        extended_function: UNKNOWN,
        power: UNKNOWN,
        four_lines: UNKNOWN,
        segments: UNKNOWN,
        line_mask: UNKNOWN,
        scroll: UNKNOWN,
    };
    const ROM: &'static Rom = &rom::KS0073;
    const HAS_FOUR_LINES: bool = true;
    const HAS_SERIAL: bool = true;
    const HAS_EXTRAS: bool = true;
    /// Low-power mode divides the oscillator by up to four.
    const MAX_SLOWDOWN: u16 = 4;

    type OwnStep = Ks0075Step;

    fn step(&self, index: u8) -> Option<Step<Ks0075Step>> {
        match usize::from(index).checked_sub(BEFORE_ICONS.len()) {
            None => BEFORE_ICONS.get(usize::from(index)).copied(),
            Some(..ICON_BYTES) => Some(Step::Own(Ks0075Step::BlankIcons)),
            Some(index) => AFTER_ICONS.get(index - ICON_BYTES).copied(),
        }
    }

    fn own_step(&self, step: Ks0075Step, setup: &Setup<'_>) -> Option<Op> {
        let resets = setup.start == Start::Cold && setup.wiring.reset;
        match step {
            Ks0075Step::Reset(switch) => resets.then_some(Op::Reset(switch)),
            Ks0075Step::HoldReset => resets.then_some(Op::Wait { us: RESET_US }),
            Ks0075Step::AwaitReset => resets.then(|| setup.await_power()),
            Ks0075Step::Extend => {
                let extend = setup.write(self.extended_function);
                Some(Op::Write(
                    extend.with_busy_us(setup.worst_case_us::<Self>()),
                ))
            }
            Ks0075Step::HideIfAsleep => bool::from(self.wanted.flags.get(Flag::Asleep))
                .then(|| setup.write(DISPLAY_CONTROL).op(setup.timing)),
            Ks0075Step::BlankIcons => Some(ControllerByte::data(setup.enable, 0).op(setup.timing)),
        }
    }

    fn function_bits(&self) -> u8 {
        self.shift_mode_and_reverse & REVERSE
    }

    fn set_extras(&mut self, extras: Extras) {
        self.wanted = extras;
    }

    fn reset_shadow(&mut self, function: u8) {
        self.plain_function = function;
        self.shift_mode_and_reverse = SHIFT_MODE | self.wants(Flag::Inverted, REVERSE);
        self.function = function | self.shift_mode_and_reverse;
        self.extended_function = self.wanted_extended_function();
        (self.power, self.scroll) = (WAKE, SCROLL_QUANTITY);
        (self.four_lines, self.segments, self.line_mask) = (UNKNOWN, UNKNOWN, UNKNOWN);
    }

    fn stays_asleep(&self) -> bool {
        self.wanted.flags.get(Flag::Asleep) == Switch::On && self.power == POWER_DOWN
    }

    fn wake(&mut self) -> Option<u8> {
        self.set(|shadow| &mut shadow.power, WAKE)
    }

    fn prepare_home(&mut self) -> Option<u8> {
        self.line_mask = UNKNOWN;
        if self.scroll != SCROLL_QUANTITY {
            self.scroll = UNKNOWN;
        }
        self.leave_extended()
    }

    fn extras_write(&mut self) -> Option<u8> {
        let old_mode = self.shift_mode_and_reverse;
        let (shift_mode, mask, dots) = match self.wanted.motion {
            Motion::Still => (old_mode & SHIFT_MODE, self.line_mask, 0),
            Motion::Shift(lines) => (SHIFT_MODE, LINE_MASK | lines.0, 0),
            Motion::Scroll(lines, scroll) => (0, LINE_MASK | lines.0, scroll.0),
        };
        let mode = shift_mode | self.wants(Flag::Inverted, REVERSE);
        let flips = (old_mode ^ mode) & SHIFT_MODE != 0;

        if flips || mask != self.line_mask {
            if let Some(byte) = self.set(|shadow| &mut shadow.scroll, SCROLL_QUANTITY) {
                return Some(byte);
            }
        }
        if mode != old_mode {
            self.shift_mode_and_reverse = mode;
            if flips {
                self.line_mask = UNKNOWN;
            }
            return self.leave_extended();
        }
        if self.extended_function != self.wanted_extended_function() {
            return self.enter_extended();
        }
        let direction = self.wants(Flag::Mirrored, LAST_SEGMENT_FIRST)
            ^ self.wants(Flag::WiredBackwards, LAST_SEGMENT_FIRST);
        let four_lines = FOUR_LINES | self.wants(Flag::InvertingCursor, INVERTING_CURSOR);
        let wanted: [(RegisterOf, u8); 4] = [
            (|shadow| &mut shadow.line_mask, mask),
            (|shadow| &mut shadow.scroll, SCROLL_QUANTITY | dots),
            (|shadow| &mut shadow.four_lines, four_lines),
            (|shadow| &mut shadow.segments, SEGMENT_DIRECTION | direction),
        ];
        let next = wanted
            .iter()
            .find_map(|&(register, byte)| self.set(register, byte));
        next.or_else(|| self.leave_extended())
    }

    fn power_down(&mut self) -> Option<u8> {
        if self.wanted.flags.get(Flag::Asleep) == Switch::Off {
            return None;
        }
        self.set(|shadow| &mut shadow.power, POWER_DOWN)
            .or_else(|| self.leave_extended())
    }
}
