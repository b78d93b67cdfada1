//! Tells `run.c` whether the fonts read as they do on the host, with more data than `lpm` reaches.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod digest;

use panic_halt as _;

// It comes first in the object file, and so before any other `.progmem.data`.
core::arch::global_asm!(
    ".pushsection .progmem.data.other, \"a\"",
    ".global other_data",
    "other_data: .fill 70000, 1, 0x55",
    ".popsection",
);

const GPIOR0: *mut u8 = 0x3E as *mut u8;
const RIGHT: u8 = 1;
const WRONG: u8 = 2;

#[unsafe(no_mangle)]
extern "C" fn main() {
    let is_right = env!("DIGEST").parse() == Ok(digest::of_fonts());
    // SAFETY: it is a general-purpose register, outside Rust's memory.
    unsafe { GPIOR0.write_volatile(if is_right { RIGHT } else { WRONG }) }
}
