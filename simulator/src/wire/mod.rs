//! The wires between the microcontroller and the module, their faults and their records.

pub(crate) mod drivers;
pub(crate) mod failure;
pub(crate) mod levels;
pub(crate) mod line;
pub(crate) mod trace;
