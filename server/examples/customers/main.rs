//! A list of customers and a form to edit one, driven from code. The customers are made up, and kept in memory.
//!
//! `cargo run -p jbml-server --example customers -- [CONFIG [PORT]]`, where CONFIG is `ohtml-config.xml` or
//! `ohtml-config-signals.xml`.

use std::path::Path;
use std::sync::{Arc, Mutex};

use axum::response::Redirect;
use axum::routing::get;
use axum::{BoxError, Router};
use jbml_server::{Actions, Call, FormType, Screens};

const FIELDS: [&str; 7] = ["given", "family", "born", "email", "postcode", "suburb", "state"];
const CUSTOMERS: [[&str; 7]; 3] = [
    ["Imogen", "Thackeray", "1984-03-09", "imogen@example.com", "7250", "Launceston", "TAS"],
    ["Tomás", "O'Rourke", "1971-11-23", "tomas@example.com", "3220", "Geelong", "VIC"],
    ["Mei", "Halloran", "1996-07-02", "mei@example.com", "4870", "Cairns", "QLD"],
];
const POSTCODES: [[&str; 3]; 4] =
    [["3220", "Geelong", "VIC"], ["3550", "Bendigo", "VIC"], ["4870", "Cairns", "QLD"], ["7250", "Launceston", "TAS"]];

/// A customer's number is its place here.
type Book = Arc<Mutex<Vec<Vec<String>>>>;
type Done = Result<(), BoxError>;

fn fill(call: &mut Call, customers: &[Vec<String>]) -> Done {
    call.screen().reset("customers")?;
    for (number, own) in customers.iter().enumerate() {
        let cells = [("number", &*number.to_string()), ("given", &own[0]), ("family", &own[1]), ("born", &own[2])];
        call.screen().append_row("customers", &cells)?;
    }
    Ok(())
}

fn load(call: &mut Call, customers: &[Vec<String>]) -> Done {
    let number: usize = call.argument(0)?;
    let customer = customers.get(number).ok_or("There is no such customer.")?;
    call.screen().set_value("number", &number.to_string())?;
    for (field, value) in FIELDS.iter().zip(customer) {
        call.screen().set_value(field, value)?;
    }
    Ok(())
}

fn look_up(call: &mut Call) -> Done {
    let postcode: String = call.argument(0)?;
    if let Some([_, suburb, state]) = POSTCODES.iter().find(|[own, ..]| *own == postcode) {
        call.screen().set_value("suburb", suburb)?;
        call.screen().set_value("state", state)?;
    }
    Ok(())
}

fn save(call: &mut Call, customers: &mut [Vec<String>]) -> Done {
    let screen = call.screen();
    let number: usize = screen.value("number")?.parse()?;
    let new = FIELDS.iter().map(|field| screen.value(field)).collect::<Result<Vec<_>, _>>()?;
    if customers.iter().enumerate().any(|(other, own)| other != number && !new[3].is_empty() && own[3] == new[3]) {
        return Err("Another customer has this email address.".into());
    }
    customers.get_mut(number).ok_or("There is no such customer.")?.clone_from(&new);
    Ok(screen.set_text("saved", &format!("{} {} was saved.", new[0], new[1]))?)
}

/// A method that is also given the customers.
fn with(book: &Book, run: fn(&mut Call, &mut [Vec<String>]) -> Done) -> impl Fn(&mut Call) -> Done + use<> {
    let book = book.clone();
    move |call| run(call, &mut book.lock().map_err(|_| "The customers cannot be read.")?)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Done {
    let mut arguments = std::env::args().skip(1);
    let config = arguments.next().unwrap_or("ohtml-config.xml".into());
    let port: u16 = arguments.next().map_or(Ok(3000), |port| port.parse())?;
    let book: Book = Arc::new(Mutex::new(CUSTOMERS.iter().map(|own| own.map(String::from).to_vec()).collect()));

    let list = FormType::new("CustomerList", "customerlist")
        .method("fill", with(&book, |call, customers| fill(call, customers)))
        .signal("customerPicked")
        .method("announce", |call| Ok(call.emit("customerPicked", &[&call.argument::<String>(0)?])?));
    let details = FormType::new("CustomerDetails", "customer")
        .method("load", with(&book, |call, customers| load(call, customers)))
        .method("save", with(&book, save))
        .method("lookUp", look_up)
        .method("clearMessages", |call| {
            Ok(["saved", "problem"].iter().try_for_each(|message| call.screen().set_text(message, ""))?)
        })
        .on_error(|call, error| {
            call.set_result("failure");
            Ok(call.screen().set_text("problem", &error.to_string())?)
        });

    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/customers");
    let actions = Actions::new(Screens::open(folder.join("forms"))?).form_type(list).form_type(details);
    let app = Router::new()
        .route("/", get(Redirect::to("/crm/customerlistload")))
        .route("/favicon.ico", get(axum::http::StatusCode::NO_CONTENT))
        .nest("/crm", actions.router(folder.join(config), folder.join("struts-config.xml"))?);
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port)).await?;
    println!("http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
