//! A project's files as one JSON text, which is how they are published and stored.

use std::collections::BTreeMap;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use jbml_model::project::Project;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct Sources {
    /// By path, in Base64.
    files: BTreeMap<String, String>,
}

pub fn pack(project: &Project) -> Result<Vec<u8>, String> {
    let files = jbml_compiler::site::sources(project)?.into_iter();
    let files = files.map(|(path, bytes)| (path, BASE64_STANDARD.encode(bytes))).collect();
    serde_json::to_vec(&Sources { files }).map_err(|error| error.to_string())
}

/// The project has no folder, so no path in it can lead to the server's disk.
pub fn unpack(packed: &[u8]) -> Option<Project> {
    let sources: Sources = serde_json::from_slice(packed).ok()?;
    let decoded = sources.files.iter().map(|(path, text)| Some((&**path, BASE64_STANDARD.decode(text).ok()?)));
    let files: Vec<_> = decoded.collect::<Option<_>>().filter(|files: &Vec<_>| !files.is_empty())?;
    Some(Project::from_files(files.iter().map(|(path, bytes)| (*path, &**bytes))))
}
