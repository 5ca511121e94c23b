//! A page for a server to send: a form with the values, rows and errors of a [`FormState`], readable with scripts off.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};

use jbml_model::catalog::Kind;
use jbml_model::project::Project;

use super::form::{self, Writer};
use super::markup::{Markup, url_path};
use super::{RUNTIME, STYLES, head, own_styles};
use crate::logic::Facet;
use crate::plan::{Control, Field, Plan, Text};
use crate::state::{FieldError, FormState, Slot, Value};

const OWN_STYLES: &str = include_str!(concat!(env!("OUT_DIR"), "/filled.css"));
const OWN_SCRIPT: &str = include_str!(concat!(env!("OUT_DIR"), "/filled.js"));

#[derive(Clone, Debug, Default)]
pub struct PageOptions {
    /// The address of ROOT, ending in a slash. The runtime, the shared styles and the images are fetched from there.
    pub assets: String,
    /// Takes the place of the form's own action, and makes it post.
    pub action: Option<String>,
    /// More names and values to post.
    pub hidden_fields: Vec<(String, String)>,
    /// The form's own styles and logic stand in the page, since they follow from its Plan. The CSP must allow this.
    pub nonce: String,
    /// Leaves hiding and disabling to the script, so that with none the visitor can reach every field.
    pub shows_everything: bool,
    /// The keys of controls to hide whatever the logic says. They still post their values.
    pub hidden: Vec<String>,
    /// By a dynamic region's key, its content. This is markup, and is not escaped.
    pub regions: BTreeMap<String, String>,
    /// Stands above the form, as an alert.
    pub notice: String,
}

#[derive(Clone, Copy)]
pub(super) struct Filling<'a> {
    pub state: &'a FormState,
    pub errors: &'a [FieldError],
    /// The place in `errors` of each slot's first.
    first_errors: &'a HashMap<&'a Slot, usize>,
    /// The keys of the controls that have an error.
    faulty: &'a HashSet<&'a str>,
    pub options: &'a PageOptions,
}

