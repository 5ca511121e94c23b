//! The project that the first release wrote.

use jbml_model::project::Project;
use serde_json::{Value, json};

use super::*;

const VISIT: &str = "shop/jf/jbml/visit.jbml";

fn released() -> Folder {
    Folder::copy_of("tests/compatibility/1")
}

#[test]
fn it_opens_whole_and_is_saved_with_the_same_bytes() {
    let folder = released();
    let (mut project, _) = Project::open(&folder.path("shop")).unwrap();
    let names: Vec<_> = project.forms().into_iter().map(|form| form.name).collect();
    assert_eq!(names, ["address", "order", "visit"]);
    let side = project.side_file().unwrap();
    assert_eq!(["locked", "disabled"].map(|key| side.get("visit", "menu1", key)), [Some("true"); 2]);
    let sample = project.sample(project.form_named("address").unwrap().address);
    assert_eq!(sample, r#"{"street":"Calle Mayor 1","city":"León"}"#);
    project.save_as(&folder.path("copy")).unwrap();
    assert!(folder.files("copy") == folder.files("shop"));

    // A rename rewrites the form and the side file from what was read of them.
    folder.run(&format!("rename {VISIT} menu1 other"), 0);
    assert_has(&folder.read("shop/jbml-designer.json"), &["other"]);
    folder.run(&format!("rename {VISIT} other menu1"), 0);
    assert!(folder.files("copy") == folder.files("shop"));
}

#[test]
fn it_compiles_without_errors_to_the_same_file_names() {
    let folder = released();
    folder.run("check shop", 0);
    folder.run("+f +i shop --out out", 0);
    let written = folder.files("out");
    for name in folder.read("compiled-files.txt").lines() {
        assert!(written.contains_key(name), "{name}");
    }
    assert_eq!(written["images/logo.png"], folder.files("shop")["images/logo.png"]);
    assert_has(&folder.read("out/visit.html"), &["Bus company", "León", "logo.png", "home[street]", "Item 2"]);
    assert_has(&folder.read("out/visit.es.html"), &["Población"]);
    assert_has(&folder.read("out/order.de.html"), &["Bestellung"]);
}

#[test]
fn its_rules_and_sums_mean_what_they_meant() {
    let folder = released();
    let verdict = |form: &str, answers: Value, status| -> Value {
        folder.write("answers.json", answers.to_string());
        serde_json::from_str(&folder.run(&format!("validate {form} answers.json"), status).out).unwrap()
    };
    let few = verdict(VISIT, json!({ "guest": "A", "people": 8, "bus": "x", "town": "ULM", "note": "n" }), 0);
    assert_eq!((few["values"].get("bus"), &few["values"]["note"]), (None, &json!("n")));
    let many = verdict(VISIT, json!({ "guest": "A", "people": 9, "town": "Rome" }), 1);
    assert_eq!(Vec::from_iter(many["errors"].as_array().unwrap().iter().map(|own| &own["field"])), ["bus", "town"]);
    let order = verdict("shop/jf/jbml/order.jbml", json!({ "lines": [{ "qty": 3, "price": "0.10" }] }), 1);
    assert_eq!(order["values"]["total"], "0.30");
}
