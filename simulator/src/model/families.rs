//! The character controllers that are sold on glass of several sizes.

use lcd_fonts::rom;

use super::Model;
use super::look::Tint;
use super::spec::CharacterChip;

/// Character modules by their controller.
///
/// Each panics at a size that its controller cannot drive.
impl Model {
    /// A module with an AIP31068, such as the Grove or Waveshare 16x2. It has only
    /// [I2C](crate::Panel::native_i2c), and a read hangs that bus until the power is cycled.
    #[track_caller]
    pub const fn aip31068(columns: usize, rows: usize) -> Self {
        Self::with_usual_rows(CharacterChip::Aip31068, columns, rows).with_name("AIP31068")
    }

    /// A module with an ST7032, such as the AQM1602, on [I2C](crate::Panel::native_i2c) or pins.
    ///
    /// It runs on 3.3 V, or on 5 V after [`with_five_volt_limits`](Self::with_five_volt_limits).
    /// The glass is blank until the follower gives it 3.5 V.
    #[track_caller]
    pub const fn st7032(columns: usize, rows: usize) -> Self {
        assert!(rows <= 2, "an ST7032 drives one or two rows");
        Self::with_usual_rows(CharacterChip::St7032, columns, rows)
            .sitronix()
            .with_name("ST7032")
    }

    /// A module with an ST7036, such as the EA DOG-M series. It is like an
    /// [ST7032](Self::st7032), and can also drive three rows of 16 cells.
    #[track_caller]
    pub const fn st7036(columns: usize, rows: usize) -> Self {
        assert!(
            rows <= 2 || (rows == 3 && columns <= 16),
            "an ST7036 drives one or two rows, or three of 16 cells"
        );
        Self::with_usual_rows(CharacterChip::St7036, columns, rows)
            .sitronix()
            .with_name("ST7036")
    }

    /// An OLED module with a WS0010, which passes for an HD44780 and is not quite one.
    ///
    /// It is deaf for 500 ms after power-on, Clear takes 6.2 ms, and it is dark until instruction
    /// 0x17 starts its supply. Only five zero nibbles bring it out of 4-bit mode. The two low
    /// bits of its function set choose the font table: 0 is Japanese, and 2 is Russian.
    #[track_caller]
    pub const fn ws0010(columns: usize, rows: usize) -> Self {
        let mut model = Self::with_usual_rows(CharacterChip::Ws0010, columns, rows);
        model.character_spec().clear_ns = Some(6_200_000);
        model.with_tint(Tint::Blue).with_name("WS0010")
    }

    /// Sets the 7-bit address of a controller with I2C of its own. The default is 0x3E.
    #[track_caller]
    pub const fn with_i2c_address(mut self, address: u8) -> Self {
        assert!(address <= 0x7F, "an I2C address has 7 bits");
        let spec = self.character_spec();
        assert!(spec.chip.has_i2c(), "this controller has no I2C");
        spec.i2c_address = address;
        self
    }

    /// Sets how many CGRAM glyphs an ST7032 or ST7036 shows: 8, the default, or 6 or 0. The glass
    /// maker chooses, and the other codes show the ROM.
    #[track_caller]
    pub const fn with_glyph_slots(mut self, slots: u8) -> Self {
        assert!(matches!(slots, 0 | 6 | 8), "there are 0, 6 or 8 slots");
        let spec = self.character_spec();
        assert!(spec.chip.is_sitronix(), "this controller has eight slots");
        spec.glyph_codes = slots;
        self
    }

    #[track_caller]
    const fn with_usual_rows(chip: CharacterChip, columns: usize, rows: usize) -> Self {
        assert!(rows <= 4 && columns <= 80, "one controller drives 80 cells");
        let starts = [0x00, 0x40, columns as u8, 0x40 + columns as u8];
        let mut model = Self::character(columns, starts.split_at(rows).0);
        model.character_spec().chip = chip;
        model
    }

    /// The sheets' slowest oscillator is 350 kHz.
    const fn sitronix(self) -> Self {
        self.with_oscillator_hz(350_000)
            .with_rom(&rom::ST7032)
            .with_glyph_slots(8)
    }
}
