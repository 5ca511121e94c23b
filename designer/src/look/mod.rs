//! How the window looks: colour and size tokens, fonts, and the egui style made from them.

mod fonts;
mod style;
mod tokens;

pub use fonts::{Weight, code, form_font, icon_font, load_serif, text};
pub use jbml_assets::fonts::Icon;
pub use tokens::{BAR, CONTROL, GAP, PAD, RADIUS, ROW, Tokens, color, tokens};

pub fn install(ctx: &egui::Context) {
    ctx.set_fonts(fonts::definitions());
    for (theme, tokens) in [(egui::Theme::Light, &tokens::LIGHT), (egui::Theme::Dark, &tokens::DARK)] {
        ctx.style_mut_of(theme, |style| style::apply(style, tokens));
    }
    // Ctrl+Plus zooms the canvas, and quitting goes through the question about unsaved work.
    ctx.options_mut(|options| {
        options.zoom_with_keyboard = false;
        options.quit_shortcuts.clear();
        options.input_options.max_double_click_delay = 0.45;
    });
}

/// Nothing fades in while the window opens: each frame of that would be drawn in full.
pub fn start_animating(ctx: &egui::Context) {
    ctx.all_styles_mut(|style| style.animation_time = 0.08);
}

pub fn icon_of(kind: Option<jbml_model::catalog::Kind>) -> Icon {
    kind.and_then(|kind| Icon::try_from(kind.spec().icon).ok()).unwrap_or(Icon::CircleQuestionMark)
}
