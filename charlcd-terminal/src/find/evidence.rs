//! What the bytes that are read from an unknown chip show, with no I/O.

use super::error::ExpanderChip;

/// The bytes that are read from register zero on: an MCP23017's 22, and two more.
pub(super) type Dump = [u8; 24];

/// An MCP23008's IOCON, and its bit that stops the register pointer.
pub(super) const IOCON: u8 = 0x05;
const SEQOP: u8 = 0x20;
/// An MCP23008's IPOL. On expanders that have only four registers, it is register five too.
pub(super) const IPOL: u8 = 0x01;
/// An MCP23017's IOCON, which is also at the next address.
pub(super) const PAIRED_IOCON: u8 = 0x0A;

/// Two states of a PCF8574's port in which E is low on every known board: P1, P2, P4, P6 and P7
/// may each be an E.
pub(super) const IDLE_STATES: [u8; 2] = [0x29, 0x28];
/// The usual board's backlight, which can hold its pin low.
const BACKLIGHT: u8 = 0x08;

/// Whether `port` is what a PCF8574 gives back after one of the [`IDLE_STATES`] states.
pub(super) fn is_echo(state: u8, port: u8) -> bool {
    port | BACKLIGHT == state
}

/// Whether the bytes repeat after every `period`.
pub(super) fn repeats(dump: &Dump, period: usize) -> bool {
    let mut pairs = dump.iter().zip(dump.iter().skip(period));
    pairs.all(|(a, b)| a == b)
}

/// Recognises an MCP by the number of registers after which its pointer wraps around.
pub(super) fn mcp_by_wrap_around(dump: &Dump) -> Option<ExpanderChip> {
    let (iocon, paired) = (dump[IOCON as usize], dump[PAIRED_IOCON as usize]);
    let mirrored = dump[PAIRED_IOCON as usize + 1];
    if repeats(dump, 11) {
        (iocon & SEQOP == 0).then_some(ExpanderChip::Mcp23008)
    } else {
        (repeats(dump, 22) && paired == mirrored && paired & SEQOP == 0)
            .then_some(ExpanderChip::Mcp23017)
    }
}

/// Recognises an MCP that a driver has left in byte mode, by its [`IPOL`], [`IOCON`],
/// [`PAIRED_IOCON`] and the register after that.
pub(super) fn mcp_in_byte_mode(registers: [u8; 4]) -> Option<ExpanderChip> {
    match registers {
        [_, 0, SEQOP, SEQOP] => Some(ExpanderChip::Mcp23017),
        [0, SEQOP, ..] => Some(ExpanderChip::Mcp23008),
        _ => None,
    }
}
