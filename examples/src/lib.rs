//! `lcd-preview` is a program, and promises only its command line. This library is empty: it is
//! here so that `cargo test` compiles and runs the Rust blocks of the manual.

#[cfg(doctest)]
#[doc = include_str!("../../docs/graphics.md")]
struct Graphics;

#[cfg(doctest)]
#[doc = include_str!("../../docs/simulator.md")]
struct Simulator;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/modules.md")]
struct Modules;

#[cfg(doctest)]
#[doc = include_str!("../../docs/terminal.md")]
struct Terminal;

#[cfg(doctest)]
#[doc = include_str!("../../docs/vt100.md")]
struct Vt100;

#[cfg(doctest)]
#[doc = include_str!("../../docs/widgets.md")]
struct Widgets;

#[cfg(doctest)]
#[doc = include_str!("../../docs/direct.md")]
struct Direct;

#[cfg(doctest)]
#[doc = include_str!("../../docs/glyphs.md")]
struct Glyphs;

#[cfg(doctest)]
#[doc = include_str!("../../docs/menus.md")]
struct Menus;

#[cfg(doctest)]
#[doc = include_str!("../../docs/testing.md")]
struct Testing;

#[cfg(doctest)]
#[doc = include_str!("../../docs/buses.md")]
struct Buses;

#[cfg(doctest)]
#[doc = include_str!("../../docs/migrating.md")]
struct Migrating;

/// Glyphs need room. The first program builds, and the second, which differs in one word, must not.
///
/// ```
/// # use charlcd_terminal::{CompactTerminal, Direct, Glyph, TextScreen, UserGlyph, bus, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MS_10_2004F);
/// # let direct = Direct::new(module::MS_10_2004F, bus::Serial::new(panel.spi(500_000)), panel.delay());
/// CompactTerminal::new_with_glyphs(direct).screen().define_glyph(UserGlyph::G0, Glyph::FULL);
/// ```
///
/// ```compile_fail,E0080
/// # use charlcd_terminal::{CompactTerminal, Direct, Glyph, TextScreen, UserGlyph, bus, module};
/// # let panel = lcd_panel_sim::Panel::new(lcd_panel_sim::Model::MS_10_2004F);
/// # let direct = Direct::new(module::MS_10_2004F, bus::Serial::new(panel.spi(500_000)), panel.delay());
/// CompactTerminal::new(direct).screen().define_glyph(UserGlyph::G0, Glyph::FULL);
/// ```
#[cfg(doctest)]
struct CompactGlyphs;
