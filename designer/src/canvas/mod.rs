//! The Design view. This file routes the pointer; gestures, snapping and painting each have their own.

mod dropping;
mod gesture;
mod label_editor;
mod overlay;
mod snap;
mod spot;
mod viewport;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use egui::{
    Align2, CursorIcon, DragAndDrop, Id, Key, PointerButton, Pos2, Response, Role, Sense, Ui, WidgetInfo, vec2,
};
use jbml_compiler::plan::{Control, Detail};
use jbml_i18n::t;
use jbml_model::catalog::Kind;
use jbml_model::geometry::Rect;
use jbml_model::project::Address;

use dropping::Ghost;
use gesture::{Feedback, Gesture, Purpose};
pub use label_editor::LabelEditor;
use overlay::Overlay;
use snap::Segment;
use spot::Spot;
pub use viewport::Viewport;

use crate::app::{Action, Actions, Context, Preferences};
use crate::arrange::adding::New;
use crate::arrange::{Dimension, tab_order, tables};
use crate::commands::{self, Command};
use crate::draw::{Lens, Pen, Sketch};
use crate::look::{Icon, color, tokens};
use crate::session::{Index, Scene, Session, Tab};
use crate::widgets::{self, Button};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Select,
    Space,
    Connect,
    /// With how many stops have been clicked.
    TabOrder(usize),
}

#[derive(Default)]
pub struct Canvas {
    pub tool: Tool,
    pub label_editor: Option<LabelEditor>,
    /// What the status bar says: the box being dragged, and a hint.
    pub status: (Option<Rect>, String),
    /// Where in the form the context menu was opened, for its Paste.
    pub menu_point: Option<(i32, i32)>,
    viewports: HashMap<Option<Tab>, Viewport>,
    gesture: Option<Gesture>,
    /// The pointer and modifiers of the last live edit, so that a still pointer makes no more.
    last_live: Option<((i32, i32), egui::Modifiers)>,
    ghost: Option<Ghost>,
    selections_seen: u64,
}

/// What one frame of the canvas looks at.
struct Stage<'a> {
    session: &'a Session,
    preferences: &'a Preferences,
    scene: &'a Rc<Scene>,
    selected: Vec<Index>,
    area: egui::Rect,
    lens: Lens,
}

impl Canvas {
    pub fn id() -> Id {
        Id::unique("canvas")
    }

    pub fn viewport(&mut self, session: &Session) -> &mut Viewport {
        self.viewports.entry(session.current).or_default()
    }

    pub fn zoom(&self, session: &Session) -> f32 {
        self.viewports.get(&session.current).map_or(1.0, |viewport| viewport.zoom)
    }

    pub fn is_dragging(&self) -> bool {
        self.gesture.is_some()
    }

    /// Ends the gesture, if there is one, and returns the action that takes back what it has done.
    pub fn cancel_gesture(&mut self) -> Option<Action> {
        self.gesture.take().map(|_| Action::Abandon(gesture::run_id()))
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut Context, scene: &Rc<Scene>) {
        self.tool_banner(ui, cx, scene);
        let area = ui.available_rect_before_wrap();
        let response = ui.interact(area, Self::id(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, t!("canvas-name")));
        let arrows =
            egui::EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, ..Default::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(Self::id(), arrows));
        ui.shrink_clip_rect(area);

        let lens = self.navigate(ui, cx.session, scene, &response);
        let stage = Stage {
            session: cx.session,
            preferences: cx.preferences,
            scene,
            selected: cx.session.selected(),
            area,
            lens,
        };
        let spot = response
            .hover_pos()
            .filter(|_| self.tool == Tool::Select)
            .map_or(Spot::Empty, |pointer| stage.spot(pointer));
        self.press(ui, &stage, &response, cx.actions);
        let (ghost, mut feedback) = match self.drop_in(ui, &stage, &response) {
            Some((ghost, feedback)) => (Some(ghost), feedback),
            None => (None, self.drag(ui, &stage, cx.actions)),
        };
        if !ui.input(|input| input.pointer.any_down()) {
            self.release(ui, &mut feedback, cx.actions);
        }

