//! The values of HTML's `autocomplete`.

use jbml_i18n::t;

/// The names of what a browser can fill in, the most used first.
#[rustfmt::skip]
pub const AUTOFILL: &[&str] = &[
    "off", "name", "given-name", "family-name", "email", "tel", "organization", "organization-title", "street-address",
    "address-line1", "address-line2", "postal-code", "address-level2", "address-level1", "country", "bday", "username",
    "new-password", "current-password", "one-time-code", "on", "honorific-prefix", "additional-name", "honorific-suffix",
    "nickname", "address-line3", "address-level3", "address-level4", "country-name", "cc-name", "cc-given-name",
    "cc-additional-name", "cc-family-name", "cc-number", "cc-exp", "cc-exp-month", "cc-exp-year", "cc-csc", "cc-type",
    "transaction-currency", "transaction-amount", "language", "bday-day", "bday-month", "bday-year", "sex", "url", "photo",
    "tel-country-code", "tel-national", "tel-area-code", "tel-local", "tel-local-prefix", "tel-local-suffix",
    "tel-extension", "impp", "webauthn",
];

/// Why a browser would ignore the value. Words such as `shipping` may come before the name.
pub(crate) fn objection(value: &str) -> Option<String> {
    let name = value.split_whitespace().last()?.to_lowercase();
    let meant = || {
        AUTOFILL
            .iter()
            .copied()
            .find(|known| known.starts_with(&name))
            .or_else(|| crate::suggest::closest(&name, AUTOFILL.iter().copied()))
    };
    (!AUTOFILL.contains(&&*name)).then(|| match meant() {
        Some(meant) => t!("value-bad-choice-near", value = &name, meant = meant),
        None => t!("value-bad-choice", value = &name, choices = AUTOFILL[..8].join(", ") + ", …"),
    })
}
