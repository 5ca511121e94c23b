//! One form's markup and stylesheet.

use std::cell::LazyCell;
use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashMap;
use jbml_assets::color::Rgb;
use jbml_assets::theme::{Metrics, Scheme};
use jbml_model::catalog::Kind;
use jbml_model::project::FileId;

use super::features::Feature;
use super::filled::{Filling, Row};
use super::markup::{Id, Markup, url_path};
use super::sheet::Sheet;
use crate::layout::captions;
use crate::logic::{Program, script};
use crate::plan::{Backdrop, Control, Detail, FORM_MARGIN, ImageFit, Method, Plan, UpdateOrder};
use crate::state::LOCAL_NUMBERS;

/// Room for the markup is made once, since growing it would copy megabytes.
const USUAL_CONTROL_BYTES: usize = 256;

pub struct Rendered {
    /// With gaps, as `markup` describes them.
    pub html: String,
    pub css: String,
    /// The script of its expressions, if it has any.
    pub logic: String,
    pub features: BTreeSet<Feature>,
    pub images: BTreeSet<FileId>,
    pub has_main_heading: bool,
}

pub(super) struct Writer<'a> {
    pub plan: &'a Plan,
    pub program: Program,
    /// The lists that the script must know.
    pub bindings: Vec<serde_json::Value>,
    /// By a control's key, the place of its list in `bindings`.
    pub binding_numbers: HashMap<String, usize>,
    pub update_order: UpdateOrder<'a>,
    pub metrics: Metrics,
    pub html: Markup,
    pub sheet: Sheet,
    pub features: BTreeSet<Feature>,
    pub images: BTreeSet<FileId>,
    /// The error messages that the form may need, by key, with `{}` for a limit.
    pub messages: BTreeMap<&'static str, String>,
    numbers: HashMap<&'a str, usize>,
    /// By the key of a free-standing label, the input that it names, and the other way round.
    pub partners: HashMap<&'a str, &'a Control>,
    pub filling: Option<Filling<'a>>,
    pub row: Row,
}

pub fn render(plan: &Plan) -> Rendered {
    render_filled(plan, None)
}

pub(super) fn render_filled<'a>(plan: &'a Plan, filling: Option<Filling<'a>>) -> Rendered {
    let controls: Vec<_> = plan.placed().map(|(control, _)| control).collect();
    let mut writer = Writer {
        plan,
        program: Program::of(plan),
        bindings: Vec::new(),
        binding_numbers: HashMap::default(),
        update_order: plan.update_order(),
        metrics: plan.theme.metrics(),
        html: Markup::with_capacity(controls.len() * USUAL_CONTROL_BYTES),
        sheet: Sheet::new(plan),
        features: BTreeSet::new(),
        images: BTreeSet::new(),
        messages: BTreeMap::new(),
        numbers: controls.iter().enumerate().map(|(number, control)| (&*control.key, number)).collect(),
        partners: partners(plan, &controls),
        filling,
        row: Row::None,
    };
    let (backdrop, tone) = writer.backdrop(&plan.backdrop);
    let backdrop = writer.sheet.class(&backdrop, "");
    writer.flow(&plan.controls, "jb-body", plan.height, FORM_MARGIN);
    writer.ties();

    let is_upload = |c: &&Control| c.is(Kind::InputFile) && c.field.as_ref().is_some_and(|own| !own.name.is_empty());
    let action = filling.and_then(|filling| filling.options.action.as_deref());
    let (method, enctype) = if action.is_some() { (Method::Post, "") } else { (plan.method, &*plan.enctype) };
    let has_files = method == Method::Post && controls.iter().any(is_upload);
    let mut form = Markup::default();
    form.start("form", &["jb", &writer.sheet.scope, &backdrop, tone, &plan.class])
        .attr("data-jb-form", &plan.name)
        .attr("lang", &plan.locale)
        .attr("dir", direction(plan))
        .filled("aria-label", &plan.title)
        .filled("action", action.map_or_else(|| plan.action.clone(), Into::into))
        .attr("method", if method == Method::Get { "get" } else { "post" })
        .filled("enctype", if has_files { "multipart/form-data" } else { enctype })
        .attr("accept-charset", "utf-8")
        .attr("data-jb-text", serde_json::json!(writer.messages).to_string())
        .end();
    filling.inspect(|filling| filling.notice(&mut form));
    if controls.iter().any(|control| control.field.as_ref().is_some_and(|field| field.numerals.is_some())) {
        // The runtime takes this out, and submits canonical numbers.
        form.open("input").attr("type", "hidden").attr("name", LOCAL_NUMBERS).attr("value", &plan.locale).end();
    }
    let mut form = form.followed_by(writer.html);
    for (name, value) in filling.iter().flat_map(|filling| &filling.options.hidden_fields) {
        form.open("input").attr("type", "hidden").attr("name", name).attr("value", value);
        form.flag("data-jb-server", true).end();
    }
    form.close("form");
    writer.features.extend(plan.is_right_to_left().then_some(Feature::RightToLeft));
    let is_main = |c: &&Control| matches!(&c.detail, Detail::Label { style, .. } if style.heading == Some(1));
    Rendered {
        html: form.finish(),
        logic: script(plan, &writer.program),
        css: writer.sheet.finish(plan),
        features: writer.features,
        images: writer.images,
        has_main_heading: controls.iter().any(is_main),
    }
}

