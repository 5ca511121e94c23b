//! Finds the values of a name, in JSON or in what a browser posted.

use std::collections::{BTreeMap, BTreeSet};

use rust_decimal::Decimal;
use serde_json::Value as Json;

use super::Received;
use crate::state::name_path;

pub(super) trait Source {
    fn values(&self, name: &str) -> Vec<Received>;
    /// The numbers of a table's rows; none if the answer is no list of rows.
    fn rows(&self, table: &str, fewest: usize) -> Option<Vec<usize>>;
}

fn find<'a>(json: &'a Json, name: &str) -> &'a Json {
    let inner = |json: &'a Json, key: &str| match key.parse::<usize>() {
        Ok(index) if json.is_array() => &json[index],
        _ => &json[key],
    };
    json.get(name).unwrap_or_else(|| name_path(name).into_iter().fold(json, inner))
}

impl Source for Json {
    fn values(&self, name: &str) -> Vec<Received> {
        let found = find(self, name);
        let items = found.as_array().map_or(std::slice::from_ref(found), Vec::as_slice);
        let received = items.iter().filter(|item| !item.is_null()).map(|item| match item {
            Self::String(text) => Received::Text(text.clone()),
            &Self::Bool(flag) => Received::Flag(flag),
            _ => Received::Misshapen,
        });
        received.collect()
    }

    fn rows(&self, table: &str, _: usize) -> Option<Vec<usize>> {
        match find(self, table) {
            Self::Null => Some(Vec::new()),
            Self::Array(rows) if rows.iter().all(Self::is_object) => Some((0..rows.len()).collect()),
            _ => None,
        }
    }
}

impl Source for BTreeMap<String, Vec<Received>> {
    fn values(&self, name: &str) -> Vec<Received> {
        self.get(name).cloned().unwrap_or_default()
    }

    fn rows(&self, table: &str, fewest: usize) -> Option<Vec<usize>> {
        let start = format!("{table}[");
        let cells = self.range(start.clone()..).map_while(|(name, _)| name.strip_prefix(&start));
        let mut rows: BTreeSet<usize> = cells.filter_map(|rest| rest.split_once(']')?.0.parse().ok()).collect();
        // A row of unticked boxes posts nothing.
        let mut unposted = 0..fewest;
        while rows.len() < fewest {
            rows.extend(unposted.next());
        }
        Some(rows.into_iter().collect())
    }
}

/// Valid JSON with each number as a string in plain notation, since a float would lose digits.
pub(super) fn with_numbers_quoted(json: &str) -> String {
    let (mut quoted, mut chars, mut in_string) = (String::new(), json.chars().peekable(), false);
    while let Some(c) = chars.next() {
        match c {
            '\\' => quoted.extend([c].into_iter().chain(chars.next())),
            '-' | '0'..='9' if !in_string => {
                let rest = std::iter::from_fn(|| chars.next_if(|&c| c.is_ascii_digit() || ".eE+-".contains(c)));
                let number: String = [c].into_iter().chain(rest).collect();
                let exact = Decimal::from_str_exact(&number).or_else(|_| Decimal::from_scientific(&number));
                quoted += &format!("\"{}\"", exact.map_or(number, |exact| exact.normalize().to_string()));
            }
            _ => quoted.push(c),
        }
        in_string ^= c == '"';
    }
    quoted
}
