//! The arguments of `jbml-designer`, of which `jbml` writes the man page.

use std::path::PathBuf;

use clap::Parser;
use jbml_i18n::t;

#[derive(Parser)]
#[command(name = "jbml-designer", version, about = t!("designer-about"))]
pub struct Arguments {
    #[arg(help = t!("designer-path-help"))]
    pub path: Option<PathBuf>,
}
