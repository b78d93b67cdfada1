//! The page buffer, in its two flush policies.

mod exact;
mod lean;
mod store;

pub use exact::ExactBuffer;
pub use lean::LeanBuffer;
pub use store::Buffer;
pub(crate) use store::Store;
