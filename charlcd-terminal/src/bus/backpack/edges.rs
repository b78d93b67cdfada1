//! An op as the states of a port that is set once in each transaction, with no I/O.

use lcd_ui::grid::Switch;

use super::pin_map::PinMap;
use crate::bus::op::{Op, Register};

/// The states that take `port` through `op`.
///
/// No state changes anything else as it lowers enable, or RS as it raises it. So after a failure
/// it is safe to lower enable in the last state that was tried, whether or not that arrived.
pub(super) fn edges(map: &PinMap, port: u8, op: Op) -> impl Iterator<Item = u8> + use<> {
    let (states, wanted) = match op {
        Op::Connect { backlight } | Op::Backlight(backlight) => {
            ([map.idle(port, backlight); 5], 0..1)
        }
        Op::Sync(transfer) | Op::Write(transfer) => {
            let rs = Switch::from(transfer.register == Register::Data).bit(map.rs);
            let selected = (port & !(map.rs | map.read_write)) | rs;
            let high = map.with_nibble(selected, transfer.byte >> 4);
            let low = map.with_nibble(selected, transfer.byte);
            let enable = map.enables(transfer.enable);
            let end = if matches!(op, Op::Write(_)) { 5 } else { 3 };
            let states = [selected, high | enable, high, low | enable, low];
            (states, usize::from(selected == port)..end)
        }
        Op::Wait { .. } | Op::Reset(_) => ([port; 5], 0..0),
    };
    states.into_iter().take(wanted.end).skip(wanted.start)
}
