//! Reads a JSON Schema as one flat set of keywords for each value: references followed, and combinations merged.

use std::collections::{HashMap, HashSet};

use jbml_i18n::t;
use percent_encoding::percent_decode_str;
use serde_json::{Map, Value as Json, json};

/// References can multiply a small file without end.
pub const MAX_STEPS: usize = 20_000;
pub const MAX_BYTES: usize = 100_000_000;
/// What a value counts for, besides its text.
const BYTES_OF_VALUE: usize = 64;
const MAX_NESTING: usize = 64;
/// Rules that no control expresses.
const UNHEEDED: [&str; 10] = [
    "if",
    "not",
    "dependencies",
    "dependentRequired",
    "dependentSchemas",
    "patternProperties",
    "additionalProperties",
    "prefixItems",
    "contains",
    "$dynamicRef",
];

#[derive(Default)]
pub struct Schema<'a> {
    keywords: Map<String, Json>,
    /// Each with all the schemas that apply to it.
    pub properties: Vec<(&'a str, Vec<Source<'a>>)>,
    /// Where each is among those.
    places: HashMap<&'a str, usize>,
    pub items: Vec<Source<'a>>,
    pub required: HashSet<&'a str>,
    /// Values with their titles, if only these are allowed.
    pub options: Vec<(&'a Json, Option<&'a str>)>,
    pub types: Vec<&'a str>,
    pub is_nullable: bool,
    /// What the form will not follow.
    pub losses: Vec<String>,
}

/// A schema as written, with those that it is a part of.
#[derive(Clone)]
pub struct Source<'a> {
    pub json: &'a Json,
    within: Vec<&'a Json>,
}

impl<'a> Source<'a> {
    pub fn root(json: &'a Json) -> Self {
        Self { json, within: Vec::new() }
    }

    fn to(&self, json: &'a Json) -> Self {
        Self { json, within: [&self.within[..], &[self.json]].concat() }
    }
}

/// Whether a file is a schema rather than a record. A record may name its own schema in `$schema`.
pub fn is_schema(json: &Json) -> bool {
    let describes = |own: &Json| own.is_object() || own.is_boolean();
    let has_properties = json["properties"].as_object().is_some_and(|all| all.values().all(describes));
    json["$schema"].as_str().is_some_and(|address| address.contains("json-schema.org"))
        || has_properties && (json["type"].is_null() || types_of(json).contains(&"object"))
        || json["type"] == "array" && json["items"].is_object()
        || json["$ref"].as_str().is_some_and(|target| target.starts_with('#'))
        || json["allOf"].is_array()
}

fn listed(json: &Json) -> &[Json] {
    json.as_array().map_or(&[], Vec::as_slice)
}

fn types_of(json: &Json) -> Vec<&str> {
    json["type"].as_str().into_iter().chain(listed(&json["type"]).iter().filter_map(Json::as_str)).collect()
}

fn options_of(json: &Json) -> Vec<(&Json, Option<&str>)> {
    let named = listed(&json["enum"]).iter().enumerate().map(|(at, value)| (value, json["enumNames"][at].as_str()));
    json.get("const").map(|value| (value, None)).into_iter().chain(named).collect()
}

fn size(json: &Json) -> usize {
    BYTES_OF_VALUE
        + match json {
            Json::String(text) => text.len(),
            Json::Object(members) => members.iter().map(|(key, member)| key.len() + size(member)).sum(),
            _ => listed(json).iter().map(size).sum(),
        }
}

fn anchored<'a>(json: &'a Json, anchor: &str, visits: &mut usize) -> Option<&'a Json> {
    *visits += 1;
    match json {
        _ if json["$anchor"] == anchor || json["$id"].as_str().and_then(|id| id.strip_prefix('#')) == Some(anchor) => {
            Some(json)
        }
        Json::Object(members) => members.values().find_map(|member| anchored(member, anchor, visits)),
        _ => listed(json).iter().find_map(|item| anchored(item, anchor, visits)),
    }
}

impl Schema<'_> {
    /// Null if it lacks the keyword. Only those that hold no schema are kept.
    pub fn get(&self, keyword: &str) -> &Json {
        self.keywords.get(keyword).unwrap_or(&Json::Null)
    }

    pub fn text(&self, keyword: &str) -> &str {
        self.get(keyword).as_str().unwrap_or_default()
    }

    /// About how many bytes its keywords hold.
    pub fn size(&self) -> usize {
        self.keywords.values().map(size).sum()
    }

    pub fn is(&self, ty: &str) -> bool {
        match ty {
            "object" if !self.properties.is_empty() => true,
            "array" if !self.items.is_empty() => true,
            _ => self.types.contains(&ty),
        }
    }
}

pub struct Reader<'a> {
    root: &'a Json,
    steps: usize,
    bytes: usize,
}

impl<'a> Reader<'a> {
    pub fn new(root: &'a Json) -> Self {
        Self { root, steps: 0, bytes: 0 }
    }

    pub fn is_exhausted(&self) -> bool {
        self.steps > MAX_STEPS || self.bytes > MAX_BYTES
    }

    /// Counts what is read or copied once more.
    pub fn count(&mut self, bytes: usize) {
        self.bytes += bytes;
    }

