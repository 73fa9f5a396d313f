//! The memoised search, for sets with few triples.
//!
//! It is the [largest-first search](LargestFirst), and remembers the count of each subset, since
//! many paths lead to the same one.

mod cache;

use super::KeepGoing;
use super::largest_first::LargestFirst;
use crate::numbers::Numbers;
use crate::search::estimate_tree;
use crate::subset::Subset;
use cache::Cache;

/// Moves between two looks at the clock.
const PIECE: u32 = 8192;
/// Sets that one thread looks at in a second, when most of them miss the processor's caches.
const SETS_PER_SECOND: f64 = 1.5e7;

/// A memoised search in progress, on one thread.
///
/// ```
/// use sumtriples_core::count::MemoJob;
///
/// let mut job = MemoJob::new(&"0.1 0.2 0.3 10 20 30".parse()?, MemoJob::DEFAULT_BUDGET);
/// job.advance(&|| true);
/// assert_eq!(job.result(), Some(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct MemoJob {
    search: LargestFirst,
    cache: Cache,
    stack: Vec<OpenSet>,
    result: Option<u128>,
    sets_seen: u64,
}

struct OpenSet {
    left: Subset,
    /// How many triples of the largest number have been looked at.
    tried: usize,
    count: u128,
}

impl OpenSet {
    fn new(left: Subset) -> Self {
        let (tried, count) = (0, 0);
        Self { left, tried, count }
    }
}

impl MemoJob {
    /// Bytes for the cache. A browser's engine has 512 MiB in all.
    pub const DEFAULT_BUDGET: usize = if cfg!(target_family = "wasm") {
        256 << 20
    } else {
        1 << 30
    };

    /// A search that has not begun. Once its cache fills the budget it gets slower, but stays exact.
    pub fn new(numbers: &Numbers, budget_bytes: usize) -> Self {
        let search = LargestFirst::new(numbers);
        let all = search.whole();
        let result = match all {
            Subset::EMPTY => Some(1),
            _ if numbers.has_loner() || numbers.obstacle().is_some() => Some(0),
            _ => None,
        };
        Self {
            search,
            cache: Cache::new(budget_bytes),
            stack: vec![OpenSet::new(all)],
            result,
            sets_seen: 0,
        }
    }

    /// Works until the search ends or `keep_going` says no.
    pub fn advance(&mut self, keep_going: KeepGoing) {
        while self.result.is_none() {
            for _ in 0..PIECE {
                self.make_move();
            }
            if !keep_going() {
                return;
            }
        }
    }

    /// Goes down to the next subset that is not yet counted, or returns if there is none.
    fn make_move(&mut self) {
        let Some(mut frame) = self.stack.pop() else {
            return;
        };
        while let Some(&triple) = self.search.choices(frame.left).get(frame.tried) {
            frame.tried += 1;
            let Some(left) = self.search.without(frame.left, triple) else {
                continue;
            };
            self.sets_seen += 1;
            match if left.is_empty() {
                Some(1)
            } else {
                self.cache.get(left)
            } {
                Some(count) => frame.count += u128::from(count),
                None => return self.stack.extend([frame, OpenSet::new(left)]),
            }
        }
        if let Ok(count) = frame.count.try_into() {
            self.cache.insert(frame.left, count);
        }
        match self.stack.last_mut() {
            Some(parent) => parent.count += frame.count,
            None => self.result = Some(frame.count),
        }
    }

    /// An estimate of the share that is done: the place in the tree, were all branches alike.
    pub fn progress(&self) -> f64 {
        if self.result.is_some() {
            return 1.0;
        }
        let deeper = |share: f64, frame: &OpenSet| {
            let live = |triples: &[Subset]| {
                triples
                    .iter()
                    .filter_map(|&triple| self.search.without(frame.left, triple))
                    .count()
            };
            let choices = self.search.choices(frame.left);
            (live(&choices[..frame.tried.saturating_sub(1)]) as f64 + share)
                / live(choices).max(1) as f64
        };
        self.stack.iter().rev().fold(0.0, deeper).min(0.99)
    }

    /// A rough estimate of the time needed.
    pub fn estimated_seconds(&self) -> f64 {
        if self.result.is_some() {
            return 0.0;
        }
        let children = |left| self.search.children(left);
        // The exponent stands for what the cache saves. It suits {1, …, 3n} from n = 8 to 13.
        estimate_tree(self.stack[0].left, 256, children).powf(0.93) / SETS_PER_SECOND
    }

    /// How many subsets the search has looked up.
    pub fn sets_seen(&self) -> u64 {
        self.sets_seen
    }

    /// The count, once the search has ended.
    pub fn result(&self) -> Option<u128> {
        self.result
    }
}
