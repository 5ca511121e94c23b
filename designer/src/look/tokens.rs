//! Every colour and standard size of the window. Those of the form itself come from the project's theme.

use egui::Color32;
use jbml_assets::color::Rgb;

/// Height of buttons and fields.
pub const CONTROL: f32 = 28.0;
/// Height of a row in a list.
pub const ROW: f32 = 24.0;
/// Height of a strip of tabs.
pub const BAR: f32 = 32.0;
/// From a panel's edge to its content.
pub const PAD: f32 = 12.0;
/// Between neighbouring widgets.
pub const GAP: f32 = 6.0;
pub const RADIUS: f32 = 6.0;

pub struct Tokens {
    pub panel: Color32,
    /// Behind the form.
    pub stage: Color32,
    /// Fields, cards and menus.
    pub surface: Color32,
    /// The chosen segment of a switch.
    pub raised: Color32,
    pub hover: Color32,
    pub line: Color32,
    pub outline: Color32,
    pub text: Color32,
    pub muted: Color32,
    pub faint: Color32,
    pub accent: Color32,
    pub accent_hover: Color32,
    pub on_accent: Color32,
    pub accent_soft: Color32,
    pub accent_text: Color32,
    /// Smart guides and distances.
    pub guide: Color32,
    pub error: Color32,
    pub warning: Color32,
    pub success: Color32,
    pub shadow: Color32,
    pub backdrop: Color32,
    pub code_attribute: Color32,
}

pub const fn color(Rgb([r, g, b]): Rgb) -> Color32 {
    Color32::from_rgb(r, g, b)
}

const fn hex(value: u32) -> Color32 {
    color(Rgb::hex(value))
}

pub(super) static LIGHT: Tokens = Tokens {
    panel: hex(0xf8f9fb),
    stage: hex(0xe9ebef),
    surface: hex(0xffffff),
    raised: hex(0xffffff),
    hover: hex(0xebedf2),
    line: hex(0xe1e4ea),
    outline: hex(0xd5d9e1),
    text: hex(0x1c2130),
    muted: hex(0x5d6579),
    faint: hex(0x868ea1),
    accent: hex(0x2f5fe8),
    accent_hover: hex(0x2550cf),
    on_accent: hex(0xffffff),
    accent_soft: hex(0xe0e8fd),
    accent_text: hex(0x214cce),
    guide: hex(0xe82f72),
    error: hex(0xc8283b),
    warning: hex(0xa86800),
    success: hex(0x187a44),
    shadow: Color32::from_black_alpha(28),
    backdrop: Color32::from_black_alpha(80),
    code_attribute: hex(0x8640b8),
};

pub(super) static DARK: Tokens = Tokens {
    panel: hex(0x1b1e25),
    stage: hex(0x111318),
    surface: hex(0x23272f),
    raised: hex(0x3b414f),
    hover: hex(0x2c313c),
    line: hex(0x2d323c),
    outline: hex(0x3b414f),
    text: hex(0xe9ebf0),
    muted: hex(0xa3aab9),
    faint: hex(0x7a8294),
    accent: hex(0x3f6df0),
    accent_hover: hex(0x557ff5),
    on_accent: hex(0xffffff),
    accent_soft: hex(0x26365f),
    accent_text: hex(0x97b3ff),
    guide: hex(0xe82f72),
    error: hex(0xff8f98),
    warning: hex(0xf0b849),
    success: hex(0x62d190),
    shadow: Color32::from_black_alpha(110),
    backdrop: Color32::from_black_alpha(140),
    code_attribute: hex(0xd0a2f5),
};

pub fn tokens(ctx: &egui::Context) -> &'static Tokens {
    if ctx.theme() == egui::Theme::Dark { &DARK } else { &LIGHT }
}
