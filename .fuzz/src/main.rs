//! One program for all targets. `FUZZ_TARGET` names the one to run.

#![no_main]

#[path = "../../tests/fuzzed/targets.rs"]
mod targets;

use std::sync::LazyLock;

use axum::http::{HeaderMap, HeaderValue, header};
use jbml_server::posted::{self, Posted};
use tokio::runtime::{Builder, Runtime};

/// A request's body, whose first byte tells its type.
fn post(bytes: &[u8]) {
    static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| Builder::new_current_thread().enable_time().build().unwrap());
    let media_type = match bytes.first() {
        Some(b'-') => "multipart/form-data; boundary=b",
        Some(b'{') => "application/json",
        _ => "application/x-www-form-urlencoded",
    };
    let headers = HeaderMap::from_iter([(header::CONTENT_TYPE, HeaderValue::from_static(media_type))]);
    match RUNTIME.block_on(posted::read(&headers, bytes.to_vec().into())) {
        Ok(Posted::Json(text)) => targets::receive(&text, Vec::new()),
        Ok(Posted::Form(entries)) => targets::receive("", entries.values),
        Err(_) => {}
    }
}

static TARGET: LazyLock<targets::Target> = LazyLock::new(|| {
    let name = std::env::var("FUZZ_TARGET").unwrap_or_default();
    let mut all = targets::TARGETS.into_iter().chain([("post", post as targets::Target)]);
    all.find(|&(own, _)| own == name).expect("FUZZ_TARGET names a target").1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(bytes));
