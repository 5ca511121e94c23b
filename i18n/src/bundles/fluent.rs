//! Reads a Fluent file into plain entries: each message as `id`, and each attribute as `id.attribute`.

use fluent_bundle::{FluentBundle, FluentResource};
use fluent_syntax::ast::Entry;

use super::{Entries, Faults};
use crate::t;

pub(super) fn parse(text: &str) -> (Entries, Faults) {
    let (resource, errors) = match FluentResource::try_new(with_known_line_ends(text)) {
        Ok(resource) => (resource, Vec::new()),
        Err(partial) => partial,
    };
    let faults = errors.iter().map(|e| (e.pos.start, t!("bundle-bad-fluent", cause = e.kind.to_string()))).collect();
    let mut bundle = FluentBundle::new(vec!["en".parse().unwrap_or_default()]);
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(&resource);
    let mut entries = Entries::new();
    for entry in resource.entries() {
        let Entry::Message(message) = entry else { continue };
        let id = message.id.name;
        let attributes = message.attributes.iter().map(|a| (format!("{id}.{}", a.id.name), &a.value));
        for (key, pattern) in message.value.iter().map(|value| (id.to_owned(), value)).chain(attributes) {
            entries.insert(key, bundle.format_pattern(pattern, None, &mut Vec::new()).into_owned());
        }
    }
    (entries, faults)
}

/// Fluent takes a lone CR for text, which would make the whole file one entry. Offsets stay as they are.
fn with_known_line_ends(text: &str) -> String {
    text.split("\r\n").map(|part| part.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_reads_alike() {
        assert_eq!(parse("a = 1\rb = 2\r\nc = 3\r"), parse("a = 1\nb = 2\nc = 3\n"));
    }

    #[test]
    fn terms_and_attributes_resolve_and_a_broken_entry_spares_the_rest() {
        let (entries, faults) =
            parse("-brand = Acme\nhello = Hi from { -brand }\n  .title = Welcome\n???\nbye = Bye\n");
        assert_eq!(entries["hello"], "Hi from Acme");
        assert_eq!(entries["hello.title"], "Welcome");
        assert_eq!(entries["bye"], "Bye");
        assert_eq!(faults.len(), 1);
    }
}
