//! Must fail to link: one bounds check is enough to be caught.

#![no_std]
#![no_main]

use no_panic::any;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        stubs::output(any::<&[u32]>()[any::<usize>()]);
    }
}
