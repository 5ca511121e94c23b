//! Edits a control's label in place.

use egui::{Id, Key, Rect, Ui, vec2};
use jbml_compiler::plan::Detail;
use jbml_i18n::t;
use jbml_model::catalog::properties::LABEL;
use jbml_model::project::Address;

use super::Stage;
use crate::app::{Action, Actions};
use crate::look::CONTROL;
use crate::properties::Binding;
use crate::widgets::{self, Field};

pub struct LabelEditor {
    address: Address,
    text: String,
    is_new: bool,
}

impl LabelEditor {
    /// None for a control that has no label.
    pub fn open(session: &crate::session::Session, address: Address) -> Option<Self> {
        session.project.element(address).filter(|element| element.kind().is_some_and(|kind| kind.has(LABEL)))?;
        Some(Self { address, text: Binding::new(session, &[address], LABEL).shown().to_owned(), is_new: true })
    }

    pub fn id() -> Id {
        Id::unique("label editor")
    }

    /// Returns whether it stays open.
    pub(super) fn show(&mut self, ui: &mut Ui, stage: &Stage, actions: &mut Actions) -> bool {
        let Some(index) = stage.scene.find(self.address) else { return false };
        let (item, control) = (&stage.scene.items[index], stage.scene.control(index));
        let header = item.parent.and_then(|tabs| match &stage.scene.control(tabs).detail {
            Detail::Tabs { headers, .. } => {
                let corner = stage.scene.items[tabs].rect;
                Some(
                    headers
                        .get(stage.scene.children(Some(tabs)).position(|page| page == index)?)?
                        .moved(corner.x, corner.y),
                )
            }
            _ => None,
        });
        let own = Some(control.parts.label)
            .filter(|label| label.width > 0)
            .map(|label| label.moved(item.rect.x, item.rect.y));
        let label = stage.lens.rect(header.or(own).unwrap_or(item.rect));
        let middle = label.top() + label.height().min(40.0) / 2.0;
        let place = Rect::from_min_size(
            egui::pos2(label.left() - 9.0, middle - CONTROL / 2.0),
            vec2((label.width() + 18.0).max(200.0), CONTROL),
        );

        if std::mem::take(&mut self.is_new) {
            widgets::select_all(ui, Self::id(), &self.text);
        }
        let refusal = stage.session.refusal_for(Self::id());
        let mut inner = ui.new_child(egui::UiBuilder::new().max_rect(place));
        let name = t!("command-edit-label");
        let rows = self.text.lines().count().max(1);
        let response =
            Field { refused: refusal.is_some(), rows, hint: control.label.as_str(), ..Field::new(Self::id(), &name) }
                .show(&mut inner, &mut self.text);
        if let Some(reason) = refusal {
            widgets::card(&inner).inner_margin(6).show(&mut inner, |ui| widgets::refusal(ui, reason));
        }
        if response.changed() {
            actions.edit(Binding::new(stage.session, &[self.address], LABEL).typed(&self.text, Self::id()));
        }
        if !response.has_focus() {
            actions.push(if ui.input(|input| input.key_pressed(Key::Escape)) {
                Action::Abandon(Self::id())
            } else {
                Action::EndRun
            });
        }
        response.has_focus()
    }
}
