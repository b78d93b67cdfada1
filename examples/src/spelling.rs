//! Names as the command line spells them, for messages.

use std::fmt;

use clap::ValueEnum;

/// Prints a value as the command line spells it.
pub(crate) struct Spelt<T>(pub(crate) T);

impl<T: ValueEnum> fmt::Display for Spelt<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .to_possible_value()
            .map_or(Ok(()), |value| f.pad(value.get_name()))
    }
}

/// The values for which `keep` holds, as a list for a message.
pub(crate) fn spell_all<T: ValueEnum + Copy>(keep: impl Fn(T) -> bool) -> String {
    let kept = T::value_variants()
        .iter()
        .copied()
        .filter(|&value| keep(value));
    kept.map(|value| Spelt(value).to_string())
        .collect::<Vec<_>>()
        .join(", ")
}
