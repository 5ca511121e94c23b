//! The Preview view: the Plan, to be filled in and submitted under the compiler's own rules.

mod calendar;
mod filling;
mod growth;
mod inputs;
mod side;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use std::sync::Arc;

use egui::{Sense, Ui, vec2};
use jbml_compiler::layout::{reflow, row_height};
use jbml_compiler::plan::{Control, Detail, Plan, TextStyle};
use jbml_compiler::state::{FormState, Slot, Upload, Value};
use jbml_model::geometry::Rect;
use jbml_model::project::Address;

use crate::app::Context;
use crate::draw::{Lens, Pen};
use crate::session::Scene;

const MARGIN: f32 = 28.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Device {
    #[default]
    Desktop,
    Tablet,
    Phone,
}

#[derive(Default)]
pub struct Preview {
    device: Device,
    /// Of each form.
    arguments: HashMap<Address, Vec<String>>,
    fill: Option<Fill>,
}

/// One filling-in of one form.
struct Fill {
    state: FormState,
    arguments: Vec<String>,
    /// The inputs that have been left, and so show their errors. After a submit, all do.
    visited: HashSet<Slot>,
    has_submitted: bool,
    /// The page showing in each set of tabs, by its key.
    pages: HashMap<String, usize>,
    /// The input to give the keyboard to.
    focus: Option<Slot>,
    /// What the last submit came to: the entries, or the number of errors.
    outcome: Option<Result<Vec<(String, String)>, usize>>,
    /// The errors on show, and the Plan with room for them. None when it must be made again.
    layout: Option<Rc<Layout>>,
}

struct Layout {
    device: Device,
    plan: Plan,
    errors: HashMap<Slot, String>,
    /// What is said under a control, by its key.
    messages: HashMap<String, String>,
}

impl Device {
    const ALL: [Self; 3] = [Self::Desktop, Self::Tablet, Self::Phone];

    fn width(self) -> i32 {
        match self {
            Self::Desktop => i32::MAX,
            Self::Tablet => 768,
            Self::Phone => 360,
        }
    }
}

impl Fill {
    fn new(plan: &Arc<Plan>, arguments: &[String]) -> Self {
        Self {
            state: FormState::new(plan.clone(), arguments),
            arguments: arguments.to_vec(),
            visited: HashSet::new(),
            has_submitted: false,
            pages: HashMap::new(),
            focus: None,
            outcome: None,
            layout: None,
        }
    }

    fn set(&mut self, slot: &Slot, value: Value) {
        self.state.set(slot, value);
        self.layout = None;
    }

    fn visit(&mut self, slot: &Slot) {
        self.visited.insert(slot.clone());
        self.layout = None;
    }

    /// Keeps the values to show, or shows every error with the keyboard on the first.
    fn submit(&mut self, button: Option<&str>) {
        let errors = self.state.errors();
        self.outcome = Some(if errors.is_empty() { Ok(self.state.entries(button)) } else { Err(errors.len()) });
        (self.has_submitted, self.layout) = (true, None);
        self.focus = errors.into_iter().map(|error| error.slot).next();
    }

    fn layout(&mut self, device: Device) -> Rc<Layout> {
        if let Some(layout) = self.layout.as_ref().filter(|layout| layout.device == device) {
            return layout.clone();
        }
        let shown =
            self.state.errors().into_iter().filter(|error| self.has_submitted || self.visited.contains(&error.slot));
        let shown: Vec<_> = shown.map(|error| (error.slot, error.message)).collect();
        let mut plan = reflow(self.state.plan(), device.width());
        let mut messages: HashMap<_, _> =
            shown.iter().rev().map(|(slot, message)| (slot.key.clone(), message.clone())).collect();
        // A data table says the first of its cells' errors under itself.
        for (table, _) in plan.placed().filter(|(control, _)| matches!(control.detail, Detail::DataTable { .. })) {
            let first = shown.iter().find_map(|(slot, message)| {
                Some((table.children.iter().find(|column| column.key == slot.key)?, slot.row?, message))
            });
            if let Some((column, row, message)) = first {
                let text = jbml_i18n::t!(
                    "preview-cell-error",
                    column = column.label.fill(&self.arguments),
                    row = row + 1,
                    message = message
                );
                messages.entry(table.key.clone()).or_insert(text);
            }
        }
        let (metrics, small) = (plan.theme.metrics(), TextStyle::small(&plan.theme));
        growth::grow(&mut plan, &|control: &Control| {
            let message = messages
                .get(&control.key)
                .map_or(0, |message| small.height(message, message_room(control).1) + metrics.label_gap);
            match control.detail {
                Detail::DataTable { rows, .. } => {
                    message + (self.state.rows(&control.key) as i32 - rows as i32) * row_height(control, &metrics)
                }
                _ => message,
            }
        });
        self.layout.insert(Rc::new(Layout { device, plan, errors: shown.into_iter().collect(), messages })).clone()
    }
}

