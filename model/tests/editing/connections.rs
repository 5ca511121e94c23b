//! Connections and lists' copies follow the controls that they name.

use jbml_model::catalog::{Action, Signal};
use jbml_model::edit::copy;

use super::*;

const TIED: &str = r#"<select id='s'><copy property="p" to="a"/></select><inputtext id='a'/><connect from='s' signal='valueChanged' when='a = 1' to='a' slot='hide'/>"#;

#[test]
fn connecting_gives_ids_and_refuses_what_a_control_lacks() {
    let connect = |signal| {
        after("<button/>", |edit| {
            let button = form(edit).to(edit.element(form(edit)).unwrap().children().next().unwrap().id());
            edit.connect(form(edit), Some(button), signal, None, Action::Submit)
        })
    };
    let made = r#"<button id="button1"/><connect from="button1" signal="clicked" slot="submit"/>"#;
    assert_eq!(connect(Signal::Clicked).unwrap(), made);
    assert!(connect(Signal::ValueChanged).unwrap_err().contains("no signal `valueChanged`"));
}

#[test]
fn ties_follow_a_new_id_and_a_new_form_name() {
    let renamed = TIED.replace("'a'", "'b'").replace("\"a\"", "\"b\"").replace("a = 1", "b = 1");
    assert_eq!(set(TIED, "ID", "b").unwrap(), renamed);
    let mut project = project("<connect signal='dataSubmitted' slot='openForm' form='next'/>");
    project.edit("Rename", |edit| edit.add_form("next").and_then(|f| edit.set_property(f, "Name", "thanks"))).unwrap();
    assert!(controls(&project).contains("form='thanks'"));
}

#[test]
fn ties_go_with_a_cut_control_and_come_back_with_it() {
    let mut project = project(TIED);
    let text = copy(&project, &[at(&project, "a")]);
    project.edit("Cut", |edit| edit.delete(&[at(edit, "a")])).unwrap();
    assert!(!controls(&project).contains("to="));
    project.edit("Paste", |edit| edit.paste(form(edit), &text)).unwrap();
    assert_eq!(controls(&project), TIED);
    assert_eq!(after("", |edit| edit.paste(form(edit), &text)).unwrap(), "<inputtext id='a'/>");
}

#[test]
fn a_duplicate_is_connected_as_its_original_is() {
    let doubled = after(TIED, |edit| edit.paste(form(edit), &copy(edit, &[at(edit, "s"), at(edit, "a")])));
    let second = TIED.replace("'s'", "'s2'").replace("'a'", "'a2'").replace("\"a\"", "\"a2\"").replace("a = ", "a2 = ");
    assert_eq!(doubled.unwrap(), TIED.to_owned() + &second);
}
