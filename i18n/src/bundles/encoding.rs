//! Finds a bundle's encoding, and writes text back in the same one.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Encoding {
    codec: &'static encoding_rs::Encoding,
    bom: bool,
}

/// A byte-order mark decides; otherwise UTF-8 if it is valid, else the single-byte encoding, as in Java 9.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    Encoding::read(bytes).1
}

impl Encoding {
    pub const UTF_8: Self = Self { codec: UTF_8, bom: false };

    pub fn read(bytes: &[u8]) -> (Self, Cow<'_, str>) {
        let (codec, mark) = encoding_rs::Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
            [1..=255, 0, ..] => (UTF_16LE, 0),
            [0, 1..=255, ..] => (UTF_16BE, 0),
            _ if str::from_utf8(bytes).is_ok() => (UTF_8, 0),
            _ => (WINDOWS_1252, 0),
        });
        (Self { codec, bom: mark > 0 }, codec.decode_without_bom_handling(&bytes[mark..]).0)
    }

    pub fn is_unicode(self) -> bool {
        self.codec != WINDOWS_1252
    }

    /// Whether plain ASCII in this encoding could as well be meant as ISO-8859-1.
    pub fn is_unmarked(self) -> bool {
        self == Self::UTF_8
    }

    pub fn write(self, text: &str) -> Vec<u8> {
        let text = format!("{}{text}", if self.bom { "\u{feff}" } else { "" });
        match self.codec {
            codec if codec == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            codec if codec == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            codec => codec.encode(&text).0.into_owned(),
        }
    }
}
