//! Expressions: their syntax, names, types and cycles.

use jbml_i18n::bundles::Bundles;
use jbml_i18n::t;
use jbml_model::catalog::Type;
use jbml_model::catalog::properties::WHEN;
use jbml_model::project::Form;
use jbml_model::xml::Element;

use super::Level::Error;
use super::fix::Action;
use super::report::{Note, Report, Spot};
use crate::logic::{Fault, condition_faults, faults};
use crate::plan::plan;

fn has_expression(element: Element) -> bool {
    let mut properties = element.kind().into_iter().flat_map(|kind| kind.properties());
    properties.any(|property| property.ty == Type::Expression && element.has(property))
}

pub(super) fn check(report: &mut Report, form: &Form, element: Element, bundles: &Bundles) {
    let project = report.project;
    let plan = element.subtree().any(has_expression).then(|| plan(project, bundles, form, &project.locale())).flatten();
    let of_controls = plan.iter().flat_map(faults);
    let of_controls = of_controls.map(|(own, facet, fault)| (own.address, facet.property(), facet.source(own), fault));
    let of_connections =
        plan.iter().flat_map(condition_faults).map(|(own, fault)| (own.address, WHEN, &*own.when, fault));
    for (at, property, source, Fault { range, message, code, meant }) in of_controls.chain(of_connections) {
        report.add(Error, code, Spot::Within(at, property.key, range.start, range.end), || {
            let mended = meant.map(|meant| [&source[..range.start], &meant, &source[range.end..]].concat());
            let hint = if code == "missing-control" { t!("check-missing-control-hint") } else { t!("logic-hint") };
            Note::new(message, hint).fix(mended.map(|mended| Action::Set(property, mended).on(at)))
        });
    }
}
