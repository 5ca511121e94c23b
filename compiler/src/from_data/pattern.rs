//! A JSON Schema pattern as an HTML one, which must match the whole text and is stricter about character classes.

pub fn for_html(pattern: &str) -> String {
    let (mut written, mut chars) = (String::new(), pattern.chars().peekable());
    let (mut depth, mut has_alternatives, mut ends_anchored) = (0_usize, false, false);
    // Inside a class: whether a `-` here would make a range.
    let (mut class, mut ends_range) = (None, false);
    while let Some(c) = chars.next() {
        ends_anchored = c == '$' && class.is_none();
        match (c, class) {
            ('\\', _) => {
                let escaped = chars.next().unwrap_or('\\');
                let is_needless = "_'\" ".contains(escaped) || class.is_none() && "-&!#%,:;<=>@`~".contains(escaped);
                written.extend((!is_needless).then_some('\\').into_iter().chain([escaped]));
                if "pPu".contains(escaped) && chars.peek() == Some(&'{') {
                    written.extend(chars.by_ref().take_while(|&c| c != '}').chain(['}']));
                }
                class = class.map(|_| !std::mem::take(&mut ends_range) && !"dDwWsSpP".contains(escaped));
            }
            ('[', None) => {
                written.extend(['['].into_iter().chain(chars.next_if_eq(&'^')));
                class = Some(false);
            }
            (']', Some(_)) => {
                written.push(c);
                class = None;
            }
            ('-', Some(true)) if chars.peek() != Some(&']') && !starts_a_set(chars.clone()) => {
                written.push(c);
                (class, ends_range) = (Some(false), true);
            }
            (_, Some(_)) => {
                let is_special = "()[{}/|-".contains(c) || c.is_ascii_punctuation() && c != '_' && written.ends_with(c);
                written.extend(is_special.then_some('\\').into_iter().chain([c]));
                class = Some(!std::mem::take(&mut ends_range));
            }
            (_, None) => {
                depth = (depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
                has_alternatives |= c == '|' && depth == 0;
                written.push(c);
            }
        }
    }
    if has_alternatives {
        return format!(".*(?:{written}).*");
    }
    let start = written.strip_prefix('^').map_or_else(|| format!(".*{written}"), String::from);
    if ends_anchored { start[..start.len() - 1].to_owned() } else { start + ".*" }
}

fn starts_a_set(mut rest: impl Iterator<Item = char>) -> bool {
    rest.next() == Some('\\') && rest.next().is_some_and(|c| "dDwWsSpP".contains(c))
}
