//! The Ant task, run by Ant itself.

use super::*;

const FILESET: &str = r#"<fileset dir="jf"><include name="**/form1.jbml"/></fileset>"#;

#[track_caller]
fn build(folder: &Folder, attributes: &str, nested: &str, status: i32) -> String {
    let library = in_repository("ant/antlib.xml");
    folder.write(
        "build.xml",
        format!(
            r#"<project><taskdef file="{}"/><jbml-compile {attributes}>{nested}</jbml-compile></project>"#,
            library.display()
        ),
    );
    let printed = folder.run_program("ant", [&*format!("-Djbml.executable={JBML}")], status);
    printed.out + &printed.err
}

/// Java reads file names by the locale, which on a bare machine has no accents.
fn project(controls: &str) -> Folder {
    let folder = Folder(tempfile::Builder::new().prefix("jbml ant ").tempdir().unwrap());
    files::copy(Folder::with(controls).0.path(), folder.0.path());
    folder
}

#[test]
fn the_task_compiles_its_fileset_or_else_every_form() {
    let folder = project("<label/>");
    folder.write("jf/jbml/other.jbml", "<jbform/>");
    build(&folder, r#"projectfile="project.jbml""#, FILESET, 0);
    assert!(folder.path("site/jf/form1_1.js").exists() && !folder.path("site/jf/other_1.js").exists());
    build(&folder, r#"projectfile="project.jbml""#, "", 0);
    assert!(folder.path("site/jf/other_1.js").exists());
}

#[test]
fn failonerror_and_validate_are_the_switches_f_and_n() {
    let folder = project("<label left='far'/>");
    assert_has(&build(&folder, r#"projectfile="project.jbml" failonerror="true""#, FILESET, 1), &["`far`"]);
    assert_has(&build(&folder, r#"projectfile="project.jbml""#, FILESET, 0), &["`far`"]);
    build(&folder, r#"projectfile="project.jbml" validate="false" failonerror="true""#, FILESET, 0);
    assert_has(&build(&folder, r#"projectfile="missing.jbml""#, "", 1), &["missing.jbml"]);
}
