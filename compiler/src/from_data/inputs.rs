//! The control that fits a single value, or a choice of several.

use std::collections::HashSet;

use jbml_i18n::t;
use jbml_model::catalog::Kind;
use jbml_model::catalog::properties::*;
use rust_decimal::Decimal;
use serde_json::Value as Json;

use super::pattern::for_html;
use super::schema::Schema;
use super::words::{option_label, words};
use crate::import::draft::Item;

const MOST_RADIOS: usize = 3;
const MOST_TICKS: usize = 12;
/// About what a form's width holds.
const LINE_LETTERS: usize = 64;
const LONG_KEYS: [&str; 9] =
    ["description", "note", "notes", "comment", "comments", "message", "bio", "remarks", "summary"];
/// A greater `maxLength` than a database's usual line of text.
const LONG_LENGTH: u64 = 256;
const UUID: &str = r"[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}";

/// Where an input will stand.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub key: &'a str,
    pub id: &'a str,
    pub is_required: bool,
    pub is_column: bool,
}

/// A value as a loaded record gives it to a control. Empty for one that no control holds.
fn plain(value: &Json) -> String {
    match value {
        Json::String(text) => text.clone(),
        Json::Number(number) if number.is_f64() => number.as_f64().unwrap_or_default().to_string(),
        Json::Number(_) | Json::Bool(_) => value.to_string(),
        _ => String::new(),
    }
}

fn decimal(value: &Json) -> Option<Decimal> {
    plain(value).parse().ok()
}

/// What the control cannot follow is added to the schema's losses.
pub fn single(schema: &mut Schema, setting: Setting) -> Item {
    let default = plain(schema.get("default"));
    let is_boolean = schema.types == ["boolean"];
    match schema.options[..] {
        [(Json::Bool(true), _)] | [] if is_boolean => Item::new(Kind::Checkbox)
            .with(UNSELECTED_VALUE, "false")
            .with(CHECKED, if default == "true" { "true" } else { "" }),
        [(only, _)] if !schema.get("const").is_null() => Item::new(Kind::InputHidden).with(VALUE, &plain(only)),
        [_, ..] => {
            // A radio button cannot be unchosen.
            let is_few = schema.options.len() <= MOST_RADIOS && setting.is_required && !setting.is_column;
            with_options(if is_few { Kind::RadioGroup } else { Kind::Select }, schema, &[default])
        }
        [] if !schema.is("string") && (schema.is("integer") || schema.is("number")) => {
            number(schema, setting.id).with(VALUE, &default)
        }
        [] => text(schema, setting).with(VALUE, &default),
    }
}

/// For an array whose items are options.
pub fn several(array: &Schema, items: &Schema, setting: Setting) -> Item {
    let chosen: Vec<_> = array.get("default").as_array().into_iter().flatten().map(plain).collect();
    let kind = if items.options.len() <= MOST_TICKS && !setting.is_column { Kind::CheckGroup } else { Kind::Select };
    let least = array.get("minItems").as_u64().filter(|&least| least > 1);
    let most = array.get("maxItems").as_u64().filter(|&most| most < items.options.len() as u64);
    let count = format!("count({})", setting.id);
    let rules = [
        least.map(|least| (format!("{count} >= {least}"), t!("data-choose-least", count = least))),
        most.map(|most| (format!("{count} <= {most}"), t!("data-choose-most", count = most))),
    ];
    with_rules(with_options(kind, items, &chosen).with(MULTIPLE, "true"), rules)
}

/// Each rule is an expression and what to say when it fails.
fn with_rules(item: Item, rules: [Option<(String, String)>; 2]) -> Item {
    let (tests, messages): (Vec<_>, Vec<_>) = rules.into_iter().flatten().unzip();
    item.with(VALID_IF, &tests.join(" and ")).with(INVALID_MESSAGE, &messages.join(" "))
}

fn with_options(kind: Kind, schema: &Schema, chosen: &[String]) -> Item {
    let (mut item, chosen) = (Item::new(kind), chosen.iter().collect::<HashSet<_>>());
    let options = schema.options.iter().map(|&(value, title)| (plain(value), title));
    item.parts.extend(options.filter(|(value, _)| !value.is_empty()).map(|(value, title)| {
        let option = Item::option(&value, &title.map_or_else(|| option_label(&value), String::from));
        option.with(SELECTED, if chosen.contains(&value) { "true" } else { "" })
    }));
    let letters: usize = item.parts.iter().map(|option| option.get(LABEL).chars().count() + 6).sum();
    item.with(ORIENTATION, if letters <= LINE_LETTERS { "horizontal" } else { "" })
}

