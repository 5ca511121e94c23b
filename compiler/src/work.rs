//! Spreads work on many forms over the processor's cores, and says how far it has come.

use std::sync::{LazyLock, Mutex, PoisonError};

use jbml_i18n::{messages, t};
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Enough for the deepest nesting that the limits allow. A main thread has only 1 MiB on Windows.
pub const STACK_BYTES: usize = 32 << 20;
/// Each thread reserves address space for its stack and its heap, which a memory cap counts.
const MOST_THREADS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Checking,
    Compiling,
    Writing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub stage: Stage,
    pub done: usize,
    pub total: usize,
}

/// Is called from any thread, but by one at a time.
pub type Observer<'a> = &'a (dyn Fn(Progress) + Sync);

impl Stage {
    pub fn title(self) -> String {
        match self {
            Self::Checking => t!("stage-checking"),
            Self::Compiling => t!("stage-compiling"),
            Self::Writing => t!("stage-writing"),
        }
    }
}

/// None on one core, or where the system gives no more threads.
static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
    let threads = std::thread::available_parallelism().ok()?.get().min(MOST_THREADS);
    (threads > 1).then(|| ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build().ok())?
});

/// The result for each item, in the items' order.
pub(crate) fn for_each<T: Sync, R: Send>(
    items: &[T],
    (stage, observer): (Stage, Observer),
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let (language, total, done) = (messages::language(), items.len(), Mutex::new(0));
    observer(Progress { stage, done: 0, total });
    let step = |item| {
        messages::set_language(language);
        let result = work(item);
        let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += 1;
        observer(Progress { stage, done: *done, total });
        result
    };
    match (total > 1).then(|| POOL.as_ref()).flatten() {
        Some(pool) => pool.install(|| items.par_iter().map(step).collect()),
        None => items.iter().map(step).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_and_the_callers_language_while_progress_counts_up() {
        messages::set_language("de");
        let (items, seen) = (Vec::from_iter(0..100), Mutex::new(Vec::new()));
        let observer = |progress: Progress| seen.lock().unwrap().push((progress.done, progress.total));
        let results = for_each(&items, (Stage::Checking, &observer), |&item| (item, messages::language()));
        assert_eq!(results, Vec::from_iter((0..100).map(|item| (item, "de"))));
        assert_eq!(seen.into_inner().unwrap(), Vec::from_iter((0..=100).map(|done| (done, 100))));
    }
}
