//! Look-ups by name. They are made when first asked for and dropped at any change, so that a project of many files
//! does not search them all for each subform or image.

use std::collections::HashMap;

use super::{Address, File, FileId, Form, Project};
use crate::catalog::Kind;

#[derive(Debug)]
pub(super) struct Index {
    pub settings: Option<Address>,
    /// In the order of their files' paths.
    pub forms: Vec<Form>,
    pub forms_by_name: Names<usize>,
    pub files_by_path: Names<FileId>,
}

/// The first holder of a name as it is spelt; failing that, the first in any letter case.
#[derive(Debug)]
pub(super) struct Names<T> {
    exact: HashMap<String, T>,
    folded: HashMap<String, T>,
}

impl<T: Copy> Names<T> {
    fn of<'a>(named: impl Iterator<Item = (&'a str, T)>) -> Self {
        let mut names = Self { exact: HashMap::new(), folded: HashMap::new() };
        for (name, value) in named {
            names.exact.entry(name.to_owned()).or_insert(value);
            names.folded.entry(name.to_lowercase()).or_insert(value);
        }
        names
    }

    pub fn get(&self, name: &str) -> Option<T> {
        self.exact.get(name).or_else(|| self.folded.get(&name.to_lowercase())).copied()
    }
}

impl Project {
    pub(super) fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let mut files: Vec<_> = self.files().collect();
            files.sort_by_key(|file| &file.path);
            let forms: Vec<_> = files.into_iter().flat_map(File::forms).collect();
            Index {
                settings: self.files().find_map(|file| file.top_elements(Kind::Project).next()).map(|(at, _)| at),
                forms_by_name: Names::of(forms.iter().map(|form| &*form.name).zip(0..)),
                files_by_path: Names::of(self.files().map(|file| (&*file.path, file.id))),
                forms,
            }
        })
    }

    /// The only way to the files for changing them, so that the index cannot go stale.
    pub(super) fn files_mut(&mut self) -> &mut Vec<Option<File>> {
        self.index.take();
        &mut self.files
    }
}
