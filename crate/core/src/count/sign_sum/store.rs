//! The states of one pass, a sign vector in each lane.
//!
//! A slot keeps the values of a twin's two members as neighbouring 16-bit numbers, so that one
//! pairwise dot product (`pmaddwd`, `vpdpwssd`, `i32x4.dot_i16x8_s`) does two multiply-adds.
//! The few slots whose values do not fit are *wide*, and keep high halves apart.

use std::hint::select_unpredictable;

use fearless_simd::prelude::*;

use super::lanes::{Pairs, Sums};
use super::slots::{Port, SEEDS};
use super::walks::{Direction, Seed};

/// Every value that is smaller than this fits 16 bits.
pub const NARROW_LIMIT: i32 = 1 << 15;
/// No state is wide up to this depth, so the flags of such states are never read.
pub const NARROW_DEPTH: usize = 5;

/// A state's coefficients as a polynomial in the pivot's sign, from the constant one up.
pub type Slot<S, const TERMS: usize> = [Pairs<S>; TERMS];

/// Each value is `low + 2^16 · high`.
pub struct Store<S: Simd, const TERMS: usize> {
    /// All bits of the member that a cycle comes back to, and none of the other.
    closing: Pairs<S>,
    pub low: Vec<Slot<S, TERMS>>,
    /// Counts as zero in a slot that is not wide.
    pub high: Vec<Slot<S, TERMS>>,
    pub is_wide: Vec<bool>,
    /// The least depth of a wide state so far. The flags of shallower ones need not be read.
    pub wide_from: usize,
}

pub struct NarrowSlots<'a, S: Simd, const TERMS: usize> {
    low: &'a mut [Slot<S, TERMS>],
    is_wide: Option<&'a mut [bool]>,
}

impl<S: Simd, const TERMS: usize> NarrowSlots<'_, S, TERMS> {
    #[inline(always)]
    pub fn at(&mut self, port: Port) -> &mut Slot<S, TERMS> {
        if let Some(is_wide) = &mut self.is_wide {
            is_wide[port.slot()] = false;
        }
        &mut self.low[port.slot()]
    }
}

impl<S: Simd, const TERMS: usize> Store<S, TERMS> {
    pub fn new(simd: S, direction: Direction, slots: usize) -> Self {
        let empty = vec![[Pairs::splat(simd, 0); TERMS]; slots.max(SEEDS.len())];
        let mut low = empty.clone();
        for (slot, seed) in low.iter_mut().zip(SEEDS) {
            let (term, member) = match seed {
                Seed::Outset => (0, 1 - direction.exit()),
                Seed::Pivot(member) => (1, member),
            };
            if let Some(pairs) = slot.get_mut(term) {
                *pairs = Sums::splat(simd, 1 << (16 * member)).bitcast();
            }
        }
        Self {
            closing: Sums::splat(simd, 0xffff << (16 * (1 - direction.exit()))).bitcast(),
            low,
            is_wide: vec![false; empty.len()],
            high: empty,
            wide_from: usize::MAX,
        }
    }

    /// Gets ready for other sign vectors.
    pub fn reset(&mut self) {
        self.wide_from = usize::MAX;
    }

    /// Whether one of these states, which are at most this deep, is wide.
    #[inline(always)]
    pub fn any_wide(&self, ports: &[Port], depth: usize) -> bool {
        self.wide_from <= depth
            && ports
                .iter()
                .fold(false, |any, port| any | self.is_wide[port.slot()])
    }

    /// The slots to write narrow states to, which are at most this deep.
    #[inline(always)]
    pub fn narrow_slots(&mut self, depth: usize) -> NarrowSlots<'_, S, TERMS> {
        NarrowSlots {
            is_wide: (depth > NARROW_DEPTH).then_some(&mut self.is_wide[..self.low.len()]),
            low: &mut self.low,
        }
    }

    /// The high halves of a slot, whether it is wide or not.
    #[inline(always)]
    pub fn high_halves(&self, slot: usize) -> Slot<S, TERMS> {
        // Slot 0 is a seed's, so its high halves stay 0, and they are always in the cache.
        self.high[select_unpredictable(self.is_wide[slot], slot, 0)]
    }

    /// A cycle must come back to the member that it did not leave by, so this drops the other.
    /// What is left stands for an arrival at the next start, which it then leaves by the exit.
    #[inline(always)]
    pub fn close(&mut self, slot: usize) {
        for pairs in &mut self.low[slot] {
            *pairs &= self.closing;
        }
        if self.is_wide[slot] {
            for pairs in &mut self.high[slot] {
                *pairs &= self.closing;
            }
        }
    }
}
