//! A form's Plan as a flat list of the things that can be selected, each with its box from the form's corner.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use jbml_compiler::plan::{Control, FORM_MARGIN, Plan, plan};
use jbml_i18n::bundles::Bundles;
use jbml_model::catalog::Kind;
use jbml_model::catalog::properties::LOCKED;
use jbml_model::geometry::Rect;
use jbml_model::project::{Address, Project};

/// A place in [`Scene::items`]. Where a parent is asked for, none is the form.
pub type Index = usize;

#[derive(Clone, Debug)]
pub struct Item {
    pub address: Address,
    pub kind: Option<Kind>,
    pub rect: Rect,
    /// Where its children are placed.
    pub content: Rect,
    pub parent: Option<Index>,
    pub locked: bool,
    /// Its place among its parent's children.
    position: usize,
    /// Where its descendants end.
    end: Index,
}

impl Item {
    pub fn is(&self, kind: Kind) -> bool {
        self.kind == Some(kind)
    }
}

pub struct Scene {
    pub plan: Arc<Plan>,
    /// In file order, parents first. A subform is one item: its inside is edited in its own form.
    pub items: Vec<Item>,
    pub bundles: Rc<Bundles>,
    by_address: HashMap<Address, Index>,
}

/// The page showing in each set of tabs, by the set's address. It is the first where there is no entry.
pub type OpenPages = HashMap<Address, Address>;

impl Scene {
    pub fn new(project: &Project, bundles: Rc<Bundles>, form: Address, locale: &str) -> Option<Self> {
        let plan = plan(project, &bundles, &project.form_of(form)?, locale)?;
        let side_file = project.side_file().unwrap_or_default();
        let mut items = Vec::new();
        let is_locked = |control: &Control| side_file.get(&plan.name, &control.id, LOCKED.key) == Some("true");
        flatten(&plan.controls, None, (0, 0), &is_locked, &mut items);
        let by_address = items.iter().enumerate().map(|(index, item)| (item.address, index)).collect();
        Some(Self { plan: Arc::new(plan), items, bundles, by_address })
    }

    /// The same form as it is now, in the middle of an edit.
    pub fn again(&self, project: &Project) -> Result<Self, String> {
        Self::new(project, self.bundles.clone(), self.plan.address, &self.plan.locale)
            .ok_or_else(|| jbml_i18n::t!("edit-gone"))
    }

    /// The item itself if it holds controls, or else the first around it that does.
    pub fn nearest_container(&self, index: Index) -> Option<Index> {
        self.lineage(index).find(|&index| self.items[index].kind.is_some_and(Kind::holds_controls))
    }

    pub fn rect_of(&self, address: Address) -> Option<Rect> {
        self.find(address).map(|index| self.items[index].rect)
    }

    pub fn find(&self, address: Address) -> Option<Index> {
        self.by_address.get(&address).copied()
    }

    pub fn control(&self, index: Index) -> &Control {
        let item = &self.items[index];
        &item.parent.map_or(&self.plan.controls, |parent| &self.control(parent).children)[item.position]
    }

    pub fn form_rect(&self) -> Rect {
        Rect::new(0, 0, self.plan.width, self.plan.height)
    }

    pub fn address_of(&self, parent: Option<Index>) -> Address {
        parent.map_or(self.plan.address, |parent| self.items[parent].address)
    }

    pub fn kind_of(&self, parent: Option<Index>) -> Option<Kind> {
        parent.map_or(Some(Kind::Form), |parent| self.items[parent].kind)
    }

    pub fn content_of(&self, parent: Option<Index>) -> Rect {
        parent.map_or(self.form_rect(), |parent| self.items[parent].content)
    }

    /// Where controls look best in a container: in a form, inside its margin.
    pub fn inner_of(&self, parent: Option<Index>) -> Rect {
        let (margin, all) = (if parent.is_none() { FORM_MARGIN } else { 0 }, self.content_of(parent));
        Rect::new(all.x + margin, all.y + margin, (all.width - 2 * margin).max(1), (all.height - 2 * margin).max(1))
    }

