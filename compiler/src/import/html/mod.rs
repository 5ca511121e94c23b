//! Imports the forms of an HTML page. No script is run and nothing is fetched.

mod blocks;
mod captions;
mod controls;
mod encoding;
mod fields;
mod flow;
mod hints;
mod page;
mod parse;
mod pictures;
#[cfg(test)]
mod tests;
mod tree;

use jbml_assets::images;
use jbml_i18n::t;
use jbml_model::catalog::Kind;
use jbml_model::catalog::properties::{SUBMITTED, TITLE};
use jbml_model::project::{Address, Project, Transaction};
use jbml_model::xml::Document;

use super::arrange::{add_draft, to_fragment};
use page::Source;
pub use page::{Page, Summary, read_page};
use tree::Node;

#[derive(Debug)]
pub struct Report {
    pub forms: Vec<Address>,
    /// In the order of their lines.
    pub left_out: Vec<LeftOut>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct LeftOut {
    pub line: usize,
    pub what: String,
}

impl LeftOut {
    fn at(node: Node, what: String) -> Self {
        Self { line: node.line(), what }
    }
}

/// Adds the forms at these places of [`Page::forms`]. A `name` that is taken is refused, and further forms get it with
/// a number; without one, each form takes a free name from the page.
pub fn add_forms(
    transaction: &mut Transaction,
    page: &Page,
    chosen: &[usize],
    name: Option<&str>,
) -> Result<Report, String> {
    let tree = page.tree()?;
    if page.forms().is_empty() {
        return Err(t!("import-no-form"));
    }
    name.map_or(Ok(()), |name| transaction.check_form_name(name, None))?;
    let (mut forms, mut left_out) = (Vec::new(), page.losses());
    for &index in chosen {
        let (summary, source) = page.form(index)?;
        let (form, own) = blocks::draft(tree, source, &mut |image| {
            let (file_name, bytes) = page.picture(image)?;
            let (width, _) = images::size(&bytes)?;
            Some((transaction.add_image(&file_name, bytes).ok()?, width))
        });
        let name = transaction.free_form_name(name.map_or(&summary.name, str::trim));
        forms.push(add_draft(transaction, &name, form.with(TITLE, &page.title()))?);
        left_out.extend(own.into_iter().chain(source.handlers(tree)));
    }
    Ok(Report { forms, left_out: in_order(left_out) })
}

/// The JBML controls, `width` wide, for all that a piece of HTML shows. It needs no `<form>`.
pub fn to_controls(project: &Project, html: &str, width: i32) -> Result<(String, Vec<LeftOut>), String> {
    let page = Page::of_text(html, "");
    let tree = page.tree()?;
    let source = Source::whole(tree);
    let (mut form, left_out) = blocks::draft(tree, &source, &mut |_| None);
    if form.blocks.is_empty() {
        return Err(t!("import-nothing"));
    }
    // Whoever pastes a field wants its answer, though examples seldom give theirs a name.
    form.visit(&mut |item| item.set(SUBMITTED, ""));
    Ok((to_fragment(project, form, width)?, in_order([page.losses(), left_out, source.handlers(tree)].concat())))
}

fn in_order(mut left_out: Vec<LeftOut>) -> Vec<LeftOut> {
    left_out.sort();
    left_out.dedup();
    left_out
}

/// Whether pasted text is HTML rather than JBML. The two share some elements, so attributes and content decide too.
pub fn is_html(text: &str) -> bool {
    const SHARED: [Kind; 7] =
        [Kind::Select, Kind::TextArea, Kind::Label, Kind::Button, Kind::Table, Kind::Option, Kind::OptGroup];
    let text = text.trim_start_matches('\u{feff}').trim();
    let Ok(document) = Document::parse_text(text).or_else(|_| Document::parse_text(&format!("<body>{text}</body>")))
    else {
        // Broken JBML is better served by the XML parser's complaint.
        let lower = text.to_ascii_lowercase();
        let names = || lower.split('<').skip(1).filter_map(|tag| tag.split([' ', '\t', '\r', '\n', '/', '>']).next());
        let is_ours = |name| Kind::named(name).is_some_and(|kind| !SHARED.contains(&kind) && !is_in_html(kind));
        return !names().any(is_ours) && !lower.contains(" left=") && names().any(|name| HTML.contains(&name));
    };
    let elements = || document.root().subtree();
    let is_jbml = elements().any(|element| {
        let is_labelled =
            element.attribute("label").is_some() && !element.is(Kind::Option) && !element.is(Kind::OptGroup);
        let is_placed = ["left", "labelPosition"].iter().any(|name| element.attribute(name).is_some());
        is_labelled || is_placed || element.kind().is_some_and(|kind| !SHARED.contains(&kind) && !is_in_html(kind))
    });
    !is_jbml
        && elements().any(|element| match element.kind() {
            Some(kind) => SHARED.contains(&kind) && (!element.text().is_empty() || kind == Kind::TextArea),
            None => HTML.contains(&&*element.local_name().to_ascii_lowercase()),
        })
}

fn is_in_html(kind: Kind) -> bool {
    matches!(kind, Kind::Body | Kind::Link | Kind::Menu | Kind::Image)
}

#[rustfmt::skip]
const HTML: &[&str] = &[
    "a", "button", "div", "fieldset", "form", "h1", "h2", "h3", "h4", "html", "input", "label", "li", "p", "select",
    "span", "td", "textarea",
];