        let showing: Vec<_> =
            scene.showing(&cx.session.pages).filter(|&i| area.intersects(lens.rect(scene.items[i].rect))).collect();
        self.paint(ui, &stage, &showing, &feedback, ghost, spot);
        name_items(ui, &stage, &showing);
        self.advise(ui, &stage, &response, &feedback, spot);
        if !self.label_editor.as_mut().is_some_and(|editor| editor.show(ui, &stage, cx.actions)) {
            self.label_editor = None;
        }
        self.viewport(cx.session).scroll_bars(ui);
        response.context_menu(|ui| widgets::menu(ui, |ui| commands::context_menu(ui, cx, true)));
    }

    /// What dropping something at a point of the screen would add, if that is over the canvas.
    pub fn drop_at(
        &mut self,
        session: &Session,
        preferences: &Preferences,
        area: egui::Rect,
        pointer: Pos2,
        new: &New,
    ) -> Option<crate::session::Edit> {
        let (scene, lens) = (session.scene.as_ref().filter(|_| area.contains(pointer))?, self.viewport(session).lens());
        let stage = Stage { session, preferences, scene, selected: Vec::new(), area, lens };
        Ghost::new(&stage, new)?.over(&stage, pointer, egui::Modifiers::NONE).1.on_release
    }

    fn tool_banner(&mut self, ui: &mut Ui, cx: &mut Context, scene: &Scene) {
        let (icon, text) = match self.tool {
            Tool::Select => return,
            Tool::Space => (Icon::UnfoldVertical, t!("hint-space")),
            Tool::Connect => (Icon::Cable, t!("hint-connect")),
            Tool::TabOrder(done) => (Icon::ListOrdered, t!("hint-tab-order", next = done + 1)),
        };
        widgets::banner(ui, icon, tokens(ui).accent, &text, |ui| {
            if ui.add(Button::primary(t!("done"))).clicked() {
                self.tool = Tool::Select;
            } else if matches!(self.tool, Tool::TabOrder(_)) && ui.add(Button::new(t!("tab-order-reset"))).clicked() {
                self.tool = Tool::TabOrder(0);
                cx.actions.edit(tab_order::reset(scene));
            }
        });
    }

    /// Zooms, scrolls and pans as the input says, and keeps a new selection in view.
    fn navigate(&mut self, ui: &Ui, session: &Session, scene: &Scene, response: &Response) -> Lens {
        let is_new_selection =
            std::mem::replace(&mut self.selections_seen, session.selections_made) != session.selections_made;
        let is_panning = self.gesture.as_ref().map(|gesture| matches!(gesture.purpose, Purpose::Pan));
        let is_dropping = response.contains_pointer() && DragAndDrop::has_payload_of_type::<New>(ui);
        let viewport = self.viewport(session);
        viewport.lay_out(response.rect, &scene.plan, is_panning.is_some());
        let (pointer, zoom, scroll, moved) =
            ui.input(|i| (i.pointer.latest_pos(), i.zoom_delta(), i.smooth_scroll_delta(), i.pointer.delta()));
        match pointer.filter(|_| response.contains_pointer()) {
            Some(pointer) if zoom != 1.0 => viewport.zoom_about(pointer, viewport.zoom * zoom),
            Some(_) => drop(viewport.scroll(scroll)),
            None => {}
        }
        match (is_panning, pointer) {
            (Some(true), _) => viewport.pan(moved),
            (Some(false), Some(pointer)) => viewport.follow(ui, pointer),
            // Only up and down: what comes from the palette crosses the left edge on its way in.
            (None, Some(pointer)) if is_dropping => viewport.follow(ui, Pos2::new(response.rect.center().x, pointer.y)),
            _ => {
                // What was just clicked is in view, and must not slide away from under a second click.
                let was_clicked =
                    ui.input(|input| input.pointer.time_since_last_click() < 0.5) && response.contains_pointer();
                if let (&[only], true) = (&session.selected()[..], is_new_selection && !was_clicked) {
                    viewport.reveal(viewport.lens().rect(scene.items[only].rect));
                }
            }
        }
        viewport.lens()
    }

    /// Handles clicks, and starts a gesture when a drag begins.
    fn press(&mut self, ui: &Ui, stage: &Stage, response: &Response, actions: &mut Actions) {
        let (keys, origin, space_held) = ui.input(|i| (i.modifiers, i.pointer.press_origin(), i.key_down(Key::Space)));
        if let Some(origin) = origin.filter(|_| response.drag_started()) {
            let point = stage.lens.to_form(origin);
            let is_open = |index: Index| matches!(stage.scene.items[index].kind, Some(Kind::Panel | Kind::Tab));
            let purpose = match self.tool {
                _ if space_held || !response.dragged_by(PointerButton::Primary) => Some(Purpose::Pan),
                Tool::Space => Some(Purpose::Space(stage.scene.hit(point, &stage.session.pages, is_open))),
                Tool::Connect => Some(Purpose::Connect(stage.scene.hit(point, &stage.session.pages, |index| {
                    stage.scene.items[index].kind.is_some_and(|kind| !kind.signals().is_empty())
                }))),
                Tool::TabOrder(_) => Some(Purpose::Pan),
                Tool::Select => None,
            };
            let (gesture, selection) = match purpose {
                Some(purpose) => (Gesture::new(stage, point, purpose), None),
                None => Gesture::begin(stage, stage.spot(origin), point, keys),
            };
            (self.gesture, self.last_live) = (Some(gesture), None);
            actions.extend(selection.map(Action::Select));
            // The keyboard goes back to the canvas, as after a click.
            ui.memory_mut(egui::Memory::stop_text_input);
        }
        let Some(pointer) = response.interact_pointer_pos() else { return };
        let spot = stage.spot(pointer);
        if response.secondary_clicked() {
            self.menu_point = Some(stage.lens.to_form(pointer));
            match spot {
                Spot::Item(index) if stage.selected.contains(&index) => {}
                Spot::Item(index) => actions.select(vec![stage.scene.items[index].address]),
                _ => stage.click(spot, egui::Modifiers::NONE, actions),
            }
        } else if let (Tool::TabOrder(done), true) = (self.tool, response.clicked()) {
            let stops = tab_order::stops(stage.scene);
            let near = |&stop: &Address| {
                stage.scene.rect_of(stop).is_some_and(|rect| stage.lens.rect(rect).expand(14.0).contains(pointer))
            };
            let showing = |&stop: &Address| {
                stage
                    .scene
                    .find(stop)
                    .is_some_and(|i| !stage.scene.lineage(i).any(|i| stage.scene.is_closed(i, &stage.session.pages)))
            };
            let under = if let Spot::Item(index) = spot { Some(stage.scene.items[index].address) } else { None };
            match stops
                .iter()
                .position(|&stop| Some(stop) == under)
                .or_else(|| stops.iter().position(|stop| near(stop) && showing(stop)))
            {
                // Ctrl+click, or a click on a stop that is already set, carries on from there.
                Some(position) if keys.command || position < done => self.tool = Tool::TabOrder(position + 1),
                Some(position) => {
                    actions.edit(tab_order::assign(stage.scene, stops[position], done));
                    self.tool = Tool::TabOrder(done + 1);
                }
                None => stage.click(spot, egui::Modifiers::NONE, actions),
            }
        } else if response.clicked() && self.tool == Tool::Select {
            match spot {
                Spot::Item(index) if response.double_clicked() && !keys.any() => stage.open(index, actions),
                _ => stage.click(spot, keys, actions),
            }
        }
    }

    fn drop_in(&mut self, ui: &Ui, stage: &Stage, response: &Response) -> Option<(Rect, Feedback)> {
        let dragged = DragAndDrop::payload::<New>(ui).filter(|_| response.contains_pointer());
        if self.ghost.as_ref().map(|ghost| &ghost.new) != dragged.as_deref() {
            self.ghost = dragged.and_then(|new| Ghost::new(stage, &new));
        }
        let (pointer, keys) = ui.input(|input| (input.pointer.interact_pos(), input.modifiers));
        Some(self.ghost.as_ref()?.over(stage, pointer?, keys))
    }

    fn drag(&mut self, ui: &Ui, stage: &Stage, actions: &mut Actions) -> Feedback {
        let (pointer, keys) = ui.input(|input| (input.pointer.interact_pos(), input.modifiers));
        let (Some(gesture), Some(pointer)) = (&self.gesture, pointer) else { return Feedback::default() };
        let point = stage.lens.to_form(pointer);
        let mut feedback = gesture.update(stage, point, keys);
        if self.last_live.replace((point, keys)) != Some((point, keys)) {
            actions.extend(feedback.live.take().map(Action::Edit));
            actions.extend(feedback.selection.take().filter(|new| *new != stage.session.selection).map(Action::Select));
        }
        feedback
    }

    fn release(&mut self, ui: &Ui, feedback: &mut Feedback, actions: &mut Actions) {
        if self.gesture.take().is_some() || self.ghost.is_some() {
            actions.push(Action::EndRun);
            actions.extend(feedback.on_release.take().map(Action::Edit));
            actions.extend(feedback.connection.take().map(|(from, to)| Action::Connect { from, to }));
            DragAndDrop::clear_payload(ui);
            ui.memory_mut(egui::Memory::stop_text_input);
            if self.tool == Tool::Space {
                self.tool = Tool::Select;
            }
        }
    }

    fn paint(&self, ui: &Ui, stage: &Stage, showing: &[Index], feedback: &Feedback, ghost: Option<Rect>, spot: Spot) {
        let (session, scene, painter) = (stage.session, stage.scene, ui.painter());
        let pen = Pen::new(painter.clone(), stage.lens, &scene.plan, &session.project, &session.pictures);
        let overlay = Overlay::new(stage, painter);
        pen.page(scene.form_rect());
        pen.backdrop(scene.form_rect(), &scene.plan.backdrop);
        if stage.preferences.show_grid {
            overlay.grid(color(pen.colors.border).gamma_multiply(0.6));
        }
        if scene.items.is_empty() && ghost.is_none() {
            let room = stage.lens.rect(scene.form_rect()).intersect(stage.area).shrink(16.0);
            widgets::paint_icon(
                painter,
                room.center() - vec2(0.0, 32.0),
                Icon::MousePointerClick,
                28.0,
                color(pen.colors.border),
            );
            widgets::paint_line(
                painter,
                room,
                Align2::CENTER_CENTER,
                &t!("canvas-empty"),
                widgets::body(),
                color(pen.colors.muted),
            );
        }
        let (lifted, (dx, dy)) = feedback.lifted.clone().unwrap_or_default();
        let source = self.gesture.as_ref().map_or(scene, |gesture| &gesture.scene);
        let left_out: HashSet<_> = lifted.iter().map(|&index| source.items[index].address).collect();
        let open_page = |tabs: &Control| Scene::open_page(tabs, &session.pages);
        Sketch { open_page: &open_page, is_left_out: &|control| left_out.contains(&control.address) }.controls(
            &pen,
            &scene.plan.controls,
            (0, 0),
        );
        let whole = Sketch { open_page: &open_page, ..Sketch::PLAIN };
        for &index in &lifted {
            whole.control(&pen.faded(0.85), source.control(index), source.items[index].rect.moved(dx, dy));
        }
        if let Some((rect, ghost)) = ghost.zip(self.ghost.as_ref()) {
            pen.faded(0.75).shape(rect, 0, Some(pen.colors.surface), None);
            whole.control(&pen.faded(0.7), &ghost.control, rect);
            pen.faded(0.6).shape(
                Rect::new(rect.x - 3, rect.y - 3, rect.width + 6, rect.height + 6),
                2,
                None,
                Some(pen.colors.link),
            );
        }

        overlay.form_grips(spot);
        match self.tool {
            Tool::TabOrder(done) => overlay.tab_numbers(&tab_order::stops(scene), showing, done),
            Tool::Space => {
                let pointer = ui
                    .input(|input| input.pointer.hover_pos())
                    .filter(|&at| stage.area.contains(at) && self.gesture.is_none());
                if let Some((_, at)) = pointer.map(|pointer| stage.lens.to_form(pointer)) {
                    overlay.insertion(Segment { along: Dimension::Across, from: 0, to: scene.plan.width, at });
                }
            }
            Tool::Connect => overlay.connections(showing),
            Tool::Select if ghost.is_some() => {}
            Tool::Select => {
                if let (Spot::Item(index), None) = (spot, &self.gesture) {
                    overlay.hover(stage.aim(index));
                }
                if lifted.is_empty() {
                    overlay.badges(showing);
                }
                overlay.selection(feedback, spot);
            }
        }
        overlay.feedback(feedback);
    }

    /// Sets the cursor and what the status bar says.
    fn advise(&mut self, ui: &Ui, stage: &Stage, response: &Response, feedback: &Feedback, spot: Spot) {
        let (cursor, hint) = match (&self.gesture, spot) {
            _ if self.ghost.is_some() => {
                (CursorIcon::Copy, if feedback.insertion.is_some() { "hint-insert" } else { "hint-drop" })
            }
            (Some(gesture), _) if matches!(gesture.purpose, Purpose::Move(_)) => (gesture.cursor(), "hint-moving"),
            (Some(gesture), _) => (gesture.cursor(), "hint-dragging"),
            _ if ui.input(|input| input.key_down(Key::Space)) && !ui.text_edit_focused() => {
                (CursorIcon::Grab, "hint-pan")
            }
            _ if self.tool == Tool::Space => (CursorIcon::ResizeRow, "hint-tool"),
            _ if self.tool == Tool::Connect => (CursorIcon::Crosshair, "hint-tool"),
            _ if self.tool != Tool::Select => (CursorIcon::PointingHand, "hint-tool"),
            (None, Spot::Item(index)) if stage.scene.items[index].locked => (CursorIcon::Default, "hint-locked"),
            (None, Spot::Item(index)) if stage.selected.contains(&index) => (CursorIcon::Move, "hint-selected"),
            (None, Spot::Grip(_)) => (spot.cursor(), "hint-grip"),
            (None, Spot::FormEdge(_)) => (spot.cursor(), "hint-form-edge"),
            (None, _) if stage.active_table().is_some() => (spot.cursor(), "hint-table"),
            (None, _) => (spot.cursor(), if stage.selected.is_empty() { "hint-idle" } else { "hint-selected" }),
        };
        if response.hovered() || self.gesture.is_some() || self.ghost.is_some() {
            ui.set_cursor_icon(match (cursor, stage.lens.mirror) {
                (CursorIcon::ResizeNwSe, Some(_)) => CursorIcon::ResizeNeSw,
                (CursorIcon::ResizeNeSw, Some(_)) => CursorIcon::ResizeNwSe,
                _ => cursor,
            });
        }
        let status = (feedback.rect.map(|rect| rect.moved(-feedback.container.x, -feedback.container.y)), t!(hint));
        if status != self.status {
            self.status = status;
            ui.request_repaint();
        }
    }
}

