//! The hafnians of a graph for one vector of lanes: its passes, and their meeting.

use std::mem::swap;

use fearless_simd::prelude::*;

use super::Signs;
use super::edges::{Edges, Weights};
use super::graph::Graph;
use super::kernel::follow;
use super::lanes::Sums;
use super::layer::Layer;
use super::meeting::{Lanes, meet};
use super::schedule::{MAX_TWINS, Schedule, Step};

/// One thread's memory, allocated before any work so that none grows while threads run.
pub struct Hafnian<S: Simd> {
    pub simd: S,
    weights: Box<Weights<S>>,
    current: Layer<S>,
    spare: Layer<S>,
    /// The ends of the two forward passes: without an edge of the pivot, and with one.
    forward: [Layer<S>; 2],
    scratch: Vec<[u32; 2]>,
}

impl<S: Simd> Hafnian<S> {
    pub fn new<'a>(simd: S, schedules: impl Iterator<Item = &'a Schedule> + Clone) -> Self {
        let steps =
            schedules.flat_map(|schedule| schedule.forward.iter().chain(&schedule.backward));
        let slots = steps.clone().map(|step| step.slots).fold(1, usize::max);
        let closed_slots = steps.map(|step| step.closed_slots).fold(1, usize::max);
        let layer = || Layer::new(simd, slots, closed_slots);
        let edges = Edges::new([[Sums::splat(simd, 0); 2]; 2]);
        Self {
            simd,
            weights: Box::new([[edges; MAX_TWINS]; MAX_TWINS]),
            current: layer(),
            spare: layer(),
            forward: [layer(), layer()],
            scratch: vec![[0; 2]; slots],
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
        self.run(1, &[(0, 1)], &schedule.forward);
        swap(&mut self.forward[0], &mut self.current);
        // The pivot's edge goes first, so the costly backward pass serves both coefficients.
        match &schedule.forward[..] {
            [first, rest @ ..] if !schedule.pivot_states.is_empty() => {
                self.run(first.slots, &schedule.pivot_states, rest);
            }
            steps => self.run(steps.last().map_or(1, |step| step.slots), &[], &[]),
        }
        swap(&mut self.forward[1], &mut self.current);
        self.run(1, &[(0, 0)], &schedule.backward);
        meet(
            self.simd,
            self.forward.each_ref(),
            &self.current,
            &schedule.meeting,
            &mut self.scratch,
        )
    }

    #[inline(always)]
    fn weigh(&mut self, graph: &Graph, signs: &Signs<S>) {
        for from in 0..graph.twins {
            for to in 0..graph.twins {
                let mut weights = [[Sums::splat(self.simd, 0); 2]; 2];
                for (arrival, row) in weights.iter_mut().enumerate() {
                    for (departure, weight) in row.iter_mut().enumerate() {
                        let [a, b] = graph.labels[2 * from + departure][2 * to + arrival];
                        *weight = signs[a as usize] + signs[b as usize];
                    }
                }
                self.weights[from][to] = Edges::new(weights);
            }
        }
    }

    fn run(&mut self, slots: usize, ones: &[(usize, usize)], steps: &[Step]) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                self.current.seed(self.simd, slots, ones);
                for step in steps {
                    follow(
                        self.simd,
                        &mut self.spare,
                        &self.current,
                        step,
                        &self.weights,
                    );
                    swap(&mut self.current, &mut self.spare);
                }
            },
        );
    }
}
