//! `jbml import` of JSON.

use super::{Folder, assert_has};

#[test]
fn a_record_gives_the_same_form_in_any_encoding_and_is_valid_for_it() {
    let text = "{\"größe\": 3,\r\n\"extra\": {}}";
    let marked = format!("\u{feff}{text}");
    let wide = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into(), marked.clone().into_bytes(), wide, text.chars().map(|c| c as u8).collect::<Vec<_>>()] {
        let folder = Folder::empty();
        folder.write("shoe.JSON", bytes);
        assert_has(&folder.run("import shoe.JSON --out p", 0).err, &["shoe.JSON:2: left out: `extra`"]);
        assert_has(&folder.read("p/jf/jbml/shoe.jbml"), &["label=\"Größe\"", "dataType=\"integer\""]);
        assert_has(&folder.run("validate p/jf/jbml/shoe.jbml shoe.JSON", 0).out, &["\"größe\": \"3\""]);
    }
}

#[test]
fn a_refused_file_changes_nothing() {
    let folder = Folder::with("");
    folder.write("bad.json", "{\n\"a\": }");
    folder.write("good.json", "{\"a\": 1}");
    let before = folder.files("");
    assert_has(&folder.run("import bad.json --out .", 1).err, &["bad.json", "line 2 column 6"]);
    assert_has(&folder.run("import good.json --name form1 --out .", 1).err, &["form1"]);
    assert_has(&folder.run("import good.json --form 2 --out .", 1).err, &["--form"]);
    assert_eq!(folder.files(""), before);
}
