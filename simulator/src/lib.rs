//! A strict pin-level simulator of small LCD modules.
