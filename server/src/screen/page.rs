//! A screen as a page.

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use jbml_compiler::emit::{PageOptions, filled_page, message_page};
use jbml_compiler::state::FieldError;

use super::Screen;
use super::library::FILES;
use super::withhold::WITHHELD;
use crate::guard;

const DEAD_LINK: &str = ".jb .jb-link:not([href]){color:var(--jb-muted);text-decoration:none}";

/// The page loads its styles and scripts from [`Screens::files`](crate::Screens::files).
impl IntoResponse for Screen {
    fn into_response(self) -> Response {
        self.page(StatusCode::OK, &[])
    }
}

fn options() -> PageOptions {
    PageOptions { assets: format!("{FILES}/"), nonce: guard::random_token(), ..PageOptions::default() }
}

impl Screen {
    pub(crate) fn page(mut self, status: StatusCode, errors: &[FieldError]) -> Response {
        self.refresh();
        let regions = self
            .regions
            .iter()
            .map(|(key, (text, is_html))| (key.clone(), if *is_html { text.clone() } else { escaped(text) }));
        let options = PageOptions { regions: regions.collect(), ..options() };
        let html = filled_page(&self.site.project, &self.state.replanned(self.shown_plan()), errors, &options);
        let html =
            html.replacen("</style>", &format!(".jb .{WITHHELD}{{display:none!important}}{DEAD_LINK}</style>"), 1);
        guard::page(status, html, &options.nonce)
    }

    /// A page in this screen's theme and language that says one thing, by the keys of its heading and text.
    pub(crate) fn notice(&self, status: StatusCode, keys: [&str; 2]) -> Response {
        let own = jbml_i18n::messages::language();
        jbml_i18n::messages::set_language(&self.plan.locale);
        let [heading, text] = keys.map(|key| jbml_i18n::t!(key));
        jbml_i18n::messages::set_language(own);
        let options = options();
        guard::page(
            status,
            message_page(&self.site.project, &self.plan, [&heading, &text], None, &options),
            &options.nonce,
        )
    }
}

/// Control characters go too, since the page's writer marks its gaps with them.
fn escaped(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() && !c.is_whitespace(), "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
