//! The weights of the edges between two twins, and the trick that weighs two sums at once.
//!
//! A node needs two sums for each twin that it reaches: x for its first member and y for its
//! second. Both run over the same values, with different weights. So if a value's weight is a in x
//! and b in y, one sum with the weights a + 2^13 · b comes to x + 2^13 · y, for half the
//! multiplications. While x and y are small, that number determines both, as 3,007 determines 7 and 3.

use fearless_simd::prelude::*;

use super::lanes::{PairRegister, Pairs, SumRegister, Sums, pack};
use super::walks::MAX_TWINS;

/// Indexed `[from][to]`, by twins.
pub type Weights<S> = [[Edges<S>; MAX_TWINS]; MAX_TWINS];

/// A weight is at most 2, and 2 · 2^13 is the most of this form that fits a signed 16-bit number.
const SHIFT: u32 = 13;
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

/// Turns x + 2^13 · y into the pair x, y. Both must be below [`SHARED_LIMIT`] in size.
#[inline(always)]
pub fn separate<S: Simd>(simd: S, shared: SumRegister<S>) -> PairRegister<S> {
    const SPARE_BITS: u32 = 16 - SHIFT;
    // Times 8, the word is 8x + 2^16 · y, with a half for each. But a negative x has borrowed 1
    // from y's half. Adding 2^15 pays that back, and flipping that bit restores the lower half.
    let uneven = ((shared << SPARE_BITS) + (1 << 15)) ^ (1 << 15);
    // The halves are now 8x and y. Multiply y by 8 too, so that one shift divides both. The factor
    // for 8x should be 1, but LLVM would then shift by two amounts, which wasm does a number at a
    // time. 1 + 2^13 does as well, because 2^13 · 8x is 0 in 16 bits.
    let scales = SumRegister::<S>::splat(simd, (1 + (1 << SHIFT)) | 1 << SPARE_BITS << 16);
    (uneven.bitcast::<PairRegister<S>>() * scales.bitcast::<PairRegister<S>>()) >> SPARE_BITS
}
