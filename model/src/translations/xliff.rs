//! Translations as XLIFF. Version 1.2 is written, since every translation tool reads it; 2.x is read as well.

use jbml_i18n::bundles::Bundles;
use jbml_i18n::t;

use super::exchange::{Cell, at_line, check_encoding, with_line_feeds};
use super::tag;
use crate::xml::{Document, Element, escape, line_and_column};

/// A `file` for each bundle and target language.
pub(super) fn write(bundles: &Bundles, source: &str, targets: &[String]) -> Vec<u8> {
    let mut xml = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n",
    );
    let targets = targets.iter().map(Some).chain(targets.is_empty().then_some(None));
    for (target, bundle) in targets.flat_map(|target| bundles.names().map(move |bundle| (target, bundle))) {
        let language = target.map(|tag| format!(r#" target-language="{}""#, escape(tag))).unwrap_or_default();
        xml += &format!(
            "  <file original=\"{}\" source-language=\"{source}\"{language} datatype=\"plaintext\">\n    <body>\n",
            escape(bundle)
        );
        for key in bundles.keys(bundle) {
            let id = escape(key);
            xml += &format!("      <trans-unit id=\"{id}\" resname=\"{id}\" xml:space=\"preserve\">\n");
            xml += &format!("        <source>{}</source>\n", escape(bundles.own(bundle, key, "").unwrap_or_default()));
            if let Some(text) = target.and_then(|tag| bundles.own(bundle, key, tag)) {
                xml += &format!("        <target>{}</target>\n", escape(text));
            }
            xml += "      </trans-unit>\n";
        }
        xml += "    </body>\n  </file>\n";
    }
    (xml + "</xliff>\n").into_bytes()
}

fn is_any(element: &Element, names: &[&str]) -> bool {
    names.iter().any(|name| element.local_name().eq_ignore_ascii_case(name))
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Cell>, String> {
    let document =
        Document::parse(bytes).map_err(|error| at_line(line_and_column(&error.text, error.offset).0, error.message))?;
    if document.is_encoding_guessed() {
        check_encoding(bytes)?;
    }
    let root = Some(document.root()).filter(|root| is_any(root, &["xliff"])).ok_or_else(|| t!("exchange-not-xliff"))?;
    let mut cells = Vec::new();
    for file in root.children().filter(|child| is_any(child, &["file"])) {
        let bundle = file.attribute("original").or(file.attribute("id")).unwrap_or_default();
        for unit in file.subtree().filter(|element| is_any(element, &["trans-unit", "unit"])) {
            // Targets further down, as in `alt-trans`, are only suggestions.
            let holders =
                [unit].into_iter().chain(unit.children().filter(|child| is_any(child, &["segment", "ignorable"])));
            let targets: Vec<_> = holders
                .filter_map(|holder| {
                    let named = |name| holder.children().find(|child| is_any(child, &[name]));
                    named("target").or(named("source").filter(|_| is_any(&holder, &["ignorable"])))
                })
                .collect();
            let Some(first) = targets.first() else { continue };
            let language =
                file.attribute("target-language").or(root.attribute("trgLang")).or(first.attribute("xml:lang"));
            let key = ["resname", "name", "id"].into_iter().find_map(|name| unit.attribute(name)).unwrap_or_default();
            cells.push(Cell {
                line: None,
                bundle: bundle.trim().to_owned(),
                key: key.into_owned(),
                locale: tag(&language.ok_or_else(|| t!("exchange-no-target"))?)?,
                text: with_line_feeds(&targets.iter().map(|target| target.whole_text()).collect::<String>()),
            });
        }
    }
    Ok(cells)
}
