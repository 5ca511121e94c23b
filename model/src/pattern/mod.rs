//! An input's `pattern`: a JavaScript regular expression with the `v` flag, which must match the whole value.
//!
//! `regress` judges the syntax and the character classes. Its search cannot be stopped, and for `(a+)+b` takes years on
//! a short value, so the search is our own and has a budget.

mod program;
mod search;
#[cfg(test)]
mod tests;

use jbml_i18n::t;
use regress::{Flags, Regex};

use program::Program;

const MAX_BYTES: usize = 2_000;
/// Both parsers recurse into groups and classes.
const MAX_NESTING: usize = 64;

#[derive(Debug)]
pub struct Pattern(Program);

impl Pattern {
    pub fn new(source: &str) -> Result<Self, String> {
        check(source).map(|()| Self(Program::of(&with_punctuation_apart(source))))
    }

    /// False too where the search runs out of steps, as in Chromium.
    pub fn matches(&self, value: &str) -> bool {
        search::matches(&self.0, value).unwrap_or(false)
    }
}

/// Refuses what a browser would, and what is past a limit.
pub fn check(source: &str) -> Result<(), String> {
    if source.len() > MAX_BYTES {
        return Err(t!("value-long-pattern", limit = MAX_BYTES));
    }
    let source = with_punctuation_apart(source);
    if program::nesting(&source) > MAX_NESTING {
        return Err(t!("logic-too-deep", limit = MAX_NESTING));
    }
    compile(&source, "v").map(drop).map_err(|error| t!("value-bad-pattern", cause = error.to_string()))
}

/// Whether a pattern that has passed [`check`] also reads with the `u` flag, as JSON Schema's do.
pub fn suits_json_schema(source: &str) -> bool {
    let has_set_operations = ["--", "&&", "[[", "\\q"].iter().any(|mark| source.contains(mark));
    !has_set_operations && compile(source, "u").is_ok()
}

/// The optimiser is left out, since it unrolls loops inside loops without end.
fn compile(source: &str, flags: &str) -> Result<Regex, regress::Error> {
    Regex::with_flags(source, Flags { no_opt: true, ..flags.into() })
}

/// A class may not hold the same punctuation mark twice in a row, but `regress` refuses any two, as in `[%+]`.
/// This writes the second as an escape.
fn with_punctuation_apart(source: &str) -> String {
    let is_mark = |c| "&!#$%*+,.:;<=>?@^`~".contains(c);
    let (mut apart, mut depth, mut previous, mut chars) = (String::new(), 0_usize, ' ', source.chars().peekable());
    while let Some(c) = chars.next() {
        match c {
            '\\' => apart.extend(std::iter::once(c).chain(chars.next())),
            _ if depth > 0 && is_mark(previous) && is_mark(c) && c != previous && chars.peek() != Some(&c) => {
                apart += &format!("\\x{:02x}", c as u32);
            }
            _ => apart.push(c),
        }
        depth = (depth + usize::from(c == '[')).saturating_sub(usize::from(c == ']'));
        previous = c;
    }
    apart
}
