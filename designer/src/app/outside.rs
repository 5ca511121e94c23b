//! Notices files that change on disk: reloads those that we have not changed, and asks about the others.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use jbml_i18n::t;
use jbml_model::project::Project;

use super::{Action, Actions};
use crate::dialogs::Dialog;
use crate::panels::Notice;
use crate::session::Session;

const INTERVAL: Duration = Duration::from_millis(600);

/// Looks at the disk on a thread, which wakes the window only when something has changed and ends with this value.
pub struct Watch(Arc<AtomicBool>);

impl Watch {
    pub fn start(ctx: &egui::Context, project: &Project) -> Self {
        let changed = Arc::new(AtomicBool::new(false));
        let (ctx, flag) = (ctx.clone(), Arc::downgrade(&changed));
        if let Some(mut watcher) = project.watcher() {
            std::thread::spawn(move || {
                while let Some(flag) = flag.upgrade() {
                    if watcher.changed() {
                        // Until it has gone quiet: a checkout writes one file after another.
                        while {
                            std::thread::sleep(INTERVAL / 6);
                            watcher.changed()
                        } {}
                        flag.store(true, Ordering::Relaxed);
                        ctx.request_repaint();
                    }
                    drop(flag);
                    std::thread::sleep(INTERVAL);
                }
            });
        }
        Self(changed)
    }

    pub fn respond(&self, session: &Session, actions: &mut Actions) {
        if !self.0.swap(false, Ordering::Relaxed) {
            return;
        }
        let has_draft =
            |path: &str| session.project.find(path).is_some_and(|file| session.drafts.contains_key(&file.id));
        let changes = session.project.outside_changes().into_iter();
        let (conflicts, clean): (Vec<_>, Vec<_>) =
            changes.partition(|change| change.conflicts || has_draft(&change.path));
        if let Some(first) = clean.first() {
            actions.push(Action::Notify(Notice::success(t!("reloaded", file = &first.path, others = clean.len() - 1))));
            actions.push(Action::Settle { changes: clean, reload: true });
        }
        if !conflicts.is_empty() {
            actions.push(Action::Show(Dialog::Outside(conflicts)));
        }
    }
}
