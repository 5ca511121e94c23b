//! The HTTP side of JBML Designer.
//!
//! This crate is a part of the `jbml` programs and offers no public API.

#[doc(hidden)]
pub mod client;
#[doc(hidden)]
pub mod guard;
#[doc(hidden)]
pub mod host;
#[doc(hidden)]
pub mod live;
#[doc(hidden)]
pub mod posted;
#[doc(hidden)]
pub mod store;
#[doc(hidden)]
pub mod submissions;
