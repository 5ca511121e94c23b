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

/// Where bytes that would be read as Western European stop being UTF-8, if they do not look Western European either.
/// Those languages have an accent here and there; other scripts, and UTF-8 with a stray byte, have them in runs.
pub fn doubtful(bytes: &[u8]) -> Option<usize> {
    /// Quotes, dashes, the ellipsis and the no-break space do stand beside accents.
    const PUNCTUATION: &[u8] = b"\x84\x85\x91\x92\x93\x94\x96\x97\xa0\xa1\xab\xbb\xbf";
    let offset = str::from_utf8(bytes).err().filter(|_| Encoding::evident(bytes).is_none())?.valid_up_to();
    let has_utf8 = bytes.windows(2).any(|pair| matches!(pair, [0xc2 | 0xc3, 0x80..=0xbf]));
    let is_foreign = |run: &[u8]| {
        run.iter().all(|byte| !byte.is_ascii()) && run.iter().filter(|byte| PUNCTUATION.contains(byte)).count() < 2
    };
    (has_utf8 || bytes.windows(4).any(is_foreign)).then_some(offset)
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

    /// Whether the text, once written, would be found to be in this encoding and to be the same.
    pub fn reads_back(self, text: &str) -> bool {
        decode(&self.write(text)) == text
    }

    /// The first of this, the other, and UTF-8 with a mark, in which the text reads back.
    pub fn or_else(self, other: Self, text: &str) -> Self {
        [self, other].into_iter().find(|own| own.reads_back(text)).unwrap_or(Self { bom: true, ..Self::UTF_8 })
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
