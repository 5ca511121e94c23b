//! The HTTP side of JBML Designer.
//!
//! This crate is a part of the `jbml` programs and offers no public API.

#[doc(hidden)]
pub mod guard;
#[doc(hidden)]
pub mod live;
#[doc(hidden)]
pub mod posted;
