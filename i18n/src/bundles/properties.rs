//! Reads `.properties` text by the rules of `java.util.Properties.load`.

use super::{Entries, Faults};
use crate::t;

const BLANKS: [char; 3] = [' ', '\t', '\u{c}'];

pub(super) fn parse(text: &str) -> (Entries, Faults) {
    let (mut entries, mut faults) = (Entries::new(), Faults::new());
    for (offset, line) in logical_lines(text) {
        let (key, value) = split(&line);
        match (unescape(key), unescape(value)) {
            (Some(key), Some(value)) => drop(entries.insert(key, value)),
            _ => faults.push((offset, t!("bundle-bad-escape"))),
        }
    }
    (entries, faults)
}

/// Each entry's offset and text, with continuation lines joined and comments dropped.
fn logical_lines(text: &str) -> Vec<(usize, String)> {
    let mut lines: Vec<(usize, String)> = Vec::new();
    let (mut offset, mut continued) = (0, false);
    while offset < text.len() {
        let rest = &text[offset..];
        let length = rest.find(['\r', '\n']).unwrap_or(rest.len());
        let line = rest[..length].trim_start_matches(BLANKS);
        if continued || !(line.is_empty() || line.starts_with(['#', '!'])) {
            if !continued {
                lines.push((offset, String::new()));
            }
            continued = (line.len() - line.trim_end_matches('\\').len()) % 2 == 1;
            if let Some((_, joined)) = lines.last_mut() {
                joined.push_str(&line[..line.len() - usize::from(continued)]);
            }
        }
        offset += length + if rest[length..].starts_with("\r\n") { 2 } else { 1 };
    }
    lines
}

fn split(line: &str) -> (&str, &str) {
    let mut escaped = false;
    let end = line.find(|c| {
        let ends = !escaped && (c == '=' || c == ':' || BLANKS.contains(&c));
        escaped = !escaped && c == '\\';
        ends
    });
    let (key, rest) = line.split_at(end.unwrap_or(line.len()));
    let rest = rest.trim_start_matches(BLANKS);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(BLANKS))
}

fn unescape(text: &str) -> Option<String> {
    // UTF-16, because a character outside the basic plane is written as two `\u` escapes.
    let mut units = Vec::with_capacity(text.len());
    let mut chars = text.chars();
    while let Some(mut c) = chars.next() {
        if c == '\\' {
            c = match chars.next() {
                Some('u') => {
                    let digits = chars.as_str().get(..4).filter(|d| d.bytes().all(|b| b.is_ascii_hexdigit()))?;
                    units.push(u16::from_str_radix(digits, 16).ok()?);
                    chars.nth(3);
                    continue;
                }
                Some('t') => '\t',
                Some('n') => '\n',
                Some('r') => '\r',
                Some('f') => '\u{c}',
                Some(other) => other,
                None => break,
            };
        }
        units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
    }
    Some(String::from_utf16_lossy(&units))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn separators_escapes_and_continuations_read_as_in_java() {
        let text = "# c\\\n! c\r\na=1\rb : 2 \n  c 3\nd\\ e\\==\\u00e9\\uD83D\\uDE00\\n\nf=one \\\r\n   #two\\\\\ng\n";
        let (entries, faults) = parse(text);
        let expected = [("a", "1"), ("b", "2 "), ("c", "3"), ("d e=", "é😀\n"), ("f", "one #two\\"), ("g", "")];
        assert_eq!(entries, expected.map(|(k, v)| (k.to_owned(), v.to_owned())).into());
        assert!(faults.is_empty());
    }

    #[test]
    fn a_bad_escape_is_reported_at_its_line_and_spares_the_rest() {
        let (entries, faults) = parse("a=1\nb=C:\\users\nc=3");
        assert_eq!(entries.keys().collect::<Vec<_>>(), ["a", "c"]);
        assert_eq!(faults[0].0, 4);
    }
}
