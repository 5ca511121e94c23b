//! The designer's typeface and icons.

pub use lucide_icons::Icon;

/// Inter, as a variable font.
pub const TEXT: &[u8] = ttf_inter::REGULAR;
/// Lucide. It needs a font family of its own, because Inter uses the same private code points.
pub const ICONS: &[u8] = lucide_icons::LUCIDE_FONT_BYTES;
