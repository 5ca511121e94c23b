//! `jbml`: the compiler, and the designer's edits for scripts.

mod arguments;
mod check;
mod compile;
mod edit;
mod new;
mod terminal;

use std::process::ExitCode;

use arguments::Command;
use terminal::Stopped;

fn main() -> ExitCode {
    let result = match arguments::parse() {
        Command::Compile(arguments) => compile::run(arguments),
        Command::Check { project, format } => check::run(&project, format),
        Command::New { folder, template } => new::run(&folder, template),
        Command::Set { form, id, properties } => edit::set(&form, &id, &properties),
        Command::Rename { form, old, new } => edit::rename(&form, &old, &new),
        Command::Schema => terminal::print(&jbml_compiler::schema::xsd()),
    };
    result.map_or_else(|Stopped| ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
