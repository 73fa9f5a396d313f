//! The kernel: one layer of the hafnian's programme from the last, a sign vector in each lane.
//!
//! A slot keeps the values of a twin's two members as neighbouring 16-bit numbers, so that one
//! pairwise dot product (`pmaddwd`, `vpdpwssd`, `i32x4.dot_i16x8_s`) does two multiply-adds.
//!
//! # Why it is exact
//!
//! A value at depth d adds up pairings of 2d vertices, each a product of d weights between −2
//! and 2, so it is at most (2d − 1)!! · 2^d in size. That fits 32 bits to the greatest depth, 8,
//! and every sum is formed in 32 bits. Up to depth 5 it fits 16 bits too. Deeper down each value
//! is checked as it is stored. If one does not fit, the layer is computed again with a second
//! plane for the high halves, and the pass stays wide from there on.

use fearless_simd::prelude::*;

use super::lanes::{Pairs, Register, Sums, add_dot, pack, read, registers, write};
use super::schedule::{Block, MAX_DEPTH, MAX_TWINS, Node, Step};

/// The size that no value at this depth exceeds.
const fn bound(depth: usize) -> u64 {
    if depth == 0 {
        1
    } else {
        bound(depth - 1) * (2 * depth as u64 - 1) * 2
    }
}

/// Moves the range of an `i16` to that of a `u16`.
const BIAS: i32 = 1 << 15;
const _: () = assert!(bound(MAX_DEPTH) + BIAS as u64 <= i32::MAX as u64);

/// `[from][to][member]`: the edges from each member of twin `from` to that member of twin `to`.
/// They are in swapped order, because a walk leaves a twin by the member it did not arrive at.
pub type Weights<S> = [Row<S>; MAX_TWINS];
type Row<S> = [[Pairs<S>; 2]; MAX_TWINS];

/// How a step stores its values. It is no enum because a const parameter cannot be one.
type Mode = u8;
const PROVEN: Mode = 0;
const CHECKED: Mode = 1;
const WIDE: Mode = 2;

/// The values of one layer, each `low + 2^16 · high`.
pub struct Layer<S: Simd> {
    pub low: Vec<Pairs<S>>,
    /// Counts as zero unless the layer is wide.
    pub high: Vec<Pairs<S>>,
    pub is_wide: bool,
    /// Several blocks add to one closed state, so these stay in 32 bits until the layer is done.
    closed_sums: Vec<Sums<S>>,
}

impl<S: Simd> Layer<S> {
    pub fn new(simd: S, slots: usize, closed_slots: usize) -> Self {
        Self {
            low: vec![Pairs::splat(simd, 0); slots],
            high: vec![Pairs::splat(simd, 0); slots],
            is_wide: false,
            closed_sums: vec![Sums::splat(simd, 0); closed_slots],
        }
    }

    /// Makes this a layer of that size with a 1 at each given slot and member, and 0 elsewhere.
    #[inline(always)]
    pub fn seed(&mut self, simd: S, slots: usize, ones: &[(usize, usize)]) {
        self.is_wide = false;
        self.low[..slots].fill(Pairs::splat(simd, 0));
        for &(slot, member) in ones {
            self.low[slot] |= Sums::splat(simd, 1 << (16 * member));
        }
    }

    /// Makes this the layer after `last`.
    #[inline(always)]
    pub fn follow(&mut self, simd: S, last: &Self, step: &Step, weights: &Weights<S>) {
        let is_narrow = if bound(step.depth) <= i16::MAX as u64 {
            self.compute::<PROVEN>(simd, last, step, weights)
        } else {
            !last.is_wide && self.compute::<CHECKED>(simd, last, step, weights)
        };
        if !is_narrow {
            self.compute::<WIDE>(simd, last, step, weights);
        }
        self.is_wide = !is_narrow;
    }

    /// Returns whether every value fitted.
    #[inline(always)]
    fn compute<const MODE: Mode>(
        &mut self,
        simd: S,
        last: &Self,
        step: &Step,
        weights: &Weights<S>,
    ) -> bool {
        self.closed_sums[..step.closed_slots].fill(Sums::splat(simd, 0));
        for block in &step.blocks {
            // A constant fan-in unrolls the inner loop and keeps a node's inputs in registers.
            let run = match block.fan_in {
                1 => Self::run::<1, MODE>,
                2 => Self::run::<2, MODE>,
                3 => Self::run::<3, MODE>,
                4 => Self::run::<4, MODE>,
                5 => Self::run::<5, MODE>,
                6 => Self::run::<6, MODE>,
                7 => Self::run::<7, MODE>,
                _ => Self::run::<MAX_DEPTH, MODE>,
            };
            if !run(self, simd, last, block, step.exit, weights) {
                return false;
            }
        }
        let zero = Register::<S>::splat(simd, 0);
        let mut seen = zero;
        let slots = self.low.iter_mut().zip(&mut self.high);
        for ((low, high), sum) in slots.zip(&self.closed_sums[..step.closed_slots]) {
            for register in registers::<S>() {
                let sum = read(sum, register);
                // Stored as an arrival at the start's other member, so the next walk leaves by `exit`.
                let values = if step.exit == 0 {
                    [zero, sum]
                } else {
                    [sum, zero]
                };
                store::<S, MODE>((low, high), register, values, &mut seen);
            }
        }
        fits::<S>(seen)
    }

