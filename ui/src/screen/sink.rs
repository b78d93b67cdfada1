//! `write!` and `uwrite!` for things that only change RAM.

use core::fmt;

use super::text_screen::TextScreen;

/// Gives a type with an inherent `write_str` its `write_fmt`, `fmt::Write` and `uWrite`.
macro_rules! text_sink {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> $type {
            /// What `write!` calls. RAM cannot fail, so there is no result to handle.
            pub fn write_fmt(&mut self, arguments: core::fmt::Arguments<'_>) {
                $crate::screen::sink::format(self, arguments);
            }
        }

        $crate::screen::sink::writers!([$($generics)*] $type, |this, text| this.write_str(text));
    };
}

/// Not API. It gives a type `fmt::Write` and `uWrite`, and is public for charlcd-terminal.
#[doc(hidden)]
#[macro_export]
macro_rules! __writers {
    ([$($generics:tt)*] $type:ty, |$this:ident, $text:ident| $write:expr) => {
        impl<$($generics)*> core::fmt::Write for $type {
            fn write_str(&mut self, $text: &str) -> core::fmt::Result {
                let $this = self;
                $write;
                Ok(())
            }
        }

        impl<$($generics)*> ufmt::uWrite for $type {
            type Error = core::convert::Infallible;

            fn write_str(&mut self, $text: &str) -> Result<(), Self::Error> {
                let $this = self;
                $write;
                Ok(())
            }
        }
    };
}

pub(crate) use {__writers as writers, text_sink};

#[inline(always)]
pub(crate) fn format(to: &mut impl fmt::Write, arguments: fmt::Arguments<'_>) {
    // Only a `Display` that breaks its contract can fail here.
    let _ = fmt::write(to, arguments);
}

/// Writes at a screen's cursor.
pub(crate) struct CursorWriter<'s, S: ?Sized>(pub(crate) &'s mut S);

writers!([S: TextScreen + ?Sized] CursorWriter<'_, S>, |this, text| this.0.write_str(text));
