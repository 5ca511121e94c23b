//! `jbml-designer.json`: the properties that only the designer knows, by form name and control id.

use std::collections::BTreeMap;

use jbml_i18n::t;
use serde::{Deserialize, Serialize};

use super::{Project, Transaction};

pub const PATH: &str = "jbml-designer.json";
const VERSION: u32 = 1;

type Controls = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SideFile {
    version: u32,
    pub(crate) forms: BTreeMap<String, Controls>,
    /// What a later version has added, kept as it is.
    #[serde(flatten)]
    other: serde_json::Map<String, serde_json::Value>,
}

impl SideFile {
    pub fn get(&self, form: &str, id: &str, key: &str) -> Option<&str> {
        self.forms.get(form)?.get(id)?.get(key).map(String::as_str)
    }
}

impl Project {
    /// An absent file reads as an empty one. The error names the file, the line and the cause.
    pub fn side_file(&self) -> Result<SideFile, String> {
        let Some(file) = self.file_at(PATH) else { return Ok(SideFile::default()) };
        let (text, ..) = encoding_rs::UTF_8.decode(&file.bytes);
        serde_json::from_str(&text).map_err(|error| t!("side-file-broken", file = PATH, cause = error.to_string()))
    }
}

impl Transaction<'_> {
    /// Changes the side file. One that cannot be read is left alone, and the edit is refused.
    pub(crate) fn edit_side_file(&mut self, edit: impl FnOnce(&mut BTreeMap<String, Controls>)) -> Result<(), String> {
        let before = self.side_file()?;
        let mut after = before.clone();
        edit(&mut after.forms);
        for controls in after.forms.values_mut() {
            controls.retain(|_, properties| !properties.is_empty());
        }
        after.forms.retain(|_, controls| !controls.is_empty());
        if after != before {
            after.version = after.version.max(VERSION);
            let text = serde_json::to_string_pretty(&after).map_err(|error| error.to_string())? + "\n";
            self.put_file(PATH, text.into_bytes().into());
        }
        Ok(())
    }

    /// Keeps the side file in step with another edit, which a broken side file must not prevent.
    pub(crate) fn follow_in_side_file(&mut self, edit: impl FnOnce(&mut BTreeMap<String, Controls>)) {
        drop(self.edit_side_file(edit));
    }
}
