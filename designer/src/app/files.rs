//! Opening, saving and leaving projects.

use std::path::{Path, PathBuf};

use egui::ViewportCommand;
use jbml_assets::templates::Template;
use jbml_i18n::t;
use jbml_model::catalog::properties::NAME;
use jbml_model::project::{Overwrite, Project, SaveError};

use super::outside::Watch;
use super::picking::file_name;
use super::recovery::{self, Offer, Recorder};
use super::workbench::Workbench;
use super::{Action, App, Purpose};
use crate::dialogs::Dialog;
use crate::panels::Notice;
use crate::serving::Destination;
use crate::session::Session;

/// What comes after the open project.
#[derive(Clone, Debug)]
pub enum Leave {
    New(&'static Template),
    Open(PathBuf),
    Close,
    Quit,
}

impl App {
    pub(super) fn leave(&mut self, ctx: &egui::Context, leave: Leave) {
        match &self.workbench {
            Some(workbench) if workbench.session.has_unsaved_work() => self.dialogs = vec![Dialog::Unsaved(leave)],
            _ => self.leave_now(ctx, leave),
        }
    }

    pub(super) fn leave_now(&mut self, ctx: &egui::Context, leave: Leave) {
        let next = match &leave {
            Leave::New(template) => Some(Session::new(Project::from_template(&t!("untitled"), template), None)),
            Leave::Open(path) => match Project::open(path) {
                Ok((project, file)) => Some(Session::new(project, file)),
                Err(error) => return self.fail(t!("open-failed"), error.to_string()),
            },
            Leave::Close | Leave::Quit => None,
        };
        if matches!(leave, Leave::Quit) {
            self.is_quitting = true;
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
        self.enter(ctx, next, None);
        let origin = self.workbench.as_ref().and_then(|workbench| recovery::origin(&workbench.session.project));
        self.dialogs
            .extend(origin.and_then(|origin| Offer::find(&self.environment, Some(&origin))).map(Dialog::Recovery));
    }

    pub(super) fn restore(&mut self, ctx: &egui::Context, offer: Offer) {
        match offer.session() {
            Ok(session) => self.enter(ctx, Some(session), Some(&offer)),
            Err(error) => self.fail(t!("open-failed"), error.to_string()),
        }
    }

    pub(super) fn enter(&mut self, ctx: &egui::Context, session: Option<Session>, restored: Option<&Offer>) {
        if let Some(mut old) = self.workbench.take() {
            old.recorder.clear();
        }
        if let Some(origin) = session.as_ref().and_then(|session| recovery::origin(&session.project)) {
            self.preferences.remember(&origin);
        }
        self.workbench =
            session.map(|session| Workbench::new(ctx, session, Recorder::new(&self.environment, restored)));
        (self.dialogs, self.notice) = (Vec::new(), None);
        ctx.memory_mut(egui::Memory::stop_text_input);
    }

    pub(super) fn fail(&mut self, title: String, text: String) {
        self.dialogs.push(Dialog::Failure { title, text });
    }

    pub(super) fn save_project(&mut self, ctx: &egui::Context, overwrite: bool, then: Option<Box<Action>>) {
        let Some(workbench) = &mut self.workbench else { return };
        match workbench.session.project.save(if overwrite { Overwrite::Allow } else { Overwrite::Refuse }) {
            Ok(()) => self.saved(ctx, then),
            Err(SaveError::NoFolder) => self.pick(ctx, Purpose::SaveAs(then)),
            Err(SaveError::Conflict(paths)) => self.dialogs.push(Dialog::Overwrite { paths, then }),
            Err(SaveError::File(error)) => self.dialogs.push(Dialog::SaveFailed { reason: error.to_string(), then }),
        }
    }

    fn saved(&mut self, ctx: &egui::Context, then: Option<Box<Action>>) {
        let Some(workbench) = &mut self.workbench else { return };
        let project = &workbench.session.project;
        workbench.watch = Watch::start(ctx, project);
        if let Some(origin) = recovery::origin(project) {
            self.preferences.remember(&origin);
        }
        // Half-typed source was not saved, so whatever was to follow must not happen yet.
        if !workbench.session.drafts.is_empty() {
            return self.fail(t!("saved-without-draft"), t!("saved-without-draft-text"));
        }
        self.notice =
            project.folder().map(|folder| Notice::success(t!("saved", folder = folder.display().to_string())));
        match then {
            Some(action) => self.perform(ctx, *action),
            None if Destination::of(project, &self.preferences).on_save => self.publish(ctx, false),
            None => {}
        }
    }

    /// The folder that is chosen is the project's. A file's name stands for a folder of that name.
    pub(super) fn save_as(&mut self, ctx: &egui::Context, path: &Path, then: Option<Box<Action>>) {
        let Some(Workbench { session, .. }) = &mut self.workbench else { return };
        let folder = match file_name(path).to_lowercase() {
            name if name == "project.jbml" => path.with_file_name(""),
            name if name.ends_with(".jbml") => path.with_extension(""),
            _ => path.to_owned(),
        };
        let (name, run) = (file_name(&folder), egui::Id::unique("name the project").value());
        if let Some(settings) = session.project.settings().filter(|_| session.project.name() == t!("untitled")) {
            drop(
                session
                    .project
                    .edit_in_run(&t!("step-name-project"), Some(run), |t| t.set_property(settings, NAME.key, &name)),
            );
        }
        match session.project.save_as(&folder) {
            Ok(()) => self.saved(ctx, then),
            Err(error) => {
                session.project.abandon_run(run);
                self.dialogs.push(Dialog::SaveFailed { reason: error.to_string(), then });
            }
        }
    }
}
