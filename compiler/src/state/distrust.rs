//! What lists and connections mean for answers that come from outside, where nothing is known of what was clicked.

use std::collections::{HashMap, HashSet};

use jbml_model::catalog::{Kind, Required};

use super::{FieldError, FormState, Slot};
use crate::plan::{Control, Field};

impl Field {
    /// Whether its options are known only to a host that has not supplied them.
    pub(crate) fn takes_any_option(&self) -> bool {
        self.binding.as_ref().is_some_and(|binding| binding.from_host && !binding.is_supplied)
    }
}

fn subtree(control: &Control) -> Vec<&Control> {
    std::iter::once(control).chain(control.children.iter().flat_map(subtree)).collect()
}

impl FormState {
    /// Ends the taking in of answers. `answered` has the keys of the controls for which any came.
    pub(super) fn reconcile(&mut self, answered: &HashSet<String>) {
        let plan = self.plan.clone();
        self.wiring.switched.clear();
        let switches: HashSet<_> = plan.connections.iter().filter_map(|connection| connection.switch()).collect();
        let all = plan.placed().take_while(|_| !switches.is_empty());
        let controls: HashMap<_, _> = all.map(|(control, _)| (&*control.key, control)).collect();
        for (key, facet) in switches {
            let inside = controls.get(key).copied().map(subtree).unwrap_or_default();
            if !inside.iter().any(|control| answered.contains(&control.key)) {
                self.wiring.switched.insert((key.to_owned(), facet));
            }
        }
        self.settle();
        let mut slots = self.bound_slots(None, |binding| binding.is_supplied || !binding.from_host);
        let order = plan.update_order();
        slots.sort_by_cached_key(|slot| order.filter_depth(&slot.key));
        for slot in slots {
            if self.narrowed(&slot).is_some() {
                let field = self.locate(&slot).map(|place| self.filled(place).name).unwrap_or_default();
                let error =
                    FieldError { slot: slot.clone(), field, code: "option", message: plan.complaint("option", "") };
                self.refusals.insert(slot.clone(), error);
            }
            for (target, text) in self.copies(&slot) {
                let is_fixed = |field: &Field| matches!(field.required, Required::ReadOnly | Required::Disabled);
                let is_ours = self.field_at(&target.key).is_some_and(is_fixed)
                    || self.control_at(&target.key).is_some_and(|control| control.is(Kind::InputHidden));
                let is_ours = is_ours && !self.ties.set_by_page.contains(&target.key) && !self.text(&slot).is_empty();
                if let Some(value) = self.value_for(&target, &[text]).filter(|_| is_ours) {
                    self.store(&target, value);
                }
            }
        }
        self.wiring.known = self.watched().collect();
    }

    /// Nobody could answer a group whose filter leaves nothing to choose.
    pub(super) fn offers_nothing(&self, control: &Control, row: Option<usize>) -> bool {
        let is_closed =
            control.field.as_ref().is_some_and(|field| field.binding.is_some() && !field.takes_any_option());
        is_closed
            && (control.is(Kind::RadioGroup) || control.is(Kind::CheckGroup))
            && self.choices(&Slot { key: control.key.clone(), row }).is_empty()
    }
}
