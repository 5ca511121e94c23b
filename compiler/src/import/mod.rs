//! Makes forms from what people already have.

mod arrange;
pub mod draft;
mod html;

pub use arrange::add_draft;
pub use html::{LeftOut, Page, Report, Summary, add_forms, is_html, read_page, to_controls};
