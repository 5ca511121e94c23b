use super::*;

#[test]
fn the_samples_are_clean_and_checking_writes_nothing() {
    for name in ["manual", "order"] {
        let folder = Folder::sample(name);
        let before = folder.files("");
        assert_eq!(folder.run("check .", 0).err, "");
        assert_eq!(folder.run("check project.jbml --format json", 0).out, "[]\n");
        assert!(folder.files("") == before);
    }
}

#[test]
fn one_run_shows_every_problem_with_its_place_excerpt_and_hint() {
    let folder = Folder::with("<inputtext id='a' requried='true'/>\n<label id='a'/>");
    let expected = "\
warning: unknown attribute `requried`: did you mean `required`?
 --> jf/jbml/form1.jbml:2:19
  |
2 | <inputtext id='a' requried='true'/>
  |                   ^^^^^^^^
  |
  = help: it stays in the file, but has no effect on the page
";
    assert_has(&folder.run("check .", 1).err, &[expected, "duplicate id `a`", "form1.jbml:3:12", "1 error, 1 warning"]);
}

#[test]
fn json_lists_the_same_problems_and_a_missing_project_too() {
    let folder = Folder::with("<label x='1'/>");
    let list = |line, status| serde_json::from_str::<serde_json::Value>(&folder.run(line, status).out).unwrap();
    assert_eq!(
        list("check . --format json", 0),
        serde_json::json!([{
            "level": "warning", "code": "unknown-attribute", "file": FORM, "line": 2, "column": 8,
            "message": "unknown attribute `x` on `<label>`",
            "hint": "it stays in the file, but has no effect on the page",
        }])
    );
    assert_eq!(list("check nowhere --format json", 1)[0]["level"], "fatal");
}

#[test]
fn a_huge_line_full_of_problems_gives_a_bounded_report_with_true_columns() {
    let long = format!("<label left='{}'/>", "x".repeat(100_000));
    let report = Folder::with(&format!("{long}{}", "<label x='1'/>".repeat(5_000))).run("check .", 1).err;
    assert!(report.len() < 100_000, "{}", report.len());
    assert_has(&report, &[&format!("form1.jbml:2:{}", long.len() + 8), "4900 more", "is not a whole number"]);
}

#[test]
fn a_folder_that_is_too_deep_to_be_read_is_named() {
    let folder = Folder::with("");
    std::fs::create_dir_all(folder.path("jf/jbml/3/4/5/6/7/8/9/10")).unwrap();
    let said = folder.run("check .", 0).err;
    assert!(said.contains("more than 8 folders deep") && said.contains("jf/jbml/3/4/5/6/7/8/9:"), "{said}");
}
