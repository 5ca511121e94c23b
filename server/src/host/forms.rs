//! What visitors meet: a form, the form again with its errors, and the thanks.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, HeaderName, StatusCode, Uri, header};
use axum::response::{IntoResponse, Redirect, Response};
use jbml_compiler::emit::{PageOptions, filled_page, message_page};
use jbml_compiler::plan::{ButtonAction, Detail, Plan};
use jbml_compiler::state::{FieldError, FormState, Received, Slot};
use serde_json::{Value as Json, json};
use sha2::{Digest, Sha256};

use super::routes::{Manner, header_text, json};
use super::site::Site;
use super::{Host, segment};
use crate::guard::{self, hex, random_token};
use crate::posted::{self, Entries, Posted, PostedFile};
use crate::store::NewSubmission;

/// The field that tells one showing of a form from another, as the `Idempotency-Key` header does for programs.
const ONCE: &str = "_once";
/// The field that tells which names a page posts its answers under.
const NAMES: &str = "_names";
const SENT: &str = "sent";
const MAX_FILE_NAME_BYTES: usize = 200;
/// Each row of a page repeats the options of its columns.
const MAX_ITEMS_SENT_BACK: usize = 5_000_000;

/// Addresses are relative, so that a proxy may put the server under any path.
fn page_options(site: &Site, plan: &Plan) -> PageOptions {
    PageOptions {
        assets: format!("../site/{}/", site.digest),
        action: Some(String::new()),
        hidden_fields: vec![(ONCE.into(), random_token()), (NAMES.into(), names_digest(plan))],
        nonce: random_token(),
        shows_everything: true,
        ..PageOptions::default()
    }
}

fn names_digest(plan: &Plan) -> String {
    let names: BTreeSet<_> = plan.placed().filter_map(|(control, _)| Some(&*control.field.as_ref()?.name)).collect();
    hex(&Sha256::digest(Vec::from_iter(names).join("\n"))[..8])
}

pub async fn show(State(host): State<Arc<Host>>, Path(page): Path<String>, uri: Uri, headers: HeaderMap) -> Response {
    let draw = move |host: &Host, manner: &Manner| {
        let site = host.site()?;
        let Some(plan) = site.plan(&page, &manner.languages) else { return Ok(manner.not_found()) };
        let options = page_options(&site, plan);
        let html = if uri.query() == Some(SENT) {
            let [heading, text, again] = ["form-thanks", "form-stored", "form-again"].map(|key| plan.message(key));
            message_page(&site.project, plan, [&heading, &text], Some([&segment(&page), &again]), &options)
        } else {
            filled_page(&site.project, &FormState::new(plan.clone(), &[]), &[], &options)
        };
        Ok(([(header::VARY, "Accept-Language")], guard::page(StatusCode::OK, html, &options.nonce)).into_response())
    };
    Manner::of(&headers).work(host, draw).await
}

pub async fn receive(
    State(host): State<Arc<Host>>,
    Path(page): Path<String>,
    headers: HeaderMap,
    body: Body,
) -> Response {
    let posted = posted::read(&headers, body).await;
    let key = header_text(&headers, HeaderName::from_static("idempotency-key")).to_owned();
    let take = move |host: &Host, manner: &Manner| {
        let site = host.site()?;
        let Some(plan) = site.plan(&page, &manner.languages) else { return Ok(manner.not_found()) };
        let post = Post { host, site: &site, plan, manner };
        match posted {
            Ok(posted) => post.take(posted, &key),
            Err(refusal) => Ok(post.refuse(refusal.status(), refusal.message())),
        }
    };
    Manner::of(&headers).work(host, take).await
}

struct Post<'a> {
    host: &'a Host,
    site: &'a Site,
    plan: &'a Arc<Plan>,
    manner: &'a Manner,
}

