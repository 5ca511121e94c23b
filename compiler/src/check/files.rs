//! Files that cannot be read, or not as JBML.

use std::collections::HashSet;

use jbml_i18n::bundles::Bundles;
use jbml_i18n::t;
use jbml_model::catalog::Kind;
use jbml_model::project::{Address, BUNDLES, FORMS, File, FileId, IMAGES, Project, SIDE_FILE};

use super::Level::{Error, Fatal, Warning};
use super::Options;
use super::report::{Note, Report, Spot};

/// Every file but those of forms that were not asked for.
pub(super) fn concerned<'a>(
    project: &'a Project,
    options: &Options,
    with_chosen_forms: impl Iterator<Item = FileId>,
) -> Vec<&'a File> {
    let Some(named) = &options.files else { return project.files().collect() };
    let chosen: HashSet<_> = with_chosen_forms.chain(named.iter().copied()).collect();
    project.files().filter(|file| chosen.contains(&file.id) || file.under(FORMS).is_none()).collect()
}

pub(super) fn check(report: &mut Report, files: &[&File], bundles: &Bundles) {
    let settings = report.project.settings();
    for file in files {
        if let Some(error) = file.error() {
            let (level, code, hint) = match &*error.text {
                // Nothing may use the image; if something does, the page is only without it.
                _ if file.under(IMAGES).is_some() => (Warning, "unreadable-image", None),
                "" if file.bytes.is_empty() => (Fatal, "unreadable", None),
                _ => (Fatal, "not-well-formed", Some(t!("check-not-well-formed-hint"))),
            };
            let note = Note { message: error.message.clone(), hint, fix: None };
            report.add_in_text(file.id, level, code, (&error.text, error.offset), note);
        }
        if let Some(offset) = doubtful_bytes(file) {
            let note = Note::new(t!("check-doubtful-encoding"), t!("check-doubtful-encoding-hint"));
            let text = String::from_utf8_lossy(&file.bytes);
            report.add_in_text(file.id, Warning, "doubtful-encoding", (&text, offset), note);
        }
        let Some(document) = file.document() else { continue };
        let root = document.root();
        let at = Address { file: file.id, node: root.id() };
        if let Some(declared) = document.misdeclared_encoding() {
            let note = Note::new(t!("check-misdeclared", declared = declared), t!("check-misdeclared-hint"));
            report.add_in_text(file.id, Warning, "misdeclared-encoding", (&document.to_text(), 0), note);
        }
        let top = || std::iter::once(root).chain(root.children());
        if !root.is(Kind::Jbml) && !top().any(|element| element.is(Kind::Form) || element.is(Kind::Project)) {
            report.add(Fatal, "not-jbml", Spot::Element(at), || {
                Note::new(t!("check-not-jbml", name = root.name()), t!("check-not-jbml-hint"))
            });
        }
        for other in top().filter(|element| element.is(Kind::Project) && Some(at.to(element.id())) != settings) {
            report.add(Warning, "second-project", Spot::Element(at.to(other.id())), || {
                Note::new(t!("check-second", name = other.local_name()), t!("check-second-hint"))
            });
        }
    }
    for fault in bundles.faults() {
        if let Some(file) = report.project.find(&fault.path) {
            let (level, hint) = if fault.is_past_limit {
                (Fatal, t!("limit-divide-hint"))
            } else {
                (Error, t!("check-bad-bundle-hint"))
            };
            let note = Note::new(fault.message.clone(), hint);
            report.add_in_text(file.id, level, "bad-bundle", (&fault.text, fault.offset), note);
        }
    }
    if let (Err(message), Some(file)) = (report.project.side_file(), report.project.find(SIDE_FILE)) {
        report.add_in_text(file.id, Warning, "bad-side-file", ("", 0), Note::new(message, t!("check-side-file-hint")));
    }
}

/// Where a file that names no encoding stops being UTF-8, if it does not look Western European either. Those languages
/// have an accent here and there; other scripts, and UTF-8 with a stray byte, have them in runs.
fn doubtful_bytes(file: &File) -> Option<usize> {
    let head = String::from_utf8_lossy(&file.bytes[..file.bytes.len().min(256)]);
    let is_declared = head.contains('\0') || head.split_once("?>").is_some_and(|(start, _)| start.contains("encoding"));
    if is_declared || (file.document().is_none() && file.under(BUNDLES).is_none()) {
        return None;
    }
    let offset = str::from_utf8(&file.bytes).err()?.valid_up_to();
    let has_utf8 = file.bytes.windows(2).any(|pair| matches!(pair, [0xc2 | 0xc3, 0x80..=0xbf]));
    (has_utf8 || file.bytes.windows(4).any(|run| run.iter().all(|byte| !byte.is_ascii()))).then_some(offset)
}
