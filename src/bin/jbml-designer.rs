//! Opens the designer's window.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use jbml_i18n::t;

#[derive(Parser)]
#[command(name = "jbml-designer", version, about = t!("designer-about"))]
struct Arguments {
    #[arg(help = t!("designer-path-help"))]
    path: Option<PathBuf>,
}

fn main() -> ExitCode {
    match jbml_designer::run(Arguments::parse().path) {
        Ok(()) => ExitCode::SUCCESS,
        Err(reason) => {
            eprintln!("{reason}");
            ExitCode::FAILURE
        }
    }
}
