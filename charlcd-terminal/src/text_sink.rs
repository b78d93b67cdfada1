//! `write!` and `uwrite!` for things that only change RAM.

/// Gives a type with an inherent `write_str` its `write_fmt`, `fmt::Write` and `uWrite`.
macro_rules! text_sink {
    ($name:ident<$($lifetime:lifetime),+>) => {
        impl<C: $crate::module::Controller> $name<$($lifetime),+, C> {
            /// What `write!` calls. RAM cannot fail, so there is no result to handle.
            pub fn write_fmt(&mut self, arguments: core::fmt::Arguments<'_>) {
                // Only a `Display` that breaks its contract can fail here.
                let _ = core::fmt::write(self, arguments);
            }
        }

        impl<C: $crate::module::Controller> core::fmt::Write for $name<$($lifetime),+, C> {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                Self::write_str(self, text);
                Ok(())
            }
        }

        impl<C: $crate::module::Controller> ufmt::uWrite for $name<$($lifetime),+, C> {
            type Error = core::convert::Infallible;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                Self::write_str(self, text);
                Ok(())
            }
        }
    };
}

pub(crate) use text_sink;
