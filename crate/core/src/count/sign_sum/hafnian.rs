//! The hafnians of a graph for one vector of lanes: its two passes, and their meeting.

use fearless_simd::prelude::*;

use super::Signs;
use super::edges::{Edges, Weights};
use super::graph::Graph;
use super::kernel::Kernel;
use super::lanes::Sums;
use super::meeting::{Lanes, Meeting, Sides};
use super::schedule::{Schedule, Task};
use super::store::Store;
use super::walks::Direction;

/// One thread's memory, allocated before any work so that none grows while threads run.
pub struct Hafnian<S: Simd> {
    pub simd: S,
    weights: Box<Weights<S>>,
    backward: Store<S, 1>,
    /// The pivot's edge goes first, so only the forward states have a term with it.
    forward: Store<S, 2>,
}

impl<S: Simd> Hafnian<S> {
    /// With room for this many slots in the backward and in the forward pass.
    pub fn new(simd: S, [backward, forward]: [usize; 2]) -> Self {
        let edges = Edges::new([[Sums::splat(simd, 0); 2]; 2]);
        Self {
            simd,
            weights: Box::new([[edges; _]; _]),
            backward: Store::new(simd, Direction::Backward, backward),
            forward: Store::new(simd, Direction::Forward, forward),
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
        self.backward.reset();
        self.forward.reset();
        let (simd, weights) = (self.simd, &*self.weights);
        for block in schedule.backward.blocks() {
            if let Task::Extend { depth, closes } = block.shape.task {
                let store = &mut self.backward;
                Kernel {
                    simd,
                    store,
                    weights,
                }
                .extend(block, depth, closes);
            }
        }
        let mut meeting = Meeting::new(simd);
        for block in schedule.forward.blocks() {
            let (backward, store) = (&self.backward, &mut self.forward);
            match block.shape.task {
                Task::Extend { depth, closes } => Kernel {
                    simd,
                    store,
                    weights,
                }
                .extend(block, depth, closes),
                Task::Meet => meeting.include(
                    block,
                    &Sides {
                        backward,
                        forward: store,
                        weights,
                    },
                ),
            }
        }
        meeting.coefficients()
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
}