    /// The error says why no control can stand for the value.
    pub fn read(&mut self, sources: &[Source<'a>]) -> Result<Schema<'a>, String> {
        let mut schema = Schema::default();
        sources.iter().try_for_each(|source| self.merge(&mut schema, source))?;
        schema.is_nullable |= schema.types.contains(&"null") || schema.get("nullable") == true;
        schema.is_nullable |= schema.options.iter().any(|(value, _)| value.is_null() || *value == "");
        schema.types.retain(|&ty| ty != "null");
        schema.options.retain(|(value, _)| !value.is_null() && *value != "");
        Ok(schema)
    }

    /// What the schema already has wins, so a title beside a reference is kept.
    fn merge(&mut self, schema: &mut Schema<'a>, source: &Source<'a>) -> Result<(), String> {
        let json = source.json;
        self.steps += 1;
        if source.within.iter().any(|&outer| std::ptr::eq(outer, json)) {
            return Err(t!("data-cycle"));
        } else if source.within.len() > MAX_NESTING || self.is_exhausted() {
            return Err(t!("data-too-deep"));
        } else if *json == false {
            return Err(t!("data-forbidden"));
        }
        for (keyword, value) in json.as_object().into_iter().flatten() {
            let is_copied = ["enum", "enumNames", "const", "default", "required", "type"].contains(&&**keyword);
            self.count(keyword.len() + if is_copied || value.is_string() { size(value) } else { BYTES_OF_VALUE });
            let is_rule = UNHEEDED.contains(&&**keyword) || keyword == "items" && value.is_array();
            if is_rule && !value.is_boolean() && *value != json!({}) {
                schema.losses.push(t!("data-keyword", keyword = keyword));
            } else if keyword == "default" || !value.is_object() && !value.is_array() {
                schema.keywords.entry(keyword).or_insert_with(|| value.clone());
            }
        }
        for (key, own) in json["properties"].as_object().into_iter().flatten().take(MAX_STEPS) {
            let place = *schema.places.entry(key).or_insert_with(|| {
                schema.properties.push((key, Vec::new()));
                schema.properties.len() - 1
            });
            schema.properties[place].1.push(source.to(own));
            self.count(key.len() + BYTES_OF_VALUE + size_of_val(&*source.within));
        }
        schema.items.extend(json.get("items").filter(|items| items.is_object()).map(|items| source.to(items)));
        schema.required.extend(listed(&json["required"]).iter().filter_map(Json::as_str));
        if schema.types.is_empty() {
            schema.types = types_of(json);
        }
        if schema.options.is_empty() {
            schema.options = options_of(json);
        }
        if let Some(reference) = json["$ref"].as_str() {
            let target = self.target(reference).ok_or_else(|| t!("data-reference", reference = reference))?;
            self.merge(schema, &source.to(target))?;
        }
        listed(&json["allOf"]).iter().try_for_each(|part| self.merge(schema, &source.to(part)))?;
        ["oneOf", "anyOf"].into_iter().try_for_each(|keyword| self.choose(schema, source, keyword))
    }

    /// Alternatives are options if each is a constant. Otherwise the first that is not null stands for them all.
    fn choose(&mut self, schema: &mut Schema<'a>, source: &Source<'a>, keyword: &str) -> Result<(), String> {
        let mut alternatives = Vec::new();
        for json in listed(&source.json[keyword]) {
            if self.is_exhausted() {
                break;
            }
            match self.read(&[source.to(json)]) {
                Ok(own) if own.is_nullable && own.types.is_empty() && own.options.is_empty() => {
                    schema.is_nullable = true
                }
                own => alternatives.push((json, own.map(|own| own.options).unwrap_or_default())),
            }
        }
        if alternatives.len() > 1 && alternatives.iter().all(|(_, options)| !options.is_empty()) {
            schema.options.clear();
            for (json, options) in &alternatives {
                let title = json["title"].as_str().filter(|_| options.len() == 1);
                schema.options.extend(options.iter().map(|&(value, own)| (value, own.or(title))));
            }
            return Ok(());
        }
        schema.losses.extend((alternatives.len() > 1).then(|| t!("data-alternatives", keyword = keyword)));
        alternatives.first().map_or(Ok(()), |(first, _)| self.merge(schema, &source.to(first)))
    }

    /// Only what is in the same file is found; nothing is fetched.
    fn target(&mut self, reference: &str) -> Option<&'a Json> {
        let (address, fragment) = reference.split_once('#').unwrap_or((reference, ""));
        let definitions = ["$defs", "definitions"].into_iter().filter_map(|key| self.root[key].as_object()).flatten();
        let mut documents = [self.root].into_iter().chain(definitions.map(|(_, definition)| definition));
        let document = documents.find(|own| {
            self.bytes += 1;
            let id = own["$id"].as_str().unwrap_or_default().trim_end_matches('#');
            address.is_empty() || id.strip_suffix(address).is_some_and(|rest| rest.is_empty() || rest.ends_with('/'))
        })?;
        match percent_decode_str(fragment).decode_utf8_lossy() {
            pointer if pointer.is_empty() || pointer.starts_with('/') => document.pointer(&pointer),
            anchor => anchored(document, &anchor, &mut self.bytes),
        }
    }
}
