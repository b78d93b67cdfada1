//! A module of either kind, as the wires see it.

use crate::chip::character::{CharacterFace, CharacterModule};
use crate::chip::graphic::{GraphicController, GraphicModule};
use crate::judge::Judge;
use crate::model::{Model, Spec};
use crate::noise::Noise;
use crate::wire::levels::{Change, Drive};
use crate::wire::line::Register;

/// A copy of the state that decides what a module shows.
#[derive(Clone)]
pub(crate) enum Face {
    Character(CharacterFace),
    Graphic(GraphicController),
}

pub(crate) enum Module {
    Character(CharacterModule),
    Graphic(GraphicModule),
}

impl Module {
    pub(crate) fn power_on(model: &Model, now: u64, noise: &mut Noise) -> Self {
        match model.spec {
            Spec::Character(spec) => {
                Self::Character(CharacterModule::power_on(spec, model.quirks, now, noise))
            }
            Spec::Graphic(spec) => {
                Self::Graphic(GraphicModule::power_on(spec, model.quirks, noise))
            }
        }
    }

    /// Reacts to the lines, and returns what the module then drives.
    #[inline]
    pub(crate) fn sense(&mut self, change: Change, judge: &mut Judge) -> Drive {
        match self {
            Self::Character(module) => {
                module.sense(change, judge);
                module.output()
            }
            Self::Graphic(module) => {
                module.sense(change, judge);
                Drive::default()
            }
        }
    }

    pub(crate) fn output_is_valid(&self, lines: u32, judge: &mut Judge) -> bool {
        match self {
            Self::Character(module) => module.output_is_valid(lines, judge),
            Self::Graphic(_) => true,
        }
    }

    pub(crate) fn pulse(&mut self, enables: u32, levels: u32) {
        if let Self::Character(module) = self {
            module.pulse(enables, levels);
        }
    }

    pub(crate) fn inject(&mut self, register: Register, byte: u8) {
        match self {
            Self::Character(module) => module.inject(register, byte),
            Self::Graphic(module) => module
                .controller
                .write(register, byte, &mut Judge::default()),
        }
    }

    pub(crate) fn scramble_ram(&mut self, noise: &mut Noise) {
        match self {
            Self::Character(module) => module.scramble_ram(noise),
            Self::Graphic(module) => module.controller.scramble_ram(noise),
        }
    }

    pub(crate) fn scramble_registers(&mut self, noise: &mut Noise) {
        match self {
            Self::Character(module) => module.scramble_registers(noise),
            Self::Graphic(module) => module.controller.scramble_registers(noise),
        }
    }

    pub(crate) fn face(&self) -> Face {
        match self {
            Self::Character(module) => Face::Character(module.face()),
            Self::Graphic(module) => Face::Graphic(module.controller.clone()),
        }
    }
}
