//! The line on which each member of a JSON file stands, which the parser does not keep.

use std::collections::HashMap;

use serde_json::Value as Json;

/// Values are known by their addresses, so this is good only while they stay where they are.
pub struct Lines(HashMap<*const Json, usize>);

impl Lines {
    /// `json` must be what `text` parses to. Its members are in the text's order, so the nth colon is the nth member's.
    pub fn of(text: &str, json: &Json) -> Self {
        let (mut colons, mut line, mut in_string, mut bytes) = (Vec::new(), 1, false, text.bytes().peekable());
        while let Some(byte) = bytes.next() {
            match byte {
                b'\\' => drop(bytes.next()),
                b'"' => in_string = !in_string,
                b':' if !in_string => colons.push(line),
                b'\n' => line += 1,
                b'\r' if bytes.peek() != Some(&b'\n') => line += 1,
                _ => {}
            }
        }
        let mut lines = Self(HashMap::new());
        lines.pair(json, &mut colons.into_iter());
        lines
    }

    fn pair(&mut self, json: &Json, colons: &mut impl Iterator<Item = usize>) {
        for member in json.as_object().into_iter().flat_map(|members| members.values()) {
            self.0.extend(colons.next().map(|line| (std::ptr::from_ref(member), line)));
            self.pair(member, colons);
        }
        json.as_array().into_iter().flatten().for_each(|item| self.pair(item, colons));
    }

    pub fn get(&self, member: &Json) -> Option<usize> {
        self.0.get(&std::ptr::from_ref(member)).copied()
    }
}
