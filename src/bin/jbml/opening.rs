//! From a path on the command line to a project, for the commands that stop at the first thing wrong.

use std::path::Path;

use jbml_i18n::t;
use jbml_model::paths::canonical;
use jbml_model::project::{File, Project};

use crate::terminal::{self, Stopped};

pub fn refuse_at(path: &Path, reason: String) -> Stopped {
    terminal::refuse(format!("{}: {reason}", path.display()))
}

pub fn project(path: &Path) -> Result<Project, Stopped> {
    Project::open(path).map(|(project, _)| project).map_err(|error| refuse_at(path, error.cause))
}

/// The file, and the project that it belongs to. A folder is refused.
pub fn file(path: &Path) -> Result<(Project, File), Stopped> {
    let (project, id) = Project::open(path).map_err(|error| refuse_at(path, error.cause))?;
    let file = id.and_then(|id| project.file(id)).cloned().ok_or_else(|| refuse_at(path, t!("io-not-a-file")))?;
    Ok((project, file))
}

/// The name for a new project in this folder, which may be `.`.
pub fn name_for(folder: &Path) -> String {
    let named = canonical(folder).unwrap_or_else(|_| folder.to_owned());
    named.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
