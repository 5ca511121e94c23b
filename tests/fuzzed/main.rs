//! Runs each reader on the fuzzer's seeds, and on the inputs that once broke it.

mod targets;

use std::fs;
use std::path::Path;

#[test]
fn every_kept_case_passes() {
    for (name, target) in targets::TARGETS {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fuzzed/cases").join(name);
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            println!("{}", path.display());
            target(&fs::read(path).unwrap());
        }
    }
}
