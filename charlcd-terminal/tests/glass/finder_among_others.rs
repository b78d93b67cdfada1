//! Finding a backpack on a bus that has other chips.

use charlcd_terminal::find::{FindError, Finder};
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use lcd_panel_sim::{self as sim, BusError, Model, Panel};

/// A bus that also has a chip with a file of registers on it, as most sensors are.
struct WithSensor {
    rest: sim::I2c,
    address: u8,
    registers: Vec<u8>,
    pointer: usize,
    /// Each address that was touched, and the bytes that were written to it.
    log: Vec<(u8, usize)>,
}

impl ErrorType for WithSensor {
    type Error = BusError;
}

impl I2c for WithSensor {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        for operation in &mut *operations {
            match operation {
                Operation::Write(bytes) => {
                    self.log.push((address, bytes.len()));
                    self.pointer = bytes[0].into();
                }
                Operation::Read(bytes) => {
                    self.log.push((address, 0));
                    let mut file = self.registers.iter().cycle().skip(self.pointer);
                    bytes.fill_with(|| *file.next().unwrap());
                }
            }
        }
        if address == self.address {
            Ok(())
        } else {
            self.rest.transaction(address, operations)
        }
    }
}

fn with_sensor(panel: &Panel, address: u8, registers: Vec<u8>) -> WithSensor {
    WithSensor {
        rest: panel.i2c(sim::Backpack::PCF8574, 100_000),
        address,
        registers,
        pointer: 0,
        log: Vec::new(),
    }
}

#[test]
fn several_chips_are_listed_and_none_is_written_to() {
    let panel = Panel::new(Model::MI1602M);
    let mut i2c = with_sensor(&panel, 0x38, vec![0x18]);
    let error = Finder::new()
        .find(&mut i2c, &mut panel.delay())
        .unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("chips answered at 0x27, 0x38; name")
    );
    let is_a_read = |touch| matches!(touch, (0x20..=0x27 | 0x38..=0x3F, 0));
    assert!(i2c.log.drain(..).all(is_a_read));

    let found = Finder::at(0x27).find(&mut i2c, &mut panel.delay()).unwrap();
    assert_eq!(
        found.to_string(),
        "a PCF8574 at 0x27, with RS on P0, R/W on P1, E on P2 and data on P4 to P7; \
         the backlight is on while P3 is high"
    );
    assert!(i2c.log.iter().all(|&(address, _)| address == 0x27));
}

#[test]
fn an_unrelated_chip_is_refused_and_keeps_its_registers() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise = (0..256).map(|_| random.u8(..)).collect();
    let (counting, tca9554) = ((0..=255).collect(), vec![0xFF, 0x20, 0x00, 0xFF]);
    for registers in [vec![0], vec![0xFF], vec![0x20], noise, counting, tca9554] {
        let panel = Panel::new(Model::MI1602M);
        panel.disconnect();
        let mut i2c = with_sensor(&panel, 0x23, registers);
        let outcome = Finder::new().find(&mut i2c, &mut panel.delay());
        assert_eq!(outcome, Err(FindError::UnknownChip { address: 0x23 }));
        assert!(i2c.log.iter().all(|&(_, written)| written <= 1));
    }
}
