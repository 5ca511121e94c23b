//! The two primitive changes that every edit of a document is made of. Applying one yields its inverse.

use super::{Content, Document, NodeId};

#[derive(Clone, Debug)]
pub(crate) enum Change {
    Content { node: NodeId, content: Content },
    Splice { parent: NodeId, index: usize, remove: usize, insert: Vec<NodeId> },
}

impl Document {
    pub(crate) fn apply(&mut self, change: Change) -> Change {
        match change {
            Change::Content { node, content } => {
                Change::Content { node, content: std::mem::replace(&mut self.nodes[node.0 as usize].content, content) }
            }
            Change::Splice { parent, index, remove, insert } => {
                let children = &mut self.nodes[parent.0 as usize].children;
                let removed: Vec<_> = children.splice(index..index + remove, insert.iter().copied()).collect();
                for id in &removed {
                    self.nodes[id.0 as usize].parent = None;
                }
                for id in &insert {
                    self.nodes[id.0 as usize].parent = Some(parent);
                }
                Change::Splice { parent, index, remove: insert.len(), insert: removed }
            }
        }
    }

    pub(super) fn replace(&mut self, node: NodeId, content: Content) {
        if self.node(node).content != content {
            let inverse = self.apply(Change::Content { node, content });
            self.journal.push(inverse);
        }
    }

    pub(super) fn splice(&mut self, parent: NodeId, index: usize, remove: usize, insert: Vec<NodeId>) {
        let inverse = self.apply(Change::Splice { parent, index, remove, insert });
        self.journal.push(inverse);
    }

    pub(crate) fn take_journal(&mut self) -> Vec<Change> {
        std::mem::take(&mut self.journal)
    }
}
