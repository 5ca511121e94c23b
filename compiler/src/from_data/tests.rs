use std::sync::Arc;

use jbml_model::catalog::Kind;
use jbml_model::pattern::Pattern;
use jbml_model::project::Project;
use serde_json::{Value as Json, json};

use super::*;
use crate::check::{Options, check};
use crate::plan::{Format, Plan};

struct Made {
    project: Project,
    plan: Arc<Plan>,
    report: String,
}

fn strict_project() -> Project {
    Project::from_files([("project.jbml", &b"<jbml><jbproject mode='strict'/></jbml>"[..])])
}

/// Every form that is made must pass the strict checks, which look for overlaps too.
fn made(json: &Json) -> Made {
    let mut project = strict_project();
    let report = project.edit("", |edit| add_form(edit, "data.json", json.to_string().as_bytes())).unwrap();
    let problems: Vec<_> = check(&project, &Options::default()).into_iter().map(|problem| problem.message).collect();
    assert_eq!(problems, [""; 0]);
    let plan = plan(&project, &project.bundles(), &project.forms()[0], "en").unwrap().into();
    Made { project, plan, report: format!("{report:?}") }
}

fn refusal(text: &str) -> String {
    strict_project().edit("", |edit| add_form(edit, "data.json", text.as_bytes())).unwrap_err()
}

impl Made {
    fn loaded(&self, record: &Json) -> Json {
        let mut state = FormState::new(self.plan.clone(), &[]);
        assert_eq!(state.load(record), [""; 0]);
        assert_eq!(state.errors(), []);
        state.answers()
    }

    fn faults(&self, answers: Json) -> Vec<String> {
        let mut state = FormState::new(self.plan.clone(), &[]);
        state.receive_json(&answers.to_string()).unwrap();
        state.errors().into_iter().map(|error| format!("{} {}", error.field, error.code)).collect()
    }

    fn control(&self, id: &str) -> (Kind, Format, &str) {
        let control = self.plan.control(id).unwrap();
        (control.kind.unwrap(), control.field.as_ref().unwrap().format, control.label.as_str())
    }

    #[track_caller]
    fn assert_reports(&self, parts: &[&str]) {
        parts.iter().for_each(|part| assert!(self.report.contains(part), "no `{part}` in {}", self.report));
    }
}

#[test]
fn a_sample_loads_into_its_form_and_comes_out_in_its_shape() {
    let record = json!({
        "customerId": 7, "e_mail": "a@b.org", "born": "1990-02-03", "seen": "2030-01-02T03:04:05Z", "at": "10:30:15",
        "vip": false, "and": null, "${parameter 1} <b>": "@{a|b}", "名前": "x", "notes": "a\nb", "tags": ["a,b", "c"],
        "address": { "zip": "0800", "geo": { "lat": 1.5 } },
        "lines": [{ "qty": 1, "price": 2, "item": { "sku": "A" } }, { "qty": 2, "price": 9.5, "gift": true }],
    });
    let form = made(&record);
    let answers = json!({
        "customerId": "7", "e_mail": "a@b.org", "born": "1990-02-03", "seen": "2030-01-02T03:04:05Z", "at": "10:30:15",
        "vip": "false", "and": null, "${parameter 1} <b>": "@{a|b}", "名前": "x", "notes": "a\nb", "tags": ["a,b", "c"],
        "address": { "zip": "0800", "geo": { "lat": "1.5" } },
        "lines": [
            { "qty": "1", "price": "2.00", "item": { "sku": "A" }, "gift": "false" },
            { "qty": "2", "price": "9.50", "item": { "sku": null }, "gift": "true" },
        ],
    });
    assert_eq!(form.loaded(&record), answers);
    assert_eq!(form.control("customerId"), (Kind::InputText, Format::Integer, "Customer ID"));
    assert_eq!(form.control("e_mail"), (Kind::InputText, Format::Email, "E mail"));
    assert_eq!(form.control("born"), (Kind::Calendar, Format::Date, "Born"));
    assert_eq!(form.control("itemSku"), (Kind::InputText, Format::Any, "Item: SKU"));
    let sample = form.project.sample(form.plan.address);
    assert_eq!(serde_json::from_str::<Json>(&sample).unwrap(), record);
}

#[test]
fn a_short_list_stays_short() {
    let record = json!({ "tags": ["a"], "flags": [false, true] });
    let (form, answers) = (made(&record), json!({ "tags": ["a"], "flags": ["false", "true"] }));
    assert_eq!(form.loaded(&record), answers);
    let mut state = FormState::new(form.plan, &[]);
    state.receive_json(&record.to_string()).unwrap();
    assert_eq!(state.answers(), answers);
}

#[test]
fn a_guess_at_the_encoding_is_reported() {
    let report = strict_project().edit("", |edit| add_form(edit, "data.json", b"{\n\"\xc2\xf3\": 1}")).unwrap();
    assert_eq!(report.left_out, [LeftOut { line: 2, what: t!("data-not-unicode") }]);
}

#[test]
fn an_array_of_records_gives_the_fields_of_all() {
    let form = made(&json!([{ "a": 1, "b": null }, { "a": 1.5, "b": true, "c": "x" }]));
    assert_eq!(form.loaded(&json!({ "a": 2.5 })), json!({ "a": "2.5", "b": "false", "c": null }));
}

