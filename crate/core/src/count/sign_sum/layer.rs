//! The values of one layer of the hafnian's programme, a sign vector in each lane.
//!
//! A slot keeps the values of a twin's two members as neighbouring 16-bit numbers, so that one
//! pairwise dot product (`pmaddwd`, `vpdpwssd`, `i32x4.dot_i16x8_s`) does two multiply-adds.
//! The few slots whose values do not fit are *wide*, and keep high halves in a second plane.

use fearless_simd::prelude::*;

use super::lanes::{Pairs, Register, Sums, pack, registers, write};

/// Every value that is smaller than this fits 16 bits.
pub const NARROW_LIMIT: i32 = 1 << 15;

/// Each value is `low + 2^16 · high`.
pub struct Layer<S: Simd> {
    pub low: Vec<Pairs<S>>,
    /// Counts as zero in a slot that is not wide.
    pub high: Vec<Pairs<S>>,
    pub is_wide: Vec<bool>,
    pub has_wide: bool,
    /// Several blocks add to one closed state, so these stay in 32 bits until the layer is done.
    pub closed_sums: Vec<Sums<S>>,
}

impl<S: Simd> Layer<S> {
    pub fn new(simd: S, slots: usize, closed_slots: usize) -> Self {
        Self {
            low: vec![Pairs::splat(simd, 0); slots],
            high: vec![Pairs::splat(simd, 0); slots],
            is_wide: vec![false; slots],
            has_wide: false,
            closed_sums: vec![Sums::splat(simd, 0); closed_slots],
        }
    }

    /// Makes this a layer of that size with a 1 at each given slot and member, and 0 elsewhere.
    #[inline(always)]
    pub fn seed(&mut self, simd: S, slots: usize, ones: &[(usize, usize)]) {
        self.drop_high_halves();
        self.low[..slots].fill(Pairs::splat(simd, 0));
        for &(slot, member) in ones {
            self.low[slot] |= Sums::splat(simd, 1 << (16 * member));
        }
    }

    #[inline(always)]
    pub fn drop_high_halves(&mut self) {
        if std::mem::take(&mut self.has_wide) {
            self.is_wide.fill(false);
        }
    }

    /// Stores values of any size, which are given by member and register.
    #[inline(always)]
    pub fn store(&mut self, simd: S, slot: usize, value: impl Fn(usize, usize) -> Register<S>) {
        let (low, high) = (&mut self.low[slot], &mut self.high[slot]);
        let mut seen = Register::<S>::splat(simd, 0);
        for register in registers::<S>() {
            let (first, second) = (value(0, register), value(1, register));
            // A low half is signed, so a high half is rounded to the nearest.
            let highs = pack([(first + NARROW_LIMIT) >> 16, (second + NARROW_LIMIT) >> 16]);
            write(low, register, pack([first, second]));
            write(high, register, highs);
            seen |= highs;
        }
        let is_wide = seen.simd_ne(0).any_true();
        self.is_wide[slot] = is_wide;
        self.has_wide |= is_wide;
    }
}
