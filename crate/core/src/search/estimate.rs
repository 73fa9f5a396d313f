//! The size of a search tree that is too large to walk.
//!
//! This is Knuth's estimate with many probes at once: go down level by level, keep
//! an evenly spaced sample of each level, and let each survivor stand for those dropped.

use super::lookup::Consecutive;
use super::node::Visit;
use crate::numbers::Numbers;
use crate::rules::Rules;

/// The largest tree that is counted while a reader waits. The naive n = 9 has 4.6 million sets.
const MOST_COUNTED_SETS: f64 = 7e6;

/// Whether the search from this visit down is small enough for that.
pub fn is_countable(visit: Visit, numbers: &Numbers, rules: Rules) -> bool {
    estimate(visit, numbers, rules, 128) < MOST_COUNTED_SETS
}

/// Estimates the nodes from `root` down, keeping `sample_size` of them a level. It is repeatable.
pub fn estimate_tree<T: Copy, Children: Iterator<Item = T>>(
    root: T,
    sample_size: usize,
    children: impl Fn(T) -> Children,
) -> f64 {
    let mut random = fastrand::Rng::with_seed(0);
    let mut level = vec![root];
    let (mut weight, mut nodes) = (1.0, 0.0);
    while !level.is_empty() {
        nodes += weight * level.len() as f64;
        level.retain(|&node| children(node).next().is_some());
        let kept = level.len().min(sample_size);
        let stride = level.len() as f64 / kept as f64;
        weight *= stride;
        let sample = (0..kept).map(|i| ((i as f64 + random.f64()) * stride) as usize);
        level = sample
            .flat_map(|index| children(level[index.min(level.len() - 1)]))
            .collect();
    }
    nodes
}

/// Estimates the sets that the paper's search looks at from this visit down.
pub fn estimate(visit: Visit, numbers: &Numbers, rules: Rules, sample_size: usize) -> f64 {
    let is_classic = numbers.classic_n().is_some();
    estimate_tree(visit, sample_size, |parent| {
        parent.partners.members().map(move |y| match is_classic {
            true => parent.node.place(Consecutive, y).visit(Consecutive, rules),
            false => parent.child(numbers.values(), rules, y),
        })
    })
}
