//! Sets that wait for a pass, with an array for each of their four words.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::words::Words;

/// The sets of one pass: enough to pay for its start, and few enough to stay in the nearest caches.
pub const BATCH: usize = 256;
/// A queue is emptied to less than a batch before a pass adds to it.
const ROOM: usize = 2 * BATCH;
/// A whole register is stored, however few of its lanes are kept.
const WIDEST_REGISTER: usize = 16;

/// Fills a last register. As a set of either queue it has no sums, and it is of the first kind.
const FILLER: [i32; 4] = [0, 0, 0, 1];

/// Aligned, so that few registers straddle two cache lines.
#[repr(C, align(64))]
pub struct Queue {
    columns: [[i32; ROOM + WIDEST_REGISTER]; 4],
    pub len: usize,
}

// A place is always below `ROOM`. Taking the remainder only spares the checks of bounds.
impl Queue {
    pub const EMPTY: Self = Self {
        columns: [[0; _]; _],
        len: 0,
    };

    #[inline(always)]
    pub fn push(&mut self, set: [i32; 4]) {
        for (column, &word) in self.columns.iter_mut().zip(&set) {
            column[self.len % ROOM] = word;
        }
        self.len += 1;
    }

    /// Gives up the places of the last batch, or of what there is of one.
    #[inline(always)]
    pub fn take_batch(&mut self) -> Range<usize> {
        let batch = self.len.saturating_sub(BATCH)..self.len;
        if batch.len() < BATCH {
            for (column, word) in self.columns.iter_mut().zip(FILLER) {
                column[batch.end..][..WIDEST_REGISTER].fill(word);
            }
        }
        self.len = batch.start;
        batch
    }

    #[inline(always)]
    pub fn load<S: Simd>(&self, simd: S, at: usize) -> [Words<S>; 4] {
        let [a, b, c, d] = &self.columns;
        let lanes = at % ROOM..at % ROOM + Words::<S>::LEN;
        [
            Words::<S>::from_slice(simd, &a[lanes.clone()]),
            Words::<S>::from_slice(simd, &b[lanes.clone()]),
            Words::<S>::from_slice(simd, &c[lanes.clone()]),
            Words::<S>::from_slice(simd, &d[lanes]),
        ]
    }

    #[inline(always)]
    pub fn store<S: Simd>(&mut self, at: usize, sets: [Words<S>; 4]) {
        for (column, words) in self.columns.iter_mut().zip(&sets) {
            words.store_slice(&mut column[at % ROOM..][..Words::<S>::LEN]);
        }
    }

    /// Stores the sets of the chosen lanes side by side, and returns the place after them.
    #[inline(always)]
    pub fn store_chosen<S: Simd>(
        &mut self,
        at: usize,
        chosen: S::mask32s,
        mut sets: [Words<S>; 4],
    ) -> usize {
        for words in &mut sets {
            *words = words.compress(chosen);
        }
        self.store::<S>(at, sets);
        at + chosen.to_bitmask().count_ones() as usize
    }
}
