//! An embedded-graphics driver for KS0724 and ST7565-class graphic LCD modules.
