//! Constant tables that stay in flash.
//!
//! On AVR an ordinary constant is copied to RAM at start-up, and one that stays in flash can be
//! read only by a special instruction. That takes the crate's only `unsafe`, in `memory`.

pub(crate) use self::memory::{Record, Table, in_ram};

/// Defines the constant `$name`, a [`Table`] of these records.
macro_rules! table {
    ($name:ident: [[u8; $width:literal]; $len:literal] = $records:expr) => {
        #[cfg_attr(target_arch = "avr", allow(unsafe_code))]
        const $name: $crate::storage::table::Table<$width> = {
            #[cfg_attr(target_arch = "avr", unsafe(link_section = $crate::storage::table::section!($name)))]
            static RECORDS: [[u8; $width]; $len] = $records;
            // SAFETY: the attribute above puts `RECORDS` at the start of program memory.
            #[cfg(target_arch = "avr")]
            let table = unsafe { $crate::storage::table::Table::in_flash(&raw const RECORDS) };
            #[cfg(not(target_arch = "avr"))]
            let table = $crate::storage::table::Table::new(&RECORDS);
            table
        };
    };
}

pub(crate) use table;

/// A section for each table, so that the linker can drop those that are not used.
///
/// GNU ld's scripts put `.progmem.gcc*` straight after the vectors, for data that must be in the
/// first 64 KiB. A plain `.progmem.data` may come after any amount of the program's own.
#[cfg(target_arch = "avr")]
macro_rules! section {
    ($name:ident) => {
        concat!(".progmem.gcc.", module_path!(), ".", stringify!($name))
    };
}

#[cfg(target_arch = "avr")]
pub(crate) use section;

impl Table<1> {
    #[inline]
    pub(crate) fn byte(self, index: usize) -> Option<u8> {
        self.get(index).map(|[byte]| byte)
    }
}

#[cfg(not(target_arch = "avr"))]
mod memory {
    /// A record to hand on. It is a reference, since returning an array would link `memcpy`.
    pub(crate) type Record<const WIDTH: usize> = &'static [u8; WIDTH];

    pub(crate) fn in_ram<const WIDTH: usize>(bytes: &'static [u8; WIDTH]) -> Record<WIDTH> {
        bytes
    }

    /// Records of `WIDTH` bytes.
    #[derive(Clone, Copy)]
    pub(crate) struct Table<const WIDTH: usize>(&'static [[u8; WIDTH]]);

    impl<const WIDTH: usize> Table<WIDTH> {
        pub(crate) const fn new(records: &'static [[u8; WIDTH]]) -> Self {
            Self(records)
        }

        #[inline]
        pub(crate) fn iter(self) -> impl Iterator<Item = [u8; WIDTH]> + Clone {
            self.0.iter().copied()
        }

        /// As `iter`, with no copies, whose bytes the compiler would join and then split again.
        #[inline]
        pub(crate) fn records(self) -> impl Iterator<Item = Record<WIDTH>> {
            self.0.iter()
        }

        #[inline]
        pub(crate) fn get(self, index: usize) -> Option<[u8; WIDTH]> {
            self.0.get(index).copied()
        }

        #[inline]
        pub(crate) fn record(self, index: usize) -> Option<Record<WIDTH>> {
            self.0.get(index)
        }
    }
}

#[cfg(target_arch = "avr")]
#[allow(unsafe_code)]
mod memory {
    use core::arch::asm;
    use core::ptr::slice_from_raw_parts;

    /// A record to hand on. It is a copy, since no reference reaches program memory.
    pub(crate) type Record<const WIDTH: usize> = [u8; WIDTH];

    pub(crate) fn in_ram<const WIDTH: usize>(bytes: &'static [u8; WIDTH]) -> Record<WIDTH> {
        *bytes
    }

    /// Records of `WIDTH` bytes, in program memory.
    #[derive(Clone, Copy)]
    pub(crate) struct Table<const WIDTH: usize>(*const [[u8; WIDTH]]);

    // SAFETY: the records never change.
    unsafe impl<const WIDTH: usize> Sync for Table<WIDTH> {}
    // SAFETY: likewise.
    unsafe impl<const WIDTH: usize> Send for Table<WIDTH> {}

    impl<const WIDTH: usize> Table<WIDTH> {
        /// # Safety
        ///
        /// `records` must be in the first 64 KiB of flash, which is all that `lpm` reaches. The
        /// linker does not check that: it follows from the place of a `section!`.
        pub(crate) const unsafe fn in_flash(records: *const [[u8; WIDTH]]) -> Self {
            Self(records)
        }

        #[inline(always)]
        pub(crate) fn iter(self) -> impl Iterator<Item = [u8; WIDTH]> + Clone {
            self
        }

        #[inline(always)]
        pub(crate) fn records(self) -> impl Iterator<Item = Record<WIDTH>> {
            self
        }

        #[inline(always)]
        pub(crate) fn get(self, index: usize) -> Option<[u8; WIDTH]> {
            let start = self.0.cast::<[u8; WIDTH]>().wrapping_add(index);
            Self(slice_from_raw_parts(
                start,
                self.0.len().checked_sub(index)?,
            ))
            .next()
        }

        #[inline(always)]
        pub(crate) fn record(self, index: usize) -> Option<Record<WIDTH>> {
            self.get(index)
        }
    }

    impl<const WIDTH: usize> Iterator for Table<WIDTH> {
        type Item = [u8; WIDTH];

        #[inline(always)]
        fn next(&mut self) -> Option<[u8; WIDTH]> {
            const { assert!(WIDTH <= 5) };
            let left = self.0.len().checked_sub(1)?;
            let mut address = self.0.cast::<[u8; WIDTH]>();
            let mut read = |offset: usize| {
                let mut byte = 0;
                if offset < WIDTH {
                    // SAFETY: the record is in the table, which `in_flash` was promised is in flash.
                    unsafe {
                        asm!(
                            "lpm {}, Z+",
                            out(reg) byte,
                            inout("Z") address,
                            options(pure, nomem, nostack, preserves_flags),
                        );
                    }
                }
                byte
            };
            // Not a loop, which would go through the stack.
            let bytes = [read(0), read(1), read(2), read(3), read(4)];
            self.0 = slice_from_raw_parts(address, left);
            bytes.first_chunk().copied()
        }
    }
}
