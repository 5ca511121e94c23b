//! Reads and edits `.properties` text by the rules of `java.util.Properties.load`.

use std::fmt::Write;
use std::ops::Range;

use super::{Entries, Entry, Faults};
use crate::pattern::{Part, Pattern, parameter_number};
use crate::t;

const BLANKS: [char; 3] = [' ', '\t', '\u{c}'];

pub(super) fn parse(text: &str) -> (Entries, Faults) {
    let (mut entries, mut faults) = (Entries::new(), Faults::new());
    for (span, line) in logical_lines(text) {
        let (key, value) = split(&line);
        match (unescape(key), unescape(value)) {
            (Some(key), Some(value)) => drop(entries.insert(key, Entry::new(value, None))),
            _ => faults.push((span.start, t!("bundle-bad-escape"))),
        }
    }
    (entries, faults)
}

/// A value with its `${parameter 1}` look-ups. A doubled `$` makes one plain text.
pub(super) fn pattern(mut rest: &str) -> Pattern {
    let mut pattern = Pattern::default();
    while let Some((before, after)) = rest.split_once("${") {
        let found = after.split_once('}').and_then(|(name, after)| Some((parameter_number(name)?, after)));
        pattern.push_literal(before);
        rest = match found {
            Some((number, after)) if !before.ends_with('$') => {
                pattern.push(Part::Parameter(number));
                after
            }
            _ => {
                pattern.push_literal(if found.is_some() { "{" } else { "${" });
                after
            }
        };
    }
    pattern.push_literal(rest);
    pattern
}

/// The value that [`pattern`] reads as `parts`, which hold no selection.
pub(super) fn source(pattern: &Pattern) -> String {
    let mut text = String::new();
    for part in pattern.parts() {
        match part {
            Part::Literal(literal) => {
                for piece in literal.split_inclusive('}') {
                    let look_up = piece
                        .rsplit_once("${")
                        .filter(|(_, name)| name.strip_suffix('}').and_then(parameter_number).is_some());
                    text += &look_up.map_or(piece.to_owned(), |(before, name)| format!("{before}$${{{name}"));
                }
            }
            Part::Parameter(number) => text += &format!("${{parameter {number}}}"),
            Part::Select(_) => {}
        }
    }
    text
}

/// Sets or removes one entry. `is_raw` says which characters may be written without a `\u` escape.
pub(super) fn edit(text: &mut String, key: &str, value: Option<&str>, newline: &str, is_raw: &dyn Fn(char) -> bool) {
    let mut lines = logical_lines(text);
    // An entry that ends the file with a backslash would take the next line for its own.
    let is_open = lines.last().is_some_and(|(span, _)| {
        let line = &text[span.clone()];
        (line.len() - line.trim_end_matches('\\').len()) % 2 == 1
    });
    let separator = lines.iter().rev().find_map(|(_, line)| {
        let (key, value) = split(line);
        Some(line[key.len()..line.len() - value.len()].to_owned()).filter(|s| ["=", " = ", ": ", ":"].contains(&&**s))
    });
    lines.retain(|(_, line)| unescape(split(line).0).as_deref() == Some(key));
    match (value, lines.last()) {
        (None, _) => lines.iter().rev().for_each(|(span, _)| super::edit::remove_lines(text, span.clone())),
        (Some(value), Some((span, line))) => {
            let (key, old) = split(line);
            let written = &text[span.clone()];
            let indent = &written[..written.len() - written.trim_start_matches(BLANKS).len()];
            let separator = Some(&line[key.len()..line.len() - old.len()]).filter(|s| !s.is_empty()).unwrap_or("=");
            let signs: &[char] = if separator.contains(['=', ':']) { &[] } else { &['=', ':'] };
            let value = escape(value, is_raw, |at, c| at == 0 && (c == ' ' || signs.contains(&c)));
            let line = format!("{indent}{key}{separator}{value}");
            text.replace_range(span.clone(), &line);
        }
        (Some(value), None) => {
            let key = escape(key, is_raw, |at, c| " =:".contains(c) || (at == 0 && "#!".contains(c)));
            let value = escape(value, is_raw, |at, c| at == 0 && c == ' ');
            let line =
                format!("{}{key}{}{value}", if is_open { newline } else { "" }, separator.as_deref().unwrap_or("="));
            super::edit::append_line(text, &line, newline);
        }
    }
}

fn escape(text: &str, is_raw: &dyn Fn(char) -> bool, is_special: impl Fn(usize, char) -> bool) -> String {
    let mut escaped = String::new();
    for (at, c) in text.char_indices() {
        match c {
            '\n' => escaped += "\\n",
            '\r' => escaped += "\\r",
            '\t' => escaped += "\\t",
            _ if c == '\\' || is_special(at, c) => escaped.extend(['\\', c]),
            _ if !c.is_control() && (c.is_ascii() || is_raw(c)) => escaped.push(c),
            _ => c.encode_utf16(&mut [0; 2]).iter().for_each(|unit| _ = write!(escaped, "\\u{unit:04x}")),
        }
    }
    escaped
}

/// Each entry's place and text, with continuation lines joined and comments dropped.
fn logical_lines(text: &str) -> Vec<(Range<usize>, String)> {
    let mut lines: Vec<(Range<usize>, String)> = Vec::new();
    let (mut offset, mut continued) = (0, false);
    while offset < text.len() {
        let rest = &text[offset..];
        let length = rest.find(['\r', '\n']).unwrap_or(rest.len());
        let line = rest[..length].trim_start_matches(BLANKS);
        if continued || !(line.is_empty() || line.starts_with(['#', '!'])) {
            if !continued {
                lines.push((offset..offset, String::new()));
            }
            continued = (line.len() - line.trim_end_matches('\\').len()) % 2 == 1;
            if let Some((span, joined)) = lines.last_mut() {
                span.end = offset + length;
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
        assert_eq!(entries.iter().map(|(key, entry)| (&**key, &*entry.source)).collect::<Vec<_>>(), expected);
        assert!(faults.is_empty());
    }

    #[test]
    fn a_bad_escape_is_reported_at_its_line_and_spares_the_rest() {
        let (entries, faults) = parse("a=1\nb=C:\\users\nc=3");
        assert_eq!(entries.keys().collect::<Vec<_>>(), ["a", "c"]);
        assert_eq!(faults[0].0, 4);
    }
}
