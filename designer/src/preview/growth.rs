//! Pushes controls down when one above them grows, as the page does for an error message or an added row.

use jbml_compiler::plan::{Control, Detail, Plan};

/// `extra` says how much higher than in the Plan a control is by itself.
pub fn grow(plan: &mut Plan, extra: &impl Fn(&Control) -> i32) {
    plan.height += flow(&mut plan.controls, extra);
}

fn bottom(controls: &[Control]) -> i32 {
    controls.iter().filter(|control| control.takes_room()).map(|control| control.rect.bottom()).max().unwrap_or(0)
}

/// Returns how far the lowest edge has moved.
fn flow(controls: &mut [Control], extra: &impl Fn(&Control) -> i32) -> i32 {
    let before = bottom(controls);
    let mut growths: Vec<_> =
        controls.iter_mut().map(|control| extra(control) + inner_growth(control, extra)).collect();
    // The cells of a row stay level.
    if controls.first().is_some_and(|first| matches!(first.detail, Detail::Cell { .. })) {
        let level = |cell: &Control| {
            controls
                .iter()
                .zip(&growths)
                .filter(|(other, _)| other.rect.bottom() == cell.rect.bottom())
                .map(|(_, &growth)| growth)
                .max()
        };
        growths = controls.iter().map(|cell| level(cell).unwrap_or(0)).collect();
    }
    let mut order: Vec<_> = (0..controls.len()).filter(|&index| controls[index].takes_room()).collect();
    order.sort_by_key(|&index| controls[index].rect.y);
    // Each control met so far whose end has not been passed: where it ended, and how far that end has moved.
    let (mut open, mut shift): (Vec<(i32, i32)>, i32) = (Vec::new(), 0);
    for index in order {
        let rect = &mut controls[index].rect;
        shift = open.extract_if(.., |&mut (end, _)| end <= rect.y).map(|(_, moved)| moved).max().unwrap_or(shift);
        open.push((rect.bottom(), shift + growths[index]));
        (rect.y, rect.height) = (rect.y + shift, rect.height + growths[index]);
    }
    bottom(controls) - before
}

/// A container first uses the room that it has to spare.
fn inner_growth(control: &mut Control, extra: &impl Fn(&Control) -> i32) -> i32 {
    let growth = match &mut control.detail {
        Detail::DataTable { .. } => return 0,
        Detail::Tabs { navigation, .. } => {
            let growth = control.children.iter_mut().map(|page| inner_growth(page, extra)).max().unwrap_or(0);
            navigation.y += growth;
            growth
        }
        _ if control.children.is_empty() => return 0,
        _ => {
            flow(&mut control.children, extra);
            (bottom(&control.children) - control.parts.content.height).max(0)
        }
    };
    control.parts.content.height += growth;
    growth
}
