//! Constant tables that stay in flash.
//!
//! On AVR an ordinary constant is copied to RAM at start-up, and one that stays in flash can be
//! read only by a special instruction. That takes the crate's only `unsafe`, in `storage`.

pub(crate) use self::storage::Table;

/// Defines the constant `$name`, a [`Table`] of these records.
macro_rules! table {
    ($name:ident: [[u8; $width:literal]; $len:literal] = $records:expr) => {
        #[cfg_attr(target_arch = "avr", allow(unsafe_code))]
        const $name: $crate::table::Table<$width> = {
            // A section for each, so that the linker can drop those that are not used.
            #[cfg_attr(target_arch = "avr", unsafe(link_section = concat!(
                        ".progmem.data.", module_path!(), ".", stringify!($name)
                    )))]
            static RECORDS: [[u8; $width]; $len] = $records;
            // SAFETY: the attribute above puts `RECORDS` in program memory.
            #[cfg(target_arch = "avr")]
            let table = unsafe { $crate::table::Table::in_flash(&raw const RECORDS) };
            #[cfg(not(target_arch = "avr"))]
            let table = $crate::table::Table::new(&RECORDS);
            table
        };
    };
}

pub(crate) use table;

impl<const WIDTH: usize> Table<WIDTH> {
    #[inline]
    pub(crate) fn iter(self) -> impl Iterator<Item = [u8; WIDTH]> + Clone {
        (0..self.len()).map_while(move |index| self.get(index))
    }
}

impl Table<1> {
    #[inline]
    pub(crate) fn byte(self, index: usize) -> Option<u8> {
        self.get(index).map(|[byte]| byte)
    }
}

#[cfg(not(target_arch = "avr"))]
mod storage {
    /// Records of `WIDTH` bytes.
    #[derive(Clone, Copy)]
    pub(crate) struct Table<const WIDTH: usize>(&'static [[u8; WIDTH]]);

    impl<const WIDTH: usize> Table<WIDTH> {
        pub(crate) const fn new(records: &'static [[u8; WIDTH]]) -> Self {
            Self(records)
        }

        pub(super) const fn len(self) -> usize {
            self.0.len()
        }

        #[inline]
        pub(crate) fn get(self, index: usize) -> Option<[u8; WIDTH]> {
            self.0.get(index).copied()
        }
    }
}

#[cfg(target_arch = "avr")]
#[allow(unsafe_code)]
mod storage {
    use core::arch::asm;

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
        /// `records` must be in a `.progmem.data` section, which the linker keeps within the 64 KiB
        /// that `lpm` reaches.
        pub(crate) const unsafe fn in_flash(records: *const [[u8; WIDTH]]) -> Self {
            Self(records)
        }

        pub(super) const fn len(self) -> usize {
            self.0.len()
        }

        #[inline(always)]
        pub(crate) fn get(self, index: usize) -> Option<[u8; WIDTH]> {
            if index >= self.len() {
                return None;
            }
            let mut address = self.0.cast::<[u8; WIDTH]>().wrapping_add(index);
            let mut record = [0; WIDTH];
            for byte in &mut record {
                // SAFETY: the record is within the table, which `in_flash` was promised is in flash.
                unsafe {
                    asm!(
                        "lpm {}, Z+",
                        out(reg) *byte,
                        inout("Z") address,
                        options(pure, nomem, nostack, preserves_flags),
                    );
                }
            }
            Some(record)
        }
    }
}
