//! Drivers written by other people must show the right picture. Where one breaks a data sheet
//! limit, the test says which.

mod hal_02;
mod with_expander_drivers;
mod with_hd44780_driver;
mod with_i2c_character_display;
mod with_st7565;
mod with_st7567_rs;
