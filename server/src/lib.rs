//! The HTTP side of JBML Designer.
//!
//! What is documented here is the project's only public Rust API: [`Screens`] and [`Screen`] fill in forms by field name,
//! and [`Actions`] keeps them in a visitor's session and runs your code on what is submitted. The manual's page is
//! `docs/server-api.md`. It stays compatible from release to release.
//!
//! The crate's other exports are hidden from these pages. They serve the `jbml` programs, are not supported, and may
//! change in any release.

#![warn(missing_docs)]

mod actions;
#[doc(hidden)]
pub mod client;
mod error;
#[doc(hidden)]
pub mod guard;
#[doc(hidden)]
pub mod host;
#[doc(hidden)]
pub mod live;
#[doc(hidden)]
pub mod posted;
mod screen;
#[doc(hidden)]
pub mod store;
#[doc(hidden)]
pub mod submissions;

pub use actions::{Actions, Call, FormType};
pub use error::Error;
pub use screen::{Screen, Screens};

/// Has the manual's examples compiled. The page is this crate's readme, which packaging copies into it.
#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Manual;
