//! How code that does I/O is written once, and compiled both blocking and async.
//!
//! A file puts such code in a macro called `io`, and ends with `blocking_and_async!(io);`.
//!
//! ```text
//! macro_rules! io {
//!     ($($async:tt $await:tt)?) => {
//!         $($async)? fn send<I: I2c>(i2c: &mut I, byte: u8) -> Result<(), I::Error> {
//!             i2c.write(0x27, &[byte])$(.$await)??;
//!             Ok(())
//!         }
//!     };
//! }
//! ```
//!
//! Read `$($async)?` as `async` and `$(.$await)?` as `.await`. The blocking copy has neither. In
//! `$(.$await)??`, the second question mark is Rust's own, and passes an error on.
//!
//! rustfmt skips a macro's body, so wrap it at 100 columns by hand. Keep logic that needs no I/O
//! outside the macro.

/// Expands `$io` in a module called `blocking`, and in one called `asynch`.
///
/// Both see all that their file sees. In each, `Bus`, `ReadBus`, `DelayNs`, `I2c`, `SpiDevice` and
/// `Mode` are of that module's kind.
macro_rules! blocking_and_async {
    ($io:ident) => {
        mod blocking {
            #[allow(unused_imports, reason = "no file needs them all")]
            use {
                super::*,
                embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice},
                $crate::bus::{Bus, ReadBus},
            };
            #[allow(dead_code, reason = "only a driver needs it")]
            type Mode = $crate::mode::Blocking;

            $io!();
        }

        #[cfg(feature = "async")]
        mod asynch {
            #[allow(unused_imports, reason = "no file needs them all")]
            use {
                super::*,
                embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice},
                $crate::bus::{AsyncBus as Bus, AsyncReadBus as ReadBus},
            };
            #[allow(dead_code, reason = "only a driver needs it")]
            type Mode = $crate::mode::Async;

            $io!(async await);
        }
    };
}

/// In `io`, `if_blocking!($($async)? { … })` keeps that code out of the async copy and its futures.
macro_rules! if_blocking {
    (async $code:tt) => {};
    ($code:block) => {
        $code
    };
}

pub(crate) use {blocking_and_async, if_blocking};