impl Post<'_> {
    fn take(&self, posted: Posted, key: &str) -> Result<Response, String> {
        let mut state = FormState::new(self.plan.clone(), &[]);
        let entries = match posted {
            Posted::Json(text) => match state.receive_json(&text) {
                Ok(()) => Entries::default(),
                Err(cause) => return Ok(self.refuse(StatusCode::BAD_REQUEST, cause)),
            },
            Posted::Form(mut entries) => {
                name_files_apart(&mut entries);
                state.receive_entries(entries.values.iter().cloned());
                entries
            }
        };
        let (mut errors, mut files, mut to_choose_again) = (state.errors(), Vec::<&PostedFile>::new(), Vec::new());
        for (slot, field, upload) in state.uploads() {
            let error = |code, key| FieldError { slot, field, code, message: self.plan.message(key) };
            match entries.files.iter().find(|file| file.name == upload.name) {
                Some(file) if files.iter().any(|kept| kept.name == file.name) => {}
                Some(file) => {
                    files.push(file);
                    to_choose_again.push(error("required", "form-file-again"));
                }
                // A name alone is no file.
                None => errors.push(error("type", "form-type")),
            }
        }
        let mut answers = state.answers_without_passwords();
        // A page from before a field was renamed would be thanked for an answer that nothing took.
        let is_outdated = entries.text(NAMES).is_some_and(|names| names != names_digest(self.plan));
        if is_outdated || !errors.is_empty() {
            let notice = if is_outdated { "form-changed" } else { "form-not-sent" };
            return Ok(self.send_back(&state, notice, answers, errors, to_choose_again));
        }
        self.add_pressed_button(&state, &entries, &mut answers);
        let (form, text) = (&*self.plan.name, answers.to_string());
        let key = Some(entries.text(ONCE).unwrap_or(key)).filter(|key| !key.is_empty());
        let fingerprint = key.map(|key| fingerprint([form, key, &text], &files));
        let (id, received) = self.host.store.add(&NewSubmission {
            form,
            language: &self.plan.locale,
            site: &self.site.digest,
            fingerprint: fingerprint.as_deref(),
            answers: &text,
            files: &files,
        })?;
        Ok(if self.manner.wants_json {
            json(StatusCode::CREATED, json!({ "id": id, "received": received, "values": answers }))
        } else {
            Redirect::to(&format!("?{SENT}")).into_response()
        })
    }

    /// A page cannot put files back into its inputs, so it asks for them.
    fn send_back(
        &self,
        state: &FormState,
        notice: &str,
        answers: Json,
        mut errors: Vec<FieldError>,
        files: Vec<FieldError>,
    ) -> Response {
        let is_too_large = errors.iter().any(|error| error.code == "maxRows");
        let status = if is_too_large { StatusCode::PAYLOAD_TOO_LARGE } else { StatusCode::UNPROCESSABLE_ENTITY };
        if self.manner.wants_json {
            let errors: Json = errors.iter().map(FieldError::to_json).collect();
            return json(status, json!({ "valid": false, "values": answers, "errors": errors }));
        }
        if state.items_in_rows() > MAX_ITEMS_SENT_BACK {
            return self.refuse(StatusCode::PAYLOAD_TOO_LARGE, String::new());
        }
        errors.extend(files);
        let options = PageOptions { notice: self.plan.message(notice), ..page_options(self.site, self.plan) };
        guard::page(status, filled_page(&self.site.project, state, &errors, &options), &options.nonce)
    }

    fn refuse(&self, status: StatusCode, cause: String) -> Response {
        if self.manner.wants_json {
            return self.manner.refuse(status, || cause);
        }
        let text = if status == StatusCode::PAYLOAD_TOO_LARGE { self.plan.message("form-too-large") } else { cause };
        let (heading, options) = (self.plan.message("form-not-stored"), page_options(self.site, self.plan));
        let html = message_page(&self.site.project, self.plan, [&heading, &text], None, &options);
        guard::page(status, html, &options.nonce)
    }

    /// Which of several named buttons sent the form is an answer too.
    fn add_pressed_button(&self, state: &FormState, entries: &Entries, answers: &mut Json) {
        for (control, _) in self.plan.placed() {
            let Detail::Button { action: ButtonAction::Submit, name, value, .. } = &control.detail else { continue };
            let slot = Slot::of(&control.key);
            let is_offered = !name.is_empty() && state.is_visible(&slot) && state.is_enabled(&slot);
            if is_offered && !value.is_empty() && entries.text(name) == Some(value.as_str()) && answers[name].is_null()
            {
                answers[name] = value.as_str().into();
            }
        }
    }
}

/// The answers count too: a visitor who goes back and changes one has sent something new.
fn fingerprint(texts: [&str; 3], files: &[&PostedFile]) -> String {
    let mut digest = Sha256::new();
    for part in texts.iter().map(|text| text.as_bytes()).chain(files.iter().map(|file| &*file.bytes)) {
        digest.update((part.len() as u64).to_le_bytes());
        digest.update(part);
    }
    hex(&digest.finalize())
}

/// An answer names its file, and phones call every photo `image.jpg`. The second becomes `image (2).jpg`.
fn name_files_apart(entries: &mut Entries) {
    let uploads = entries.values.iter_mut().filter_map(|(_, value)| match value {
        Received::File(upload) => Some(upload),
        _ => None,
    });
    let mut taken = HashSet::new();
    for (upload, file) in uploads.zip(&mut entries.files) {
        let name = &file.name[file.name.ceil_char_boundary(file.name.len().saturating_sub(MAX_FILE_NAME_BYTES))..];
        let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
        let numbered = (2..).map(|number| format!("{stem} ({number}){extension}"));
        let free = [name.to_owned()].into_iter().chain(numbered).find(|name| taken.insert(name.to_lowercase()));
        file.name = free.unwrap_or_default();
        upload.name.clone_from(&file.name);
    }
}
