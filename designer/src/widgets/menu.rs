//! Menus and their items.

use egui::containers::menu::SubMenu;
use egui::{Align2, Popup, Rect, Response, Role, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::{body, paint_icon, paint_line, small};
use crate::look::{Icon, RADIUS, tokens};

const MENU_WIDTH: f32 = 256.0;
const ITEM_HEIGHT: f32 = 26.0;

#[must_use]
#[derive(Default)]
pub struct MenuItem<'a> {
    pub label: &'a str,
    pub icon: Option<Icon>,
    /// At the right end: a shortcut, or a remark.
    pub detail: &'a str,
    pub disabled: bool,
    pub ticked: bool,
    /// Chosen by the arrow keys in a list that does not take the focus.
    pub highlighted: bool,
}

impl<'a> MenuItem<'a> {
    pub fn new(label: &'a str) -> Self {
        Self { label, ..Self::default() }
    }

    pub fn show(self, ui: &mut Ui) -> Response {
        let t = tokens(ui);
        let sense = if self.disabled { Sense::hover() } else { Sense::click() };
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ITEM_HEIGHT), sense);
        response.widget_info(|| WidgetInfo::labeled(Role::MenuItem, !self.disabled, self.label));
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        if !ui.is_rect_visible(rect) {
            return response;
        }
        if self.highlighted || (!self.disabled && (response.hovered() || response.has_focus())) {
            ui.painter().rect_filled(rect, RADIUS - 1.0, if self.highlighted { t.accent_soft } else { t.hover });
        }
        let mut painter = ui.painter().clone();
        painter.multiply_opacity(if self.disabled { 0.42 } else { 1.0 });
        let (icon, tint) = if self.ticked { (Some(Icon::Check), t.accent_text) } else { (self.icon, t.muted) };
        if let Some(icon) = icon {
            paint_icon(&painter, pos2(rect.left() + 15.0, rect.center().y), icon, 14.0, tint);
        }
        let room = Rect::from_x_y_ranges(rect.left() + 31.0..=rect.right() - 8.0, rect.y_range());
        let label = paint_line(&painter, room, Align2::LEFT_CENTER, self.label, body(), t.text);
        if room.right() - label.right() > 28.0 {
            paint_line(
                &painter,
                room.with_min_x(label.right() + 12.0),
                Align2::RIGHT_CENTER,
                self.detail,
                small(),
                t.muted,
            );
        }
        response
    }

    /// Shows the item, and closes its menu if it was chosen.
    pub fn chosen(self, ui: &mut Ui) -> bool {
        let clicked = self.show(ui).clicked();
        if clicked {
            ui.close();
        }
        clicked
    }
}

/// Lays out a menu's items, inside a popup that is already open.
pub fn menu(ui: &mut Ui, items: impl FnOnce(&mut Ui)) {
    sized_menu(ui, MENU_WIDTH, items);
}

fn sized_menu(ui: &mut Ui, width: f32, items: impl FnOnce(&mut Ui)) {
    ui.set_width(width);
    ui.spacing_mut().item_spacing.y = 0.0;
    let height = ui.content_rect().height() - 80.0;
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, items);
}

/// Opens a menu under a button when that is clicked.
pub fn show_menu(button: &Response, width: f32, items: impl FnOnce(&mut Ui)) {
    Popup::menu(button).gap(4.0).show(|ui| sized_menu(ui, width, items));
}

pub fn submenu(ui: &mut Ui, label: &str, icon: Icon, items: impl FnOnce(&mut Ui)) {
    let response = MenuItem { icon: Some(icon), ..MenuItem::new(label) }.show(ui);
    paint_icon(
        ui.painter(),
        response.rect.right_center() - vec2(13.0, 0.0),
        Icon::ChevronRight,
        14.0,
        tokens(ui).muted,
    );
    SubMenu::new().show(ui, &response, |ui| menu(ui, items));
}

pub fn menu_separator(ui: &mut Ui) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 9.0), Sense::hover());
    ui.painter().hline(rect.x_range(), rect.center().y, Stroke::new(1.0, tokens(ui).line));
}
