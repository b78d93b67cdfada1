//! The HD44780's instructions, and the glasses that it drives.

use lcd_fonts::{FULL, rom};
use lcd_panel_sim::Register::{Data, Instruction};
use lcd_panel_sim::{Line, Model, Quirk, UNKNOWN_GLYPH, ViolationKind};

use crate::host::{Host, blank, ms, powered, us};

#[test]
fn it_powers_up_dark_with_seeded_noise_in_ram() {
    let noise = |seed| {
        let panel = powered(Model::MI1602M.with_seed(seed));
        assert_eq!(panel.dots().count_lit(), 0);
        panel.instruct(&[0x38, 0x0C]);
        panel.dots()
    };
    assert!(noise(1).count_lit() > 100);
    assert_eq!(noise(1), noise(1));
    assert_ne!(noise(1), noise(2));
}

#[test]
fn rows_start_where_the_sheets_say() {
    let unlisted = Model::character(12, &[0x00, 0x40, 0x0C, 0x4C]);
    for (model, starts) in [
        (Model::MI1602M, &[0x00, 0x40][..]),
        (Model::MI4002G, &[0x00, 0x40]),
        (Model::HD44780_8X2, &[0x00, 0x40]),
        (Model::HD44780_16X1, &[0x00]),
        (Model::HD44780_16X4, &[0x00, 0x40, 0x10, 0x50]),
        (Model::HD44780_20X4, &[0x00, 0x40, 0x14, 0x54]),
        (Model::HD44780_24X2, &[0x00, 0x40]),
        (unlisted, &[0x00, 0x40, 0x0C, 0x4C]),
    ] {
        let panel = blank(model);
        let (columns, _) = model.cells().unwrap();
        let rows: Vec<_> = starts
            .iter()
            .map(|start| format!("{start:02X}{:-<1$}|", "", columns - 3))
            .collect();
        for (&start, row) in starts.iter().zip(&rows) {
            panel.print_at(start, row);
        }
        panel.assert_lines(&rows);
        panel.assert_no_violations();
    }
}

#[test]
fn a_split_row_needs_two_line_mode() {
    let panel = blank(Model::HD44780_16X1_SPLIT);
    panel.print("left hidden");
    panel.print_at(0x40, "right");
    panel.assert_lines(["left hidright"]);
    panel.instruct(&[0x30]);
    panel.assert_lines(["left hid"]);
}

#[test]
fn each_half_of_the_40x4_has_its_own_controller() {
    let panel = blank(Model::MI4004D);
    panel.print("top");
    for (register, byte) in [(Instruction, 0xC1), (Data, b'b'), (Instruction, 0x0E)] {
        panel.cycle(Line::E2, register, false, byte);
        panel.wait(us(62));
    }
    panel.assert_lines(["top", "", "", " b"]);
    let [cursor] = panel.glass().cursors()[..] else {
        panic!("one cursor")
    };
    assert_eq!((cursor.column, cursor.row), (2, 3));
}

#[test]
fn the_address_counter_wraps() {
    for (setup, expected) in [
        (&[0x80 | 0x27][..], 0x40),
        (&[0x80 | 0x67], 0x00),
        (&[0x04, 0x80 | 0x40], 0x27),
        (&[0x04, 0x80], 0x67),
        (&[0x30, 0x80 | 0x4F], 0x00),
        (&[0x40 | 0x3F], 0x00),
    ] {
        let panel = blank(Model::MI1602M);
        panel.instruct(setup);
        panel.print("x");
        assert_eq!(panel.read(Instruction), expected, "after {setup:02X?}");
    }
}

#[test]
fn shift_turns_both_rings_and_home_undoes_it() {
    let panel = blank(Model::MI1602M);
    panel.print("abc");
    panel.print_at(0x67, "z");
    panel.instruct(&[0x18]);
    panel.assert_lines(["bc", ""]);
    panel.instruct(&[0x1C, 0x1C]);
    panel.assert_lines([" abc", "z"]);
    panel.instruct(&[0x02, 0x14, 0x14, 0x10]);
    panel.print("B");
    panel.assert_lines(["aBc", ""]);
}

#[test]
fn entry_mode_shifts_on_ddram_writes_only() {
    let panel = blank(Model::MI1602M);
    panel.instruct(&[0x07, 0x40]);
    panel.send(Data, &[0; 3]);
    panel.print_at(0x08, "ab");
    panel.assert_lines(["      ab", ""]);
}

