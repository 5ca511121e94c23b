//! Fills an option list from pasted lines or spreadsheet columns.

use crate::project::{Address, Transaction};
use crate::text;
use crate::xml::{NodeId, escape};

impl Transaction<'_> {
    /// Adds an option for each line. One column is the label; with two, separated by a tab, the first is the value.
    pub fn add_options(&mut self, parent: Address, before: Option<NodeId>, lines: &str) -> Result<usize, String> {
        self.check_accepts(parent, Some(crate::catalog::Kind::Option))?;
        let rows = rows(lines);
        for row in &rows {
            let label = escape(&text::literal(row.get(1).unwrap_or(&row[0])));
            let value = row.get(1).map(|_| format!(r#" value="{}""#, escape(&row[0]))).unwrap_or_default();
            self.insert_markup(parent, before, &format!(r#"<option{value} label="{label}"/>"#))?;
        }
        Ok(rows.len())
    }
}

/// The cells of each line that is not blank. Spreadsheets quote a cell that holds a quote, a tab or a line break.
fn rows(text: &str) -> Vec<Vec<String>> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(b'\t').has_headers(false).flexible(true).from_reader(text.as_bytes());
    let rows = reader.records().flatten().map(|record| {
        let mut cells: Vec<_> =
            record.iter().map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        cells
    });
    rows.filter(|cells| !cells.is_empty()).collect()
}
