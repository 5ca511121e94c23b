//! Finds the boxes near a place without looking at them all.

use std::ops::ControlFlow;

use jbml_model::geometry::Rect;
use static_aabb2d_index::{Control, StaticAABB2DIndex, StaticAABB2DIndexBuilder};

/// Up to this many boxes, a search is quicker than building an index.
const FEW: usize = 16;

pub(crate) struct Nearby {
    rects: Vec<Rect>,
    index: Option<StaticAABB2DIndex<i32>>,
}

impl Nearby {
    pub fn of(rects: impl Iterator<Item = Rect>) -> Self {
        let rects: Vec<_> = rects.collect();
        let index = (rects.len() > FEW).then(|| {
            let mut builder = StaticAABB2DIndexBuilder::new(rects.len());
            for rect in &rects {
                builder.add(rect.x, rect.y, rect.right(), rect.bottom());
            }
            builder.build().ok()
        });
        Self { rects, index: index.flatten() }
    }

    /// Visits the number of each box that overlaps `area`, until `visit` breaks off. Says whether it did.
    pub fn visit(&self, area: Rect, mut visit: impl FnMut(usize) -> ControlFlow<()>) -> bool {
        let mut stops = |number: usize| self.rects[number].overlaps(area) && visit(number).is_break();
        let Some(index) = &self.index else { return (0..self.rects.len()).any(stops) };
        let mut visitor = |number| if stops(number) { Control::Break(()) } else { Control::Continue };
        matches!(index.visit_query(area.x, area.y, area.right(), area.bottom(), &mut visitor), Control::Break(()))
    }

    /// Whether a box that overlaps `area` passes the test.
    pub fn any(&self, area: Rect, test: impl Fn(usize) -> bool) -> bool {
        self.visit(area, |number| if test(number) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_index_finds_what_a_search_does() {
        let rects: Vec<_> = (0..300).map(|n| Rect::new(n * 37 % 400, n * 91 % 700, 1 + n % 60, 1 + n % 23)).collect();
        let nearby = Nearby::of(rects.iter().copied());
        for &area in &rects {
            let found: Vec<_> = (0..300).filter(|&wanted| nearby.any(area, |number| number == wanted)).collect();
            assert_eq!(found, (0..300).filter(|&number| rects[number].overlaps(area)).collect::<Vec<_>>());
        }
    }
}
