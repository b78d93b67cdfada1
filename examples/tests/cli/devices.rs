//! The errors on the way to a real module. Every device here is a file of the test's own.

use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::errors::refuses;
use crate::program::{Folder, PROGRAM};

const NOBODY: u32 = 65_534;

#[test]
fn a_device_that_is_missing_or_of_another_kind() {
    for (arguments, advice) in [
        ("text --module mi1602m --i2c absent", "enable I2C"),
        ("demo --module mi1602m --spi absent", "enable SPI"),
        ("text --module mi1602m --i2c input", "not a usable I2C"),
        (
            "demo test-pattern --module ms-10-2004f --spi input",
            "not a usable SPI",
        ),
        ("text --module mi1602m --i2c .", "not a usable I2C"),
    ] {
        refuses(arguments, b"precious", advice);
    }
}

#[test]
fn options_that_do_not_go_together() {
    for (arguments, advice) in [
        ("demo --i2c input", "--module"),
        ("text --module mi1602m --address 27", "--i2c"),
        ("text --module mi1602m --i2c input --address 0xFE", "7-bit"),
        (
            "text --module mi1602m --i2c input --spi input",
            "cannot be used",
        ),
        (
            "text --module mi1602m --i2c input --bus gpio4",
            "one of: pcf8574",
        ),
        (
            "text --module mini12864 --i2c input",
            "cannot be driven with --i2c",
        ),
        (
            "text --module mini12864 --spi input --rs-line 24",
            "--reset-line",
        ),
        (
            "text --module mi1602m --spi input --rs-line 24",
            "leave out --rs-line",
        ),
    ] {
        refuses(arguments, b"", advice);
    }
}

#[test]
fn a_device_that_the_user_may_not_open() {
    let folder = Folder::new();
    let set_mode = |name, mode| {
        fs::set_permissions(folder.path(name), fs::Permissions::from_mode(mode)).unwrap();
    };
    fs::write(folder.path("device"), "").unwrap();
    set_mode("device", 0o000);
    let mut command = Command::new(PROGRAM);
    // Root may open anything, so it runs a copy as a user who may not.
    if folder.path("device").metadata().unwrap().uid() == 0 {
        let copy = Command::new("cp")
            .arg(PROGRAM)
            .arg(folder.path("copy"))
            .status();
        assert!(copy.unwrap().success());
        set_mode(".", 0o755);
        command = Command::new(folder.path("copy"));
        command.uid(NOBODY);
    }
    let arguments = ["demo", "--module", "mi1602m", "--i2c"];
    let output = command
        .args(arguments)
        .arg(folder.path("device"))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("usermod -aG i2c"));
}
