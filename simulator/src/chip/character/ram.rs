//! A character controller's access to the RAM at its address counter.

use super::controller::Controller;
use super::registers::{CharacterRegisters, DDRAM_CELLS, Ram};
use crate::judge::Judge;
use crate::judge::violation::{Evidence, ViolationKind};
use crate::model::Quirk;

impl Controller {
    pub(super) fn point_at(&mut self, ram: Ram, address: u8) {
        (self.registers.ram, self.registers.address) = (ram, address);
        self.fetch();
    }

    pub(super) fn fetch(&mut self) {
        self.data_register = self.addressed_byte().map_or(0xFF, |byte| *byte);
    }

    fn addressed_byte(&mut self) -> Option<&mut u8> {
        let address = usize::from(self.registers.address);
        match self.registers.ram {
            Ram::Glyph => self.cgram.get_mut(address),
            Ram::Icon => self.segram.get_mut(address),
            Ram::Display => {
                let alias = self
                    .quirks
                    .has(Quirk::MissingAddressesAlias)
                    .then_some(address % DDRAM_CELLS);
                let cell = self
                    .registers
                    .layout()
                    .cell(self.registers.address)
                    .or(alias)?;
                self.ddram.get_mut(cell)
            }
        }
    }

    pub(super) fn store(&mut self, byte: u8, judge: &mut Judge) -> u64 {
        let CharacterRegisters {
            ram,
            address,
            increment,
            shift_on_write,
            ..
        } = self.registers;
        match ram {
            Ram::Glyph => judge.counters.cgram_data += 1,
            Ram::Display | Ram::Icon => judge.counters.data += 1,
        }
        if ram == Ram::Display && self.registers.layout().cell(address).is_none() {
            judge.report(
                ViolationKind::NoSuchAddress,
                "data for an address outside DDRAM",
                Evidence::Byte(address),
            );
        }
        if let Some(target) = self.addressed_byte() {
            *target = byte;
        }
        self.data_register = byte;
        self.registers.step_address(increment);
        let ends_third_line = self.registers.three_lines && ram == Ram::Display && address == 0x2F;
        if ends_third_line && increment && self.quirks.has(Quirk::CounterLeavesThirdLine) {
            self.registers.address = 0x30;
        }
        if ram == Ram::Display && shift_on_write {
            self.shift_display(increment);
        }
        self.timing.data
    }
}
