//! Takes in answers from outside, which may say anything: only what a visitor could have changed is believed.

mod source;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap, HashSet};

use jbml_i18n::locale::Numerals;
use jbml_i18n::t;
use jbml_model::catalog::{Kind, Required};
use serde_json::Value as Json;

use self::source::{Source, with_numbers_quoted};
use super::{FieldError, FormState, Slot, Upload, Value, cell_name, starting_value};
use crate::logic::Number;
use crate::plan::{Control, Detail, Field};

/// A page in which no script has made the numbers canonical posts its language under this name.
pub const LOCAL_NUMBERS: &str = "_numbers";

/// How many cells the rows that are received may have, in all of a form's tables.
const MAX_CELLS: usize = 1_000_000;

/// One value of a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Received {
    Text(String),
    File(Upload),
    /// JSON's `true` or `false`.
    Flag(bool),
    /// Something that no control gives, such as an object.
    Misshapen,
}

impl FormState {
    /// Replaces the values with those of a JSON object. The error says why the text is not one.
    pub fn receive_json(&mut self, text: &str) -> Result<(), String> {
        let parse = jbml_model::json::parse::<Json>;
        if !parse(text)?.is_object() {
            return Err(t!("logic-answers-not-object"));
        }
        self.receive(&parse(&with_numbers_quoted(text))?, None);
        Ok(())
    }

    /// Replaces the values with what a browser posted.
    pub fn receive_entries(&mut self, entries: impl IntoIterator<Item = (String, Received)>) {
        let mut source = BTreeMap::<_, Vec<_>>::new();
        entries.into_iter().for_each(|(name, value)| source.entry(name).or_default().push(value));
        let typed_in = match source.get(LOCAL_NUMBERS).and_then(|values| values.first()) {
            Some(Received::Text(locale)) => Numerals::of(locale),
            _ => None,
        };
        self.receive(&source, typed_in);
    }

    /// Numbers are canonical, unless they are said to be `typed_in` other numerals.
    fn receive(&mut self, source: &dyn Source, typed_in: Option<Numerals>) {
        let (mut refusals, mut answered) = (HashMap::new(), HashSet::new());
        let mut refuse = |slot: Slot, field: &str, code, limit: usize| {
            let message = self.plan.complaint(code, &limit.to_string());
            refusals.insert(slot.clone(), FieldError { slot, field: field.to_owned(), code, message });
        };
        // The places that each name fills, in reading order.
        let (mut takers, mut room) = (HashMap::<String, Vec<_>>::new(), MAX_CELLS);
        for (index, control) in self.controls.iter().enumerate() {
            let name = control.name().to_owned();
            let Detail::DataTable { min_rows, max_rows, .. } = control.detail else {
                self.values[index] = vec![vec![starting_value(control, &self.arguments)]];
                takers.entry(name).or_default().push((control, index, None, 0));
                continue;
            };
            let max_rows = max_rows.min(room / control.children.len().max(1)).max(min_rows);
            let rows = if name.is_empty() { Some((0..min_rows).collect()) } else { source.rows(&name, min_rows) };
            match &rows {
                None => refuse(Slot::of(&control.key), &name, "type", 0),
                Some(rows) if rows.len() < min_rows => refuse(Slot::of(&control.key), &name, "minRows", min_rows),
                Some(rows) if rows.len() > max_rows => refuse(Slot::of(&control.key), &name, "maxRows", max_rows),
                Some(_) => {}
            }
            let rows: Vec<_> = rows.into_iter().flatten().take(max_rows).collect();
            room = room.saturating_sub(rows.len() * control.children.len());
            self.values[index] = vec![self.new_row(control); rows.len()];
            for (row, number) in rows.into_iter().enumerate() {
                for (column, cell) in control.children.iter().enumerate() {
                    let place = (cell, index, Some(row), column);
                    takers.entry(cell_name(&name, number, cell.name())).or_default().push(place);
                }
            }
        }
        for (name, places) in takers.iter().filter(|(name, _)| !name.is_empty()) {
            let all = source.values(name);
            let ticks = (places.len() > 1).then(|| Ticks::of(&all));
            for (nth, &(control, index, row, column)) in places.iter().enumerate() {
                answered.extend((!all.is_empty()).then(|| control.key.clone()));
                let is_open = |field: &&Field| match field.required {
                    Required::ReadOnly => self.ties.set_by_page.contains(&control.key),
                    required => required != Required::Disabled,
                };
                let Some(field) = control.field.as_deref().filter(is_open) else { continue };
                if self.program.is_calculated(&control.key) || all.is_empty() && control.is(Kind::InputHidden) {
                    continue;
                }
                let is_shared = places.len() > 1;
                // A lone value is for whichever of several alternatives is shown, unless it is a list's only item.
                let is_list = all.len() > 1 || name.ends_with("[]") && !self.program.is_gated(&control.key);
                let takes_one = is_shared && !field.multiple && !control.is(Kind::Checkbox) && is_list;
                let ticks = ticks.as_ref().filter(|_| control.is(Kind::Checkbox)).map(|ticks| ticks.of_box(field));
                let own =
                    if takes_one { all.get(nth..=nth).unwrap_or_default() } else { ticks.as_ref().unwrap_or(&all) };
                let value = value_of(control, field, own, is_shared, &self.arguments);
                let value = value.and_then(|value| localized(control, field, value, typed_in)).unwrap_or_else(|code| {
                    refuse(Slot { key: control.key.clone(), row }, name, code, 0);
                    Value::Text(String::new())
                });
                self.values[index][row.unwrap_or(0)][column] = value;
            }
        }
        self.refusals = refusals;
        self.is_received = true;
        self.reconcile(&answered);
    }
}

