//! The kernel: a node's states from those that lead to it.
//!
//! # Why it is exact
//!
//! A value after d edges adds up at most (2d − 1)!! pairings of 2d vertices, each a product of d
//! weights between −2 and 2, so it is at most (2d − 1)!! · 2^d in size. That fits 32 bits to the
//! greatest depth, 8, and every sum is formed in 32 bits. Signs cancel, so most values are far
//! smaller, and a node takes the first of three ways that is exact for it:
//!
//! | Way    | When                                                | Dot products a twin |
//! | ------ | --------------------------------------------------- | ------------------- |
//! | shared | The depth or the inputs keep every sum below 2^12   | 1                   |
//! | narrow | The inputs keep every sum below 2^15                | 2                   |
//! | wide   | Always                                              | 4                   |

use fearless_simd::prelude::*;

use super::edges::{SHARED_LIMIT, Separator, Weights};
use super::inputs::{Inputs, Range, with_fan_in};
use super::lanes::{Pairs, SumRegister, pack, registers, write};
use super::schedule::{MAX_DEPTH, TaskBlock};
use super::slots::Port;
use super::store::{NARROW_DEPTH, NARROW_LIMIT, NarrowSlots, Store};

/// The size that no value at this depth exceeds.
const fn bound(depth: usize) -> i32 {
    if depth == 0 {
        1
    } else {
        bound(depth - 1) * (2 * depth as i32 - 1) * 2
    }
}

/// Up to this depth the bound alone allows the shared way.
const SHALLOW: usize = 4;

const _: () = assert!(bound(SHALLOW) < SHARED_LIMIT);
const _: () = assert!(bound(NARROW_DEPTH) < NARROW_LIMIT);
// The margin is for the rounding of high halves.
const _: () = assert!(bound(MAX_DEPTH) <= i32::MAX / 2);

pub struct Kernel<'a, S: Simd, const TERMS: usize> {
    pub simd: S,
    pub store: &'a mut Store<S, TERMS>,
    pub weights: &'a Weights<S>,
}

impl<S: Simd, const TERMS: usize> Kernel<'_, S, TERMS> {
    /// Computes the nodes of a block, whose states have this depth.
    pub fn extend(&mut self, block: TaskBlock, depth: usize, closes: bool) {
        with_fan_in!(block.shape.fan_in, self.run(block, depth, closes));
    }

    #[inline(never)]
    fn run<const FAN_IN: usize>(&mut self, block: TaskBlock, depth: usize, closes: bool) {
        let is_shallow = depth <= SHALLOW;
        let Self { simd, weights, .. } = *self;
        let store = &mut *self.store;
        simd.vectorize(
            #[inline(always)]
            || {
                // The fan-in tells the depth, to within one going forward. As a constant, that
                // spares shallow nodes their flags.
                let deepest = FAN_IN + TERMS - 1;
                assert!(depth <= deepest);
                let separator = Separator::new(simd);
                for (ports, outputs) in block.nodes::<FAN_IN>() {
                    let inputs = Inputs::gather(
                        simd,
                        ports,
                        weights,
                        #[inline(always)]
                        |slot| store.low[slot],
                    );
                    let range = if is_shallow {
                        Range::Shared
                    } else if store.any_wide(ports, depth - 1) {
                        Range::Wide
                    } else {
                        inputs.range()
                    };
                    match range {
                        Range::Shared => {
                            shared(separator, store.narrow_slots(deepest), &inputs, outputs)
                        }
                        Range::Narrow => narrow(store.narrow_slots(deepest), &inputs, outputs),
                        Range::Wide => wide(simd, store, weights, ports, outputs, depth),
                    }
                    if let (true, Some(start)) = (closes, outputs.last()) {
                        store.close(start.slot());
                    }
                }
            },
        );
    }
}

#[inline(always)]
fn shared<S: Simd, const FAN_IN: usize, const TERMS: usize>(
    separator: Separator<S>,
    mut slots: NarrowSlots<S, TERMS>,
    inputs: &Inputs<S, FAN_IN, TERMS>,
    outputs: &[Port],
) {
    for &port in outputs {
        let slot = slots.at(port);
        for register in registers::<S>() {
            let sums = inputs.arriving_shared(port.twin(), register);
            for term in 0..TERMS {
                write(&mut slot[term], register, separator.separate(sums[term]));
            }
        }
    }
}

#[inline(always)]
fn narrow<S: Simd, const FAN_IN: usize, const TERMS: usize>(
    mut slots: NarrowSlots<S, TERMS>,
    inputs: &Inputs<S, FAN_IN, TERMS>,
    outputs: &[Port],
) {
    for &port in outputs {
        let slot = slots.at(port);
        for register in registers::<S>() {
            let [first, second] = inputs.arriving(port.twin(), register);
            for term in 0..TERMS {
                write(&mut slot[term], register, pack([first[term], second[term]]));
            }
        }
    }
}

/// Inlined, this would push the inputs of the common ways out of their registers.
#[inline(never)]
fn wide<S: Simd, const FAN_IN: usize, const TERMS: usize>(
    simd: S,
    store: &mut Store<S, TERMS>,
    weights: &Weights<S>,
    ports: &[Port; FAN_IN],
    outputs: &[Port],
    depth: usize,
) {
    simd.vectorize(
        #[inline(always)]
        || {
            let low = Inputs::gather(
                simd,
                ports,
                weights,
                #[inline(always)]
                |slot| store.low[slot],
            );
            let mut high = None;
            if store.any_wide(ports, depth - 1) {
                high = Some(Inputs::gather(
                    simd,
                    ports,
                    weights,
                    #[inline(always)]
                    |slot| store.high_halves(slot),
                ));
            }
            for port in outputs {
                let lows = &mut store.low[port.slot()];
                let mut highs = [Pairs::splat(simd, 0); TERMS];
                let mut seen = SumRegister::<S>::splat(simd, 0);
                for register in registers::<S>() {
                    let mut sums = low.arriving(port.twin(), register);
                    if let Some(high) = &high {
                        let high = high.arriving(port.twin(), register);
                        for (sum, &high) in
                            sums.as_flattened_mut().iter_mut().zip(high.as_flattened())
                        {
                            *sum += high << 16;
                        }
                    }
                    for term in 0..TERMS {
                        let [first, second] = [sums[0][term], sums[1][term]];
                        // A low half is signed, so a high half is rounded to the nearest.
                        let halves = [(first + NARROW_LIMIT) >> 16, (second + NARROW_LIMIT) >> 16];
                        seen |= halves[0] | halves[1];
                        write(&mut lows[term], register, pack([first, second]));
                        write(&mut highs[term], register, pack(halves));
                    }
                }
                let is_wide = seen.simd_ne(0).any_true();
                store.is_wide[port.slot()] = is_wide;
                // Most sums fit after all, and their high halves would only sample_size the cache.
                if is_wide {
                    store.high[port.slot()] = highs;
                    store.wide_from = store.wide_from.min(depth);
                }
            }
        },
    );
}
