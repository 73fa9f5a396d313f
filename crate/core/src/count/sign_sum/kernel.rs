//! The kernel: one layer from the last.
//!
//! # Why it is exact
//!
//! A value at depth d adds up pairings of 2d vertices, each a product of d weights between −2
//! and 2, so it is at most (2d − 1)!! · 2^d in size. That fits 32 bits to the greatest depth, 8,
//! and every sum is formed in 32 bits. Most values are far smaller. So each node bounds its sums,
//! by their depth or else by its inputs, and takes the quickest way that is exact for that [`Size`].

use std::ops::Range;

use fearless_simd::prelude::*;

use super::edges::{SHARED_LIMIT, Weights};
use super::inputs::{Inputs, Size};
use super::lanes::{Pairs, Sums, pack, read, registers, write};
use super::layer::{Layer, NARROW_LIMIT};
use super::schedule::{Block, MAX_DEPTH, MAX_TWINS, Node, Step};

/// The size that no value at this depth exceeds.
const fn bound(depth: usize) -> i32 {
    if depth == 0 {
        1
    } else {
        bound(depth - 1) * (2 * depth as i32 - 1) * 2
    }
}

// The margin is for the rounding of high halves.
const _: () = assert!(bound(MAX_DEPTH) <= i32::MAX / 2);

/// Makes `next` the layer after `last`.
#[inline(always)]
pub fn follow<S: Simd>(
    simd: S,
    next: &mut Layer<S>,
    last: &Layer<S>,
    step: &Step,
    weights: &Weights<S>,
) {
    let (bound, exit) = (bound(step.depth), step.exit);
    let zero = Sums::splat(simd, 0);
    next.drop_high_halves();
    next.closed_sums[..step.closed_slots].fill(zero);
    for block in &step.blocks {
        // A constant fan-in unrolls the inner loop and keeps a node's inputs in registers.
        let run = match (block.fan_in, bound < SHARED_LIMIT) {
            (1, true) => Kernel::run::<1, true>,
            (2, true) => Kernel::run::<2, true>,
            (3, true) => Kernel::run::<3, true>,
            (4, true) => Kernel::run::<4, true>,
            (1, _) => Kernel::run::<1, false>,
            (2, _) => Kernel::run::<2, false>,
            (3, _) => Kernel::run::<3, false>,
            (4, _) => Kernel::run::<4, false>,
            (5, _) => Kernel::run::<5, false>,
            (6, _) => Kernel::run::<6, false>,
            (7, _) => Kernel::run::<7, false>,
            _ => Kernel::run::<MAX_DEPTH, false>,
        };
        let kernel = Kernel {
            simd,
            last,
            block,
            exit,
            weights,
        };
        run(&kernel, next);
    }
    for slot in 0..step.closed_slots {
        // Stored as an arrival at the start's other member, so the next walk leaves by `exit`.
        let sum = next.closed_sums[slot];
        let (first, second) = if exit == 0 { (zero, sum) } else { (sum, zero) };
        if bound < NARROW_LIMIT {
            next.low[slot] = pack([first, second]);
        } else {
            next.store(
                simd,
                slot,
                #[inline(always)]
                |member, register| read([&first, &second][member], register),
            );
        }
    }
}

/// The work of one block.
struct Kernel<'a, S: Simd> {
    simd: S,
    last: &'a Layer<S>,
    block: &'a Block,
    exit: usize,
    weights: &'a Weights<S>,
}

