//! `jbml new`.

use std::path::Path;

use jbml_assets::templates::Template;
use jbml_i18n::t;
use jbml_model::paths::canonical;
use jbml_model::project::Project;

use crate::terminal::{self, Stopped};

pub fn run(folder: &Path, template: &Template) -> Result<(), Stopped> {
    // `.` has no name of its own.
    let named = canonical(folder).unwrap_or_else(|_| folder.to_owned());
    let mut project = Project::from_template(&named.file_name().unwrap_or_default().to_string_lossy(), template);
    project.save_as(folder).map_err(|error| terminal::refuse(error.to_string()))?;
    let folder = folder.display().to_string();
    let argument = if folder.contains(' ') { format!("\"{folder}\"") } else { folder.clone() };
    terminal::print(&(t!("cli-created", folder = folder, argument = argument) + "\n"))
}
