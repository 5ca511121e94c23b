//! What a new project starts from.

#[derive(Debug, PartialEq, Eq)]
pub struct Template {
    /// As `jbml new --template` takes it.
    pub name: &'static str,
    /// Each file's path in the project and its text. The project file is made apart.
    pub files: &'static [(&'static str, &'static str)],
}

macro_rules! template {
    ($name:literal: $($path:literal),+) => {
        Template { name: $name, files: &[$(($path, include_str!(concat!("../templates/", $name, "/", $path)))),+] }
    };
}

pub const BLANK: &Template = &template!("blank": "jf/jbml/form1.jbml");

pub const ALL: &[&Template] = &[
    BLANK,
    &template!("contact": "jf/jbml/contact.jbml"),
    &template!("sign-up": "jf/jbml/signup.jbml"),
    &template!("purchase-order": "jf/jbml/order.jbml", "bundles/order.properties", "bundles/order_ar.properties",
        "bundles/order_de.properties"),
    &template!("insurance-claim": "jf/jbml/claim.jbml"),
];

/// Finds a template whatever the case and punctuation: `signup` and `Sign_Up` both give `sign-up`.
pub fn find(name: &str) -> Option<&'static Template> {
    let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    ALL.iter().copied().find(|template| letters(template.name) == letters(name))
}
