//! The two folders of the output: ROOT, and JF for each form's script.

use std::ffi::OsStr;
use std::path::{Component, MAIN_SEPARATOR_STR, Path, PathBuf};

use jbml_i18n::t;
use jbml_model::catalog::properties::PHYSICAL;
use jbml_model::paths::{HERE, System, canonical};
use jbml_model::project::{Address, Project};

use crate::check::{self, Diagnostic, Level};
use crate::emit::{OutputFile, Place};

/// Where JF is in ROOT, and ROOT in the project's folder, unless the settings say otherwise.
pub(super) const JF: &str = "jf";
const ROOT: &str = "site";

/// Both are absolute, with no `.` or `..`.
pub(super) struct Places {
    pub root: PathBuf,
    jf: PathBuf,
}

impl Places {
    pub fn of(project: &Project, out: Option<&Path>) -> Result<Self, Vec<Diagnostic>> {
        let fatal = |message| Diagnostic::about_file(Level::Fatal, "bad-location", "", message);
        if let Some(out) = out {
            let root = std::path::absolute(out).map_err(|error| vec![fatal(error.to_string())])?;
            // The user's shell means the real parent by `..`, which differs from the written one after a link.
            let real =
                root.ancestors().find_map(|above| Some(canonical(above).ok()?.join(root.strip_prefix(above).ok()?)));
            let goes_up = root.components().any(|part| part == Component::ParentDir);
            let root = tidy(real.as_deref().filter(|_| goes_up).unwrap_or(&root));
            return Ok(Self { jf: root.join(JF), root });
        }
        let folder = project.folder().ok_or_else(|| vec![fatal(t!("site-no-folder"))])?;
        let resolve = |(address, written): (Address, String)| {
            if HERE != System::Windows && is_for_windows(&written) {
                let refusal = fatal(t!("site-drive-letter", path = &written)).with_hint(t!("site-drive-letter-hint"));
                return Err(check::about_attribute(project, address, PHYSICAL.key, refusal));
            }
            Ok(tidy(&folder.join(written.replace(['/', '\\'], MAIN_SEPARATOR_STR))))
        };
        let locations = project.locations();
        match (locations.root.map(resolve).transpose(), locations.jf.map(resolve).transpose()) {
            (Ok(root), Ok(jf)) => {
                let root = root.unwrap_or_else(|| folder.join(ROOT));
                Ok(Self { jf: jf.unwrap_or_else(|| root.join(JF)), root })
            }
            (root, jf) => Err(root.err().into_iter().chain(jf.err()).flatten().collect()),
        }
    }

    pub fn path_of(&self, file: &OutputFile) -> PathBuf {
        let folder = if file.place == Place::Root { &self.root } else { &self.jf };
        file.path.split('/').fold(folder.clone(), |path, part| path.join(part))
    }

    /// With `/` between its parts and none at the end; empty if the two are one folder.
    pub fn jf_from_root(&self) -> String {
        way(HERE, &self.root, &self.jf).unwrap_or_else(|| JF.to_owned())
    }
}

/// None from one drive to another.
fn way(system: System, from: &Path, to: &Path) -> Option<String> {
    let is_same = |(a, b): &(&OsStr, &OsStr)| system.identity(a.as_ref()) == system.identity(b.as_ref());
    let shared = from.iter().zip(to).take_while(is_same).count();
    let up = from.iter().skip(shared).map(|_| "..".into());
    let parts: Vec<_> = up.chain(to.iter().skip(shared).map(OsStr::to_string_lossy)).collect();
    (shared > 0).then(|| parts.join("/"))
}

/// `C:\site` or `\\server\site`.
fn is_for_windows(path: &str) -> bool {
    matches!(path.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b':', ..] | [b'\\', b'\\', ..])
}

fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir => drop(tidied.pop()),
            part => tidied.push(part),
        }
    }
    tidied
}

#[test]
fn the_way_to_jf_ignores_case_where_the_system_does_and_crosses_no_drive() {
    let way = |system, from, to| way(system, Path::new(from), Path::new(to));
    assert_eq!(way(System::Windows, "C:/Site/pages", "c:/site/jf").unwrap(), "../jf");
    assert_eq!(way(System::Unix, "/Site", "/site/jf").unwrap(), "../site/jf");
    assert_eq!(way(System::Windows, "C:/site", "D:/jf"), None);
}
