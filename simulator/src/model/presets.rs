//! The modules that come ready-made.

use lcd_fonts::rom;

use super::Model;
use super::look::{Look, Tint};
use super::spec::{CharacterChip, Direction};

const TWO_LINES: &[u8] = &[0x00, 0x40];

/// Ready-made modules.
impl Model {
    /// Multi-Inno MI1602M: 16x2, KS0066.
    pub const MI1602M: Self = Self::character(16, TWO_LINES).with_name("MI1602M");
    /// Multi-Inno MI4002G: 40x2, AIP31066.
    pub const MI4002G: Self = Self::character(40, TWO_LINES).with_name("MI4002G");
    /// Multi-Inno MI4004D: 40x4, two KS0066.
    pub const MI4004D: Self = Self::character(40, &[0x00, 0x40, 0x00, 0x40])
        .with_second_controller()
        .with_name("MI4004D");
    /// Everbouquet MS-10-2004F: 20x4 with seven dot rows, on a KS0075-like controller with a
    /// serial port and a reset pin.
    pub const MS_10_2004F: Self = {
        let mut model = Self::character(20, &[0; 4])
            .with_dot_rows(7)
            .with_rom(&rom::KS0073);
        model.character_spec().chip = CharacterChip::Ks0075;
        model.with_tint(Tint::Blue).with_name("MS-10-2004F")
    };
    /// Multi-Inno MI10065A-G: 100x65, KS0724, upright with ADC=0 and SHL=1. Its sheet gives
    /// neither the first segment nor the icon row's edge; they default to 0 and the bottom.
    pub const MI10065A_G: Self = Self {
        look: Look::TALL_DOTS,
        ..Self::graphic(100, 65)
            .with_common_direction(Direction::Reverse)
            .with_name("MI10065A-G")
    };

    /// A generic 8x2.
    pub const HD44780_8X2: Self = Self::character(8, TWO_LINES).with_name("HD44780 8x2");
    /// A generic 16x1 whose row is one line of the controller.
    pub const HD44780_16X1: Self = Self::character(16, &[0x00]).with_name("HD44780 16x1");
    /// A generic 16x1 whose right half is the controller's second line.
    pub const HD44780_16X1_SPLIT: Self = Self::HD44780_16X1
        .with_split(8)
        .with_name("HD44780 split 16x1");
    /// A generic 16x2.
    pub const HD44780_16X2: Self = Self::character(16, TWO_LINES).with_name("HD44780 16x2");
    /// A generic 16x4.
    pub const HD44780_16X4: Self =
        Self::character(16, &[0x00, 0x40, 0x10, 0x50]).with_name("HD44780 16x4");
    /// A generic 20x2.
    pub const HD44780_20X2: Self = Self::character(20, TWO_LINES).with_name("HD44780 20x2");
    /// A generic 20x4.
    pub const HD44780_20X4: Self =
        Self::character(20, &[0x00, 0x40, 0x14, 0x54]).with_name("HD44780 20x4");
    /// A generic 24x2.
    pub const HD44780_24X2: Self = Self::character(24, TWO_LINES).with_name("HD44780 24x2");

    /// EA DOGM128: 128x64, ST7565.
    pub const DOGM128: Self = Self::upright_with_adc("EA DOGM128", 128, 64).with_first_segment(4);
    /// EA DOGL128 on an external 12 V: 128x64, ST7565.
    pub const DOGL128: Self = Self::upright_with_adc("EA DOGL128", 128, 64)
        .with_first_segment(4)
        .with_external_supply();
    /// EA DOGM132: 132x32, ST7565.
    pub const DOGM132: Self = Self::upright_with_adc("EA DOGM132", 132, 32);
    /// Newhaven NHD-C12864: 128x64, ST7565.
    pub const NHD_C12864: Self = Self::upright_with_adc("NHD-C12864", 128, 64);
    /// JLX12864G-1016: 128x64, ST7565. Other panels that are sold as JLX12864 differ.
    pub const JLX12864: Self = Self::upright_with_shl("JLX12864G-1016");
    /// Newhaven NHD-C12832: 128x32, ST7565.
    pub const NHD_C12832: Self = Self::upright_with_adc("NHD-C12832", 128, 32);
    /// ERC12864: 128x64, ST7565.
    pub const ERC12864: Self = Self::upright_with_shl("ERC12864");
    /// Adafruit's LM6059: 128x64, ST7565, first line 32.
    pub const LM6059: Self = Self::upright_with_shl("LM6059")
        .with_first_segment(1)
        .with_first_line(32);

    /// The mini12864 of 3D printers: 128x64, UC1701.
    pub const MINI12864: Self = Self::upright_with_shl("mini12864").with_uc1701();
    /// The JLX12864 that u8g2 knows: 128x64, ST7567.
    pub const JLX12864_ST7567: Self =
        Self::upright_with_adc("JLX12864 ST7567", 128, 64).with_st7567();
    /// ENH-DG128064: 128x64, ST7567.
    pub const ENH_DG128064: Self = Self::upright_with_adc("ENH-DG128064", 128, 64).with_st7567();

    const fn upright_with_adc(name: &'static str, width: usize, height: usize) -> Self {
        Self::graphic(width, height)
            .with_st7565()
            .with_segment_direction(Direction::Reverse)
            .with_name(name)
    }

    const fn upright_with_shl(name: &'static str) -> Self {
        Self::graphic(128, 64)
            .with_st7565()
            .with_common_direction(Direction::Reverse)
            .with_name(name)
    }
}