#[test]
fn a_schema_s_rules_become_the_form_s() {
    let form = made(&json!({
        "title": "Order", "type": "object", "required": ["code", "size", "news", "terms", "maybe", "lines"],
        "properties": {
            "code": { "type": "string", "pattern": "^[a-z-]+$", "maxLength": 4 },
            "size": { "title": "How big", "oneOf": [{ "const": 1, "title": "Small" }, { "const": 2, "title": "Large" }] },
            "news": { "type": "boolean", "default": true },
            "terms": { "type": "boolean", "const": true },
            "maybe": { "anyOf": [{ "$ref": "#/$defs/a%20mail" }, { "type": "null" }] },
            "version": { "const": "v1" },
            "pack": { "type": "integer", "exclusiveMinimum": 0, "maximum": 20, "multipleOf": 6 },
            "rate": { "type": ["number", "null"], "exclusiveMinimum": 0 },
            "days": { "type": "array", "maxItems": 1, "items": { "enum": ["mon", "tue"] } },
            "to": { "allOf": [{ "$ref": "#address" }, { "required": ["town"] }] },
            "lines": { "type": "array", "minItems": 1, "items": { "$ref": "#address" } },
        },
        "$defs": {
            "a mail": { "type": "string", "format": "email" },
            "address": { "$anchor": "address", "properties": { "street": { "type": "string" }, "town": {} } },
        },
    }));
    assert_eq!(form.control("size"), (Kind::RadioGroup, Format::Any, "How big"));
    assert_eq!(form.faults(json!({})), ["lines minRows", "code required", "size required", "terms required"]);
    let wrong = json!({
        "code": "a1", "size": 3, "terms": true, "maybe": "x", "pack": 0, "rate": 0, "days": ["mon", "tue"],
        "to": { "street": "Rue" }, "lines": [{}],
    });
    let faults =
        ["code pattern", "size option", "maybe email", "pack min", "rate validIf", "days validIf", "to[town] required"];
    assert_eq!(form.faults(wrong), faults);
    let answers = form.loaded(&json!({ "code": "a-b", "size": 2, "terms": true, "pack": 18 }));
    assert_eq!([&answers["news"], &answers["version"], &answers["size"]], ["true", "v1", "2"]);
}

#[test]
fn what_no_control_holds_is_reported() {
    let form = made(&json!({ "if": { "required": ["a"] }, "properties": {
        "name": { "type": "string", "minLength": 5, "maxLength": 2 },
        "parent": { "$ref": "#" },
        "children": { "type": "array", "items": { "$ref": "#" } },
        "far": { "$ref": "other.json#/a" },
        "a[b]": {},
        "grid": { "items": { "type": "array" } },
    } }));
    assert_eq!(form.loaded(&json!({})), json!({ "name": null }));
    form.assert_reports(&["`if`", "parent", "children", "contains itself", "other.json#/a", "a[b]", "grid", "Length"]);
}

#[test]
fn what_is_left_out_has_its_line() {
    let sample = "{\"a:\\\"\": 1,\r\n\"rows\": [{\"b\": 1},\r\n{\"c\": {}}]}";
    let schema = "{\"properties\": {\"a\": {},\n\n\"c\": false}}";
    for text in [sample, schema] {
        let report = strict_project().edit("", |edit| add_form(edit, "data.json", text.as_bytes())).unwrap();
        assert_eq!(report.left_out.iter().map(|own| own.line).collect::<Vec<_>>(), [3], "{text}");
    }
}

#[test]
fn references_that_multiply_are_refused() {
    let level = |n: usize| {
        let next = json!({ "$ref": format!("#/$defs/{}", n + 1) });
        if n < 25 { json!({ "properties": { "a": next, "b": next } }) } else { json!({ "type": "string" }) }
    };
    let schema = json!({ "$ref": "#/$defs/0", "$defs": (0..=25).map(level).collect::<Vec<_>>() });
    assert!(refusal(&schema.to_string()).contains("too large"));
}

#[test]
fn a_file_that_gives_no_form_says_why() {
    assert!(refusal("{\n\"a\": }").contains("line 2 column 6"));
    for text in ["{}", "3", "[]", "[1]", r#"{"$schema": "http://json-schema.org/draft-07/schema#", "type": "string"}"#]
    {
        assert!(refusal(text).contains("gives no fields"), "{text}");
    }
}

#[test]
fn a_form_is_never_overwritten() {
    let mut project = made(&json!({ "a": 1 })).project;
    project.edit("", |edit| add_form(edit, "Data.schema.json", br#"{"properties": {"b": {}}}"#)).unwrap();
    let names: Vec<_> = project.forms().into_iter().map(|form| form.name.to_lowercase()).collect();
    assert_eq!((names.len(), names.contains(&"data".to_owned())), (2, true));
}

#[test]
fn a_pattern_means_in_the_page_what_it_meant_in_the_schema() {
    for (source, good, bad) in [
        (r"\d{3}", "a123b", "12"),
        (r"^a|b$", "xb", "ba"),
        (r"^[\w.-]+$", "a.b-c", "a b"),
        (r"^[a-z-0-9]+$", "a-1", "A"),
        (r"^[+()/|0-9 -]+\$", "+(1) /-$x", "1"),
        (r"^\p{Lu}\-[^\]]$", "É-a", "É-]"),
    ] {
        let pattern = Pattern::new(&super::pattern::for_html(source)).unwrap();
        assert_eq!((pattern.matches(good), pattern.matches(bad)), (true, false), "{source}");
    }
}
