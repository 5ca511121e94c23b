//! `jbml translations`.

use super::*;

#[test]
fn text_goes_to_a_translator_and_comes_back_as_a_page() {
    let folder = Folder::with("<inputtext id='town' label='Town'/>");
    assert_has(&folder.run("translations export . de.csv", 1).err, &["extract"]);
    assert_has(&folder.run(&format!("translations extract {FORM}"), 0).out, &["1 text"]);
    folder.run("translations export . de.csv --language DE", 0);
    assert_eq!(
        folder.read("de.csv"),
        "\u{feff}\"bundle\",\"key\",\"source\",\"de\"\r\n\"form1\",\"town.label\",\"Town\",\"\"\r\n"
    );
    folder.write("de.csv", b"bundle;key;source;de\r\nform1;town.label;Town;St\xe4dtchen\r\n");
    assert_has(&folder.run("translations import . de.csv", 0).out, &["1 text"]);
    assert_eq!(folder.read("bundles/form1_de.properties"), "town.label=Städtchen\n");
    folder.run("+f .", 0);
    assert_has(&folder.read("site/form1.de.html"), &["Städtchen"]);
    folder.run("translations export . all.XLF", 0);
    assert_has(&folder.read("all.XLF"), &["target-language=\"de\"", "<target>Städtchen</target>"]);
}

#[test]
fn a_refused_import_names_the_line_and_changes_nothing() {
    let folder = Folder::with("");
    folder.write("bundles/m.properties", "a=A\n");
    folder.write("lists/towns.csv", "town\nLyon\n");
    folder.write("de.csv", "bundle,key,de\nm,a,\"two\nlines\"\n\nm,b,B\n");
    let before = folder.files("");
    assert_has(&folder.run("translations import . de.csv", 1).err, &["de.csv: line 5", "`b`"]);
    assert_has(&folder.run("translations export . lists/towns.csv", 1).err, &["own files"]);
    assert_has(&folder.run("translations export . de.txt", 2).err, &[".csv"]);
    assert_eq!(folder.files(""), before);
}

#[test]
fn messages_follow_the_variable_and_not_the_system() {
    let folder = Folder::with("");
    for (variable, value, expected) in [
        ("LC_ALL", "de_DE.UTF-8", "No problems"),
        ("JBML_LANGUAGE", "de", "Keine Probleme"),
        ("JBML_LANGUAGE", "es-MX", "No hay"),
    ] {
        let mut command = Command::new(JBML);
        let output = command
            .env_remove("JBML_LANGUAGE")
            .env(variable, value)
            .arg("check")
            .arg(folder.path(""))
            .output()
            .unwrap();
        assert_has(&String::from_utf8_lossy(&output.stdout), &[expected]);
    }
}
