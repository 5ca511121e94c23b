//! Stored answers, as a table and as files. None of this needs the form, which may have changed since.

use std::collections::HashMap;

use jbml_model::project::Project;
use jbml_model::translations::csv_of_text;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::store::{Database, Store};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    pub id: i64,
    /// RFC 3339, in UTC.
    pub received: String,
    pub values: Json,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Csv,
    Json,
}

/// What `jbml serve` stored beside the project, oldest first.
pub fn local(project: &Project, form: &str) -> Result<Vec<Submission>, String> {
    match Database::beside(project).filter(|database| !database.is_missing()) {
        Some(database) => Store::open(database)?.submissions(form),
        None => Ok(Vec::new()),
    }
}

/// The columns and the rows. The first two columns are `id` and `received`; the others are named as they are posted.
pub fn table(submissions: &[Submission]) -> (Vec<String>, Vec<Vec<String>>) {
    let mut names: Vec<String> = Vec::new();
    let mut records = Vec::new();
    let mut known = std::collections::HashSet::new();
    for submission in submissions {
        let mut cells = Vec::new();
        flatten(String::new(), &submission.values, &mut cells);
        // A column that is new goes after the one before it, so that a table's rows stay together.
        for (index, (name, _)) in cells.iter().enumerate().filter(|(_, (name, _))| known.insert(name.clone())) {
            let before = index.checked_sub(1).and_then(|before| names.iter().rposition(|own| *own == cells[before].0));
            names.insert(before.map_or(0, |before| before + 1), name.clone());
        }
        records.push(cells.into_iter().collect::<HashMap<_, _>>());
    }
    let rows = submissions.iter().zip(records).map(|(submission, mut record)| {
        let cells = names.iter().map(|name| record.remove(name).unwrap_or_default());
        [submission.id.to_string(), submission.received.clone()].into_iter().chain(cells).collect()
    });
    let rows = rows.collect();
    (["id".to_owned(), "received".to_owned()].into_iter().chain(names).collect(), rows)
}

fn flatten(name: String, value: &Json, cells: &mut Vec<(String, String)>) {
    let inner = |key: &str| if name.is_empty() { key.to_owned() } else { format!("{name}[{key}]") };
    match value {
        Json::Object(members) => members.iter().for_each(|(key, member)| flatten(inner(key), member, cells)),
        Json::Array(rows) if rows.iter().all(Json::is_object) => {
            rows.iter().enumerate().for_each(|(index, row)| flatten(inner(&index.to_string()), row, cells));
        }
        _ => cells.push((name, text(value))),
    }
}

fn text(value: &Json) -> String {
    match value {
        Json::Null => String::new(),
        Json::String(text) => text.clone(),
        Json::Array(items) => items.iter().map(text).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}

pub fn export(submissions: &[Submission], format: Format) -> Vec<u8> {
    match format {
        Format::Json => format!("{:#}\n", serde_json::json!(submissions)).into_bytes(),
        Format::Csv => {
            let (columns, rows) = table(submissions);
            csv_of_text([&columns].into_iter().chain(&rows).map(|row| row.iter().map(String::as_str).collect()))
        }
    }
}