/// The values of a name that many checkboxes share, so that each need not read them all.
struct Ticks<'a> {
    texts: HashSet<&'a str>,
    /// The first of each other kind.
    others: Vec<Received>,
}

impl<'a> Ticks<'a> {
    fn of(all: &'a [Received]) -> Self {
        let mut ticks = Self { texts: HashSet::new(), others: Vec::new() };
        for received in all {
            let other = match received {
                Received::Text(text) => {
                    ticks.texts.insert(text);
                    continue;
                }
                Received::File(_) => &Received::Misshapen,
                other => other,
            };
            ticks.others.extend((!ticks.others.contains(other)).then(|| other.clone()));
        }
        ticks
    }

    fn of_box(&self, field: &Field) -> Vec<Received> {
        let own = field.choices.iter().filter(|tick| self.texts.contains(&*tick.value));
        own.map(|tick| Received::Text(tick.value.clone())).chain(self.others.iter().cloned()).collect()
    }
}

/// A received number as the field holds it. One in local notation is refused where the canonical is due.
fn localized(
    control: &Control,
    field: &Field,
    value: Value,
    typed_in: Option<Numerals>,
) -> Result<Value, &'static str> {
    let text = match (&value, typed_in) {
        (Value::Text(text), Some(numerals)) if field.follows_locale(control.kind) => field.read(numerals, text),
        (Value::Text(text), _) if field.numerals.is_some() => super::trimmed(text).to_owned(),
        _ => return Ok(value),
    };
    let is_local = field.numerals.is_some_and(|numerals| Number::parse(&field.read(numerals, &text)).is_some());
    match Number::parse(&text) {
        None if is_local => Err(field.format.number_code().unwrap_or("type")),
        _ => Ok(Value::Text(field.local(&text))),
    }
}

/// The error is the code for an answer that the control could not have given.
fn value_of(
    control: &Control,
    field: &Field,
    received: &[Received],
    is_shared: bool,
    arguments: &[String],
) -> Result<Value, &'static str> {
    let is_checkbox = control.is(Kind::Checkbox);
    let text_of = |received: &Received| match received {
        Received::Text(text) => Ok(text.clone()),
        Received::Flag(true) if is_checkbox => Ok(field.choices.iter().map(|tick| &*tick.value).collect()),
        Received::Flag(false) if is_checkbox => Ok(String::new()),
        Received::Flag(flag) if !field.choices.is_empty() => Ok(flag.to_string()),
        Received::File(file) if control.is(Kind::InputFile) => Ok(file.name.clone()),
        _ => Err("type"),
    };
    let mut texts = received.iter().map(text_of).collect::<Result<Vec<_>, _>>()?;
    // With no script, a ticked box posts its unselected value too.
    texts.retain(|text| !(text.is_empty() || is_checkbox && *text == field.unselected_value));
    let given: HashSet<_> = texts.iter().collect();
    let chosen = field.choices.iter().rev().filter(|choice| !choice.disabled && given.contains(&choice.value));
    let chosen: HashMap<_, _> = chosen.map(|choice| (&*choice.value, choice)).collect();
    let offered = |text: &str| chosen.get(text);
    if is_checkbox && is_shared {
        texts.retain(|text| offered(text).is_some());
    }
    let is_closed = is_checkbox || matches!(control.kind, Some(Kind::Select | Kind::RadioGroup | Kind::CheckGroup));
    match control.kind {
        _ if is_closed && !field.takes_any_option() && texts.iter().any(|text| offered(text).is_none()) => {
            Err("option")
        }
        _ if texts.len() > 1 && !field.multiple && !is_checkbox => Err("type"),
        Some(Kind::InputFile) => {
            let upload = |received: &Received| match received {
                Received::File(file) => Some(file.clone()),
                other => Some(Upload { name: text_of(other).ok()?, size: 0 }),
            };
            Ok(Value::Files(received.iter().filter_map(upload).filter(|file| !file.name.is_empty()).collect()))
        }
        _ if field.multiple || is_checkbox => Ok(Value::Choices(texts)),
        _ => {
            let text = texts.pop().unwrap_or_default();
            let label = offered(&text).filter(|_| control.is(Kind::Combo)).map(|choice| choice.label.fill(arguments));
            Ok(Value::Text(label.map_or(text, String::from)))
        }
    }
}
