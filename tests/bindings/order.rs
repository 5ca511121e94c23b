// Written by `jbml generate` from the form “order”. Change the form, not this file.

/// The valid answers of the form “order”, as `jbml validate` prints them under `values`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Order {
    pub token: Option<String>,
    pub clash: Option<serde_json::Value>,
    /// \*\/ oops(); /\* \@deprecated — One two three
    pub r#type: String,
    /// \`\`\`
    #[serde(rename = "self")]
    pub self_: Option<String>,
    pub r#gen: Option<String>,
    #[serde(rename = "firstName")]
    pub first_name: Option<String>,
    #[serde(rename = "first-name")]
    pub first_name_2: Option<String>,
    #[serde(rename = "first_name_2")]
    pub first_name_2_2: Option<String>,
    #[serde(rename = "2nd \"line\" \\ {x}")]
    pub field_2nd_line_x: Option<String>,
    #[serde(rename = "?")]
    pub field: Option<String>,
    pub café: Option<String>,
    #[serde(rename = "cafe\u{301}")]
    pub café_2: Option<String>,
    pub 名前: Option<String>,
    pub to: OrderTo,
    pub size: OrderSize,
    #[serde(default, with = "list_or_null")]
    pub extras: Vec<OrderExtras>,
    pub town: Option<String>,
    #[serde(default, with = "checkbox_1")]
    pub gift: bool,
    #[serde(default, with = "checkbox_2")]
    pub news: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bow: Option<OrderBow>,
    #[serde(default, with = "checkbox_1", skip_serializing_if = "std::ops::Not::not")]
    pub tag: bool,
    #[serde(default, with = "list_or_null")]
    pub days: Vec<OrderDays>,
    pub phone: Option<OneOrMany<String>>,
    #[serde(default, with = "list_or_null")]
    pub photos: Vec<String>,
    pub billing: Address,
    pub shipping: Address,
    /// Lines
    pub lines: Vec<OrderLinesRow>,
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct OrderTo {
    pub zip: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum OrderSize {
    #[serde(rename = "Self")]
    Self2,
    #[serde(rename = "x-l")]
    XL,
    #[serde(rename = "X L")]
    XL2,
    #[serde(rename = "1")]
    One,
    #[serde(rename = "2")]
    Value2,
    #[serde(rename = "+")]
    Value,
    #[serde(rename = "-")]
    Value3,
    #[serde(rename = "\"\\${x}")]
    X,
    #[serde(rename = "größer")]
    Größer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum OrderExtras {
    #[serde(rename = "wrap")]
    Wrap,
    #[serde(rename = "card")]
    Card,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum OrderBow {
    Y,
    N,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum OrderDays {
    #[serde(rename = "mon")]
    Mon,
    #[serde(rename = "tue")]
    Tue,
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Address {
    /// Street
    pub street: Option<String>,
    /// Country
    pub country: Option<AddressCountry>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum AddressCountry {
    /// France
    #[serde(rename = "FR")]
    Fr,
    /// Japan
    #[serde(rename = "JP")]
    Jp,
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct OrderLinesRow {
    pub qty: Number,
    pub price: Option<Number>,
    pub amount: Option<Number>,
    pub r#match: Option<OrderLinesRowMatch>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum OrderLinesRowMatch {
    None,
    Some,
}

/// A number such as `12.50`, kept as text so that no digit is lost.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(transparent)]
pub struct Number(pub String);

#[allow(dead_code)]
impl Number {
    pub fn parse<T: std::str::FromStr>(&self) -> Result<T, T::Err> {
        self.0.parse()
    }
}

/// The answers of controls that share a name.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(untagged)]
pub enum OneOrMany<T> {
    One(T),
    Many(Vec<T>),
}

mod list_or_null {
    pub fn serialize<T: serde::Serialize, S: serde::Serializer>(items: &[T], to: S) -> Result<S::Ok, S::Error> {
        if items.is_empty() { to.serialize_none() } else { to.serialize_some(items) }
    }

    pub fn deserialize<'a, T: serde::Deserialize<'a>, D: serde::Deserializer<'a>>(from: D) -> Result<Vec<T>, D::Error> {
        <Option<Vec<T>> as serde::Deserialize>::deserialize(from).map(Option::unwrap_or_default)
    }
}

mod checkbox_1 {
    const TICKED: &str = "true";
    const UNTICKED: Option<&str> = None;

    pub fn serialize<S: serde::Serializer>(is_ticked: &bool, to: S) -> Result<S::Ok, S::Error> {
        serde::Serialize::serialize(&if *is_ticked { Some(TICKED) } else { UNTICKED }, to)
    }

    pub fn deserialize<'a, D: serde::Deserializer<'a>>(from: D) -> Result<bool, D::Error> {
        match <Option<String> as serde::Deserialize>::deserialize(from)?.as_deref() {
            Some(TICKED) => Ok(true),
            Some(other) if Some(other) != UNTICKED => Err(serde::de::Error::unknown_variant(other, &[TICKED])),
            _ => Ok(false),
        }
    }
}

mod checkbox_2 {
    const TICKED: &str = "Y";
    const UNTICKED: Option<&str> = Some("N");

    pub fn serialize<S: serde::Serializer>(is_ticked: &bool, to: S) -> Result<S::Ok, S::Error> {
        serde::Serialize::serialize(&if *is_ticked { Some(TICKED) } else { UNTICKED }, to)
    }

    pub fn deserialize<'a, D: serde::Deserializer<'a>>(from: D) -> Result<bool, D::Error> {
        match <Option<String> as serde::Deserialize>::deserialize(from)?.as_deref() {
            Some(TICKED) => Ok(true),
            Some(other) if Some(other) != UNTICKED => Err(serde::de::Error::unknown_variant(other, &[TICKED])),
            _ => Ok(false),
        }
    }
}
