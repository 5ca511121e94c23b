//! The project's settings, and the choice of what to export.

use egui::Ui;
use jbml_compiler::bindings::Language;
use jbml_compiler::site::Export;
use jbml_i18n::t;
use jbml_model::catalog::Kind::{self, DynamicLocation, JfLocation, Location, StaticLocation, Workspace};
use jbml_model::catalog::properties::{LOCALE, MODE, NAME, PHYSICAL, VIRTUAL};

use super::frame::{body_height, buttons, done_button, heading, modal};
use crate::app::{Action, Actions, Context, Purpose};
use crate::look;
use crate::properties::{Binding, row};
use crate::widgets;

const TITLE_WIDTH: f32 = 116.0;
const LOCATIONS: [(&str, &[Kind]); 3] = [
    ("settings-dynamic", &[Location, DynamicLocation]),
    ("settings-static", &[Location, StaticLocation]),
    ("settings-jf", &[Workspace, JfLocation]),
];

/// Each change is made at once, and can be undone like any other.
pub fn settings(ctx: &egui::Context, cx: &mut Context) -> bool {
    let (session, Some(settings)) = (cx.session, cx.session.project.settings()) else { return false };
    let bind = |path, property| Binding::nested(session, &[settings], path, property);
    let (is_done, escaped) = modal(ctx, &t!("settings-title"), 760.0, |ui| {
        egui::ScrollArea::vertical()
            .max_height(body_height(ui, 520.0))
            .min_scrolled_height(body_height(ui, 520.0))
            .show(ui, |ui| {
                ui.spacing_mut().item_spacing.x = 28.0;
                ui.columns_const(|[left, right]| {
                    for ui in [&mut *left, &mut *right] {
                        ui.spacing_mut().item_spacing.x = look::GAP;
                    }
                    heading(left, "project");
                    [NAME, LOCALE, MODE]
                        .into_iter()
                        .for_each(|property| row(left, cx, &[bind(&[], property)], TITLE_WIDTH));
                    heading(left, "element-theme");
                    Kind::Theme
                        .properties()
                        .for_each(|property| row(left, cx, &[bind(&[Kind::Theme], property)], TITLE_WIDTH));
                    for (key, path) in LOCATIONS {
                        heading(right, key);
                        for property in [PHYSICAL, VIRTUAL] {
                            row(
                                right,
                                cx,
                                &[bind(path, property).named(t!(
                                    "named-choice",
                                    name = t!(key),
                                    choice = property.title()
                                ))],
                                76.0,
                            );
                        }
                    }
                    right.add_space(2.0);
                    right.vertical(|ui| widgets::note(ui, t!("settings-locations-note")));
                });
            });
        done_button(ui)
    });
    !is_done && !escaped
}

#[derive(Default)]
pub struct ExportChoice {
    /// The sources, the site, or the current form's bindings.
    what: usize,
    /// The first or second of what that comes as.
    kind: usize,
}

impl ExportChoice {
    pub(super) fn show(&mut self, ctx: &egui::Context, has_form: bool, actions: &mut Actions) -> bool {
        let (chosen, escaped) = modal(ctx, &t!("export-title"), 460.0, |ui| {
            let choose = |ui: &mut Ui, name: &str, labels: &[String], current: &mut usize| {
                heading(ui, name);
                let clicked = widgets::segmented(
                    ui,
                    &t!(name),
                    labels,
                    |index| index == *current,
                    ui.available_width(),
                    widgets::TEXT_SIZE,
                );
                *current = clicked.unwrap_or(*current);
            };
            let whats = [t!("export-sources"), t!("export-site"), t!("export-bindings")];
            choose(ui, "export-what", &whats[..2 + usize::from(has_form)], &mut self.what);
            ui.allocate_ui(egui::vec2(ui.available_width(), 32.0), |ui| {
                ui.set_min_height(32.0);
                widgets::note(ui, t!(["export-sources-note", "export-site-note", "export-bindings-note"][self.what]));
            });
            let kinds = if self.what == 2 {
                ["Rust".into(), "TypeScript".into()]
            } else {
                [t!("export-folder"), t!("export-zip")]
            };
            choose(ui, "export-as", &kinds, &mut self.kind);
            buttons(ui, &[t!("export-go"), t!("cancel")], true)
        });
        if chosen == Some(0) {
            actions.push(Action::Pick(match [Export::Sources, Export::Site].get(self.what) {
                Some(&what) => Purpose::Export { what, zip: self.kind == 1 },
                None => Purpose::Bindings([Language::Rust, Language::TypeScript][self.kind]),
            }));
        }
        chosen.is_none() && !escaped
    }
}
