//! Repeating rows: a grid where there is room, and a card for each row where there is not.

use jbml_i18n::t;

use super::features::{DATA_TABLE_AS_DRAWN, Feature};
use super::form::Writer;
use super::inputs::Naming;
use crate::plan::{Control, Detail, Field};
use crate::state::cell_name;

impl Writer<'_> {
    pub fn data_table(&mut self, table: &Control, field: &Field) {
        let Detail::DataTable { rows, min_rows, max_rows, header_height, actions_width } = table.detail else { return };
        self.features.extend([Feature::Boxes, Feature::DataTable]);
        let can_change = actions_width > 0;
        let columns = || table.children.iter().filter_map(|column| Some((column, column.field.as_deref()?)));
        let widths = table.children.iter().filter(|column| column.takes_room()).map(|column| column.rect.width);
        let widths: String = widths.chain(can_change.then_some(actions_width)).map(|w| format!(" {w}px")).collect();
        let drawn = format!(
            "{DATA_TABLE_AS_DRAWN}&{{min-height:{}px}}& .jb-row{{grid-template-columns:{widths}}}\
             & .jb-head{{min-height:{header_height}px}}",
            table.parts.field.height
        );
        let own = self.sheet.class("", &drawn);
        self.html.start("div", &["jb-rows jb-frame", &own]).attr("data-jb-rows", &field.name);
        self.html.attr("data-jb-min", min_rows.to_string()).attr("data-jb-max", max_rows.to_string()).end();
        self.html.start("div", &["jb-grid"]).attr("role", "table").filled("aria-label", &table.label).end();
        self.html.start("div", &["jb-row jb-head jb-shaded"]).attr("role", "row").end();
        for (column, field) in columns().filter(|(column, _)| column.takes_room()) {
            let role = if column.label.is_empty() { "cell" } else { "columnheader" };
            self.html.start("div", &["jb-column", field.star()]).attr("role", role);
            self.html.end().text(&column.label).close("div");
        }
        self.html.raw(if can_change { r#"<div role="cell"></div>"# } else { "" }).close("div");
        (0..rows).for_each(|row| self.row(table, field, row, can_change.then_some(rows > min_rows)));
        self.html.close("div");
        if can_change {
            self.html.raw("<template>");
            self.row(table, field, 0, Some(true));
            self.html.close("template").start("button", &["jb-add"]).attr("type", "button");
            self.html.flag("disabled", rows >= max_rows).end().text(t!("form-add-row")).close("button");
        }
        columns().for_each(|(column, field)| self.suggestions(column, field));
        self.html.close("div");
    }

    /// `removable` is none in a table whose rows are fixed.
    fn row(&mut self, table: &Control, field: &Field, row: usize, removable: Option<bool>) {
        let which = format!(", {} {}", t!("form-row"), row + 1);
        self.html.start("div", &["jb-row"]).attr("role", "row").end();
        for (column, own) in table.children.iter().filter_map(|column| Some((column, column.field.as_deref()?))) {
            let name = cell_name(&field.name, row, &own.name);
            if !column.takes_room() {
                self.html.open("input").attr("type", "hidden").filled("name", name).attr("value", &own.value);
                self.logic_marks(column).end();
                continue;
            }
            self.outer("div", column, &["jb-field jb-datum"], "", "").attr("role", "cell").end();
            self.html.start("span", &["jb-label", own.star()]).attr("aria-hidden", "true");
            self.html.end().text(&column.label).close("span");
            self.input(column, own, &name, Naming::Cell(&which), "");
            self.html.close("div");
        }
        if let Some(removable) = removable {
            let text = t!("form-remove-row");
            self.html.open("div").attr("role", "cell").end().start("button", &["jb-remove"]).attr("type", "button");
            self.html.attr("aria-label", format!("{text} {}", row + 1)).flag("disabled", !removable);
            self.html.end().text(text).close("button").close("div");
        }
        self.html.close("div");
    }
}
