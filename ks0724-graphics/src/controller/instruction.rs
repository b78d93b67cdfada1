//! The KS0724's RAM layout and instruction set.
//!
//! Opcodes 90-9F and F0-FF are the maker's test instructions, and none is listed here. That leaves
//! out the ST7565's booster ratio, F8, whose reset value suits every preset.

/// Columns of display RAM, and segment outputs.
pub(crate) const COLUMNS: u8 = 132;
/// Pages of display RAM, the icon page included.
pub(crate) const PAGES: u8 = 9;
/// The lines that the start line turns as a ring.
pub(crate) const RING_LINES: u8 = 64;
/// The line of the icon row: bit 0 of the last page.
pub(crate) const ICON_LINE: u8 = 64;
pub(crate) const MAX_CONTRAST: u8 = 63;
pub(crate) const MAX_RATIO: u8 = 7;

// Instructions with an operand in their low bits.
pub(crate) const COLUMN_LOW: u8 = 0x00;
pub(crate) const COLUMN_HIGH: u8 = 0x10;
pub(crate) const RATIO: u8 = 0x20;
pub(crate) const POWER: u8 = 0x28;
pub(crate) const START_LINE: u8 = 0x40;
pub(crate) const SEGMENT_DIRECTION: u8 = 0xA0;
pub(crate) const BIAS: u8 = 0xA2;
pub(crate) const INVERT: u8 = 0xA6;
pub(crate) const PAGE: u8 = 0xB0;
pub(crate) const COMMON_DIRECTION: u8 = 0xC0;

// Operands of `POWER` and `COMMON_DIRECTION`.
pub(crate) const BOOSTER: u8 = 0b100;
pub(crate) const REGULATOR: u8 = 0b010;
pub(crate) const FOLLOWER: u8 = 0b001;
pub(crate) const COMMONS_REVERSED: u8 = 0b1000;

// Instructions that take the next command byte as their operand.
pub(crate) const CONTRAST: u8 = 0x81;
pub(crate) const INDICATOR_ON: u8 = 0xAD;

pub(crate) const SHOW_RAM: u8 = 0xA4;
/// With the display off, this enters power save.
pub(crate) const ALL_ON: u8 = 0xA5;
pub(crate) const INDICATOR_OFF: u8 = 0xAC;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const RESET: u8 = 0xE2;
/// Also a harmless operand for a two-byte instruction that was cut short.
pub(crate) const NOP: u8 = 0xE3;
pub(crate) const END_MODIFY_READ: u8 = 0xEE;

/// The most command bytes to send at a time. display-interface-i2c 0.5 panics at more.
pub(crate) const MOST_COMMANDS: u8 = 7;

/// Ends a two-byte instruction that was cut short, and modify-read mode.
pub(crate) const RESYNC: [u8; 2] = [NOP, END_MODIFY_READ];

/// The bytes that it takes to move to another column of the same page.
pub(crate) const JUMP_COST: usize = 2;
