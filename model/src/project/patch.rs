//! The difference between two versions of a file's bytes, so that undo keeps no copy of the rest.

use std::ops::Range;

use super::Bytes;

#[derive(Debug)]
pub(super) struct Patch {
    range: Range<usize>,
    with: Box<[u8]>,
}

impl Patch {
    /// What turns `from` into `to`.
    pub fn between(from: &[u8], to: &[u8]) -> Self {
        let start = from.iter().zip(to).take_while(|(a, b)| a == b).count();
        let end = from[start..].iter().rev().zip(to[start..].iter().rev()).take_while(|(a, b)| a == b).count();
        Self { range: start..from.len() - end, with: to[start..to.len() - end].into() }
    }

    /// The new bytes, and the patch that takes them back.
    pub fn applied_to(self, bytes: &[u8]) -> (Bytes, Self) {
        let Self { range: Range { start, end }, with } = self;
        let inverse = Self { range: start..start + with.len(), with: bytes[start..end].into() };
        ([&bytes[..start], &with, &bytes[end..]].concat().into(), inverse)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_patch_holds_only_what_differs_and_its_inverse_takes_it_back() {
        for (from, to, held) in
            [("a=1;b=2;c=3", "a=1;b=20;c=3", "0"), ("aa", "aaa", "a"), ("aaa", "a", ""), ("", "x", "x")]
        {
            let patch = Patch::between(from.as_bytes(), to.as_bytes());
            assert_eq!(&*patch.with, held.as_bytes());
            let (bytes, inverse) = patch.applied_to(from.as_bytes());
            assert_eq!((&*bytes, &*inverse.applied_to(&bytes).0), (to.as_bytes(), from.as_bytes()));
        }
    }
}
