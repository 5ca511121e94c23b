//! What lists and connections mean for answers that come from outside, where nothing is known of what was clicked.

use std::collections::HashSet;

use jbml_model::catalog::{Action, Kind, Required};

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
    /// Whether the page may have set a control in a way that cannot be worked out again.
    pub(super) fn is_set_by_page(&self, key: &str) -> bool {
        let mut setters =
            self.plan.connections.iter().filter(|own| matches!(own.action, Action::SetValue | Action::Clear));
        let fields = self.plan.placed().filter_map(|(control, _)| control.field.as_deref());
        let open = fields.filter(|field| field.takes_any_option()).filter_map(|field| field.binding.as_ref());
        setters.any(|connection| connection.to.as_deref() == Some(key))
            || open.flat_map(|binding| &binding.copies).any(|(_, target)| target == key)
    }

    /// Ends the taking in of answers. `answered` has the keys of the controls for which any came.
    pub(super) fn reconcile(&mut self, answered: &HashSet<String>) {
        let plan = self.plan.clone();
        self.wiring.switched.clear();
        for (key, facet) in plan.connections.iter().filter_map(|connection| connection.switch()) {
            let inside = plan.control(key).map(subtree).unwrap_or_default();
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
                let is_ours = is_ours && !self.is_set_by_page(&target.key) && !self.text(&slot).is_empty();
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
