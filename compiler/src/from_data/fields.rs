//! Walks a schema, and gives each value a control whose name leads to that value in a record.

use heck::ToLowerCamelCase;
use jbml_i18n::t;
use jbml_model::catalog::properties::*;
use jbml_model::catalog::{Kind, Required};
use jbml_model::edit::Taken;
use serde_json::Value as Json;

use super::inputs::{self, Setting};
use super::lines::Lines;
use super::schema::{MAX_BYTES, MAX_STEPS, Reader, Schema, Source};
use super::words::label;
use crate::import::LeftOut;
use crate::import::draft::Item;

const MAX_INPUTS: usize = 2000;
const MAX_ROWS_OF_TABLE: u64 = 1000;
/// How many inputs an array of plain values gets, where its schema allows as many.
const LIST_INPUTS: std::ops::RangeInclusive<u64> = 4..=50;
/// How many inputs of an optional object can make its required ones needed.
const MAX_TRIGGERS: usize = 24;
/// An id must not be one of these, since expressions name it.
const OPERATORS: [&str; 5] = ["and", "or", "not", "true", "false"];

pub fn too_large() -> String {
    t!("data-too-large", limit = MAX_INPUTS, schemas = MAX_STEPS, megabytes = MAX_BYTES / 1_000_000)
}

pub enum Piece {
    /// An input or a data table.
    Control(Item),
    Group {
        title: String,
        about: String,
        pieces: Vec<Piece>,
    },
}

/// The way to a value: from the record, or for a column from its row.
#[derive(Clone, Default)]
struct Place<'a> {
    keys: Vec<&'a str>,
    /// The keys that lead to the table, for a column.
    table: Option<Vec<&'a str>>,
    line: Option<usize>,
}

impl<'a> Place<'a> {
    fn to(&self, key: &'a str, line: Option<usize>) -> Self {
        Self { keys: [&self.keys[..], &[key]].concat(), table: self.table.clone(), line }
    }

    fn name(&self) -> String {
        self.keys
            .iter()
            .enumerate()
            .map(|(at, key)| if at == 0 { key.to_string() } else { format!("[{key}]") })
            .collect()
    }

    fn shown(&self) -> String {
        self.table.iter().flatten().chain(&self.keys).copied().collect::<Vec<_>>().join(".")
    }
}

pub struct Walk<'a> {
    root: &'a Json,
    reader: Reader<'a>,
    lines: &'a Lines,
    ids: Taken,
    inputs: usize,
    pub left_out: Vec<LeftOut>,
}

impl<'a> Walk<'a> {
    pub fn new(root: &'a Json, lines: &'a Lines) -> Self {
        let ids = Taken::of(OPERATORS.map(String::from));
        Self { root, reader: Reader::new(root), lines, ids, inputs: 0, left_out: Vec::new() }
    }

    /// The form's title, description and controls. An array's form is for one of its items.
    pub fn form(&mut self) -> Result<(String, String, Vec<Piece>), String> {
        let mut schema = self.reader.read(&[Source::root(self.root)])?;
        if schema.is("array") {
            schema = self.reader.read(&schema.items)?;
        }
        let pieces = self.members(&schema, &Place::default());
        self.lose(&Place::default(), std::mem::take(&mut schema.losses));
        if self.is_too_large() {
            return Err(too_large());
        }
        Ok((schema.text("title").to_owned(), schema.text("description").to_owned(), pieces))
    }

    fn is_too_large(&self) -> bool {
        self.reader.is_exhausted() || self.inputs > MAX_INPUTS
    }

    fn lose(&mut self, place: &Place, reasons: impl IntoIterator<Item = String>) {
        let what = |reason| {
            if place.keys.is_empty() { reason } else { t!("data-loss", path = place.shown(), reason = reason) }
        };
        self.left_out
            .extend(reasons.into_iter().map(|reason| LeftOut { line: place.line.unwrap_or(1), what: what(reason) }));
    }

