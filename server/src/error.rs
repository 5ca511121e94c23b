//! The one error of the public API.

use std::fmt;
use std::path::Path;

use jbml_model::project::FileError;

/// What went wrong, in words. One about a file starts with its path, and with the line and column if it has them.
#[derive(Clone)]
pub struct Error(String);

impl Error {
    pub(crate) fn new(message: String) -> Self {
        Self(message)
    }

    pub(crate) fn of_file(error: FileError) -> Self {
        Self(format!("{}: {}", error.path.display(), error.cause))
    }

    pub(crate) fn at(path: &Path, (line, column): (usize, usize), message: &str) -> Self {
        Self(format!("{}:{line}:{column}: {message}", path.display()))
    }

    /// Adds the nearest of the names that exist.
    pub(crate) fn hinted<'a>(message: String, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
        match jbml_model::suggest::closest(name, known) {
            Some(near) => format!("{message} {}", jbml_i18n::t!("screens-near", name = near)),
            None => message,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The same words, since this is what a `main` that returns the error prints.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
