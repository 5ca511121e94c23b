//! Finds the encoding of a text file that does not declare one, and writes text back in the same.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Encoding {
    pub codec: &'static encoding_rs::Encoding,
    pub bom: bool,
}

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    Encoding::of(bytes).read(bytes).0
}

impl Encoding {
    pub const UTF_8: Self = Self { codec: UTF_8, bom: false };
    pub const WESTERN: Self = Self { codec: WINDOWS_1252, bom: false };

    /// What a byte-order mark says, or the zero beside the first letter of UTF-16.
    pub fn evident(bytes: &[u8]) -> Option<Self> {
        match (encoding_rs::Encoding::for_bom(bytes), bytes) {
            (Some((codec, _)), _) => Some(Self { codec, bom: true }),
            (None, [1..=255, 0, ..]) => Some(Self { codec: UTF_16LE, bom: false }),
            (None, [0, 1..=255, ..]) => Some(Self { codec: UTF_16BE, bom: false }),
            (None, _) => None,
        }
    }

    /// The evident one; otherwise UTF-8 if it is valid, else the single-byte encoding, as in Java 9.
    pub fn of(bytes: &[u8]) -> Self {
        Self::evident(bytes).unwrap_or_else(|| if str::from_utf8(bytes).is_ok() { Self::UTF_8 } else { Self::WESTERN })
    }

    /// The text without its mark, and whether any bytes had to be replaced.
    pub fn read(self, bytes: &[u8]) -> (Cow<'_, str>, bool) {
        match self.bom {
            true => self.codec.decode_with_bom_removal(bytes),
            false => self.codec.decode_without_bom_handling(bytes),
        }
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