/// Where under a control its error starts, and how wide it may be.
fn message_room(control: &Control) -> (i32, i32) {
    let left = control.parts.help.x;
    (left, (control.rect.width - left).max(120))
}

impl Preview {
    fn fill(&mut self, scene: &Scene) -> &mut Fill {
        let arguments = self.arguments.entry(scene.plan.address).or_default();
        let is_current = |fill: &Fill| {
            (Arc::ptr_eq(fill.state.plan(), &scene.plan) || *fill.state.plan() == scene.plan)
                && fill.arguments == *arguments
        };
        self.fill = self.fill.take().filter(is_current);
        self.fill.get_or_insert_with(|| Fill::new(&scene.plan, arguments))
    }

    pub fn upload(&mut self, slot: &Slot, name: String, size: u64) {
        let Some(fill) = &mut self.fill else { return };
        let takes_several = fill
            .state
            .plan()
            .control(&slot.key)
            .and_then(|control| control.field.as_ref())
            .is_some_and(|field| field.multiple);
        let mut files = match fill.state.value(slot) {
            Value::Files(files) if takes_several => files.clone(),
            _ => Vec::new(),
        };
        files.push(Upload { name, size });
        fill.set(slot, Value::Files(files));
        fill.visit(slot);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Context, scene: &Scene) {
        let device = self.device;
        let fill = self.fill(scene);
        let (layout, arguments) = (fill.layout(device), fill.arguments.clone());
        let plan = &layout.plan;
        // A screen wider than the form shows it in the middle, as the stand-alone page does.
        let screen = if device == Device::Desktop { plan.width } else { device.width() } as f32;
        let zoom = ((ui.available_width() - 2.0 * MARGIN) / screen).clamp(0.3, 1.0);
        let wanted_focus = fill.focus.clone();
        egui::ScrollArea::both().id_salt(scene.plan.address).auto_shrink(false).show(ui, |ui| {
            let size = vec2(screen, plan.height as f32) * zoom + vec2(2.0 * MARGIN, 2.0 * MARGIN);
            let (area, _) = ui.allocate_exact_size(size.max(vec2(ui.available_width(), 0.0)), Sense::hover());
            let lens = Lens {
                origin: egui::pos2(area.center().x - plan.width as f32 * zoom / 2.0, area.top() + MARGIN).round(),
                zoom,
            };
            let mut pen = Pen::new(ui.painter().clone(), lens, plan.theme, &cx.session.project, &cx.session.pictures);
            pen.arguments = Some(&arguments);
            let form = Rect::new(0, 0, plan.width, plan.height);
            let glass = Rect { x: (plan.width - screen as i32) / 2, width: screen as i32, ..form };
            pen.page(glass);
            pen.shape(glass, 2, Some(pen.colors.page), None);
            pen.shape(form, 2, Some(pen.colors.surface), None);
            pen.backdrop(form, &plan.backdrop);
            filling::Filling { ui, pen: &pen, fill, layout: &layout, actions: cx.actions }
                .controls(&plan.controls, (0, 0));
        });
        // An input that cannot take the keyboard is not asked again.
        fill.focus.take_if(|slot| Some(&*slot) == wanted_focus.as_ref());
        if fill.layout.is_none() || fill.focus.is_some() {
            ui.request_repaint();
        }
    }
}
