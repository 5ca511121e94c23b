use super::*;

#[test]
fn completions_are_printed_and_a_folder_of_that_name_still_compiles() {
    let folder = Folder::empty();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert_has(&folder.run(&format!("--completions {shell}"), 0).out, &["translations", "watch"]);
    }
    for line in ["--completions", "--completions=sh", "--completions bash --man-pages a", "--man-pages a schema"] {
        folder.run(line, 2);
    }
    folder.run("new completions", 0);
    assert_has(&folder.run("completions", 0).out, &["Compiled"]);
}

#[test]
fn there_is_a_man_page_for_each_program_and_command() {
    let folder = Folder::empty();
    folder.run("--man-pages man", 0);
    let help = folder.run("--help", 0).out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|line| line.split_whitespace().next()).filter(|&own| own != "help").collect();
    assert!(commands.len() > 10);
    for name in commands.into_iter().chain(["designer", "translations-export"]) {
        assert_has(&folder.read(&format!("man/jbml-{name}.1")), &["SYNOPSIS", "jbml(1)"]);
    }
    assert_has(&folder.read("man/jbml-compile.1"), &["[+f] [+n] [+i]"]);
    assert_has(&folder.read("man/jbml.1"), &["Exit status", "JBML_TOKEN"]);
}
