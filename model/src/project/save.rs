//! Writes a project. Each file is replaced in one step, and none is replaced until all have been written out in full.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use jbml_i18n::t;
use tempfile::TempPath;

use super::open::project_file;
use super::{FileError, Project, read_file};
use crate::paths::{HERE, System, canonical};

/// What to do with a file that someone else has changed since we read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overwrite {
    Refuse,
    Allow,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SaveError {
    NoFolder,
    /// The paths of files that were changed outside. Nothing was written.
    Conflict(Vec<String>),
    File(FileError),
}

impl std::fmt::Display for SaveError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::NoFolder => f.write_str(&t!("save-no-folder")),
            Self::Conflict(paths) => f.write_str(&t!("save-conflict", files = paths.join(", "))),
            Self::File(error) => error.fmt(f),
        }
    }
}

impl From<FileError> for SaveError {
    fn from(error: FileError) -> Self {
        Self::File(error)
    }
}

impl Project {
    /// Writes what differs from the disk, and removes the files that were deleted.
    pub fn save(&mut self, overwrite: Overwrite) -> Result<(), SaveError> {
        self.folder().ok_or(SaveError::NoFolder)?;
        self.end_run();
        let unsaved = self.unsaved();
        // Where letter case does not count, `Order.jbml` and `order.jbml` are one file: the old name must go first.
        let mut spellings = HashMap::<_, usize>::new();
        unsaved.iter().for_each(|change| *spellings.entry(change.path.to_lowercase()).or_default() += 1);
        let is_twin = |path: &str| spellings[&path.to_lowercase()] > 1;
        let conflicts = unsaved.iter().filter(|change| {
            let found = read_file(&self.disk_path(&change.path)).ok();
            found.is_some()
                && found != change.base
                && found != change.bytes
                && !(change.base.is_none() && is_twin(&change.path))
        });
        let conflicts: Vec<_> = conflicts.map(|change| change.path.clone()).collect();
        if overwrite == Overwrite::Refuse && !conflicts.is_empty() {
            return Err(SaveError::Conflict(conflicts));
        }
        let mut steps = Vec::new();
        for change in &unsaved {
            let staged =
                change.bytes.as_ref().map(|bytes| Staged::new(&self.disk_path(&change.path), bytes, Flush::Now));
            steps.push((change, staged.transpose()?));
        }
        steps.sort_by_cached_key(|(change, staged)| (staged.is_none() != is_twin(&change.path), change.path.clone()));
        for (change, staged) in steps {
            let path = self.disk_path(&change.path);
            match staged {
                Some(staged) => staged.commit()?,
                None if path.exists() => fs::remove_file(&path).map_err(|error| FileError::io(&path, &error))?,
                None => {}
            }
            self.note_disk(&change.path, change.bytes.clone());
        }
        Ok(())
    }

    /// Writes every file into `folder`, which becomes the project's. Refuses to overwrite anything there.
    pub fn save_as(&mut self, folder: &Path) -> Result<(), SaveError> {
        let refuse = |cause| Err(FileError { path: folder.to_owned(), cause }.into());
        if self.folder().is_some() && self.folder() == canonical(folder).ok().as_deref() {
            return self.save(Overwrite::Refuse);
        } else if project_file(folder).is_some() {
            return refuse(t!("save-has-project"));
        } else if let Some(file) = self.files().find(|file| folder.join(&file.path).exists() || file.error().is_some())
        {
            let key = if file.error().is_some() { "save-has-broken" } else { "save-has-file" };
            return refuse(t!(key, file = &file.path));
        }
        check_names(HERE, folder)?;
        let made = fs::create_dir_all(folder).and_then(|()| canonical(folder));
        let folder = made.map_err(|error| FileError::io(folder, &error))?;
        let previous = (self.folder.replace(folder), std::mem::take(&mut self.disk));
        self.save(Overwrite::Refuse).inspect_err(|_| (self.folder, self.disk) = previous)
    }
}

/// Replaces or creates a file so that a reader sees either all of the old content or all of the new.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    Staged::new(path, bytes, Flush::Now)?.commit()
}

