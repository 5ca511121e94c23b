//! The panel beside the preview: the screen's width, the form's parameters, and what was submitted.

use egui::{Id, RichText, Ui, vec2};
use jbml_i18n::t;
use jbml_model::text::{Piece, pieces};

use super::{Device, Preview};
use crate::app::Context;
use crate::look::{self, CONTROL, Icon, PAD, Weight, tokens};
use crate::session::{Scene, Session};
use crate::widgets::{self, Button, Field};

/// The highest parameter that the form uses.
fn parameter_count(session: &Session, scene: &Scene) -> usize {
    let elements = session.project.element(scene.plan.address).into_iter().flat_map(|form| form.subtree());
    let highest = |value: &str| {
        pieces(value).filter_map(|piece| if let Piece::Parameter(number) = piece { Some(number) } else { None }).max()
    };
    elements
        .flat_map(|element| element.attributes())
        .filter_map(|attribute| highest(&attribute.value()))
        .max()
        .unwrap_or(0)
}

impl Preview {
    pub fn side_panel(&mut self, ui: &mut Ui, cx: &mut Context) {
        let Some(scene) = &cx.session.scene else { return };
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            egui::Frame::NONE.inner_margin(egui::Margin::symmetric(PAD as i8, 8)).show(ui, |ui| {
                widgets::line(ui, CONTROL, |ui| {
                    ui.label(RichText::new(t!("view-preview")).font(look::text(14.5, Weight::Bold)));
                    if widgets::from_right(ui, |ui| {
                        ui.add(Button::link(t!("preview-reset")).with_icon(Icon::RotateCcw))
                    })
                    .clicked()
                    {
                        self.fill = None;
                    }
                });
                let labels = ["preview-desktop", "preview-tablet", "preview-phone"].map(|key| t!(key));
                let clicked = widgets::segmented(
                    ui,
                    &t!("preview-screen"),
                    &labels,
                    |index| Device::ALL[index] == self.device,
                    ui.available_width(),
                    12.5,
                );
                self.device = clicked.map_or(self.device, |index| Device::ALL[index]);
                if widgets::section(ui, Id::unique("preview parameters"), &t!("list-parameters")) {
                    self.parameters(ui, scene, parameter_count(cx.session, scene));
                }
                if widgets::section(ui, Id::unique("preview submitted"), &t!("form-preview-submitted")) {
                    self.submitted(ui, scene);
                }
            });
        });
    }

    fn parameters(&mut self, ui: &mut Ui, scene: &Scene, count: usize) {
        let arguments = self.arguments.entry(scene.plan.address).or_default();
        arguments.resize(count, String::new());
        if count == 0 {
            widgets::note(ui, t!("preview-no-parameters"));
        }
        for (index, argument) in arguments.iter_mut().enumerate() {
            let name = t!("parameter", number = index + 1);
            widgets::line(ui, CONTROL, |ui| {
                let (rect, _) = ui.allocate_exact_size(vec2(86.0, CONTROL), egui::Sense::hover());
                widgets::paint_line(
                    ui.painter(),
                    rect,
                    egui::Align2::LEFT_CENTER,
                    &name,
                    widgets::body(),
                    tokens(ui).text,
                );
                Field::new(Id::unique(("preview parameter", index)), &name).show(ui, argument);
            });
        }
    }

    fn submitted(&mut self, ui: &mut Ui, scene: &Scene) {
        let fill = self.fill(scene);
        match &fill.outcome {
            None => drop(widgets::note(ui, t!("preview-not-submitted"))),
            Some(Err(count)) => drop(widgets::refusal(ui, &t!("preview-errors", count = *count))),
            Some(Ok(entries)) => {
                widgets::card(ui).show(ui, |ui| {
                    ui.set_width(ui.available_width());
                    for (name, value) in entries {
                        let mut job = egui::text::LayoutJob::default();
                        for (text, ink) in
                            [(&**name, tokens(ui).accent_text), (" = ", tokens(ui).muted), (value, tokens(ui).text)]
                        {
                            job.append(text, 0.0, egui::TextFormat::simple(look::code(), ink));
                        }
                        ui.add(egui::Label::new(job).wrap().selectable(true));
                    }
                    if entries.is_empty() {
                        widgets::note(ui, t!("preview-no-values"));
                    }
                });
                widgets::note(ui, t!("form-preview-note"));
            }
        }
        // Many forms leave the button to the page around them.
        if ui.add(Button::new(t!("preview-submit")).with_icon(Icon::Send)).clicked() {
            fill.submit(None);
            ui.request_repaint();
        }
    }
}
