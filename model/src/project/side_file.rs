//! `jbml-designer.json`: the properties that only the designer knows, by form name and control id.

use std::collections::BTreeMap;

use jbml_i18n::t;
use serde::{Deserialize, Serialize};

use super::read::{MAX_FILE_BYTES, too_large};
use super::{Address, Project, Transaction};

pub const PATH: &str = "jbml-designer.json";
const VERSION: u32 = 1;
/// In place of a control's id; no control has an empty one.
const FORM_ITSELF: &str = "";
const SAMPLE: &str = "sample";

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
        let parsed = crate::json::parse(&jbml_i18n::encoding::decode(&file.bytes));
        parsed.map_err(|error| t!("side-file-broken", file = PATH, cause = error.message))
    }
}

impl Project {
    /// The JSON that the preview fills a form with.
    pub fn sample(&self, form: Address) -> String {
        let kept = || Some(self.side_file().ok()?.get(&self.form_of(form)?.name, FORM_ITSELF, SAMPLE)?.to_owned());
        kept().unwrap_or_default()
    }
}

impl Transaction<'_> {
    pub fn set_sample(&mut self, form: Address, json: &str) -> Result<(), String> {
        let name = self.form_of(form).ok_or_else(|| t!("edit-gone"))?.name;
        self.edit_side_file(|forms| {
            let own = forms.entry(name).or_default().entry(FORM_ITSELF.to_owned()).or_default();
            if json.is_empty() {
                own.remove(SAMPLE)
            } else {
                own.insert(SAMPLE.to_owned(), json.to_owned())
            };
        })
    }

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
            if text.len() as u64 > MAX_FILE_BYTES {
                return Err(too_large(PATH.as_ref()).to_string());
            }
            self.put_file(PATH, text.into_bytes().into());
        }
        Ok(())
    }

    /// Keeps the side file in step with another edit, which a broken side file must not prevent.
    pub(crate) fn follow_in_side_file(&mut self, edit: impl FnOnce(&mut BTreeMap<String, Controls>)) {
        drop(self.edit_side_file(edit));
    }
}
