//! How far a form grows beyond its own file. Subforms, lists, rows and look-ups each repeat something, and together
//! could make gigabytes of a few lines.

use jbml_model::catalog::Kind;
use jbml_model::project::Address;
use jbml_model::xml::Element;

use super::resolve::Resolver;

/// Items are elements, options from lists, and cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Amount {
    pub items: usize,
    pub bytes: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Growth {
    pub amount: Amount,
    /// The element that took the form past the limit. From there on nothing is put in.
    pub stopped_at: Option<Address>,
}

impl Amount {
    pub const MAX: Self = Self { items: 1_000_000, bytes: 100_000_000 };

    pub(super) fn text(bytes: usize) -> Self {
        Self { items: 0, bytes }
    }

    /// Of an element and all in it, as written. Each is given a name that is `prefix` bytes longer.
    pub(super) fn of(top: Element, prefix: usize) -> Self {
        top.subtree().fold(Self::default(), |sum, element| {
            let written: usize = element.attributes().iter().map(|attribute| attribute.value().len()).sum();
            let text = if element.is(Kind::Option) { element.text().len() } else { 0 };
            sum.plus(Self { items: 1, bytes: element.name().len() + written + text + prefix })
        })
    }

    pub fn plus(self, other: Self) -> Self {
        Self { items: self.items.saturating_add(other.items), bytes: self.bytes.saturating_add(other.bytes) }
    }

    pub(super) fn minus(self, other: Self) -> Self {
        Self { items: self.items - other.items, bytes: self.bytes - other.bytes }
    }

    pub const fn times(self, count: usize) -> Self {
        Self { items: self.items.saturating_mul(count), bytes: self.bytes.saturating_mul(count) }
    }

    pub fn exceeds(self, limit: Self) -> bool {
        self.items > limit.items || self.bytes > limit.bytes
    }
}

impl Resolver<'_> {
    /// Whether the form may grow by that much for the element. Once it is past the limit, `by` is not even asked.
    pub fn grows(&self, element: Element, by: impl FnOnce() -> Amount) -> bool {
        let Growth { amount, stopped_at: None } = self.growth.get() else { return false };
        let amount = amount.plus(by());
        let stopped_at = amount.exceeds(Amount::MAX).then(|| self.scope.form.to(element.id()));
        self.growth.set(Growth { amount, stopped_at });
        stopped_at.is_none()
    }
}
