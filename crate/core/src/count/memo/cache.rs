//! Counts by subset, in a table that forgets rather than outgrow its budget.

use crate::subset::Subset;

/// A subset and its count. The empty subset, which is never stored, marks a free entry.
type CacheSlot = (Subset, u64);
/// One cache line.
type Bucket = [CacheSlot; 4];

pub struct Cache {
    buckets: Vec<Bucket>,
    most_buckets: usize,
    stored: usize,
}

impl Cache {
    pub fn new(budget_bytes: usize) -> Self {
        // While it grows, the old table stands beside one four times its size.
        let most_buckets = (budget_bytes / size_of::<Bucket>() * 4 / 5).max(1);
        let mut buckets = most_buckets;
        while buckets > 256 {
            buckets /= 4;
        }
        Self {
            buckets: vec![Bucket::default(); buckets],
            most_buckets,
            stored: 0,
        }
    }

    fn index(&self, subset: Subset) -> usize {
        let bits = subset.bits();
        let hash = (bits ^ bits >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        ((hash * self.buckets.len() as u64) >> 32) as usize
    }

    pub fn get(&self, subset: Subset) -> Option<u64> {
        let bucket = &self.buckets[self.index(subset)];
        bucket
            .iter()
            .find(|entry| entry.0 == subset)
            .map(|entry| entry.1)
    }

    pub fn insert(&mut self, subset: Subset, count: u64) {
        if self.stored > 2 * self.buckets.len() && 4 * self.buckets.len() <= self.most_buckets {
            self.grow();
        }
        let index = self.index(subset);
        // The smallest subset makes way, since it is the quickest to count again.
        let smallest = self.buckets[index]
            .iter_mut()
            .min_by_key(|entry| entry.0.len());
        *smallest.expect("a bucket has entries") = (subset, count);
        self.stored += 1;
    }

    fn grow(&mut self) {
        let mut larger = Vec::new();
        if larger.try_reserve_exact(4 * self.buckets.len()).is_err() {
            self.most_buckets = self.buckets.len();
            return;
        }
        larger.resize(4 * self.buckets.len(), Bucket::default());
        let old = std::mem::replace(&mut self.buckets, larger);
        self.stored = 0;
        for &(subset, count) in old
            .as_flattened()
            .iter()
            .filter(|entry| !entry.0.is_empty())
        {
            self.insert(subset, count);
        }
    }
}
