//! The modules that come ready-made.

use super::{Bias, Direction, Module, Supply};

/// Multi-Inno MI10065A-G: 100x65 on a KS0724, with the settings that its sheet recommends.
///
/// The sheet gives neither the first segment nor the icon row's edge. This preset takes segment 0
/// and the bottom edge.
pub const MI10065A_G: Module<100, 9> =
    Module::new(Bias::Ninth, 6, 0x36).with_common_direction(Direction::Reverse);

/// Electronic Assembly DOGM128, 128x64. Not tried on glass.
pub const DOGM128: Module<128, 8> = Module::new(Bias::Ninth, 7, 0x18)
    .with_segment_direction(Direction::Reverse)
    .with_first_segment(4);

/// Electronic Assembly DOGL128, 128x64, on an external 12 V supply, with its maker's settings. Not
/// tried on glass.
pub const DOGL128: Module<128, 8> = Module::new(Bias::Ninth, 7, 0x10)
    .with_supply(Supply::External)
    .with_segment_direction(Direction::Reverse)
    .with_first_segment(4);

/// Electronic Assembly DOGM132, 132x32. Not tried on glass.
pub const DOGM132: Module<132, 4> =
    Module::new(Bias::Ninth, 3, 0x1F).with_segment_direction(Direction::Reverse);

/// Newhaven NHD-C12864, 128x64. Not tried on glass.
pub const NHD_C12864: Module<128, 8> =
    Module::new(Bias::Ninth, 5, 0x2A).with_segment_direction(Direction::Reverse);

/// JLX12864G-1016, 128x64, with its maker's settings. Not tried on glass.
///
/// Other panels are sold as JLX12864 too, and need the settings of their own sheets.
pub const JLX12864: Module<128, 8> =
    Module::new(Bias::Ninth, 4, 0x1A).with_common_direction(Direction::Reverse);

/// Newhaven NHD-C12832, 128x32. Not tried on glass.
pub const NHD_C12832: Module<128, 4> =
    Module::new(Bias::Ninth, 3, 0x0A).with_segment_direction(Direction::Reverse);

/// EastRising ERC12864, 128x64. Not tried on glass.
///
/// Some batches are driven with `.with_bias(Bias::Ninth).with_contrast(5)` instead.
pub const ERC12864: Module<128, 8> =
    Module::new(Bias::Seventh, 7, 0x18).with_common_direction(Direction::Reverse);

/// LM6059, as Adafruit sells it: 128x64, with its first line at 32. Not tried on glass.
pub const LM6059: Module<128, 8> = Module::new(Bias::Seventh, 7, 0x18)
    .with_common_direction(Direction::Reverse)
    .with_first_segment(1)
    .with_first_line(32);

/// The mini12864 of 3D printers: 128x64 on a UC1701, or on an ST7567. Not tried on glass.
///
/// FYSETC's panels are reported to need a contrast of `0x37` to `0x3F`, and MKS's V2 `0x30`.
pub const MINI12864: Module<128, 8> = Module::new(Bias::Ninth, 3, 0x27)
    .with_common_direction(Direction::Reverse)
    .with_reset_wait_ms(6)
    .without_indicator();

/// The JLX12864 that u8g2 knows by that name: 128x64 on an ST7567. Not tried on glass.
pub const JLX12864_ST7567: Module<128, 8> = Module::new(Bias::Seventh, 3, 0x0A)
    .with_segment_direction(Direction::Reverse)
    .without_indicator();

/// ENH-DG128064, a transparent 128x64 on an ST7567. Not tried on glass.
///
/// Seen from its other side, it needs `.with_segment_direction(Direction::Normal)`.
pub const ENH_DG128064: Module<128, 8> = Module::new(Bias::Ninth, 3, 0x32)
    .with_segment_direction(Direction::Reverse)
    .without_indicator();
