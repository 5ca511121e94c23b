//! How a form looks. The canvas and the compiled page take every size and colour from here.

use crate::color::Rgb;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theme {
    pub accent: Rgb,
    pub font: Font,
    /// Corner radius of fields, in pixels.
    pub radius: i32,
    pub density: Density,
    pub scheme: Scheme,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    Sans,
    Serif,
    Mono,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Density {
    Compact,
    Normal,
    Roomy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    Light,
    Dark,
    /// Follows the visitor's system.
    Auto,
}

/// Sizes in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Metrics {
    pub font: i32,
    pub line: i32,
    /// Font size and line height of help and error text.
    pub small_font: i32,
    pub small_line: i32,
    /// Height of a one-line field, a button, a menu bar and a row of a data table.
    pub field: i32,
    /// From a field's outer edge to its text, sideways.
    pub field_padding: i32,
    /// Between a field and the label above it or the help below it.
    pub label_gap: i32,
    /// Between a field and the label beside it, and between a tick box and its text.
    pub side_gap: i32,
    /// Side of a checkbox or radio button.
    pub tick: i32,
    /// Least height of a checkbox's row, or of one option in a group or list.
    pub choice: i32,
    /// From the outer edge of a panel or tab page to its content corner.
    pub panel_padding: i32,
    /// From the outer edge of a table cell to its content corner.
    pub cell_padding: i32,
    /// Height of the strip of tabs.
    pub tab_bar: i32,
    /// Between controls that are stacked rather than placed.
    pub gap: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    /// Around the form on a stand-alone page.
    pub page: Rgb,
    /// The form's background, and that of its fields.
    pub surface: Rgb,
    /// Table headings, and fields that cannot be changed.
    pub subtle: Rgb,
    pub text: Rgb,
    /// Help and placeholders.
    pub muted: Rgb,
    /// The outline of fields.
    pub border: Rgb,
    /// The outline of panels and tables.
    pub line: Rgb,
    pub accent: Rgb,
    pub on_accent: Rgb,
    /// The accent, shaded until it reads as text.
    pub link: Rgb,
    pub error: Rgb,
    pub warning: Rgb,
    pub success: Rgb,
}

impl Default for Theme {
    fn default() -> Self {
        Self {
            accent: Rgb::hex(0x2f5fe8),
            font: Font::Sans,
            radius: 6,
            density: Density::Normal,
            scheme: Scheme::Light,
        }
    }
}

impl Theme {
    pub fn metrics(&self) -> Metrics {
        let (font, line, field, field_padding, choice) = match self.density {
            Density::Compact => (13, 18, 30, 8, 24),
            Density::Normal => (14, 20, 36, 10, 28),
            Density::Roomy => (16, 22, 42, 12, 32),
        };
        Metrics {
            font,
            line,
            small_font: font - 1,
            small_line: line - 2,
            field,
            field_padding,
            label_gap: 4,
            side_gap: 8,
            tick: 18,
            choice,
            panel_padding: 16,
            cell_padding: 8,
            tab_bar: field + 4,
            gap: 16,
        }
    }

    pub fn palette(&self, dark: bool) -> Palette {
        let pick = |light, night| Rgb::hex(if dark { night } else { light });
        let subtle = pick(0xf2f4f7, 0x262a33);
        Palette {
            page: pick(0xf2f4f7, 0x111318),
            surface: pick(0xffffff, 0x1b1e25),
            subtle,
            text: pick(0x1c2130, 0xe9ebf0),
            muted: pick(0x5d6579, 0xa3aab9),
            border: pick(0x868ea1, 0x6c7486),
            line: pick(0xd9dde5, 0x393f4c),
            accent: self.accent,
            on_accent: self.accent.ink(),
            link: self.accent.readable_on(subtle),
            error: pick(0xbe2335, 0xff8f98),
            warning: pick(0x8f5a00, 0xf0b849),
            success: pick(0x16733f, 0x62d190),
        }
    }
}

impl Font {
    /// Typefaces in order of preference. A page downloads none, so the visitor gets the first one installed.
    pub fn families(self) -> &'static [&'static str] {
        match self {
            Self::Sans => &["Inter", "Segoe UI", "Roboto", "Helvetica Neue", "Arial", "sans-serif"],
            Self::Serif => &["Georgia", "Times New Roman", "Liberation Serif", "serif"],
            Self::Mono => &["Menlo", "Consolas", "DejaVu Sans Mono", "monospace"],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::TEXT_CONTRAST;

    #[test]
    fn text_is_readable_with_any_accent_in_both_schemes() {
        for accent in [0x2f5fe8, 0xffff00, 0x000000, 0xffffff, 0x777777, 0x00b894] {
            for dark in [false, true] {
                let p = Theme { accent: Rgb::hex(accent), ..Theme::default() }.palette(dark);
                for ink in [p.text, p.muted, p.link, p.error, p.warning, p.success] {
                    assert!(ink.contrast(p.surface).min(ink.contrast(p.subtle)) >= TEXT_CONTRAST, "{ink} {dark}");
                }
                assert!(p.on_accent.contrast(p.accent) >= TEXT_CONTRAST);
                assert!(p.border.contrast(p.surface) >= 3.0);
            }
        }
    }
}