fn number(schema: &Schema, id: &str) -> Item {
    let is_integer = !schema.is("number");
    let multiple = decimal(schema.get("multipleOf")).filter(|step| *step > Decimal::ZERO);
    let step = multiple.or(is_integer.then_some(Decimal::ONE));
    let ty = match schema.text("format") {
        _ if is_integer => "integer",
        "currency" => "currency",
        _ => "decimal",
    };
    let mut item = Item::new(Kind::InputText).with(DATA_TYPE, ty);
    item.set(STEP, &multiple.map(|step| step.to_string()).unwrap_or_default());
    let ends =
        [(MIN, "minimum", "exclusiveMinimum", Decimal::ONE), (MAX, "maximum", "exclusiveMaximum", -Decimal::ONE)];
    let rules = ends.map(|(property, inclusive, exclusive, inward)| {
        // Before draft 6, the exclusive keyword was a flag on the other.
        let is_open = schema.get(exclusive).is_number() || schema.get(exclusive) == true;
        let bound = decimal(schema.get(exclusive)).or(decimal(schema.get(inclusive)))?;
        // A control counts its steps from its minimum, so that must be a multiple too.
        let on_step = step.and_then(|step| {
            let steps = (bound * inward).checked_div(step)?;
            let steps = if is_open { steps.floor().checked_add(Decimal::ONE)? } else { steps.ceil() };
            Some(steps.checked_mul(step)? * inward)
        });
        if on_step.is_some() || !is_open {
            item.set(property, &on_step.unwrap_or(bound).normalize().to_string());
            return None;
        }
        Some(match inward.is_sign_positive() {
            true => (format!("{id} > {bound}"), t!("data-above", bound = bound.to_string())),
            false => (format!("{id} < {bound}"), t!("data-below", bound = bound.to_string())),
        })
    });
    with_rules(item, rules)
}

fn text(schema: &mut Schema, setting: Setting) -> Item {
    let typed = |ty| Item::new(Kind::InputText).with(DATA_TYPE, ty);
    let step = if schema.get("x-seconds") == true { "1" } else { "" };
    let calendar = |kind| Item::new(Kind::Calendar).with(CALENDAR_KIND, kind).with(STEP, step);
    let last_word = words(setting.key).pop().unwrap_or_default();
    let most = schema.get("maxLength").as_u64();
    let is_long = most.map_or(LONG_KEYS.contains(&&*last_word), |most| most > LONG_LENGTH);
    let format = schema.text("format").to_owned();
    if matches!(&*format, "date-time" | "time") {
        schema.losses.push(t!("data-no-zone"));
    }
    let mut item = match &*format {
        "date" | "month" | "week" => calendar(&format),
        "time" | "time-local" => calendar("time"),
        "date-time" | "datetime-local" => calendar("datetime"),
        "email" | "idn-email" => typed("email"),
        "uri" | "url" | "iri" => typed("url"),
        "phone" | "tel" => typed("phone"),
        "color" => typed("color"),
        "uuid" => Item::new(Kind::InputText).with(PATTERN, UUID),
        "binary" | "data-url" => Item::new(Kind::InputFile).with(ACCEPT, schema.text("contentMediaType")),
        _ if format == "password" || last_word == "password" => Item::new(Kind::InputPassword),
        "textarea" if schema.text("pattern").is_empty() => Item::new(Kind::TextArea),
        "" if is_long && !setting.is_column && schema.text("pattern").is_empty() => Item::new(Kind::TextArea),
        "" => Item::new(Kind::InputText),
        _ => {
            schema.losses.push(t!("data-format", format = &format));
            Item::new(Kind::InputText)
        }
    };
    if !schema.text("pattern").is_empty() {
        item.set(PATTERN, &for_html(schema.text("pattern")));
    }
    item.with(MIN_LENGTH, &plain(schema.get("minLength"))).with(MAX_LENGTH, &plain(schema.get("maxLength")))
}
