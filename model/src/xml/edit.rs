//! Edits that leave the rest of the file alone, and write new markup in the style of its neighbours.

use super::escape::escape_for;
use super::{Attribute, Content, Document, Element, Node, NodeId, Tag};

impl Document {
    /// Sets an attribute. A new one follows the last of `after` that the element has, or else comes last.
    pub(crate) fn set_attribute(&mut self, id: NodeId, name: &str, value: &str, after: &[&str]) {
        let encoding = self.encoding;
        let raw = |quote| escape_for(value, quote, |c| encoding.has(c));
        self.edit_tag(id, |tag| match tag.position(name) {
            Some(index) if tag.attributes[index].value() == value => {}
            Some(index) => tag.attributes[index] = tag.attributes[index].with_raw(&raw(tag.attributes[index].quote())),
            None => {
                let index =
                    after.iter().rev().find_map(|name| tag.position(name)).map_or(tag.attributes.len(), |i| i + 1);
                let quote = tag.attributes.last().map_or('"', Attribute::quote);
                let one_per_line = tag.attributes.len() > 1 && tag.attributes[1..].iter().all(|a| has_break(a.lead()));
                let lead = if one_per_line { tag.attributes[1].lead() } else { " " };
                tag.attributes.insert(index, Attribute::new(lead, name, quote, &raw(quote)));
            }
        });
    }

    /// Puts an attribute first, on an element that was just made.
    pub(crate) fn prepend_attribute(&mut self, id: NodeId, name: &str, value: &str) {
        let raw = escape_for(value, '"', |c| self.encoding.has(c));
        self.edit_tag(id, |tag| tag.attributes.insert(0, Attribute::new(" ", name, '"', &raw)));
    }

    pub(crate) fn remove_attribute(&mut self, id: NodeId, name: &str) {
        self.edit_tag(id, |tag| drop(tag.position(name).map(|index| tag.attributes.remove(index))));
    }

    pub(crate) fn rename_element(&mut self, id: NodeId, local_name: &str) {
        self.edit_tag(id, |tag| tag.name = format!("{}{local_name}", tag.prefix()).into());
    }

    /// Adds a copy of `element`, which belongs to another document, before `before` or as the last child.
    pub(crate) fn insert(&mut self, parent: NodeId, before: Option<NodeId>, element: Element) -> NodeId {
        let prefix = self.tag(parent).map_or("", Tag::prefix).to_owned();
        let id = self.adopt(element.document, element.id, &prefix);
        self.attach(id, parent, before);
        id
    }

    /// Takes an element out, with the line break and indentation before it.
    pub(crate) fn remove(&mut self, id: NodeId) {
        let Some((parent, index)) = self.place_of(id) else { return };
        let spaced = self.space_before(parent, index).is_some();
        self.splice(parent, index - usize::from(spaced), 1 + usize::from(spaced), Vec::new());
    }

    pub(crate) fn move_element(&mut self, id: NodeId, parent: NodeId, before: Option<NodeId>) {
        let Some(element) = self.element(id) else { return };
        let next = || element.parent()?.children().skip_while(|e| e.id != id).nth(1).map(Element::id);
        if self.node(id).parent != Some(parent) || (before != Some(id) && before != next()) {
            self.remove(id);
            self.attach(id, parent, before);
        }
    }

    fn edit_tag(&mut self, id: NodeId, edit: impl FnOnce(&mut Tag)) {
        if let Some(mut tag) = self.tag(id).cloned() {
            edit(&mut tag);
            self.replace(id, Content::Element(tag));
        }
    }

    fn create(&mut self, content: Content) -> NodeId {
        self.nodes.push(Node { parent: None, children: Vec::new(), content });
        NodeId(self.nodes.len() as u32 - 1)
    }

    fn adopt(&mut self, other: &Self, id: NodeId, prefix: &str) -> NodeId {
        let mut content = other.node(id).content.clone();
        match &mut content {
            Content::Element(tag) => {
                if tag.prefix().is_empty() {
                    tag.name = format!("{prefix}{}", tag.name).into();
                }
                for attribute in &mut tag.attributes {
                    *attribute = attribute.with_raw(&self.encoding.restrict(attribute.raw()));
                }
            }
            Content::Space(_) => {}
            Content::Text(text) | Content::Markup(text) => {
                *text = self.encoding.restrict(&text.replace("\r\n", "\n").replace('\n', self.newline)).into();
            }
        }
        let copy = self.create(content);
        for &child in &other.node(id).children {
            let child = self.adopt(other, child, prefix);
            self.nodes[child.0 as usize].parent = Some(copy);
            self.nodes[copy.0 as usize].children.push(child);
        }
        copy
    }

