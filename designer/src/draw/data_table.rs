//! A data table's grid for a number of rows: as drawn, or on a narrow screen as a card for each row.

use egui::Align2;
use jbml_compiler::layout::row_height;
use jbml_compiler::plan::{Control, Detail};
use jbml_i18n::t;
use jbml_model::geometry::Rect;

use super::{Pen, Type};
use crate::look::{Icon, Weight};

pub struct DataGrid<'a> {
    table: &'a Control,
    /// From the form's corner. Only its corner and width count, since the rows may not be the Plan's.
    grid: Rect,
    rows: usize,
    header: i32,
    pitch: i32,
    /// The side of a row's button, and the height of the one that adds a row. Zero where the rows are fixed.
    button: i32,
}

impl<'a> DataGrid<'a> {
    pub fn new(pen: &Pen, table: &'a Control, rect: Rect, rows: usize) -> Self {
        let (header, button) = match table.detail {
            Detail::DataTable { header_height, actions_width, .. } => (header_height, actions_width),
            _ => (0, 0),
        };
        Self {
            table,
            grid: table.parts.field.moved(rect.x, rect.y),
            rows,
            header,
            pitch: row_height(table, &pen.metrics),
            button,
        }
    }

    pub fn is_stacked(&self) -> bool {
        self.header == 0
    }

    fn row(&self, row: usize) -> Rect {
        Rect { y: self.grid.y + self.header + row as i32 * self.pitch, height: self.pitch, ..self.grid }
    }

    fn in_row(&self, column: &Control, part: Rect, row: usize) -> Rect {
        part.moved(self.grid.x + column.rect.x, self.grid.y + column.rect.y + row as i32 * self.pitch)
    }

    pub fn cell(&self, column: &Control, row: usize) -> Rect {
        self.in_row(column, column.parts.field, row)
    }

    pub fn remove_button(&self, row: usize) -> Option<Rect> {
        let (row, inset) = (self.row(row), if self.is_stacked() { 12 } else { 0 });
        (self.button > 0).then(|| {
            Rect::new(row.right() - self.button - inset, row.bottom() - self.button - inset, self.button, self.button)
        })
    }

    pub fn add_button(&self) -> Option<Rect> {
        (self.button > 0).then(|| Rect { height: self.button, ..self.row(self.rows) })
    }

    /// The heading, the lines and the buttons.
    pub fn paint(&self, pen: &Pen) {
        let (c, grid, body_bottom) = (pen.colors, self.grid, self.row(self.rows).y);
        let whole = Rect { height: body_bottom + self.button - grid.y, ..grid };
        pen.rounded(whole, Some(c.surface), None);
        pen.rounded(Rect { height: self.header, ..grid }, Some(c.subtle), None);
        let columns = || self.table.children.iter().filter(|column| column.takes_room());
        let title = Type { weight: Weight::Medium, ..pen.paragraph() };
        for row in (0..=self.rows).filter(|&row| self.row(row).y < whole.bottom() && pen.sees(self.row(row))) {
            pen.shape(Rect { height: i32::from(self.row(row).y > grid.y), ..self.row(row) }, 0, Some(c.line), None);
            if let Some(button) = self.remove_button(row).filter(|_| row < self.rows) {
                pen.icon(button.x + button.width / 2, button.y + button.height / 2, Icon::X, 14, c.muted);
            }
            for column in columns().filter(|_| self.is_stacked() && row < self.rows) {
                pen.text(self.in_row(column, column.parts.label, row), &pen.starred(column), title);
            }
        }
        for column in columns().filter(|_| !self.is_stacked()) {
            let is_number = column.field.as_ref().is_some_and(|field| field.format.is_number());
            let align = if is_number { Align2::RIGHT_CENTER } else { Align2::LEFT_CENTER };
            pen.text(self.in_row(column, column.parts.label, 0), &pen.starred(column), Type { align, ..title });
            let edge = grid.x + column.rect.right();
            pen.shape(
                Rect::new(edge, grid.y, i32::from(edge < grid.right()), body_bottom - grid.y),
                0,
                Some(c.line),
                None,
            );
        }
        if let Some(button) = self.add_button() {
            pen.text(
                pen.padded(button),
                &format!("+ {}", t!("form-add-row")),
                Type { weight: Weight::Medium, color: c.link, ..pen.plain() },
            );
        }
        pen.rounded(whole, None, Some(c.line));
    }
}
