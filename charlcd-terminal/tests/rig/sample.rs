//! A plain `cargo test` takes a sample of the long tests, and `FULL_SWEEP=1 cargo test` runs all.

/// Read while compiling, so that a module which the sample leaves out is not compiled either.
pub(crate) const IS_FULL: bool = option_env!("FULL_SWEEP").is_some();

/// How many seeds or rounds to try.
pub(crate) fn count<T>(sampled: T, full: T) -> T {
    if IS_FULL { full } else { sampled }
}

/// One case in every `stride`, from the one that `turn` picks. A prime stride keeps out of step
/// with any pattern in the cases.
pub(crate) fn one_in<T>(
    stride: usize,
    turn: usize,
    cases: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    let cases = Vec::from_iter(cases);
    // However few the cases, every turn gets one.
    let stride = count(stride, 1).min(cases.len());
    cases.into_iter().skip(turn % stride).step_by(stride)
}

/// About `wanted` of the numbers below `end`, a prime stride apart.
pub(crate) fn spread(wanted: u64, turn: usize, end: u64) -> impl Iterator<Item = u64> {
    let is_prime = |number: &u64| (2..*number).all(|divisor| number % divisor != 0);
    let stride = (end / wanted + 1..).find(is_prime).unwrap();
    one_in(stride as usize, turn, 0..end)
}
