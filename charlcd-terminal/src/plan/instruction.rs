//! The controllers' opcodes.

pub(super) const CLEAR: u8 = 0x01;
pub(super) const HOME: u8 = 0x02;
/// Entry mode: the address counts up and the display stays still.
pub(super) const COUNT_UP: u8 = 0x06;

pub(super) const DISPLAY_CONTROL: u8 = 0x08;
pub(super) const DISPLAY_ON: u8 = 0x04;
pub(super) const UNDERLINE: u8 = 0x02;
pub(super) const BLINK: u8 = 0x01;

pub(super) const SHIFT_LEFT: u8 = 0x18;
pub(super) const SHIFT_RIGHT: u8 = 0x1C;

pub(super) const FUNCTION_SET: u8 = 0x20;
pub(super) const EIGHT_BIT: u8 = 0x10;
pub(super) const TWO_LINES: u8 = 0x08;

pub(super) const CGRAM_ADDRESS: u8 = 0x40;
pub(super) const DDRAM_ADDRESS: u8 = 0x80;

/// What a KS0075 adds.
pub(super) mod ks0075 {
    /// In a function set: RE, which selects the instructions below.
    pub(in crate::plan) const EXTENDED: u8 = 0x04;
    /// In a function set with RE: BE, which lets CGRAM rows blink.
    pub(in crate::plan) const BLINK_ENABLE: u8 = 0x02;
    /// In a function set without RE: DH, which chooses line shift over dot scroll.
    pub(in crate::plan) const SHIFT_MODE: u8 = 0x02;
    /// In a function set without RE: REV.
    pub(in crate::plan) const REVERSE: u8 = 0x01;

    pub(in crate::plan) const WAKE: u8 = 0x02;
    pub(in crate::plan) const POWER_DOWN: u8 = 0x03;
    pub(in crate::plan) const SEGMENTS_MIRRORED: u8 = 0x06;
    pub(in crate::plan) const SEGMENTS_NORMAL: u8 = 0x07;
    pub(in crate::plan) const FOUR_LINES: u8 = 0x09;
    pub(in crate::plan) const INVERTING_CURSOR: u8 = 0x02;
    /// The lines that shift or scroll, whichever DH says, are its low four bits.
    pub(in crate::plan) const LINE_MASK: u8 = 0x10;
    pub(in crate::plan) const SCROLL_QUANTITY: u8 = 0x80;
}
