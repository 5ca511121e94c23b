//! Opens the designer's window.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[path = "../designer_arguments.rs"]
mod arguments;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    match jbml_designer::run(arguments::Arguments::parse().path) {
        Ok(()) => ExitCode::SUCCESS,
        Err(reason) => {
            eprintln!("{reason}");
            ExitCode::FAILURE
        }
    }
}