    pub fn descendants(&self, parent: Option<Index>) -> Range<Index> {
        parent.map_or(0..self.items.len(), |parent| parent + 1..self.items[parent].end)
    }

    pub fn children(&self, parent: Option<Index>) -> impl Iterator<Item = Index> {
        let range = self.descendants(parent);
        let first = (!range.is_empty()).then_some(range.start);
        std::iter::successors(first, move |&index| Some(self.items[index].end).filter(|&next| next < range.end))
    }

    /// The item itself, then its parent, and so on.
    pub fn lineage(&self, index: Index) -> impl Iterator<Item = Index> {
        std::iter::successors(Some(index), |&index| self.items[index].parent)
    }

    /// Whether the item has a position of its own, unlike a cell, a tab or a column.
    pub fn is_placed(&self, index: Index) -> bool {
        self.kind_of(self.items[index].parent).is_some_and(Kind::holds_controls)
    }

    /// The items that are not inside another of them, in file order.
    pub fn roots(&self, addresses: &[Address]) -> Vec<Index> {
        let chosen: HashSet<_> = addresses.iter().filter_map(|&address| self.find(address)).collect();
        let mut roots: Vec<_> =
            chosen.iter().copied().filter(|&i| !self.lineage(i).skip(1).any(|a| chosen.contains(&a))).collect();
        roots.sort_unstable();
        roots
    }

    pub fn bounds(&self, indices: &[Index]) -> Option<Rect> {
        indices.iter().map(|&index| self.items[index].rect).reduce(Rect::union)
    }

    pub fn open_page(tabs: &Control, pages: &OpenPages) -> usize {
        pages
            .get(&tabs.address)
            .and_then(|&page| tabs.children.iter().position(|child| child.address == page))
            .unwrap_or(0)
    }

    /// Whether the item is a page of tabs that is not showing.
    pub fn is_closed(&self, index: Index, pages: &OpenPages) -> bool {
        let item = &self.items[index];
        item.is(Kind::Tab)
            && item.parent.is_some_and(|tabs| Self::open_page(self.control(tabs), pages) != item.position)
    }

    /// Every item but those on closed pages, back to front.
    pub fn showing(&self, pages: &OpenPages) -> impl Iterator<Item = Index> {
        let mut next = 0;
        std::iter::from_fn(move || {
            while next < self.items.len() && self.is_closed(next, pages) {
                next = self.items[next].end;
            }
            next += 1;
            (next <= self.items.len()).then_some(next - 1)
        })
    }

    /// The front-most item at a point for which `wanted` holds.
    pub fn hit(&self, (x, y): (i32, i32), pages: &OpenPages, wanted: impl Fn(Index) -> bool) -> Option<Index> {
        self.showing(pages).filter(|&index| self.items[index].rect.contains(x, y) && wanted(index)).last()
    }

    /// What to call an item: its id, or for want of one its kind.
    pub fn name(&self, index: Index) -> String {
        let control = self.control(index);
        match (&control.detail, control.kind) {
            _ if !control.id.is_empty() => control.id.clone(),
            (jbml_compiler::plan::Detail::Cell { row, column, .. }, _) => {
                jbml_i18n::t!("cell-name", row = row + 1, column = column + 1)
            }
            (jbml_compiler::plan::Detail::Unknown { element }, _) => element.clone(),
            (_, kind) => kind.map(Kind::title).unwrap_or_default(),
        }
    }
}

fn flatten(
    controls: &[Control],
    parent: Option<Index>,
    (x, y): (i32, i32),
    is_locked: &impl Fn(&Control) -> bool,
    items: &mut Vec<Item>,
) {
    for (position, control) in controls.iter().enumerate() {
        let (index, rect) = (items.len(), control.rect.moved(x, y));
        let content = control.parts.content.moved(rect.x, rect.y);
        let Control { address, kind, .. } = *control;
        items.push(Item { address, kind, rect, content, parent, locked: is_locked(control), position, end: 0 });
        if !control.is(Kind::Subform) {
            flatten(&control.children, Some(index), (content.x, content.y), is_locked, items);
        }
        items[index].end = items.len();
    }
}
