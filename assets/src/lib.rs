//! Images, fonts, themes and project templates of JBML Designer.
//!
//! This crate is a part of the `jbml` programs and offers no public API: what it exports is hidden from
//! these pages, and may change in any release. Only `jbml-server` has a supported Rust API.

#[doc(hidden)]
pub mod color;
#[doc(hidden)]
pub mod fonts;
#[doc(hidden)]
pub mod images;
#[doc(hidden)]
pub mod templates;
#[doc(hidden)]
pub mod theme;
