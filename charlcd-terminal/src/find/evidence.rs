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

/// A PCF8574's port with R/W high and E low, on every known board. P2, P4 and P6 may each be E.
pub(super) const RESTING: u8 = 0xAB;
/// The pins that may switch a backlight, which can hold them low.
const BACKLIGHTS: u8 = 0x88;

/// Which four pins of a PCF8574 the module drives.
#[derive(Clone, Copy)]
pub(super) enum DataPins {
    Lower,
    Upper,
}

/// Whether `port` is what a PCF8574 gives back after [`RESTING`].
pub(super) fn rests(port: u8) -> bool {
    port | BACKLIGHTS == RESTING
}

/// `port` is as it was read with every pin let go, so that only a module could pull some low.
pub(super) fn data_pins(port: u8) -> Option<DataPins> {
    let low = !(port | BACKLIGHTS);
    match (low & 0x0F, low & 0xF0) {
        (1.., 0) => Some(DataPins::Lower),
        (0, 1..) => Some(DataPins::Upper),
        _ => None,
    }
}

/// Whether the bytes repeat after every `period`.
pub(super) fn repeats(dump: &Dump, period: usize) -> bool {
    dump.iter()
        .zip(dump.iter().skip(period))
        .all(|(a, b)| a == b)
}

/// Tells the MCPs by where their register pointer comes round.
pub(super) fn by_its_round(dump: &Dump) -> Option<ExpanderChip> {
    let (iocon, paired) = (dump[IOCON as usize], dump[PAIRED_IOCON as usize]);
    let mirrored = dump[PAIRED_IOCON as usize + 1];
    if repeats(dump, 11) {
        (iocon & SEQOP == 0).then_some(ExpanderChip::Mcp23008)
    } else {
        (repeats(dump, 22) && paired == mirrored && paired & SEQOP == 0)
            .then_some(ExpanderChip::Mcp23017)
    }
}

/// Tells the MCPs that a driver has left in byte mode, by their [`IPOL`], [`IOCON`],
/// [`PAIRED_IOCON`] and the register after that.
pub(super) fn by_byte_mode(registers: [u8; 4]) -> Option<ExpanderChip> {
    match registers {
        [_, 0, SEQOP, SEQOP] => Some(ExpanderChip::Mcp23017),
        [0, SEQOP, ..] => Some(ExpanderChip::Mcp23008),
        _ => None,
    }
}
