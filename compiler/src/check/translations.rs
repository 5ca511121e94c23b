//! Entries that some language lacks, or that use something with no value.

use jbml_i18n::bundles::Bundles;
use jbml_i18n::t;

use super::Level::{Fatal, Warning};
use super::report::{Note, Report, Spot};

/// `languages` has the default first.
pub(super) fn check(
    report: &mut Report,
    spot: Spot,
    bundles: &Bundles,
    languages: &[String],
    (bundle, key): (&str, &str),
) {
    let Some(default) = languages.first().filter(|_| bundles.own(bundle, key, "").is_some()) else { return };
    let missing: Vec<_> =
        languages.iter().map(String::as_str).filter(|tag| !bundles.is_translated(bundle, key, tag)).collect();
    if !missing.is_empty() {
        report.add(Warning, "missing-translation", spot, || {
            let message = t!("check-missing-translation", bundle = bundle, key = key, languages = missing.join(", "));
            Note::new(message, t!("check-missing-translation-hint", locale = default))
        });
    }
    if let Some(message) =
        languages.iter().find_map(|own| bundles.resolved(bundle, key, own, default)?.excess(key, own))
    {
        return report.add(Fatal, "entry-too-large", spot, || Note::new(message, t!("limit-divide-hint")));
    }
    let unknown = |locale| Some((locale, bundles.resolved(bundle, key, locale, default)?.unknown.first()?));
    if let Some((locale, name)) = languages.iter().map(String::as_str).find_map(unknown) {
        report.add(Warning, "unknown-placeable", spot, || {
            let message = t!("check-unknown-placeable", key = key, locale = locale, name = name);
            Note::new(message, t!("check-unknown-placeable-hint"))
        });
    }
}
