//! The states that a node goes on from, and the sums that they lead to.

use fearless_simd::prelude::*;

use super::edges::{Edges, SHARED_LIMIT, Weights, separate};
use super::lanes::{Pairs, Register, add_dot, read, registers};
use super::layer::NARROW_LIMIT;
use super::schedule::{MAX_TWINS, Node};

/// How large the sums of a node can be, in any lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// Below [`SHARED_LIMIT`].
    Small,
    /// Below [`NARROW_LIMIT`].
    Narrow,
    /// Perhaps more.
    Wide,
}

/// One plane of a node's states, each with the edges out of its twin.
pub struct Inputs<'a, S: Simd, const FAN_IN: usize> {
    simd: S,
    values: [Pairs<S>; FAN_IN],
    rows: [&'a [Edges<S>; MAX_TWINS]; FAN_IN],
}

impl<'a, S: Simd, const FAN_IN: usize> Inputs<'a, S, FAN_IN> {
    #[inline(always)]
    pub fn gather(
        simd: S,
        node: &Node,
        weights: &'a Weights<S>,
        value_at: impl Fn(usize) -> Pairs<S>,
    ) -> Self {
        let mut values = [Pairs::splat(simd, 0); FAN_IN];
        let mut rows = [&weights[0]; FAN_IN];
        for input in 0..FAN_IN {
            values[input] = value_at(node.from_slots[input] as usize);
            rows[input] = &weights[node.from_twins[input] as usize % MAX_TWINS];
        }
        Self { simd, values, rows }
    }

    /// No weight exceeds 2, so no sum exceeds twice the total size of the inputs.
    #[inline(always)]
    pub fn size(&self) -> Size {
        let mut largest = Register::<S>::splat(self.simd, 0);
        for register in registers::<S>() {
            let mut totals = S::u16s::splat(self.simd, 0);
            for value in &self.values {
                let sizes = read(value, register).bitcast::<S::i16s>().unsigned_abs();
                totals = totals.saturating_add(sizes);
            }
            let totals: S::u32s = totals.bitcast();
            largest = largest.max(((totals & 0xffff) + (totals >> 16)).bitcast::<Register<S>>());
        }
        if largest.simd_lt(SHARED_LIMIT / 2).all_true() {
            Size::Small
        } else if largest.simd_lt(NARROW_LIMIT / 2).all_true() {
            Size::Narrow
        } else {
            Size::Wide
        }
    }

    /// The total weight of the walks that go on to this member of this twin.
    #[inline(always)]
    pub fn arriving(&self, twin: usize, member: usize, register: usize) -> Register<S> {
        self.dot(twin, register, |edges| &edges.to_member[member % 2])
    }

    /// The same for both members, as a pair. The size must be [`Size::Small`].
    #[inline(always)]
    pub fn arriving_at_both(&self, twin: usize, register: usize) -> Register<S> {
        separate(self.simd, self.dot(twin, register, |edges| &edges.to_both))
    }

    #[inline(always)]
    fn dot(
        &self,
        twin: usize,
        register: usize,
        pick: impl Fn(&Edges<S>) -> &Pairs<S>,
    ) -> Register<S> {
        let mut sum = Register::<S>::splat(self.simd, 0);
        for (value, row) in self.values.iter().zip(&self.rows) {
            let weights = read(pick(&row[twin % MAX_TWINS]), register);
            sum = add_dot(self.simd, sum, read(value, register), weights);
        }
        sum
    }
}
