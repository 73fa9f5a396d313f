//! The states that a node goes on from, and the sums that they lead to.

use fearless_simd::prelude::*;

use super::edges::{Edges, Row, SHARED_LIMIT, Weights};
use super::lanes::{Pairs, SumRegister, add_dot, read, registers};
use super::slots::Port;
use super::store::{NARROW_LIMIT, Slot};

/// How large the sums of a node can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Range {
    /// Below [`SHARED_LIMIT`].
    Shared,
    /// Below [`NARROW_LIMIT`].
    Narrow,
    Wide,
}

/// The low or the high halves of a node's states, each with the edges out of its twin.
pub struct Inputs<'a, S: Simd, const FAN_IN: usize, const TERMS: usize> {
    simd: S,
    values: [Slot<S, TERMS>; FAN_IN],
    rows: [&'a Row<S>; FAN_IN],
}

impl<'a, S: Simd, const FAN_IN: usize, const TERMS: usize> Inputs<'a, S, FAN_IN, TERMS> {
    #[inline(always)]
    pub fn gather(
        simd: S,
        ports: &[Port; FAN_IN],
        weights: &'a Weights<S>,
        value_at: impl Fn(usize) -> Slot<S, TERMS>,
    ) -> Self {
        let mut values = [[Pairs::splat(simd, 0); TERMS]; FAN_IN];
        let mut rows = [&weights[0]; FAN_IN];
        for input in 0..FAN_IN {
            values[input] = value_at(ports[input].slot());
            rows[input] = &weights[ports[input].twin()];
        }
        Self { simd, values, rows }
    }

    /// No weight exceeds 2, so no sum exceeds twice the total size of the inputs.
    #[inline(always)]
    pub fn range(&self) -> Range {
        let mut largest = S::u16s::splat(self.simd, 0);
        for register in registers::<S>() {
            for term in 0..TERMS {
                let mut totals = S::u16s::splat(self.simd, 0);
                for value in &self.values {
                    totals = totals.saturating_add(read(&value[term], register).unsigned_abs());
                }
                // The second member's total, moved onto the first's.
                let second: S::u16s = (totals.bitcast::<S::u32s>() >> 16u32).bitcast();
                largest = largest.max(totals.saturating_add(second));
            }
        }
        if largest.simd_lt(SHARED_LIMIT as u16 / 2).all_true() {
            Range::Shared
        } else if largest.simd_lt(NARROW_LIMIT as u16 / 2).all_true() {
            Range::Narrow
        } else {
            Range::Wide
        }
    }

    /// The total weight of the walks that go on to each member of this twin, `[member][term]`.
    #[inline(always)]
    pub fn arriving(&self, twin: usize, register: usize) -> [[SumRegister<S>; TERMS]; 2] {
        [
            self.dot(twin, register, |edges| &edges.to_member[0]),
            self.dot(twin, register, |edges| &edges.to_member[1]),
        ]
    }

    /// The same with both members in one word, for inputs in [`Range::Shared`].
    #[inline(always)]
    pub fn arriving_shared(&self, twin: usize, register: usize) -> [SumRegister<S>; TERMS] {
        self.dot(twin, register, |edges| &edges.to_both)
    }

    #[inline(always)]
    fn dot(
        &self,
        twin: usize,
        register: usize,
        pick: impl Fn(&Edges<S>) -> &Pairs<S>,
    ) -> [SumRegister<S>; TERMS] {
        let mut sums = [SumRegister::<S>::splat(self.simd, 0); TERMS];
        for (value, row) in self.values.iter().zip(&self.rows) {
            let weights = read(pick(&row[twin]), register);
            for term in 0..TERMS {
                sums[term] = add_dot(self.simd, sums[term], read(&value[term], register), weights);
            }
        }
        sums
    }
}

/// Calls a function whose first generic argument is the fan-in. As a constant, that unrolls the
/// inner loop and keeps a node's inputs in registers.
macro_rules! with_fan_in {
    ($fan_in:expr, $owner:ident.$function:ident $arguments:tt) => {
        with_fan_in!($fan_in, $owner.$function $arguments, 1 2 3 4 5 6 7 8 9)
    };
    ($fan_in:expr, $owner:ident.$function:ident $arguments:tt, $($each:literal)*) => {
        match $fan_in {
            $($each => $owner.$function::<$each> $arguments,)*
            _ => unreachable!("a node has at most one input more than the greatest depth"),
        }
    };
}
pub(super) use with_fan_in;