#[test]
fn clear_restores_increment_and_may_keep_the_shift() {
    for (model, line) in [
        (Model::MI1602M, "ab"),
        (Model::MI1602M.with_quirk(Quirk::ClearKeepsShift), " ab"),
    ] {
        let panel = blank(model);
        panel.print("older");
        panel.instruct(&[0x04, 0x1C, 0x01]);
        panel.print("ab");
        panel.assert_lines([line, ""]);
    }
}

#[test]
fn cgram_cells_print_as_the_font_character_that_they_look_like() {
    let panel = blank(Model::MI1602M);
    let odd = [0x01, 0x13, 0x05, 0x1A, 0x00, 0x1D, 0x02, 0x15];
    panel.instruct(&[0x48]);
    panel.send(Data, &FULL.glyph('Ł').unwrap().rows());
    panel.send(Data, &odd.map(|row| row | 0xE0));
    panel.print_at(0, "\x01\x09\x02");
    panel.assert_lines([format!("ŁŁ{UNKNOWN_GLYPH}"), String::new()]);
    assert_eq!(panel.glass().cell(2, 0), odd);
    panel.assert_dots_at(10, 0, ["....#", "#..##"]);
}

#[test]
fn the_tall_font_has_four_glyphs() {
    let panel = blank(Model::HD44780_16X1);
    panel.instruct(&[0x34, 0x50]);
    panel.send(Data, &[0x11; 8]);
    panel.print_at(0, "\x03");
    assert_eq!(panel.glass().cell(0, 0), [0x11; 8]);
}

#[test]
fn the_rom_decides_what_a_code_shows() {
    for (rom, codes, line) in [
        (&rom::A00, [0x5C, 0xDF, 0xFF], "¥°█"),
        (&rom::A02, [0x5C, 0xB0, 0xFF], "\\°ÿ"),
        (&rom::KS0073, [0x5C, 0x80, 0x1F], "Ö°█"),
    ] {
        let panel = blank(Model::MI1602M.with_rom(rom));
        panel.send(Data, &codes);
        assert_eq!(panel.top_line(), line);
    }
}

#[test]
fn cursor_and_blink_show_only_in_the_instant_picture() {
    let panel = blank(Model::MI1602M);
    panel.instruct(&[0x0F]);
    assert_eq!(panel.dots().count_lit(), 0);
    assert_eq!(
        panel.glass().instant_dots().crop(0, 6, 6, 2).rows(),
        ["......", "#####."]
    );
    panel.wait(ms(526));
    assert_eq!(panel.glass().instant_dots().count_lit(), 40);
    panel.instruct(&[0x0B]);
    assert_eq!(panel.glass().instant_dots().count_lit(), 0);
    assert_eq!(panel.glass().cursors(), []);
}

#[test]
fn data_outside_ddram_is_reported_and_may_land_anywhere() {
    for (model, line) in [
        (Model::MI1602M, ""),
        (Model::MI1602M.with_quirk(Quirk::MissingAddressesAlias), "x"),
    ] {
        let panel = blank(model);
        panel.print_at(0x28, "x");
        panel.assert_lines(["", line]);
        assert_eq!(panel.violation_kinds(), [ViolationKind::NoSuchAddress]);
    }
}

#[test]
fn a_ram_read_is_good_only_after_an_address_set() {
    let panel = blank(Model::MI1602M);
    let read = || {
        let byte = panel.read(Data);
        panel.wait(us(62));
        byte
    };
    panel.print("abcd");
    panel.instruct(&[0x80]);
    assert_eq!([read(), read()], *b"ab");
    panel.print("C");
    assert_ne!(read(), b'd');
    panel.instruct(&[0x10]);
    assert_eq!(read(), b'd');
    panel.assert_no_violations();
}

#[test]
fn variants_cover_every_combination_once() {
    for (model, count) in [
        (Model::MI4004D, 64),
        (Model::MS_10_2004F, 4608),
        (Model::MI10065A_G, 12),
    ] {
        let distinct: std::collections::HashSet<_> = model
            .variants()
            .map(|variant| format!("{variant:?}"))
            .collect();
        assert_eq!((model.variants().len(), distinct.len()), (count, count));
        assert!(distinct.contains(&format!("{:?}", model.variant(7).with_seed(0))));
    }
    let two_lines = |model| powered(model).glass().character_registers()[0].two_lines;
    assert_eq!(
        Model::MI1602M
            .variants()
            .filter(|&model| two_lines(model))
            .count(),
        32
    );
}

#[test]
#[should_panic(expected = "a row must lie within")]
fn a_row_that_runs_out_of_ram_is_refused() {
    let _ = Model::character(24, &[0x00, 0x40, 0x18, 0x58]);
}