impl<S: Simd> Kernel<'_, S> {
    /// `IS_SHALLOW` says that the depth alone makes every node [`Size::Small`].
    fn run<const FAN_IN: usize, const IS_SHALLOW: bool>(&self, next: &mut Layer<S>) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                let fan_out = self.block.fan_out.min(MAX_TWINS);
                let low = &self.last.low[..];
                let has_wide = !IS_SHALLOW && self.last.has_wide;
                for (index, node) in self.block.nodes.iter().enumerate() {
                    let first = self.block.first_slot + index * fan_out;
                    let slots = first..first + fan_out;
                    let inputs = self.gather::<FAN_IN>(
                        node,
                        #[inline(always)]
                        |slot| low[slot],
                    );
                    self.close(next, node, &inputs, 0);
                    if has_wide && self.has_wide_input::<FAN_IN>(node) {
                        self.run_wide::<FAN_IN, true>(next, node, slots);
                        continue;
                    }
                    let outputs = next.low[first..][..fan_out].iter_mut().zip(&node.to_twins);
                    match if IS_SHALLOW {
                        Size::Small
                    } else {
                        inputs.size()
                    } {
                        Size::Small => {
                            for (pairs, &twin) in outputs {
                                for register in registers::<S>() {
                                    let both = inputs.arriving_at_both(twin.into(), register);
                                    write(pairs, register, both);
                                }
                            }
                        }
                        Size::Narrow => {
                            for (pairs, &twin) in outputs {
                                for register in registers::<S>() {
                                    let first = inputs.arriving(twin.into(), 0, register);
                                    let second = inputs.arriving(twin.into(), 1, register);
                                    write(pairs, register, pack([first, second]));
                                }
                            }
                        }
                        Size::Wide => self.run_wide::<FAN_IN, false>(next, node, slots),
                    }
                }
            },
        );
    }

    /// A node whose sums may not fit 16 bits, and whose low halves have already closed the cycle.
    /// `HAS_HIGH` says that its inputs have high halves too. Inlined, this would push the inputs of
    /// the common cases out of their registers.
    #[inline(never)]
    fn run_wide<const FAN_IN: usize, const HAS_HIGH: bool>(
        &self,
        next: &mut Layer<S>,
        node: &Node,
        slots: Range<usize>,
    ) {
        let last = self.last;
        self.simd.vectorize(
            #[inline(always)]
            || {
                let low = self.gather::<FAN_IN>(
                    node,
                    #[inline(always)]
                    |slot| last.low[slot],
                );
                let mut high = None;
                if HAS_HIGH {
                    let high = high.insert(self.gather::<FAN_IN>(
                        node,
                        #[inline(always)]
                        |slot| last.high[slot] & -i32::from(last.is_wide[slot]),
                    ));
                    self.close(next, node, high, 16);
                }
                for (slot, &twin) in slots.zip(&node.to_twins) {
                    next.store(
                        self.simd,
                        slot,
                        #[inline(always)]
                        |member, register| {
                            let mut sum = low.arriving(twin.into(), member, register);
                            if let Some(high) = &high {
                                sum += high.arriving(twin.into(), member, register) << 16;
                            }
                            sum
                        },
                    );
                }
            },
        );
    }

    #[inline(always)]
    fn gather<const FAN_IN: usize>(
        &self,
        node: &Node,
        value_at: impl Fn(usize) -> Pairs<S>,
    ) -> Inputs<'_, S, FAN_IN> {
        Inputs::gather(self.simd, node, self.weights, value_at)
    }

    #[inline(always)]
    fn has_wide_input<const FAN_IN: usize>(&self, node: &Node) -> bool {
        let slots = &node.from_slots[..FAN_IN];
        slots.iter().any(|&slot| self.last.is_wide[slot as usize])
    }

    /// Adds the walks that go back to their start, times 2^shift, to their closed state.
    #[inline(always)]
    fn close<const FAN_IN: usize>(
        &self,
        next: &mut Layer<S>,
        node: &Node,
        inputs: &Inputs<S, FAN_IN>,
        shift: u32,
    ) {
        let Some(slot) = node.closed_slot else {
            return;
        };
        let sum = &mut next.closed_sums[slot as usize];
        for register in registers::<S>() {
            let closing = inputs.arriving(self.block.start, 1 - self.exit, register);
            write(sum, register, read(sum, register) + (closing << shift));
        }
    }
}
