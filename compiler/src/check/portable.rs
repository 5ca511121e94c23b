//! Names that work here, but would not once the project is copied to Windows or macOS.

use std::collections::HashMap;

use jbml_i18n::t;
use jbml_model::catalog::properties::FORM_NAME;
use jbml_model::paths::System;
use jbml_model::project::File;

use super::Level::Warning;
use super::forms::name_fault;
use super::report::{Note, Report, Spot};

const CODE: &str = "unportable-name";

pub(super) fn check(report: &mut Report, files: &[&File]) {
    let mut folded = HashMap::new();
    for file in files {
        let twin = folded.insert(file.path.to_lowercase(), &file.path);
        let clash = twin.map(|other| t!("name-differs-in-case", other = other));
        let fault = System::Windows.check_name(file.name()).err();
        let is_reported = fault.is_some();
        if let Some(message) = fault.or(clash) {
            report.add_in_text(file.id, Warning, CODE, ("", 0), Note::new(message, t!("name-hint")));
        }
        // A name that no form may have is an error already.
        for form in file.forms().filter(|form| !is_reported && name_fault(&form.name).is_none()) {
            if let Err(message) = System::Windows.check_name(&format!("{}.html", form.name)) {
                report.add(Warning, CODE, Spot::Value(form.address, FORM_NAME.key), || {
                    Note::new(message, t!("name-hint"))
                });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use jbml_model::project::Project;

    use crate::check::{Level, Options, check};

    #[test]
    fn names_that_other_systems_cannot_hold_are_warned_of_once_each() {
        let project = Project::from_files([
            ("jf/jbml/aux.jbml", &b"<jbform/>"[..]),
            ("jf/jbml/b.jbml", b"<jbform name='Con'/>"),
            ("jf/jbml/contact.jbml", b"<jbform/>"),
            ("styles/A.css", b""),
            ("styles/a.css", b""),
        ]);
        let found = check(&project, &Options::default());
        assert!(found.iter().all(|found| (found.level, found.code) == (Level::Warning, super::CODE)), "{found:?}");
        let paths: Vec<_> = found.iter().map(|found| &*found.path).collect();
        assert_eq!(paths, ["jf/jbml/aux.jbml", "jf/jbml/b.jbml", "styles/a.css"]);
    }
}
