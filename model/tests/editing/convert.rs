//! Changing a control's type.

use jbml_model::catalog::Kind;

use super::*;

fn converted(before: &str, kind: Kind) -> Result<String, String> {
    after(before, |edit| edit.convert(at(edit, "a"), kind))
}

#[test]
fn what_still_applies_is_kept_and_so_is_what_jbml_does_not_know() {
    assert_eq!(
        converted("<inputtext id='a' label='A' value='soon' dataType='email' x='1' required='true'/>", Kind::Calendar),
        Ok("<calendar id='a' label='A' x='1' required='true' disabled='false' readonly='false'/>".into())
    );
}

#[test]
fn options_survive_between_choices_and_read_only_becomes_disabled() {
    let select = "<select id='a'><option value='1'/></select>";
    assert!(converted(select, Kind::RadioGroup).unwrap().ends_with("><option value='1'/></radiogroup>"));
    assert!(!converted(select, Kind::InputText).unwrap().contains("option"));
    let choice = converted("<inputtext id='a' readonly='true'/>", Kind::Select).unwrap();
    assert!(choice.starts_with("<select id='a' required='false' disabled='true'><option"), "{choice}");
}

#[test]
fn a_change_that_would_lose_controls_or_misplace_one_is_refused() {
    assert!(converted("<panel id='a'><label/></panel>", Kind::Label).is_err());
    assert!(converted("<datatable><inputtext id='a'/></datatable>", Kind::RadioGroup).is_err());
}
