//! Paints whole controls as they are at the start, before anyone has filled them in.

use jbml_compiler::plan::{Control, Detail};
use jbml_model::geometry::Rect;

use super::{Answer, DataGrid, Pen};

pub struct Sketch<'a> {
    /// Which page of a set of tabs is showing.
    pub open_page: &'a dyn Fn(&Control) -> usize,
    /// Controls that are being dragged are painted apart.
    pub is_left_out: &'a dyn Fn(&Control) -> bool,
}

impl Sketch<'_> {
    pub const PLAIN: Self = Self { open_page: &|_| 0, is_left_out: &|_| false };

    /// `corner` is the parent's content corner, from the form's.
    pub fn controls(&self, pen: &Pen, controls: &[Control], corner: (i32, i32)) {
        for control in controls {
            let rect = control.rect.moved(corner.0, corner.1);
            // What a container holds may stick out of it.
            if (pen.sees(rect) || !control.children.is_empty()) && !(self.is_left_out)(control) {
                self.control(pen, control, rect);
            }
        }
    }

    pub fn control(&self, pen: &Pen, control: &Control, rect: Rect) {
        let (field, content) = (control.parts.field.moved(rect.x, rect.y), control.parts.content.moved(rect.x, rect.y));
        if pen.sees(rect) {
            pen.chrome(control, rect);
        }
        match control.detail {
            Detail::Tabs { .. } => {
                let open = (self.open_page)(control);
                pen.tabs(control, rect, open);
                self.controls(pen, control.children.get(open..=open).unwrap_or_default(), (content.x, content.y));
            }
            Detail::DataTable { rows, .. } if pen.sees(rect) => {
                let grid = DataGrid::new(pen, control, rect, rows);
                grid.paint(pen, |_| "ƒ".to_owned());
                for column in control.children.iter().filter(|column| column.takes_room()) {
                    (0..rows).for_each(|row| input(pen, column, grid.cell(column, row), true));
                }
            }
            Detail::DataTable { .. } => {}
            _ if control.field.is_some() => input(pen, control, field, false),
            _ => self.controls(pen, &control.children, (content.x, content.y)),
        }
    }
}

fn input(pen: &Pen, control: &Control, rect: Rect, in_grid: bool) {
    if let Some(field) = control.field.as_ref().filter(|_| pen.sees(rect)) {
        pen.field_box(control, rect, in_grid);
        pen.answer(
            control,
            rect,
            &Answer { text: field.local(&pen.words(&field.value)).into(), chosen: None },
            in_grid,
        );
    }
}
