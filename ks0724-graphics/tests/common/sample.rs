//! A plain `cargo test` takes a sample of the long tests, and `FULL_SWEEP=1 cargo test` runs all.

/// How many seeds or rounds to try.
pub(crate) fn count<T>(sampled: T, full: T) -> T {
    match option_env!("FULL_SWEEP") {
        Some(_) => full,
        None => sampled,
    }
}

/// One case in every `stride`. A prime stride keeps out of step with any pattern in the cases.
pub(crate) fn one_in<T>(
    stride: usize,
    cases: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    cases.into_iter().step_by(count(stride, 1))
}
