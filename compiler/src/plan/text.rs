//! Text with its bundle entries looked up, and gaps where the form's parameters will go.

use std::borrow::Cow;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    literal: String,
    /// Each gap's offset in `literal`, and its parameter, counted from 1.
    gaps: Vec<(usize, usize)>,
}

impl From<&str> for Text {
    fn from(literal: &str) -> Self {
        Self { literal: literal.to_owned(), gaps: Vec::new() }
    }
}

impl Text {
    pub fn is_empty(&self) -> bool {
        self.literal.is_empty() && self.gaps.is_empty()
    }

    /// The text when no arguments are given.
    pub fn as_str(&self) -> &str {
        &self.literal
    }

    /// The number of each parameter used.
    pub fn parameters(&self) -> impl Iterator<Item = usize> {
        self.gaps.iter().map(|&(_, number)| number)
    }

    pub fn has_parameters(&self) -> bool {
        !self.gaps.is_empty()
    }

    /// Each run of literal text, with the number of the parameter that follows it.
    pub fn runs(&self) -> impl Iterator<Item = (&str, Option<usize>)> {
        let ends = self.gaps.iter().map(|&(at, number)| (at, Some(number))).chain([(self.literal.len(), None)]);
        ends.scan(0, |start, (end, number)| Some((&self.literal[std::mem::replace(start, end)..end], number)))
    }

    /// The text with each parameter replaced by what `argument` gives for its number.
    pub fn fill_with<S: AsRef<str>>(&self, argument: impl Fn(usize) -> S) -> Cow<'_, str> {
        if self.gaps.is_empty() {
            return Cow::Borrowed(&self.literal);
        }
        let mut text = String::new();
        for (run, number) in self.runs() {
            text.push_str(run);
            text.push_str(number.map(&argument).as_ref().map_or("", AsRef::as_ref));
        }
        Cow::Owned(text)
    }

    /// A missing argument is empty.
    pub fn fill(&self, arguments: &[String]) -> Cow<'_, str> {
        self.fill_with(|number| arguments.get(number - 1).map_or("", String::as_str))
    }

    /// The text as the canvas shows it, and as it is measured: `{1}` stands for the first parameter.
    pub fn sketch(&self) -> Cow<'_, str> {
        self.fill_with(|number| format!("{{{number}}}"))
    }

    pub(super) fn push(&mut self, literal: &str) {
        self.literal.push_str(literal);
    }

    pub(super) fn push_parameter(&mut self, number: usize) {
        self.gaps.push((self.literal.len(), number));
    }

    pub(super) fn append(&mut self, other: &Self) {
        self.gaps.extend(other.gaps.iter().map(|&(at, number)| (self.literal.len() + at, number)));
        self.push(&other.literal);
    }
}