impl Stage<'_> {
    /// What a click on an item selects. A cell or a column is reached through its table, with a second click.
    fn aim(&self, index: Index) -> Index {
        let parent = self.scene.items[index].parent.filter(|_| !self.scene.is_placed(index));
        let is_entered =
            |parent| self.selected.iter().any(|&selected| self.scene.lineage(selected).any(|around| around == parent));
        parent
            .filter(|&parent| !is_entered(parent) && !self.scene.is_closed(index, &self.session.pages))
            .unwrap_or(index)
    }

    fn click(&self, spot: Spot, keys: egui::Modifiers, actions: &mut Actions) {
        let (scene, extends) = (self.scene, keys.shift || keys.command);
        match spot {
            Spot::Item(index) => {
                let (address, mut selection) = (scene.items[self.aim(index)].address, self.session.selection.clone());
                let was_selected = selection.contains(&address);
                // A control and what is inside it are never selected together.
                let around: Vec<_> = scene.lineage(self.aim(index)).map(|around| scene.items[around].address).collect();
                selection.retain(|other| extends && !around.contains(other));
                selection.extend((!extends || !was_selected).then_some(address));
                actions.select(selection);
            }
            Spot::Grip(line) => {
                let is_in_line = |&cell: &Index| {
                    tables::span(scene, cell, line.axis).is_some_and(|span| span.contains(&line.number))
                };
                actions.select(
                    scene.children(Some(line.table)).filter(is_in_line).map(|cell| scene.items[cell].address).collect(),
                );
            }
            Spot::Append(line) => actions.edit(tables::insert(scene, line.table, line.axis, line.number)),
            Spot::Empty | Spot::FormEdge(_) if !extends => actions.select(Vec::new()),
            _ => {}
        }
    }

    /// A double click edits the label, or goes into a subform.
    fn open(&self, index: Index, actions: &mut Actions) {
        actions.select(vec![self.scene.items[index].address]);
        match &self.scene.control(index).detail {
            Detail::Subform { form, .. } => {
                actions.extend(self.session.project.form_named(form).map(|form| Action::Reveal(form.address, None)))
            }
            _ => actions.run(Command::EditLabel),
        }
    }
}

/// Makes the painted controls known to screen readers.
fn name_items(ui: &Ui, stage: &Stage, showing: &[Index]) {
    for &index in showing {
        let item = &stage.scene.items[index];
        let response = ui.interact(stage.lens.rect(item.rect), Canvas::id().with(item.address), Sense::hover());
        response.widget_info(|| {
            let name = t!(
                "canvas-item",
                name = stage.scene.name(index),
                kind = item.kind.map_or_else(|| t!("unknown-element"), Kind::title)
            );
            WidgetInfo::selected(Role::GraphicsObject, true, stage.selected.contains(&index), name)
        });
    }
}
