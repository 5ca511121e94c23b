use super::*;

fn files_of(sources: &[(&str, &str)], only: &[&str]) -> BTreeMap<String, String> {
    let project = Project::from_files(sources.iter().map(|(path, text)| (*path, text.as_bytes())));
    let forms: Vec<_> = only.iter().map(|name| project.form_named(name).unwrap()).collect();
    let files = emit(&project, &project.bundles(), &forms, "jf");
    assert_eq!(files, emit(&project, &project.bundles(), &forms, "jf"));
    files.into_iter().map(|file| (file.path, String::from_utf8_lossy(&file.bytes).into())).collect()
}

#[test]
fn the_runtime_holds_what_any_form_of_the_project_uses_and_nothing_else() {
    let plain = ("jf/jbml/a.jbml", "<jbform><inputtext id='x'/></jbform>");
    let tabbed = ("jf/jbml/b.jbml", "<jbform><tabs><tab/></tabs></jbform>");
    assert!(!files_of(&[plain], &["a"])[RUNTIME].contains("jb-tab"));
    let files = files_of(&[plain, tabbed], &["a"]);
    assert!(files[RUNTIME].contains("jb-tab") && !files.contains_key("b.html"));
}

#[test]
fn a_form_gets_a_page_for_each_language_of_the_bundles_that_it_or_its_subforms_use() {
    let sources = [
        ("jf/jbml/é 1.jbml", "<jbform><subform id='s' form='inner'/></jbform>"),
        ("jf/jbml/inner.jbml", "<jbform><label label='@{m|k}'/></jbform>"),
        ("bundles/m.properties", "k=Hello"),
        ("bundles/m_de.properties", "k=Hallo"),
        ("bundles/unused_fr.properties", "k=Salut"),
    ];
    let files = files_of(&sources, &["é 1"]);
    assert_eq!(files.keys().filter(|path| path.ends_with(".html")).collect::<Vec<_>>(), ["é 1.de.html", "é 1.html"]);
    for expected in [r#"<html lang="de" dir="ltr">"#, "Hallo", "jackbe/forms/%C3%A9%201.de.css"] {
        assert!(files["é 1.de.html"].contains(expected), "{expected}");
    }
    assert!(files["é 1_1.js"].is_ascii());
}

#[test]
fn only_the_images_in_use_are_copied() {
    let sources = [
        ("project.jbml", "<jbproject><theme stylesheet='own.css'/></jbproject>"),
        ("own.css", ".a{background:url(images/b.svg)}"),
        ("jf/jbml/a.jbml", "<jbform><image src='a.svg'/></jbform>"),
        ("images/a.svg", ""),
        ("images/b.svg", ""),
        ("images/c.svg", ""),
    ];
    let files = files_of(&sources, &["a"]);
    assert_eq!(
        files.keys().filter(|path| path.ends_with(".svg")).collect::<Vec<_>>(),
        ["images/a.svg", "images/b.svg"]
    );
    assert!(files.contains_key("own.css"));
}
