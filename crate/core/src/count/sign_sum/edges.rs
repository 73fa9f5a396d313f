//! The weights of the edges between two twins, and the trick that weighs two sums at once.

use fearless_simd::prelude::*;

use super::lanes::{Pairs, Register, Sums, pack};
use super::schedule::MAX_TWINS;

/// Indexed `[from][to]`, by twins.
pub type Weights<S> = [[Edges<S>; MAX_TWINS]; MAX_TWINS];

/// As far as a weight of 2 can be shifted within 16 bits.
const SHIFT: u32 = 13;
/// Two sums that are smaller than this can share a word.
pub const SHARED_LIMIT: i32 = 1 << (SHIFT - 1);

/// The four edges from one twin to another.
///
/// Each pair is in swapped order, because a walk leaves a twin by the member it did not arrive at.
#[derive(Clone, Copy)]
pub struct Edges<S: Simd> {
    pub to_member: [Pairs<S>; 2],
    /// The first member's weights plus 2^13 times the second's. A dot product with these holds
    /// the sums for both members, for half the multiplications.
    pub to_both: Pairs<S>,
}

impl<S: Simd> Edges<S> {
    /// From the weights `[to][from]`, by members.
    #[inline(always)]
    pub fn new([[a, b], [c, d]]: [[Sums<S>; 2]; 2]) -> Self {
        Self {
            to_member: [pack([b, a]), pack([d, c])],
            to_both: pack([b + (d << SHIFT), a + (c << SHIFT)]),
        }
    }
}

/// Turns x + 2^13 · y into the pair x, y. Both must be below [`SHARED_LIMIT`] in size.
#[inline(always)]
pub fn separate<S: Simd>(simd: S, shared: Register<S>) -> Register<S> {
    const SPARE_BITS: u32 = 16 - SHIFT;
    // A negative x has borrowed from y. Adding 2^15 pays that back, which leaves 8x and y.
    let uneven = ((shared << SPARE_BITS) + (1 << 15)) ^ (1 << 15);
    // Multiplies y by 8 too. The 2^13 vanishes against 8x, and keeps LLVM from making this a shift
    // by two amounts, which wasm does one number at a time.
    let scales = Register::<S>::splat(simd, (1 + (1 << SHIFT)) | 1 << SPARE_BITS << 16);
    let even = uneven.bitcast::<S::i16s>() * scales.bitcast::<S::i16s>();
    (even >> SPARE_BITS).bitcast()
}