pub fn direction(plan: &Plan) -> &'static str {
    if plan.is_right_to_left() { "rtl" } else { "ltr" }
}

fn partners<'a>(plan: &'a Plan, controls: &[&'a Control]) -> HashMap<&'a str, &'a Control> {
    let containers =
        controls.iter().map(|control| &control.children).chain([&plan.controls]).filter(|all| all.len() > 1);
    let drawn = containers.flat_map(|all| captions(all).into_iter().map(|(label, input)| (&all[label], &all[input])));
    // `for` also reaches into other containers.
    let inputs = LazyCell::new(|| {
        controls.iter().filter(|c| c.field.is_some()).map(|&c| (&c.key, c)).collect::<HashMap<_, _>>()
    });
    let named = controls.iter().filter_map(|&label| match &label.detail {
        Detail::Label { target: Some(key), .. } => Some((label, *inputs.get(key).filter(|c| c.takes_room())?)),
        _ => None,
    });
    drawn.chain(named).flat_map(|(label, input)| [(&*label.key, input), (&*input.key, label)]).collect()
}

impl Writer<'_> {
    pub fn id(&self, control: &Control) -> Id {
        Id(self.numbers.get(&*control.key).copied().unwrap_or_default(), "")
    }

    /// Opens a control's outer box, leaving room for more attributes.
    pub fn outer(&mut self, tag: &str, control: &Control, classes: &[&str], always: &str, drawn: &str) -> &mut Markup {
        let own = self.sheet.class(always, drawn);
        self.html.start(tag, &[classes, &[&own, &control.class]].concat()).filled("data-jb-id", control.public_id());
        let is_hidden = self.is_hidden(control);
        self.html.flag("data-jb-hidden", is_hidden);
        self.logic_marks(control)
    }

    /// The declarations for a fixed colour, and the class that keeps text readable on it in either scheme.
    pub fn background(&mut self, color: Option<Rgb>) -> (String, &'static str) {
        let Some(color) = color else { return (String::new(), "") };
        let is_dark = color.contrast(Rgb::WHITE) > color.contrast(Rgb::BLACK);
        let css = format!("background-color:{color};");
        // A light scheme changes for nobody, but the others do, in print at least.
        let always_light = self.plan.theme.scheme == Scheme::Light && !self.features.contains(&Feature::OnDark);
        if !is_dark && always_light {
            return (css, "");
        }
        self.features.insert(if is_dark { Feature::OnDark } else { Feature::OnLight });
        (css, if is_dark { "jb-on-dark" } else { "jb-on-light" })
    }

    pub fn backdrop(&mut self, backdrop: &Backdrop) -> (String, &'static str) {
        let (mut css, tone) = self.background(backdrop.color);
        if let Some(picture) = &backdrop.image {
            self.images.insert(picture.file);
            css += &format!("background-image:url(../../{});", url_path(&picture.path));
            css += match backdrop.fit {
                ImageFit::Cover => "background-size:cover;background-position:center;",
                ImageFit::Contain => "background-size:contain;background-position:center;background-repeat:no-repeat;",
                ImageFit::Tile => "",
            };
        }
        (css, tone)
    }
}

impl Control {
    /// The id that a host page knows the control by: led by its subform's, and empty if it has none.
    pub(super) fn public_id(&self) -> &str {
        match self.key.rsplit_once('~') {
            _ if self.id.is_empty() => "",
            Some((duplicate, _)) if duplicate.ends_with(&self.id) => duplicate,
            _ => &self.key,
        }
    }
}
