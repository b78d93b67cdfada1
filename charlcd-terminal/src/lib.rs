//! HD44780-class character LCD modules as a scrolling Unicode terminal.
