//! Minifies the browser runtime, so that neither building nor using the compiler needs Node.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use oxc_allocator::Allocator;
use oxc_codegen::{Codegen, CodegenOptions, CommentOptions};
use oxc_minifier::{Minifier, MinifierOptions};
use oxc_parser::Parser;
use oxc_span::SourceType;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=runtime");
    let out = env::var_os("OUT_DIR").ok_or("cargo sets OUT_DIR")?;
    for entry in fs::read_dir("runtime")? {
        let path = entry?.path();
        let small = match path.extension().and_then(|extension| extension.to_str()) {
            Some("js") => script(&fs::read_to_string(&path)?).map_err(|e| format!("{}: {e}", path.display()))?,
            Some("css") => stylesheet(&fs::read_to_string(&path)?),
            _ => continue,
        };
        fs::write(Path::new(&out).join(path.file_name().unwrap_or_default()), small)?;
    }
    Ok(())
}

/// The compiler joins the modules that a project needs in one scope, so imports go, and a module that exports
/// nothing gets a block to keep its names in. Each import must be on one line.
fn script(module: &str) -> Result<String, String> {
    let lines = module.lines().filter(|line| !line.starts_with("import "));
    let body = lines.map(|line| line.strip_prefix("export ").unwrap_or(line)).collect::<Vec<_>>().join("\n");
    let source = if module.contains("\nexport ") { body } else { format!("(()=>{{{body}\n}})()") };
    let allocator = Allocator::default();
    let mut parsed = Parser::new(&allocator, &source, SourceType::script()).parse();
    if let Some(error) = parsed.diagnostics.first() {
        return Err(error.to_string());
    }
    let minified = Minifier::new(MinifierOptions::default()).minify(&allocator, &mut parsed.program);
    let options = CodegenOptions { minify: true, comments: CommentOptions::disabled(), ..CodegenOptions::default() };
    let code = Codegen::new().with_options(options).with_scoping(minified.scoping).build(&parsed.program).code;
    Ok(format!("{};", code.trim_end().trim_end_matches(';')))
}

/// Drops comments and spare white space. It does not look inside strings, and ours need no such care.
fn stylesheet(source: &str) -> String {
    let code: String = source.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, rest)| rest)).collect();
    let tight =
        [(" {", "{"), ("{ ", "{"), (" }", "}"), ("} ", "}"), ("; ", ";"), (": ", ":"), (", ", ","), (" > ", ">")];
    let one_line = code.split_whitespace().collect::<Vec<_>>().join(" ");
    tight.iter().fold(one_line, |css, (loose, tight)| css.replace(loose, tight)).replace(";}", "}")
}
