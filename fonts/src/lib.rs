//! 5x8 glyphs and character ROM maps for small LCD modules.
