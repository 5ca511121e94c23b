//! The window of JBML Designer.
//!
//! This crate is a part of the `jbml` programs and offers no public API.

mod app;
mod arrange;
mod bidi;
mod canvas;
mod commands;
mod dialogs;
mod draw;
mod look;
mod panels;
mod preview;
mod properties;
mod rules;
mod serving;
mod session;
mod source;
mod start;
#[cfg(test)]
mod tests;
mod translations;
mod widgets;

use std::path::PathBuf;

use app::{App, Environment};

/// Opens the window, on a project or form if `path` is given, and returns when it is closed.
#[doc(hidden)]
pub fn run(path: Option<PathBuf>) -> Result<(), String> {
    let title = jbml_i18n::t!("app-name");
    let viewport =
        egui::ViewportBuilder::default().with_title(&title).with_app_id("jbml-designer").with_drag_and_drop(true);
    let options = eframe::NativeOptions {
        viewport: viewport.with_inner_size([1440.0, 900.0]).with_min_inner_size([900.0, 600.0]),
        renderer: eframe::Renderer::Glow,
        ..eframe::NativeOptions::default()
    };
    let create =
        move |creation: &eframe::CreationContext| App::new(&creation.egui_ctx, Environment::of_user(), path.as_deref());
    eframe::run_native("jbml-designer", options, Box::new(|creation| Ok(Box::new(create(creation)))))
        .map_err(|error| jbml_i18n::t!("no-window", cause = error.to_string()))
}