    fn attach(&mut self, id: NodeId, parent: NodeId, before: Option<NodeId>) {
        let children = &self.node(parent).children;
        let before = before.and_then(|before| children.iter().position(|&child| child == before));
        let mut index = before.unwrap_or(children.len());
        // A comment above an element is about that element, so nothing goes between them.
        while index > 0
            && match self.node(children[index - 1]).content {
                Content::Space(_) => true,
                Content::Markup(_) => before.is_some() && self.indent_at(parent, index - 1).is_some(),
                _ => false,
            }
        {
            index -= 1;
        }
        let neighbour = before.or_else(|| children.iter().rposition(|&child| self.tag(child).is_some()));
        let outer = self.indent_of(parent);
        let indent = match neighbour {
            Some(neighbour) => self.indent_at(parent, neighbour),
            None => outer.as_ref().map(|outer| outer.clone() + &self.indent_unit()),
        };
        let needs_closing_line = index == children.len() && neighbour.is_none();
        let mut nodes = vec![id];
        if let Some(indent) = indent {
            self.reindent(id, &indent, &self.indent_unit());
            nodes.insert(0, self.line_break(&indent));
            nodes.extend(outer.filter(|_| needs_closing_line).map(|outer| self.line_break(&outer)));
        }
        self.edit_tag(parent, |tag| {
            if tag.end_space.is_none() {
                (tag.start_space, tag.end_space) = (Box::default(), Some(Box::default()));
            }
        });
        self.splice(parent, index, 0, nodes);
    }

    fn line_break(&mut self, indent: &str) -> NodeId {
        self.create(Content::Space(format!("{}{indent}", self.newline).into()))
    }

    /// Indents what is inside `id` for a start tag that stands at `indent`.
    fn reindent(&mut self, id: NodeId, indent: &str, unit: &str) {
        let newline = self.newline;
        let children = self.node(id).children.clone();
        let inner = format!("{indent}{unit}");
        self.edit_tag(id, |tag| {
            let lead = format!("{newline}{indent}{}", " ".repeat(tag.name.len() + 2));
            for attribute in tag.attributes.iter_mut().filter(|attribute| has_break(attribute.lead())) {
                *attribute = Attribute::new(&lead, attribute.name(), attribute.quote(), attribute.raw());
            }
        });
        for (index, &child) in children.iter().enumerate() {
            match &self.node(child).content {
                Content::Space(space) if has_break(space) => {
                    let breaks = newline.repeat(space.matches('\n').count().max(1));
                    let indent = if index + 1 == children.len() { indent } else { &inner };
                    self.replace(child, Content::Space((breaks + indent).into()));
                }
                Content::Element(_) => self.reindent(child, &inner, unit),
                _ => {}
            }
        }
    }

    fn place_of(&self, id: NodeId) -> Option<(NodeId, usize)> {
        let parent = self.node(id).parent?;
        Some((parent, self.node(parent).children.iter().position(|&child| child == id)?))
    }

    fn space_before(&self, parent: NodeId, index: usize) -> Option<&str> {
        match &self.node(self.node(parent).children[index.checked_sub(1)?]).content {
            Content::Space(space) => Some(space),
            _ => None,
        }
    }

    /// The indentation of a child, if it starts a line.
    fn indent_at(&self, parent: NodeId, index: usize) -> Option<String> {
        self.space_before(parent, index)?.rsplit_once(['\r', '\n']).map(|(_, indent)| indent.to_owned())
    }

    pub(super) fn indent_of(&self, id: NodeId) -> Option<String> {
        let (parent, index) = self.place_of(id)?;
        self.indent_at(parent, index).or((parent == NodeId::TOP).then(String::new))
    }

    /// One level of indentation, as the root's first child shows it.
    fn indent_unit(&self) -> String {
        let first = self.root().children().next().and_then(|child| self.indent_of(child.id));
        let root = self.indent_of(self.root).unwrap_or_default();
        first.and_then(|indent| Some(indent.strip_prefix(&root)?.to_owned())).unwrap_or_else(|| "  ".to_owned())
    }
}

fn has_break(space: &str) -> bool {
    space.contains(['\r', '\n'])
}
