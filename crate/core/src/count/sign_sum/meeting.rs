//! The middle edge of every pairing, which joins a backward state to a forward one.
//!
//! This is a node of the backward pass whose sums are never stored: each is multiplied at once by
//! the forward state that completes it. These would be the most numerous states, and the largest.
//!
//! # Why it is exact
//!
//! Low and high halves meet separately, so every value here has 16 bits. A sum over at most 9
//! inputs is at most 36 · 2^15 in size. It is split into two digits in base 2^10, each at most
//! 1,152. A node has at most 8 forward states, so its total for a digit is below 2^30.

use fearless_simd::prelude::*;

use super::edges::Weights;
use super::inputs::{Inputs, with_fan_in};
use super::lanes::{
    LANES, PairRegister, SumRegister, Sums, add_dot, add_to, pack, read, registers,
};
use super::schedule::{MAX_DEPTH, TaskBlock};
use super::slots::Port;
use super::store::{Slot, Store};

/// One value for each lane.
pub type Lanes = [i128; LANES];

const DIGIT_BITS: u32 = 10;

/// The exact sum of up to 2^15 numbers of 32 bits. There are at most 11,440 nodes, and each adds twice.
#[derive(Clone, Copy)]
struct Total<S: Simd> {
    /// The sum modulo 2^32.
    wrapped: Sums<S>,
    /// The sum of the high halves, which says how often that has wrapped.
    high: Sums<S>,
}

impl<S: Simd> Total<S> {
    #[inline(always)]
    fn add(&mut self, register: usize, value: SumRegister<S>) {
        add_to(&mut self.wrapped, register, value);
        add_to(&mut self.high, register, value >> 16);
    }

    #[inline(always)]
    fn value(&self, lane: usize) -> i64 {
        let high = i64::from(self.high[lane]) << 16;
        high + i64::from(self.wrapped[lane].wrapping_sub(high as i32))
    }
}

/// Indexed by the term and by the digit.
type Totals<S> = [[Total<S>; 2]; 2];

pub struct Meeting<S: Simd> {
    simd: S,
    /// Indexed by how many of the two factors are high halves.
    totals: [Totals<S>; 3],
}

/// The states that meet, and the weights between them.
pub struct Sides<'a, S: Simd> {
    pub backward: &'a Store<S, 1>,
    pub forward: &'a Store<S, 2>,
    pub weights: &'a Weights<S>,
}

impl<S: Simd> Meeting<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        let zero = Sums::splat(simd, 0);
        let total = Total {
            wrapped: zero,
            high: zero,
        };
        Self {
            simd,
            totals: [[[total; 2]; 2]; 3],
        }
    }

    pub fn include(&mut self, block: TaskBlock, sides: &Sides<S>) {
        with_fan_in!(block.shape.fan_in, self.run(block, sides));
    }

    /// The hafnian's constant and linear coefficient, once every block is included.
    #[inline(always)]
    pub fn coefficients(&self) -> [Lanes; 2] {
        let mut coefficients = [Lanes::default(); 2];
        for totals in self.totals.iter().rev() {
            for (lanes, [low, high]) in coefficients.iter_mut().zip(totals) {
                for (lane, sum) in lanes.iter_mut().enumerate() {
                    let total = low.value(lane) + (high.value(lane) << DIGIT_BITS);
                    *sum = (*sum << 16) + i128::from(total);
                }
            }
        }
        coefficients
    }

    #[inline(never)]
    fn run<const FAN_IN: usize>(&mut self, block: TaskBlock, sides: &Sides<S>) {
        let simd = self.simd;
        let Sides {
            backward,
            forward,
            weights,
        } = *sides;
        simd.vectorize(
            #[inline(always)]
            || {
                for (ports, ends) in block.nodes::<FAN_IN>() {
                    let is_forward_wide = forward.any_wide(ends, MAX_DEPTH);
                    for half in 0..=usize::from(backward.any_wide(ports, MAX_DEPTH)) {
                        let inputs = Inputs::gather(
                            simd,
                            ports,
                            weights,
                            #[inline(always)]
                            |slot| match half {
                                0 => backward.low[slot],
                                _ => backward.high_halves(slot),
                            },
                        );
                        join(
                            simd,
                            &mut self.totals[half],
                            &inputs,
                            ends,
                            #[inline(always)]
                            |slot| Some(&forward.low[slot]),
                        );
                        if is_forward_wide {
                            join(
                                simd,
                                &mut self.totals[half + 1],
                                &inputs,
                                ends,
                                #[inline(always)]
                                |slot| forward.is_wide[slot].then_some(&forward.high[slot]),
                            );
                        }
                    }
                }
            },
        );
    }
}

/// Adds one node's products to the totals.
#[inline(always)]
fn join<'a, S: Simd, const FAN_IN: usize>(
    simd: S,
    totals: &mut Totals<S>,
    inputs: &Inputs<S, FAN_IN, 1>,
    ends: &[Port],
    forward: impl Fn(usize) -> Option<&'a Slot<S, 2>>,
) {
    for register in registers::<S>() {
        let mut sums = [[SumRegister::<S>::splat(simd, 0); 2]; 2];
        for port in ends {
            let Some(slot) = forward(port.slot()) else {
                continue;
            };
            // The two walks arrive at opposite members of the twin.
            let [[second], [first]] = inputs.arriving(port.twin(), register);
            let low: PairRegister<S> = pack([first, second]);
            let digits = [
                low & ((1 << DIGIT_BITS) - 1),
                pack([first >> DIGIT_BITS, second >> DIGIT_BITS]),
            ];
            for term in 0..2 {
                let pairs = read(&slot[term], register);
                for digit in 0..2 {
                    sums[term][digit] = add_dot(simd, sums[term][digit], pairs, digits[digit]);
                }
            }
        }
        for (total, &sum) in totals
            .as_flattened_mut()
            .iter_mut()
            .zip(sums.as_flattened())
        {
            total.add(register, sum);
        }
    }
}
