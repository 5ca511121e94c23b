use proptest::prelude::*;
use proptest::sample::select;

use super::*;

fn matches(source: &str, value: &str) -> bool {
    Pattern::new(source).unwrap().matches(value)
}

#[test]
fn a_pattern_must_match_the_whole_value_as_in_javascript() {
    for (source, good, bad) in [
        (r"a|ab", "ab", "abc"),
        (r"\d{5}(-\d{4})?", "12345-6789", "12345-678"),
        (r"(?=.*\d)(?!.*\s).{4,}", "abç1", "ab 1"),
        (r"(?<twice>\w+)-\k<twice>", "ab-ab", "ab-a"),
        (r".*(?<=(a)b)\1", "aba", "abb"),
        (r"(?:(a)|b)+\1", "ab", "aba"),
        (r"[\p{L}--[a-z]]+", "ÉÇ", "Éc"),
        (r"[\q{ab|abc}x]c", "abc", "ac"),
        (r"(?i:é[a-c](.)\1)d", "ÉBxXd", "ébxxD"),
        (r"\uD83D\uDE00{2}\u{1F600}\x41\cJ", "😀😀😀A\n", "😀😀A\n"),
        (r"(?s:.)(?m:^)\bx.", "\nxy", "\nx\n"),
        (r"[a-z._%+\-]+@[^.!]+", "a+%.@b", "a@b!"),
    ] {
        assert_eq!((matches(source, good), matches(source, bad)), (true, false), "{source}");
    }
    assert!(check("[a%%]").is_err());
}

#[test]
fn a_search_that_would_never_end_is_given_up_and_a_long_one_is_not() {
    let run = "a".repeat(60);
    for source in ["(a+)+b", "(a|a)*b", "(?=(a*)*b).*", r"(a*)*\1b", "(?:){99999999999}b"] {
        assert_eq!(search::matches(&Pattern::new(source).unwrap().0, &run), None, "{source}");
    }
    assert!(matches(r"(\w+\s?)*", &"some words ".repeat(20_000)));
}

#[test]
fn loops_inside_loops_cost_nothing_to_check_and_nesting_is_limited() {
    let nested = |depth| format!("{}a{}", "(?:".repeat(depth), "){5}".repeat(depth));
    assert!(check(&nested(MAX_NESTING)).is_ok() && suits_json_schema(&nested(MAX_NESTING)));
    assert!(check(&nested(MAX_NESTING + 1)).unwrap_err().contains("64 deep"));
}

fn sources() -> impl Strategy<Value = String> {
    let leaves = select(&["a", "b", "é", ".", "[ab]", "[^a]", r"\w", r"\b", "^", "$", ""][..]).prop_map(String::from);
    leaves.prop_recursive(4, 16, 3, |inner| {
        let openings = select(&["(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?i:"][..]);
        let times = select(&["*", "+", "?", "*?", "+?", "{2}", "{1,2}", "{0,2}?"][..]);
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(|all| all.concat()),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("{a}|{b}")),
            (openings, inner.clone()).prop_map(|(opening, inner)| format!("{opening}{inner})")),
            (inner, times).prop_map(|(inner, times)| format!("(?:{inner}){times}")),
        ]
    })
}

proptest! {
    #[test]
    fn the_search_agrees_with_that_of_regress(
        source in sources(),
        values in prop::collection::vec(prop::collection::vec(select(&['a', 'b', 'A', 'é'][..]), 0..4), 16),
    ) {
        let (ours, theirs) = (Pattern::new(&source).unwrap(), compile(&format!("^(?:{source})$"), "v").unwrap());
        for value in values.into_iter().map(String::from_iter) {
            prop_assert_eq!(ours.matches(&value), theirs.find(&value).is_some(), "{}", value);
        }
    }
}
