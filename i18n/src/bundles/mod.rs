//! A project's resource bundles: Java `.properties` and Fluent `.ftl` files, looked up with locale fallback.

mod fluent;
mod properties;

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use unic_langid::LanguageIdentifier;

/// A part of a bundle file that could not be read. The rest of the file still counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The file, as it was given to [`Bundles::add`].
    pub path: String,
    /// The file's decoded text.
    pub text: String,
    /// Byte offset into `text`.
    pub offset: usize,
    pub message: String,
}

type Entries = BTreeMap<String, String>;
/// Offsets into a file's text, each with what is wrong there.
type Faults = Vec<(usize, String)>;

#[derive(Clone, Debug, Default)]
pub struct Bundles {
    /// By bundle name, then by locale; the empty locale is the file with no language in its name.
    entries: BTreeMap<String, BTreeMap<String, Entries>>,
    faults: Vec<Fault>,
}

impl Bundles {
    /// Reads one file. `path` starts at the project: `bundles/order_de.properties`, `bundles/de/order.ftl`.
    pub fn add(&mut self, path: &str, bytes: &[u8]) {
        let mut parts = path.rsplit('/');
        let Some((stem, extension)) = parts.next().and_then(|file| file.rsplit_once('.')) else { return };
        let folder_locale = parts.next().filter(|_| parts.next().is_some()).and_then(locale_tag);
        let text = decode(bytes);
        let (entries, faults) = match extension.to_ascii_lowercase().as_str() {
            "properties" => properties::parse(&text),
            "ftl" => fluent::parse(&text),
            _ => return,
        };
        let mut store = |name: &str, locale: String| {
            self.entries.entry(name.to_owned()).or_default().entry(locale).or_default().extend(entries.clone());
        };
        match (folder_locale, split_locale(stem)) {
            (Some(locale), _) => store(stem, locale),
            (None, suffix) => {
                // `order_new` may be a bundle of that name or Newari for `order`, so it answers to both.
                store(stem, String::new());
                if let Some((name, locale)) = suffix {
                    store(name, locale);
                }
            }
        }
        self.faults.extend(faults.into_iter().map(|(offset, message)| Fault {
            path: path.to_owned(),
            text: text.to_string(),
            offset,
            message,
        }));
    }

    /// The entry for `locale`, falling back as `de-CH`, `de`, the default locale, the file with no language.
    pub fn get(&self, bundle: &str, key: &str, locale: &str, default_locale: &str) -> Option<&str> {
        let locales = self.entries.get(bundle)?;
        let chain = fallbacks(locale).chain(fallbacks(default_locale)).chain([""]);
        chain.into_iter().find_map(|locale| locales.get(locale)?.get(key)).map(String::as_str)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.entries.keys().map(String::as_str)
    }

    /// The keys of a bundle, in any language.
    pub fn keys(&self, bundle: &str) -> BTreeSet<&str> {
        let locales = self.entries.get(bundle).into_iter().flat_map(BTreeMap::values);
        locales.flat_map(|entries| entries.keys().map(String::as_str)).collect()
    }

    /// The languages that a bundle has a file for.
    pub fn locales(&self, bundle: &str) -> impl Iterator<Item = &str> {
        self.entries.get(bundle).into_iter().flat_map(BTreeMap::keys).map(String::as_str).filter(|l| !l.is_empty())
    }

    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }
}

/// The canonical form of a language tag: `pt_br` gives `pt-BR`.
pub fn locale_tag(text: &str) -> Option<String> {
    let id: LanguageIdentifier = text.trim().replace('_', "-").parse().ok()?;
    (id.language.as_str().len() <= 3 && !id.language.is_empty()).then(|| id.to_string())
}

fn fallbacks(locale: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(locale), |tag| tag.rsplit_once('-').map(|(rest, _)| rest))
}

/// `messages_pt_BR` gives `messages` and `pt-BR`.
fn split_locale(stem: &str) -> Option<(&str, String)> {
    stem.match_indices('_').find_map(|(at, _)| {
        let suffix = &stem[at + 1..];
        // Java writes regions and scripts with capitals, which tells `a_pt_BR` from `my_app_de`.
        let plausible = suffix.split('_').skip(1).all(|part| !part.starts_with(|c: char| c.is_ascii_lowercase()));
        Some((&stem[..at], locale_tag(suffix).filter(|_| plausible)?))
    })
}

/// A byte-order mark decides; otherwise UTF-8 if it is valid, else the single-byte encoding, as in Java 9.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let guess = if str::from_utf8(bytes).is_ok() { encoding_rs::UTF_8 } else { encoding_rs::WINDOWS_1252 };
    guess.decode(bytes).0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lookup_falls_back_from_region_to_language_to_default() {
        let mut bundles = Bundles::default();
        bundles.add("bundles/my_app.properties", b"a=root\nb=root\nc=root\nd=root");
        bundles.add("bundles/my_app_en.properties", b"a=en\nb=en\nc=en");
        bundles.add("bundles/de/my_app.ftl", b"a = de\nb = de\n");
        bundles.add("bundles/my_app_de_CH.PROPERTIES", b"a=ch");
        let found = ["a", "b", "c", "d", "e"].map(|key| bundles.get("my_app", key, "de-CH", "en"));
        assert_eq!(found, [Some("ch"), Some("de"), Some("en"), Some("root"), None]);
        assert_eq!(bundles.locales("my_app").collect::<Vec<_>>(), ["de", "de-CH", "en"]);
    }

    #[test]
    fn every_usual_encoding_reads_alike() {
        let utf16: Vec<u8> = "\u{feff}k=Größe\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in ["k=Größe".as_bytes(), "\u{feff}k=Größe".as_bytes(), b"k=Gr\xf6\xdfe", &utf16] {
            let mut bundles = Bundles::default();
            bundles.add("bundles/m.properties", bytes);
            assert_eq!(bundles.get("m", "k", "en", "en"), Some("Größe"));
        }
    }
}