    fn members(&mut self, object: &Schema<'a>, place: &Place<'a>) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for (key, sources) in &object.properties {
            self.reader.count(place.shown().len());
            if self.is_too_large() {
                break;
            }
            let written = sources[0].json;
            let place = place.to(key, self.lines.get(written).or(written["x-line"].as_u64().map(|line| line as usize)));
            match self.member(sources, &place, object.required.contains(key)) {
                Ok(piece) => pieces.push(piece),
                Err(reason) => self.lose(&place, [reason]),
            }
        }
        pieces
    }

    fn member(&mut self, sources: &[Source<'a>], place: &Place<'a>, is_required: bool) -> Result<Piece, String> {
        let key = place.keys.last().copied().unwrap_or_default();
        if key.is_empty() || key.trim() != key || key.contains(|c: char| c == '[' || c == ']' || c.is_control()) {
            return Err(t!("data-bad-key"));
        }
        let mut schema = self.reader.read(sources)?;
        let is_required = is_required && !schema.is_nullable;
        let title =
            Some(schema.text("title")).filter(|title| !title.is_empty()).map_or_else(|| label(key), String::from);
        let piece = match (schema.is("object"), schema.is("array")) {
            (true, true) => return Err(t!("data-mixed")),
            (true, false) => {
                let mut pieces = self.members(&schema, place);
                if pieces.is_empty() {
                    return Err(t!("data-empty-object"));
                } else if !is_required {
                    make_optional(&mut pieces);
                }
                Piece::Group { title, about: schema.text("description").to_owned(), pieces }
            }
            (false, true) => self.array(&mut schema, place, title, is_required)?,
            (false, false) => {
                let id = self.id(place);
                let item = inputs::single(&mut schema, setting(place, &id, is_required));
                // A required boolean may be false, so its box need not be ticked.
                let is_required = is_required && (item.kind != Kind::Checkbox || !schema.options.is_empty());
                Piece::Control(self.finish(item.with(ID, &id), &schema, place, &title, is_required))
            }
        };
        self.lose(place, schema.losses);
        Ok(piece)
    }

    fn array(
        &mut self,
        array: &mut Schema<'a>,
        place: &Place<'a>,
        title: String,
        is_required: bool,
    ) -> Result<Piece, String> {
        let mut items = self.reader.read(&array.items)?;
        let least = array.get("minItems").as_u64().filter(|_| is_required).unwrap_or(0);
        let most = array.get("maxItems").as_u64().unwrap_or(u64::MAX).max(1);
        let piece = if !items.options.is_empty() {
            let id = self.id(place);
            let item = inputs::several(array, &items, setting(place, &id, least > 0));
            Piece::Control(self.finish(item.with(ID, &id), array, place, &title, least > 0))
        } else if place.table.is_some() || items.is("array") {
            return Err(t!("data-nested-array"));
        } else if items.is("object") {
            let mut table = Item::new(Kind::DataTable).with(ID, &self.id(place));
            let row = Place { keys: Vec::new(), table: Some(place.keys.clone()), line: place.line };
            add_columns(&mut table, "", self.members(&items, &row));
            if table.parts.is_empty() {
                return Err(t!("data-empty-object"));
            }
            // A blank row that nobody asked for must not keep the form from being sent.
            let starts_empty = least == 0 && table.parts.iter().any(is_needed);
            table.set(ROWS, if starts_empty { "0" } else { "" });
            table.set(MIN_ROWS, &if least > 0 { least.to_string() } else { String::new() });
            table.set(MAX_ROWS, &if most < MAX_ROWS_OF_TABLE { most.to_string() } else { String::new() });
            Piece::Control(self.finish(table, array, place, &title, false))
        } else {
            if items.is("boolean") {
                // Boxes that share a name cannot tell an unticked one from none.
                items.options = vec![(&Json::Bool(true), None), (&Json::Bool(false), None)];
            }
            let wanted = array.get("x-length").as_u64().unwrap_or(least);
            let count = wanted.clamp(*LIST_INPUTS.start(), *LIST_INPUTS.end()).min(most);
            array.losses.extend((count < most).then(|| t!("data-list-length", count = count)));
            self.reader.count(count as usize * (title.len() + items.size()));
            let count = if self.is_too_large() { 0 } else { count };
            let input = |number| {
                let id = self.id(place);
                let item = inputs::single(&mut items, setting(place, &id, false)).with(ID, &id);
                let item = self.finish(item, &items, place, &format!("{title} {number}"), number <= least);
                Piece::Control(item.with(NAME, &(place.name() + "[]")))
            };
            let pieces = (1..=count).map(input).collect();
            Piece::Group { title, about: array.text("description").to_owned(), pieces }
        };
        self.lose(place, items.losses);
        Ok(piece)
    }

    fn id(&mut self, place: &Place) -> String {
        let path = place.keys.join(" ").to_lower_camel_case();
        let id: String = path.chars().filter(|c| c.is_alphabetic() || c.is_ascii_digit()).take(60).collect();
        let is_plain = |key: &str| {
            key.starts_with(char::is_alphabetic) && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        self.ids.claim(&match place.keys[..] {
            [key] if is_plain(key) => key.to_owned(),
            _ if id.starts_with(char::is_alphabetic) => id,
            _ => format!("field{id}"),
        })
    }

    fn finish(&mut self, item: Item, schema: &Schema, place: &Place, title: &str, is_required: bool) -> Item {
        self.inputs += 1;
        let name = Some(place.name()).filter(|name| name != item.get(ID)).unwrap_or_default();
        let mut item = item.with(NAME, &name).with(LABEL, title).with(HELP, schema.text("description"));
        item.require(match is_required {
            _ if schema.get("readOnly") == true => Required::ReadOnly,
            true => Required::Yes,
            false => Required::No,
        });
        let refused = item.drop_refused().into_iter();
        self.lose(place, refused.map(|(attribute, reason)| t!("data-refused", attribute = attribute, reason = reason)));
        item
    }
}

fn setting<'a>(place: &Place<'a>, id: &'a str, is_required: bool) -> Setting<'a> {
    Setting { key: place.keys.last().copied().unwrap_or_default(), id, is_required, is_column: place.table.is_some() }
}

fn is_needed(item: &Item) -> bool {
    item.get(REQUIRED) == "true"
}

fn controls(pieces: &mut [Piece]) -> Vec<&mut Item> {
    let inside = pieces.iter_mut().flat_map(|piece| match piece {
        Piece::Control(item) => vec![item],
        Piece::Group { pieces, .. } => controls(pieces),
    });
    inside.collect()
}

/// What an optional object requires is needed only once another of its inputs has an answer.
fn make_optional(pieces: &mut [Piece]) {
    let mut controls = controls(pieces);
    let starts_empty = |item: &&&mut Item| {
        let is_chosen = item.parts.iter().any(|option| !option.get(SELECTED).is_empty());
        let has_start = is_chosen || !item.get(VALUE).is_empty() || !item.get(CHECKED).is_empty();
        item.kind != Kind::DataTable && !has_start && item.get(DATA_TYPE) != "color"
    };
    let triggers = controls.iter().filter(starts_empty).take(MAX_TRIGGERS);
    let triggers: Vec<_> = triggers.map(|item| item.get(ID).to_owned()).collect();
    for item in &mut controls {
        if !item.get(MIN_ROWS).is_empty() {
            item.set(MIN_ROWS, "");
            item.set(ROWS, "0");
        } else if is_needed(item) {
            let others = triggers.iter().filter(|id| *id != item.get(ID)).map(|id| format!("not empty({id})"));
            let condition = others.collect::<Vec<_>>().join(" or ");
            item.require(Required::No);
            item.set(REQUIRED_IF, &condition);
        }
    }
}

/// A row has no groups, so the columns of an object in it are led by its title.
fn add_columns(table: &mut Item, lead: &str, pieces: Vec<Piece>) {
    for piece in pieces {
        match piece {
            Piece::Control(mut column) => {
                column.write(LABEL.key, jbml_model::text::literal(lead) + column.get(LABEL));
                // An equal share would clip a date.
                match column.get(CALENDAR_KIND) {
                    "" => {}
                    kind => column.set(WIDTH, if kind == "datetime" { "232" } else { "160" }),
                }
                table.parts.push(column.with(LABEL_POSITION, ""));
            }
            Piece::Group { title, pieces, .. } => add_columns(table, &format!("{lead}{title}: "), pieces),
        }
    }
}