    fn run<const FAN_IN: usize, const MODE: Mode>(
        &mut self,
        simd: S,
        last: &Self,
        block: &Block,
        exit: usize,
        weights: &Weights<S>,
    ) -> bool {
        simd.vectorize(
            #[inline(always)]
            || {
                let outputs = self.low[block.first_slot..].iter_mut();
                let mut outputs = outputs.zip(&mut self.high[block.first_slot..]);
                let (low, high) = (&last.low[..], &last.high[..]);
                let closed_sums = &mut self.closed_sums[..];
                let (start, fan_out) = (block.start, block.fan_out.min(MAX_TWINS));
                let is_last_wide = MODE == WIDE && last.is_wide;
                let mut seen = Register::<S>::splat(simd, 0);
                for node in &block.nodes {
                    let inputs = Inputs::<S, FAN_IN>::gather(
                        node,
                        low,
                        is_last_wide.then_some(high),
                        weights,
                    );
                    if let Some(slot) = node.closed_slot {
                        let sum = &mut closed_sums[slot as usize];
                        for register in registers::<S>() {
                            let closing = inputs.arriving(start, 1 - exit, register);
                            write(sum, register, read(sum, register) + closing);
                        }
                    }
                    for &twin in &node.to_twins[..fan_out] {
                        let Some((low, high)) = outputs.next() else {
                            break;
                        };
                        for register in registers::<S>() {
                            let values = [
                                inputs.arriving(twin.into(), 0, register),
                                inputs.arriving(twin.into(), 1, register),
                            ];
                            store::<S, MODE>((low, high), register, values, &mut seen);
                        }
                    }
                    if MODE == CHECKED && !fits::<S>(seen) {
                        return false;
                    }
                }
                true
            },
        )
    }
}

/// The states that a node goes on from, each with the weights of the edges out of its twin.
struct Inputs<'a, S: Simd, const FAN_IN: usize> {
    low: [Pairs<S>; FAN_IN],
    high: Option<[Pairs<S>; FAN_IN]>,
    rows: [&'a Row<S>; FAN_IN],
}

impl<'a, S: Simd, const FAN_IN: usize> Inputs<'a, S, FAN_IN> {
    #[inline(always)]
    fn gather(
        node: &Node,
        low: &[Pairs<S>],
        high: Option<&[Pairs<S>]>,
        weights: &'a Weights<S>,
    ) -> Self {
        let mut rows = [&weights[0]; FAN_IN];
        for (row, &twin) in rows.iter_mut().zip(&node.from_twins) {
            *row = &weights[twin as usize % MAX_TWINS];
        }
        let high = match high {
            Some(high) => Some(Self::values(node, high)),
            None => None,
        };
        Self {
            low: Self::values(node, low),
            high,
            rows,
        }
    }

    #[inline(always)]
    fn values(node: &Node, plane: &[Pairs<S>]) -> [Pairs<S>; FAN_IN] {
        let mut values = [plane[node.from_slots[0] as usize]; FAN_IN];
        for (value, &slot) in values.iter_mut().zip(&node.from_slots) {
            *value = plane[slot as usize];
        }
        values
    }

    /// The total weight of the walks that go on to this member of this twin.
    #[inline(always)]
    fn arriving(&self, twin: usize, member: usize, register: usize) -> Register<S> {
        let mut sum = Register::<S>::splat(self.low[0].simd, 0);
        if let Some(high) = &self.high {
            sum = self.add_products(sum, high, twin, member, register) << 16;
        }
        self.add_products(sum, &self.low, twin, member, register)
    }

    #[inline(always)]
    fn add_products(
        &self,
        mut sum: Register<S>,
        values: &[Pairs<S>; FAN_IN],
        twin: usize,
        member: usize,
        register: usize,
    ) -> Register<S> {
        for (value, row) in values.iter().zip(&self.rows) {
            sum = add_dot(
                self.low[0].simd,
                sum,
                read(value, register),
                read(&row[twin % MAX_TWINS][member % 2], register),
            );
        }
        sum
    }
}

#[inline(always)]
fn store<S: Simd, const MODE: Mode>(
    (low, high): (&mut Pairs<S>, &mut Pairs<S>),
    register: usize,
    [first, second]: [Register<S>; 2],
    seen: &mut Register<S>,
) {
    write(low, register, pack([first, second]));
    match MODE {
        CHECKED => *seen |= (first + BIAS) | (second + BIAS),
        WIDE => write(
            high,
            register,
            pack([(first + BIAS) >> 16, (second + BIAS) >> 16]),
        ),
        _ => {}
    }
}

/// Whether all the biased values that were or-ed into `seen` fit 16 bits.
#[inline(always)]
fn fits<S: Simd>(seen: Register<S>) -> bool {
    (seen >> 16).simd_eq(0).all_true()
}
