//! Makes forms from what people already have.

mod arrange;
pub mod draft;

pub use arrange::add_draft;
