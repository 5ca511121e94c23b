//! Lets work that reads the whole project wait for a pause in typing.

use std::time::Duration;

const PAUSE_SECONDS: f64 = 0.4;

#[derive(Default)]
pub struct Lull {
    /// Whether the last edit was one of a run, so that more are likely.
    pub is_in_run: bool,
    /// The project's revision at the last lull.
    pub revision: u64,
    /// The latest revision, and when it was first seen.
    latest: (u64, f64),
}

impl Lull {
    pub fn follow(&mut self, ctx: &egui::Context, revision: u64) {
        let now = ctx.input(|input| input.time);
        if self.latest.0 != revision {
            self.latest = (revision, now);
        }
        let left = self.latest.1 + PAUSE_SECONDS - now;
        if self.is_in_run && left > 0.0 {
            ctx.request_repaint_after(Duration::from_secs_f64(left));
        } else if std::mem::replace(&mut self.revision, revision) != revision && self.is_in_run {
            ctx.request_repaint();
        }
    }
}
