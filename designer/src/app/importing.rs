//! Bringing in forms from pages and from JSON, into the open project or a new one.

use jbml_compiler::import::{self, LeftOut, Page, Report};
use jbml_i18n::t;
use jbml_model::catalog::properties::LOCALE;
use jbml_model::project::{Project, Transaction};

use super::App;
use crate::arrange::adding;
use crate::dialogs::Dialog;
use crate::panels::Notice;
use crate::session::{Session, View};

impl App {
    /// A project that is made for the page speaks its language. The form with the most fields is shown.
    pub(super) fn import_page(&mut self, ctx: &egui::Context, page: &Page, chosen: &[usize]) {
        let language = page.language().filter(|_| self.workbench.is_none());
        self.import(ctx, |transaction| {
            if let Some((settings, language)) = transaction.settings().zip(language) {
                transaction.set_property(settings, LOCALE.key, &language)?;
            }
            let mut report = import::add_forms(transaction, page, chosen, None)?;
            if let Some(largest) = (0..chosen.len()).max_by_key(|&place| page.forms()[chosen[place]].fields) {
                report.forms[largest..].rotate_left(1);
            }
            Ok(report)
        });
    }

    /// Runs an import as one undo step and shows its last form. With no project open it makes one, if it succeeds.
    pub(super) fn import(&mut self, ctx: &egui::Context, add: impl FnOnce(&mut Transaction) -> Result<Report, String>) {
        let mut fresh = None;
        let session = match &mut self.workbench {
            Some(workbench) => &mut workbench.session,
            None => fresh.insert(Session::new(Project::with_no_forms(&t!("untitled")), None)),
        };
        let report = match session.check_no_draft().and_then(|()| session.project.edit(&t!("step-import"), add)) {
            Ok(report) => report,
            Err(reason) => return self.fail(t!("importing-failed"), reason),
        };
        report.forms.iter().for_each(|&form| session.reveal(form));
        session.view = View::Design;
        if fresh.is_some() {
            self.enter(ctx, fresh, None);
        }
        self.notice = Some(Notice::success(t!("importing-done", count = report.forms.len())));
        self.dialogs.extend(report_of(report.left_out));
    }
}

fn report_of(left_out: Vec<LeftOut>) -> Option<Dialog> {
    (!left_out.is_empty()).then_some(Dialog::LeftOut(left_out))
}

/// Pastes JBML, or HTML as the controls that it stands for. Returns the report to show, if anything was left out.
pub(super) fn paste(session: &mut Session, text: String, point: Option<(i32, i32)>) -> Result<Option<Dialog>, String> {
    let Some(scene) = session.scene.clone() else { return Ok(None) };
    let selected = session.selected();
    let (text, left_out) = match import::is_html(&text) {
        true => {
            let container = selected.last().and_then(|&last| scene.nearest_container(last));
            import::to_controls(&session.project, &text, scene.inner_of(container).width)?
        }
        false => (text, Vec::new()),
    };
    session.apply(adding::paste(&scene, &session.pages, &selected, text, point))?;
    Ok(report_of(left_out))
}
