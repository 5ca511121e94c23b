//! Expressions: their syntax, names, types and cycles.

use jbml_i18n::bundles::Bundles;
use jbml_i18n::t;
use jbml_model::catalog::Type;
use jbml_model::project::Form;
use jbml_model::xml::Element;

use super::Level::Error;
use super::fix::Action;
use super::report::{Note, Report, Spot};
use crate::logic::{Fault, faults};
use crate::plan::plan;

fn has_expression(element: Element) -> bool {
    let mut properties = element.kind().into_iter().flat_map(|kind| kind.properties());
    properties.any(|property| property.ty == Type::Expression && element.has(property))
}

pub(super) fn check(report: &mut Report, form: &Form, element: Element, bundles: &Bundles) {
    let project = report.project;
    let plan = element.subtree().any(has_expression).then(|| plan(project, bundles, form, &project.locale())).flatten();
    for (control, facet, Fault { range, message, code, meant }) in plan.iter().flat_map(faults) {
        let (at, property) = (control.address, facet.property());
        report.add(Error, code, Spot::Within(at, property.key, range.start, range.end), || {
            let source = facet.source(control);
            let mended = meant.map(|meant| [&source[..range.start], &meant, &source[range.end..]].concat());
            let hint = if code == "missing-control" { t!("check-missing-control-hint") } else { t!("logic-hint") };
            Note::new(message, hint).fix(mended.map(|mended| Action::Set(property, mended).on(at)))
        });
    }
}