/// Writes files that can be made again, such as compiled pages. None is replaced until all are written out in full.
pub fn write_together(files: &[(PathBuf, &[u8])]) -> Result<(), FileError> {
    let staged = files.iter().map(|(path, bytes)| Staged::new(path, bytes, Flush::Later));
    staged.collect::<Result<Vec<_>, _>>()?.into_iter().try_for_each(Staged::commit)
}

/// Whether to wait for the disk, so that the content survives a power cut.
#[derive(Clone, Copy, PartialEq)]
enum Flush {
    Now,
    Later,
}

/// New content, complete on disk beside the file that it will replace. Dropping it leaves no trace.
struct Staged {
    /// Closed, because a project may have more files than a process may keep open.
    temporary: TempPath,
    target: PathBuf,
}

impl Staged {
    fn new(path: &Path, bytes: &[u8], flush: Flush) -> Result<Self, FileError> {
        check_names(HERE, path)?;
        // A link stays a link: the file that it points to is the one replaced.
        let target = canonical(path).unwrap_or_else(|_| path.to_owned());
        let stage = || -> io::Result<TempPath> {
            let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
            fs::create_dir_all(folder)?;
            let existing = fs::metadata(&target).ok();
            // A rename would replace a read-only file without complaint.
            if existing.as_ref().is_some_and(|about| about.permissions().readonly()) {
                return Err(io::ErrorKind::PermissionDenied.into());
            } else if existing.as_ref().is_some_and(fs::Metadata::is_dir) {
                return Err(io::ErrorKind::IsADirectory.into());
            }
            let create = |path: &Path| fs::File::create_new(path);
            let mut temporary = tempfile::Builder::new().prefix(".jbml-").make_in(folder, create)?;
            if let Some(about) = existing {
                temporary.as_file().set_permissions(about.permissions())?;
            }
            temporary.write_all(bytes)?;
            if flush == Flush::Now {
                temporary.as_file().sync_all()?;
            }
            Ok(temporary.into_temp_path())
        };
        Ok(Self { temporary: stage().map_err(|error| FileError::io(path, &error))?, target })
    }

    fn commit(mut self) -> Result<(), FileError> {
        // On Windows this, unlike `TempPath::persist`, takes long paths and replaces a file that is being read.
        let renamed = patiently(HERE, || fs::rename(&self.temporary, &self.target));
        self.temporary.disable_cleanup(renamed.is_ok());
        renamed.map_err(|error| FileError::io(&self.target, &error))
    }
}

/// Windows would send `con.html` to the console, and make `shop` of `shop.`.
fn check_names(system: System, path: &Path) -> Result<(), FileError> {
    let mut names = path.components().filter(|part| matches!(part, Component::Normal(_)));
    let checked = names.try_for_each(|name| system.check_name(&name.as_os_str().to_string_lossy()));
    checked.map_err(|cause| FileError { path: path.to_owned(), cause })
}

/// On Windows, virus scanners and indexers hold a file for a moment after it is written.
fn patiently(system: System, mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    const SHARING_VIOLATION: i32 = 32;
    let is_held = |error: &io::Error| {
        error.kind() == io::ErrorKind::PermissionDenied || error.raw_os_error() == Some(SHARING_VIOLATION)
    };
    for pause in [10, 40, 150, 400] {
        match attempt() {
            Err(error) if system == System::Windows && is_held(&error) => {
                std::thread::sleep(Duration::from_millis(pause))
            }
            result => return result,
        }
    }
    attempt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_is_given_no_path_with_a_reserved_name_in_it() {
        let paths = ["../site/aux.html", "shop./project.jbml", "./shop/a.html"].map(Path::new);
        assert_eq!(paths.map(|path| check_names(System::Windows, path).is_ok()), [false, false, true]);
        assert!(paths.iter().all(|path| check_names(System::Mac, path).is_ok()));
    }

    #[test]
    fn a_file_that_is_held_for_a_moment_is_waited_for_on_windows_only() {
        let succeeds = |system| {
            let mut refusals = (0..2).map(|_| io::ErrorKind::PermissionDenied.into());
            patiently(system, || refusals.next().map_or(Ok(()), Err)).is_ok()
        };
        assert_eq!([System::Windows, System::Unix].map(succeeds), [true, false]);
    }
}
