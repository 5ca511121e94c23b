//! The limits on what is posted and published that depend on the form.

use super::*;

#[test]
fn a_pattern_that_backtracks_holds_up_no_post() {
    let project = Project::on(None);
    project.draw("<inputtext id='a' pattern='(a+)+b'/>");
    let reply = project.serve().post(&[JSON], &format!(r#"{{"a": "{}"}}"#, "a".repeat(100)));
    assert_eq!((reply.status, &reply.json()["errors"][0]["code"]), (422, &Json::from("pattern")));
}

#[test]
fn rows_that_would_make_a_huge_page_and_deep_json_are_refused() {
    let project = Project::on(None);
    let options: String = (0..6_000).map(|number| format!("<option value='{number}'/>")).collect();
    project.draw(&format!("<datatable id='t'><select id='s' required='true'>{options}</select></datatable>"));
    let server = project.serve();
    let rows: String = (0..1_000).map(|row| format!("t[{row}][s]=&")).collect();
    assert_eq!(server.post(&[FORM_DATA], &rows).status, 413);
    let reply = server.post(&[JSON], &"[".repeat(100_000));
    assert!(reply.status == 400 && reply.body.contains("127 deep"), "{reply:?}");
}

#[test]
fn a_published_project_past_a_limit_is_refused_and_the_old_one_stays() {
    let project = Project::on(None);
    let server = project.serve();
    // `<a>` in Base64.
    let deep = format!(r#"{{"files": {{"jf/jbml/main.jbml": "{}"}}}}"#, "PGE+".repeat(100_000));
    let reply = ask(&server.address, "PUT /api/project", &[BEARER, JSON], &deep).unwrap();
    assert!(reply.status == 422 && reply.body.contains("main.jbml:1:301: elements are nested"), "{reply:?}");
    assert!(server.get("/forms/main", &[]).body.contains("Your name"));
}
