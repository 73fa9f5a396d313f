//! The weights of the edges between two twins, and the trick that weighs two sums at once.
//!
//! A node needs two sums for each twin that it reaches: x for its first member and y for its
//! second. Both run over the same values, with different weights. So if a value's weight is a in x
//! and b in y, one sum with the weights a + 2^13 · b comes to x + 2^13 · y, for half the
//! multiplications. While x and y are small, that number determines both, as 3,007 determines 7 and 3.

use std::hint::black_box;

use fearless_simd::prelude::*;

use super::lanes::{PairRegister, Pairs, SumRegister, Sums, pack};
use super::walks::MAX_TWINS;

/// Indexed `[from][to]`, by twins.
pub type Weights<S> = [Row<S>; MAX_TWINS];
/// The edges out of one twin. The spare entry keeps rows from competing for one place in the cache.
pub type Row<S> = [Edges<S>; MAX_TWINS + 1];

/// A weight is at most 2, and 2 · 2^13 is the most of this form that fits a signed 16-bit number.
const SHIFT: u32 = 13;
const SPARE_BITS: u32 = 16 - SHIFT;
/// Two sums that are smaller than this can share a word.
pub const SHARED_LIMIT: i32 = 1 << (SHIFT - 1);

/// The four edges from one twin to another.
///
/// A value is filed under the member at which its walks arrived, and they leave by the other one.
/// So each pair of weights is swapped: first the edge from member 1, then the edge from member 0.
#[derive(Clone, Copy)]
pub struct Edges<S: Simd> {
    pub to_member: [Pairs<S>; 2],
    /// The weights to the first member, plus 2^13 times those to the second.
    pub to_both: Pairs<S>,
}

impl<S: Simd> Edges<S> {
    /// From the weights `[to][from]`, by members.
    #[inline(always)]
    pub fn new([[a, b], [c, d]]: [[Sums<S>; 2]; 2]) -> Self {
        let [first, second]: [Pairs<S>; 2] = [pack([b, a]), pack([d, c])];
        Self {
            to_member: [first, second],
            to_both: first + (second << SHIFT),
        }
    }
}

/// Takes the two sums of a word apart.
#[derive(Clone, Copy)]
pub struct Separator<S: Simd> {
    top_bit: SumRegister<S>,
    scales: PairRegister<S>,
}

impl<S: Simd> Separator<S> {
    /// The constants are hidden from the compiler, as wasm would build them anew for each word.
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        black_box(Self {
            top_bit: SumRegister::<S>::splat(simd, 1 << 15),
            scales: SumRegister::<S>::splat(simd, 1 | 1 << SPARE_BITS << 16).bitcast(),
        })
    }

    /// Turns x + 2^13 · y into the pair x, y. Both must be below [`SHARED_LIMIT`] in size.
    #[inline(always)]
    pub fn separate(self, shared: SumRegister<S>) -> PairRegister<S> {
        // Times 8, the word is 8x + 2^16 · y, with a half for each. But a negative x has borrowed 1
        // from y's half. Adding 2^15 pays that back, and flipping that bit restores the lower half.
        let uneven = ((shared << SPARE_BITS) + self.top_bit) ^ self.top_bit;
        // The halves are now 8x and y. Multiply y by 8 too, so that one shift divides both.
        (uneven.bitcast::<PairRegister<S>>() * self.scales) >> SPARE_BITS
    }
}
