//! The panels around the canvas.

mod bars;
mod connections;
mod dock;
mod find;
mod notice;
mod outline;
mod palette;
mod problems;
mod project_list;

use egui::Ui;
use jbml_i18n::t;

pub use bars::{status_bar, toolbar};
pub use dock::{Dock, DockTab};
pub use notice::Notice;
pub use palette::Palette;
pub use problems::describe;

use crate::app::Context;
use crate::look::ROW;
use crate::widgets::{self, TabItem};

/// The outline and the project's files, as two tabs.
#[derive(Default)]
pub struct Navigator {
    shows_project: bool,
    outline: outline::Outline,
}

impl Navigator {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Context) {
        ui.take_available_space();
        ui.spacing_mut().item_spacing.y = 0.0;
        let shows_project = self.shows_project || cx.session.scene.is_none();
        let tabs = [("outline", !shows_project), ("project", shows_project)].map(|(key, current)| TabItem {
            label: t!(key),
            current,
            ..TabItem::default()
        });
        if let (Some(clicked), _) = widgets::tab_strip(ui, "navigator", &tabs) {
            self.shows_project = clicked == 1;
        }
        ui.add_space(4.0);
        match &cx.session.scene {
            Some(scene) if !shows_project => self.outline.show(ui, cx, scene),
            _ => project_list::show(ui, cx),
        }
    }
}

/// A list that fills the `Ui` and builds only the rows in view. It scrolls to `reveal` if that is out of view.
pub fn list(ui: &mut Ui, name: &str, count: usize, reveal: Option<usize>, mut row: impl FnMut(&mut Ui, usize)) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = egui::ScrollArea::vertical().id_salt(name).auto_shrink(false).min_scrolled_height(0.0);
    area.show_rows(ui, ROW, count, |ui, range| {
        if let Some(wanted) = reveal {
            let top = ui.cursor().top() + (wanted as f32 - range.start as f32) * ROW;
            ui.scroll_to_rect(egui::Rect::from_x_y_ranges(ui.max_rect().x_range(), top..=top + ROW), None);
        }
        range.for_each(|index| row(ui, index));
    });
}
