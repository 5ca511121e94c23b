//! A form's answers as JSON, as a back end gets them.

use jbml_model::catalog::{Kind, Required};
use serde_json::{Map, Value as Json, json};

use super::{Filled, FormState, entries, trimmed};
use crate::logic::Number;
use crate::plan::Detail;

/// `billing[street]` is `street` inside `billing`.
pub(crate) fn name_path(name: &str) -> Vec<&str> {
    name.split(['[', ']']).filter(|part| !part.is_empty()).collect()
}

/// Controls that share a name give an array of their answers.
fn put(mut object: &mut Map<String, Json>, name: &str, answer: Json) {
    let path = name_path(name);
    let Some((last, parents)) = path.split_last() else { return };
    for &key in parents {
        let Some(inner) = object.entry(key).or_insert_with(|| json!({})).as_object_mut() else { return };
        object = inner;
    }
    let listed = |answer| if let Json::Array(items) = answer { items } else { vec![answer] };
    let place = object.entry(*last).or_insert(Json::Null);
    *place = match place.take() {
        old if answer.is_null() => old,
        Json::Null if !name.ends_with("[]") => answer,
        Json::Null => listed(answer).into(),
        old => [listed(old), listed(answer)].concat().into(),
    };
}

impl FormState {
    /// By name, without what is hidden or disabled. Numbers are canonical strings, and empty is null.
    pub fn answers(&self) -> Json {
        let mut answers = Map::new();
        for (index, control) in self.controls.iter().enumerate() {
            let Some(field) = control.field.as_ref().filter(|_| self.standing(control, None).is_active) else {
                continue;
            };
            if !matches!(control.detail, Detail::DataTable { .. }) {
                self.put_answer(&mut answers, self.filled((index, 0, 0)));
                continue;
            }
            let rows = self.values[index].iter().enumerate().map(|(row, cells)| {
                let mut record = Map::new();
                (0..cells.len()).for_each(|column| self.put_answer(&mut record, self.filled((index, row, column))));
                record
            });
            put(&mut answers, &field.name, rows.collect());
        }
        answers.into()
    }

    fn put_answer(&self, object: &mut Map<String, Json>, Filled { control, value, standing, .. }: Filled) {
        let Some(field) = control.field.as_deref().filter(|_| standing.is_active) else { return };
        if field.required == Required::Disabled && !standing.is_calculated {
            return;
        }
        let canonical = |text: String| {
            let number = Number::parse(&text).filter(|_| field.format.is_number() && !control.is(Kind::Checkbox));
            number.map_or(text, |number| number.write(field.places().unwrap_or(0)))
        };
        let texts = entries::values(control, field, value, &self.arguments).into_iter();
        let mut texts: Vec<_> = texts.filter(|text| !trimmed(text).is_empty()).map(canonical).collect();
        put(object, &field.name, if field.multiple && !texts.is_empty() { texts.into() } else { texts.pop().into() });
    }

    /// What `jbml validate` prints.
    pub fn verdict(&self) -> Json {
        let errors = self.errors().into_iter();
        let errors: Vec<_> =
            errors.map(|e| json!({ "field": e.field, "code": e.code, "message": e.message })).collect();
        json!({ "valid": errors.is_empty(), "values": self.answers(), "errors": errors })
    }
}
