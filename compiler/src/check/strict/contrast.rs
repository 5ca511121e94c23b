//! Text that is hard to read on its background, by WCAG's measure, in each scheme that the theme allows.

use jbml_assets::color::{Rgb, TEXT_CONTRAST};
use jbml_assets::theme::{Palette, Scheme};
use jbml_i18n::t;
use jbml_model::catalog::properties::{BACKGROUND, COLOR};
use jbml_model::catalog::{Kind, Property};
use jbml_model::project::Address;

use super::own_children;
use crate::check::Level::Warning;
use crate::check::fix::Action;
use crate::check::report::{Note, Report, Spot};
use crate::plan::{Control, Detail, Ink, Plan};

const LARGE_TEXT_CONTRAST: f32 = 3.0;

pub(super) fn check(report: &mut Report, plan: &Plan) {
    let schemes: &[bool] = match plan.theme.scheme {
        Scheme::Light => &[false],
        Scheme::Dark => &[true],
        Scheme::Auto => &[false, true],
    };
    let palettes: Vec<_> = schemes.iter().map(|&dark| plan.theme.palette(dark)).collect();
    let body = report.project.element(plan.address).and_then(|form| form.child(Kind::Body));
    let backing = match (body, plan.backdrop.color) {
        _ if plan.backdrop.image.is_some() => Backing::Picture,
        (Some(body), Some(color)) => background(report, &palettes, plan.address.to(body.id()), color, &plan.controls),
        _ => Backing::Theme,
    };
    contents(report, &palettes, &plan.controls, backing);
}

#[derive(Clone, Copy)]
enum Backing {
    Theme,
    Color(Rgb),
    /// Cannot be judged.
    Picture,
}

fn contents(report: &mut Report, palettes: &[Palette], controls: &[Control], backing: Backing) {
    for control in controls {
        let mut inner = backing;
        match &control.detail {
            Detail::Panel { background: Some(color), .. } | Detail::Cell { background: Some(color), .. } => {
                inner = background(report, palettes, control.address, *color, &control.children);
            }
            Detail::Label { style, .. } => {
                let grounds: Vec<_> = match backing {
                    Backing::Theme => palettes.iter().map(|palette| palette.surface).collect(),
                    Backing::Color(color) => vec![color],
                    Backing::Picture => continue,
                };
                let Ink::Fixed(ink) = style.ink else { continue };
                let is_large = style.text.size >= if style.text.bold { 19 } else { 24 };
                let needed = if is_large { LARGE_TEXT_CONTRAST } else { TEXT_CONTRAST };
                // No one colour reads on both light and dark, so there the theme's own is the mend.
                let mend = if let [ground] = grounds[..] { Some(ink.readable_on(ground)) } else { None };
                judge(report, control.address, COLOR, grounds.iter().map(|&ground| ink.contrast(ground)), needed, mend);
            }
            _ => {}
        }
        contents(report, palettes, own_children(control), inner);
    }
}

/// Judges a background against the theme's text, unless every label on it has a colour of its own.
fn background(report: &mut Report, palettes: &[Palette], at: Address, color: Rgb, controls: &[Control]) -> Backing {
    let has_theme_text = |control: &Control| match &control.detail {
        Detail::Label { style, .. } => !matches!(style.ink, Ink::Fixed(_)),
        Detail::Button { .. } | Detail::Message(_) => false,
        _ => control.takes_room() && !control.label.is_empty(),
    };
    if controls.iter().any(has_theme_text) {
        let mend = if let [palette] = palettes { Some(color.readable_on(palette.text)) } else { None };
        judge(report, at, BACKGROUND, palettes.iter().map(|palette| palette.text.contrast(color)), TEXT_CONTRAST, mend);
    }
    Backing::Color(color)
}

fn judge(
    report: &mut Report,
    at: Address,
    property: &'static Property,
    ratios: impl Iterator<Item = f32>,
    needed: f32,
    mend: Option<Rgb>,
) {
    let worst = ratios.fold(f32::MAX, f32::min);
    if worst < needed {
        report.add(Warning, "low-contrast", Spot::Value(at, property.key), || {
            let ratio = format!("{:.1}", (worst * 10.0).floor() / 10.0);
            Note::new(
                t!("check-low-contrast", ratio = ratio),
                t!("check-low-contrast-hint", needed = needed.to_string()),
            )
            .fix(Action::Set(property, mend.map(|color| color.to_string()).unwrap_or_default()).on(at))
        });
    }
}
