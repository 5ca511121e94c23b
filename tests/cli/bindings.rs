//! `jbml generate`. Its Rust output for a form with awkward names is kept in the repository, and compiled into this test.

use serde_json::Value;

use super::{Folder, JBML, assert_has};

mod generated {
    include!("../bindings/order.rs");
}
use generated::{Address, AddressCountry, OneOrMany, Order, OrderDays, OrderLinesRowMatch, OrderSize};

const PROJECT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/bindings");

fn run(folder: &Folder, command: &str, words: &[&str]) -> String {
    let form = format!("{PROJECT}/jf/jbml/order.jbml");
    folder.run_program(JBML, [&[command, &form], words].concat(), 0).out
}

fn validated(answers: &str) -> Value {
    let folder = Folder::empty();
    folder.write("answers.json", answers);
    serde_json::from_str::<Value>(&run(&folder, "validate", &["answers.json"])).unwrap()["values"].take()
}

/// The answers as the type holds them, having checked that it gives them back unchanged and still valid.
fn round_trip(answers: &str) -> Order {
    let values = validated(answers);
    let order: Order = serde_json::from_value(values.clone()).unwrap();
    assert_eq!(serde_json::to_value(&order).unwrap(), values);
    assert_eq!(validated(&serde_json::to_string(&order).unwrap()), values);
    order
}

#[test]
fn the_compiled_types_are_what_the_command_prints() {
    let printed = run(&Folder::empty(), "generate", &["--lang", "rust"]);
    let advice = "in tests/bindings, run: jbml generate jf/jbml/order.jbml --lang rust > order.rs";
    assert_eq!(printed, include_str!("../bindings/order.rs"), "{advice}");
}

#[test]
fn full_answers_pass_through_the_rust_types() {
    let order = round_trip(include_str!("../bindings/most.json"));
    assert_eq!((&*order.r#type, order.self_.as_deref(), order.名前.as_deref()), ("t", Some("s"), Some("e")));
    assert_eq!((order.gift, order.news, order.days), (true, true, vec![OrderDays::Tue]));
    assert_eq!(order.phone, Some(OneOrMany::Many(vec!["1".to_owned(), "2".to_owned()])));
    let addresses: [Address; 2] = [order.billing, order.shipping];
    assert_eq!(addresses.map(|address| address.country), [Some(AddressCountry::Fr), Some(AddressCountry::Jp)]);
    assert_eq!(order.lines[0].r#match, Some(OrderLinesRowMatch::None));
    assert_eq!(order.lines[0].amount.as_ref().unwrap().0, "0.30");
    assert_eq!(order.lines[1].qty.parse(), Ok(12345678901234567890123_i128));
}

#[test]
fn sparse_answers_pass_through_the_rust_types() {
    let order = round_trip(include_str!("../bindings/least.json"));
    assert_eq!((order.size, order.gift, order.note, order.extras), (OrderSize::Value, false, None, vec![]));
}

#[test]
fn the_rust_types_refuse_what_the_form_cannot_give() {
    for (key, value) in [("size", "gone".into()), ("type", Value::Null), ("news", "maybe".into())] {
        let mut values = validated(include_str!("../bindings/least.json"));
        values[key] = value;
        assert!(serde_json::from_value::<Order>(values).is_err(), "{key}");
    }
}

#[test]
fn a_form_does_not_take_the_name_of_a_standard_type() {
    let folder = Folder::empty();
    folder.write("string.jbml", "<jbml><jbform><inputtext id='a'/></jbform></jbml>");
    assert_has(&folder.run("generate string.jbml --lang rust", 0).out, &["struct String2 {", "a: Option<String>"]);
    assert_has(&folder.run("generate string.jbml --lang java", 2).err, &["rust, typescript"]);
}