/// Draws the state's own Plan. A password is never written into the page.
pub fn filled_page(project: &Project, state: &FormState, errors: &[FieldError], options: &PageOptions) -> String {
    let plan = state.plan();
    let first_errors = &errors.iter().enumerate().rev().map(|(index, error)| (&error.slot, index)).collect();
    let faulty = &errors.iter().map(|error| &*error.slot.key).collect();
    let rendered = form::render_filled(plan, Some(Filling { state, errors, first_errors, faulty, options }));
    let mut page = start(project, plan, options, &rendered.css);
    if !rendered.has_main_heading {
        page.raw(r#"<h1 class="jb-unseen">"#).text(plan.heading()).raw("</h1>");
    }
    page.form(&rendered.html, state.arguments(), &options.assets).raw("</main>");
    // A `<` is only ever inside a string of the logic.
    let logic = rendered.logic.replace("</", "<\\/").replace("<!--", "\\x3c!--");
    page.open("script").attr("nonce", &options.nonce).end().raw(&logic).raw(OWN_SCRIPT).close("script");
    page.open("script").attr("src", (&options.assets, RUNTIME)).end().close("script").raw("</body></html>\n");
    page.finish()
}

/// A page in the form's language and theme that says one thing. `link` is an address and its text.
pub fn message_page(
    project: &Project,
    plan: &Plan,
    [heading, text]: [&str; 2],
    link: Option<[&str; 2]>,
    options: &PageOptions,
) -> String {
    let mut page = start(project, plan, options, "");
    page.raw(r#"<div class="jb jb-said"><h1>"#).text(heading).raw("</h1><p>").text(text).close("p");
    if let Some([address, text]) = link {
        page.open("a").attr("href", address).end().text(text).close("a");
    }
    page.raw("</div></main></body></html>\n");
    page.finish()
}

fn start(project: &Project, plan: &Plan, options: &PageOptions, css: &str) -> Markup {
    let mut page = head(plan);
    let link = |page: &mut Markup, path: &str| {
        page.open("link").attr("rel", "stylesheet").attr("href", (&options.assets, path)).end();
    };
    // Or the browser asks for an icon at an address that is not ours.
    page.raw(r#"<link rel="icon" href="data:,">"#);
    link(&mut page, STYLES);
    let css = css.replace("url(../../", &format!("url({}", options.assets.replace(['<', ')'], "")));
    page.open("style").attr("nonce", &options.nonce).end().raw(OWN_STYLES).raw(&css).close("style");
    if let Some(file) = own_styles(project) {
        link(&mut page, &url_path(&file.path));
    }
    page.raw("</head>\n<body class=\"jb-page\"><main>");
    page
}

impl<'a> Writer<'a> {
    /// A column has none in the row that is the pattern for new ones.
    fn slot(&self, control: &Control) -> Option<(Filling<'a>, Slot)> {
        let row = match self.row {
            Row::Pattern => return None,
            Row::None => None,
            Row::At(row) => Some(row),
        };
        Some((self.filling?, Slot { key: control.key.clone(), row }))
    }

    /// The text to write in place of the one that the input starts with.
    pub(super) fn filled_text(&self, control: &Control) -> Option<&'a str> {
        let (filling, slot) = self.slot(control)?;
        match filling.state.value(&slot) {
            Value::Text(text) if !control.is(Kind::InputPassword) => Some(text),
            _ => Some(""),
        }
    }

    /// The field as if it started with what it holds now.
    pub(super) fn filled_field<'f>(&self, control: &Control, field: &'f Field) -> Cow<'f, Field> {
        let Some((filling, slot)) = self.slot(control) else { return Cow::Borrowed(field) };
        let mut field = Field { value: Text::from(self.filled_text(control).unwrap_or_default()), ..field.clone() };
        for choice in &mut field.choices {
            choice.selected = match filling.state.value(&slot) {
                Value::Text(text) => *text == choice.value,
                Value::Choices(ticked) => ticked.contains(&choice.value),
                Value::Files(_) => false,
            };
        }
        Cow::Owned(field)
    }

    pub(super) fn filled_rows(&self, table: &Control) -> Option<usize> {
        self.filling.map(|filling| filling.state.rows(&table.key))
    }

    /// A free-standing label goes with its input.
    pub(super) fn is_hidden(&self, control: &Control) -> bool {
        let Some((Filling { state, options, .. }, slot)) = self.slot(control) else { return false };
        let named = self.partners.get(&*control.key).filter(|_| control.field.is_none());
        let is_listed = |own: &Control| options.hidden.contains(&own.key);
        // What is inside a hidden container is left unmarked, since the script would not show it again.
        let step = self.program.decider(&control.key, Facet::Visible);
        let has_condition = step.is_some_and(|step| self.program.steps[step].key == control.key);
        is_listed(control)
            || named.is_some_and(|input| is_listed(input))
            || !options.shows_everything && has_condition && !state.is_visible(&slot)
    }

    /// Disables the open tag if the logic does. The page's script hands such an input back to the logic.
    pub(super) fn hold(&mut self, control: &Control, is_disabled_anyway: bool) {
        let is_held = self.slot(control).is_some_and(|(Filling { state, options, .. }, slot)| {
            !is_disabled_anyway && !options.shows_everything && !state.is_enabled(&slot)
        });
        self.html.flag("disabled data-jb-held", is_held);
    }

    /// The first page with an error on it; failing that, the first that shows.
    pub(super) fn page_to_open(&self, tabs: &Control) -> usize {
        fn holds(control: &Control, keys: &HashSet<&str>) -> bool {
            keys.contains(&*control.key) || control.children.iter().any(|child| holds(child, keys))
        }
        let position = |is_wanted: &dyn Fn(&Control) -> bool| {
            tabs.children.iter().position(|page| !self.is_hidden(page) && is_wanted(page))
        };
        position(&|page| self.filling.is_some_and(|filling| holds(page, filling.faulty)))
            .or_else(|| position(&|_| true))
            .unwrap_or(0)
    }

    fn error_of(&self, control: &Control) -> Option<(usize, &'a FieldError)> {
        let (filling, slot) = self.slot(control)?;
        filling.first_errors.get(&slot).map(|&index| (index, &filling.errors[index]))
    }

    /// Marks the open tag of an input as wrong, and returns the id of its error.
    pub(super) fn mark_invalid(&mut self, control: &Control) -> Option<String> {
        let (index, _) = self.error_of(control)?;
        self.html.attr("aria-invalid", "true").flag("autofocus", index == 0);
        Some(format!("jb-sent{index}"))
    }

    pub(super) fn error(&mut self, control: &Control) {
        if let Some((index, error)) = self.error_of(control) {
            self.html.start("p", &["jb-error jb-sent"]).attr("id", format!("jb-sent{index}")).end();
            self.html.text(&error.message).close("p");
        }
    }

    pub(super) fn region(&self, control: &Control) -> String {
        let content = self.filling.and_then(|filling| filling.options.regions.get(&control.key));
        content.map(|html| html.replace('\u{1}', "")).unwrap_or_default()
    }
}

/// Which row of a data table is being written.
#[derive(Clone, Copy)]
pub(super) enum Row {
    None,
    At(usize),
    Pattern,
}

impl Filling<'_> {
    /// Also says the errors that have no field to stand under.
    pub fn notice(&self, form: &mut Markup) {
        let shown = self.state.plan().placed().map(|(control, _)| control).filter(|control| control.takes_room());
        let homes: HashSet<_> = shown.map(|control| &*control.key).filter(|key| self.faulty.contains(key)).collect();
        let homeless = self.errors.iter().filter(|error| !homes.contains(&*error.slot.key)).map(|error| &error.message);
        let lines: Vec<_> =
            [&self.options.notice].into_iter().chain(homeless).filter(|line| !line.is_empty()).collect();
        if !lines.is_empty() {
            form.start("div", &["jb-notice"]).attr("role", "alert").end();
            for line in lines {
                form.start("p", &["jb-text"]).end().text(line).close("p");
            }
            // The runtime takes out what stands just before the form's body.
            form.raw("</div><span hidden></span>");
        }
    }
}
