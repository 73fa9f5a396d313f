//! The hafnians of a graph for one vector of lanes: two passes, and their dot product.

use std::mem::swap;

use fearless_simd::{i16x32, prelude::*, u32x16};

use super::Signs;
use super::graph::Graph;
use super::lanes::{LANES, Pairs, Sums, pack};
use super::layer::{Layer, Weights};
use super::schedule::{MAX_TWINS, Schedule, Step};

/// One value for each lane.
pub type Lanes = [i128; LANES];

/// One thread's memory, allocated before any work so that none grows while threads run.
pub struct Hafnian<S: Simd> {
    pub simd: S,
    weights: Box<Weights<S>>,
    current: Layer<S>,
    spare: Layer<S>,
    backward: Layer<S>,
}

impl<S: Simd> Hafnian<S> {
    pub fn new<'a>(simd: S, schedules: impl Iterator<Item = &'a Schedule> + Clone) -> Self {
        let steps =
            schedules.flat_map(|schedule| schedule.forward.iter().chain(&schedule.backward));
        let slots = steps.clone().map(|step| step.slots).fold(1, usize::max);
        let closed_slots = steps.map(|step| step.closed_slots).fold(1, usize::max);
        Self {
            simd,
            weights: Box::new([[[Pairs::splat(simd, 0); 2]; MAX_TWINS]; MAX_TWINS]),
            current: Layer::new(simd, slots, closed_slots),
            spare: Layer::new(simd, slots, closed_slots),
            backward: Layer::new(simd, slots, closed_slots),
        }
    }

    /// The hafnian as a polynomial in the pivot's sign: its constant and its linear coefficient.
    #[inline(always)]
    pub fn coefficients(
        &mut self,
        graph: &Graph,
        schedule: &Schedule,
        signs: &Signs<S>,
    ) -> [Lanes; 2] {
        self.weigh(graph, signs);
        self.run(1, &[(0, 0)], &schedule.backward);
        swap(&mut self.backward, &mut self.current);

        self.run(1, &[(0, 1)], &schedule.forward);
        let constant = self.meet(&schedule.meeting);
        if schedule.pivot_states.is_empty() {
            return [constant, Lanes::default()];
        }
        // The pivot's edge goes first, so the costly backward pass serves both coefficients.
        self.run(
            schedule.forward[0].slots,
            &schedule.pivot_states,
            &schedule.forward[1..],
        );
        [constant, self.meet(&schedule.meeting)]
    }

    #[inline(always)]
    fn weigh(&mut self, graph: &Graph, signs: &Signs<S>) {
        for to in 0..2 * graph.twins {
            let row = graph.labels[to].as_chunks().0;
            for (from, &[[a, b], [c, d]]) in row[..graph.twins].iter().enumerate() {
                let first = signs[a as usize] + signs[b as usize];
                let second = signs[c as usize] + signs[d as usize];
                self.weights[from][to / 2][to % 2] = pack([second, first]);
            }
        }
    }

    fn run(&mut self, slots: usize, ones: &[(usize, usize)], steps: &[Step]) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                self.current.seed(self.simd, slots, ones);
                for step in steps {
                    self.spare
                        .follow(self.simd, &self.current, step, &self.weights);
                    swap(&mut self.current, &mut self.spare);
                }
            },
        );
    }

    fn meet(&self, meeting: &[[u32; 2]]) -> Lanes {
        let mut totals = Lanes::default();
        for (forward, forward_shift) in planes(&self.current) {
            for (backward, backward_shift) in planes(&self.backward) {
                for slots in meeting.chunks(DOT_TERMS) {
                    let sums = self.simd.vectorize(
                        #[inline(always)]
                        || dot(self.simd, forward, backward, slots),
                    );
                    for (total, sum) in totals.iter_mut().zip(sums) {
                        *total += i128::from(sum) << (forward_shift + backward_shift);
                    }
                }
            }
        }
        totals
    }
}

/// The planes in use, each with the power of two that it stands for.
fn planes<S: Simd>(layer: &Layer<S>) -> impl Iterator<Item = (&[Pairs<S>], u32)> {
    [(&layer.low[..], 0), (&layer.high[..], 16)]
        .into_iter()
        .take(1 + usize::from(layer.is_wide))
}

/// So few terms that the sums of their high and of their low halves each fit 32 bits.
const DOT_TERMS: usize = 1 << 15;

#[inline(always)]
fn dot<S: Simd>(
    simd: S,
    forward: &[Pairs<S>],
    backward: &[Pairs<S>],
    slots: &[[u32; 2]],
) -> [i64; LANES] {
    let mut wrapped = Sums::splat(simd, 0);
    let mut high = wrapped;
    for &[forward_slot, backward_slot] in slots {
        // The two walks meet at opposite members of a twin.
        let pair: u32x16<S> = backward[backward_slot as usize].bitcast();
        let swapped: i16x32<S> = (pair << 16 | pair >> 16).bitcast();
        // A dot product lies between −2^31 + 2^16 and 2^31, so 2^16 less always fits.
        let term = forward[forward_slot as usize]
            .bitcast::<i16x32<S>>()
            .pairwise_dot_product(swapped)
            - (1 << 16);
        wrapped += term;
        high += term >> 16;
    }
    let low = wrapped - (high << 16);
    let mut sums = [0; LANES];
    for ((sum, &high), &low) in sums.iter_mut().zip(high.as_slice()).zip(low.as_slice()) {
        *sum = ((i64::from(high) + slots.len() as i64) << 16) + i64::from(low);
    }
    sums
}
