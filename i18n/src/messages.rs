//! The product's own messages: everything that the window and the command line say.

use std::sync::LazyLock;

pub use fluent_bundle::FluentArgs;
use fluent_bundle::{FluentResource, concurrent::FluentBundle};

const ENGLISH: &[&str] = &[
    include_str!("../locales/en/catalog.ftl"),
    include_str!("../locales/en/cli.ftl"),
    include_str!("../locales/en/compiler.ftl"),
    include_str!("../locales/en/designer.ftl"),
    include_str!("../locales/en/form.ftl"),
    include_str!("../locales/en/logic.ftl"),
    include_str!("../locales/en/model.ftl"),
];

static MESSAGES: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().unwrap_or_default()]);
    // Isolation marks would show as boxes in terminals and in egui.
    bundle.set_use_isolating(false);
    for source in ENGLISH {
        let resource = FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(partial, _)| partial);
        bundle.add_resource_overriding(resource);
    }
    bundle
});

/// Formats a message: `t!("saved", path = name)`.
#[doc(hidden)]
#[macro_export]
macro_rules! t {
    ($key:expr) => {
        $crate::messages::format($key, None)
    };
    ($key:expr, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::messages::format($key, Some(&{
            let mut args = $crate::messages::FluentArgs::new();
            $(args.set(stringify!($name), $value);)+
            args
        }))
    };
}

/// The message for `key`. A missing key or argument fails a debug build, and shows the key in a release.
pub fn format(key: &str, args: Option<&FluentArgs>) -> String {
    let found = find(key, args);
    debug_assert!(found.is_some(), "no message `{key}`");
    found.unwrap_or_else(|| key.to_owned())
}

/// The message for `key`, where having none is normal.
pub fn find(key: &str, args: Option<&FluentArgs>) -> Option<String> {
    let pattern = MESSAGES.get_message(key)?.value()?;
    let mut errors = Vec::new();
    let text = MESSAGES.format_pattern(pattern, args, &mut errors);
    debug_assert!(errors.is_empty(), "message `{key}`: {errors:?}");
    Some(text.into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_parses_and_no_key_is_defined_twice() {
        let mut bundle = FluentBundle::new_concurrent(vec![]);
        for source in ENGLISH {
            let resource = FluentResource::try_new((*source).to_owned()).map_err(|(_, errors)| errors).unwrap();
            bundle.add_resource(resource).unwrap();
        }
    }
}
