//! The nodes of both passes as flat tables, which are the same for every sign vector.
//!
//! [`super::walks`] says what the nodes are, with an example on three twins.

use std::ops::Range;

use super::slots::{Port, Slots};
use super::walks::{Direction, MAX_TWINS, Walk, Walks};

/// The most edges of a stored state. Its values still fit 32 bits: see [`super::kernel`].
pub const MAX_DEPTH: usize = MAX_TWINS / 2;
/// Each pass needs a twin of its own.
pub const MIN_TWINS: usize = 2;

/// What the nodes of a block do with their second group of ports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Writes the states of this depth to them. If it `closes`, the last is the end of a cycle.
    Extend { depth: usize, closes: bool },
    /// The inputs are the backward pass's, and these ports hold the forward states that they meet.
    Meet,
}

/// What the nodes of a block have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub task: Task,
    pub fan_in: usize,
    pub fan_out: usize,
}

/// Consecutive nodes of one shape. Each is a small dense matrix times a vector.
#[derive(Clone, Copy)]
pub struct TaskBlock<'a> {
    pub shape: Shape,
    ports: &'a [Port],
}

impl<'a> TaskBlock<'a> {
    /// The inputs and the outputs of each node. `FAN_IN` is the block's own.
    #[inline(always)]
    pub fn nodes<const FAN_IN: usize>(
        self,
    ) -> impl Iterator<Item = (&'a [Port; FAN_IN], &'a [Port])> {
        let mut rest = self.ports;
        std::iter::from_fn(move || {
            let (inputs, after) = rest.split_first_chunk()?;
            let outputs;
            (outputs, rest) = after.split_at(self.shape.fan_out);
            Some((inputs, outputs))
        })
    }

    /// What one lane carries out for this many terms in a slot, counting products with a known 0.
    fn multiply_adds(self, terms: usize) -> usize {
        let Shape {
            task,
            fan_in,
            fan_out,
        } = self.shape;
        let outputs = self.ports.len() / (fan_in + fan_out) * fan_out;
        match task {
            Task::Extend { .. } => outputs * 4 * fan_in * terms,
            Task::Meet => outputs * (4 * fan_in + 2 * terms),
        }
    }
}

#[derive(Debug, Default)]
pub struct Pass {
    /// The ports of all nodes in one run, which the processor can fetch ahead.
    ports: Vec<Port>,
    blocks: Vec<(Shape, Range<usize>)>,
    pub slots: usize,
}

impl Pass {
    pub fn blocks(&self) -> impl Iterator<Item = TaskBlock<'_>> {
        self.blocks.iter().map(|(shape, ports)| TaskBlock {
            shape: *shape,
            ports: &self.ports[ports.clone()],
        })
    }

    fn push(&mut self, task: Task, inputs: impl Iterator<Item = Port>, outputs: &[Port]) {
        let first = self.ports.len();
        self.ports.extend(inputs);
        let shape = Shape {
            task,
            fan_in: self.ports.len() - first,
            fan_out: outputs.len(),
        };
        self.ports.extend(outputs);
        match self.blocks.last_mut() {
            Some((last, ports)) if *last == shape => ports.end = self.ports.len(),
            _ => self.blocks.push((shape, first..self.ports.len())),
        }
    }

    fn push_extension(&mut self, walks: Walks, walk: Walk, slots: &mut Slots) {
        let task = Task::Extend {
            depth: walks.depth(walk),
            closes: walks.closes(walk),
        };
        // The outputs get their slots first, so that they never overwrite the node's inputs.
        let outputs: Vec<Port> = slots.make(walk).collect();
        self.push(task, slots.take(walk), &outputs);
        self.slots = slots.count();
    }
}

/// The backward pass runs first, and keeps its deepest states. The forward pass meets them as it goes.
#[derive(Debug, Default)]
pub struct Schedule {
    pub backward: Pass,
    pub forward: Pass,
}

impl Schedule {
    pub fn new(twins: usize, pivot_edges: &[[usize; 2]]) -> Self {
        let (forward_depth, backward_depth) = depths(twins);
        let backward = Walks {
            twins,
            direction: Direction::Backward,
            pivot_edges: &[],
        };
        let forward = Walks {
            twins,
            direction: Direction::Forward,
            pivot_edges,
        };
        // The nodes one edge beyond each pass are those of the meeting.
        let backward_nodes = backward.in_order(backward_depth + 1);
        let forward_nodes = forward.in_order(forward_depth + 1);
        let meets = |walk: &Walk| forward.depth(*walk) > forward_depth;
        let mut schedule = Self::default();

        let mut kept = Slots::new(backward, &backward_nodes);
        let meeting = forward_nodes.iter().copied().filter(meets);
        kept.reserve(meeting.map(|walk| forward.opposite(walk)));
        for walk in backward_nodes {
            if backward.depth(walk) <= backward_depth {
                schedule.backward.push_extension(backward, walk, &mut kept);
            }
        }

        let mut slots = Slots::new(forward, &forward_nodes);
        for walk in forward_nodes {
            if meets(&walk) {
                let ends: Vec<Port> = slots.take(walk).collect();
                let inputs = kept.take(forward.opposite(walk));
                schedule.forward.push(Task::Meet, inputs, &ends);
            } else {
                schedule.forward.push_extension(forward, walk, &mut slots);
            }
        }
        schedule
    }

    /// The multiplications that one lane carries out.
    pub fn multiply_adds(&self) -> u64 {
        let cost = |pass: &Pass, terms| -> usize {
            pass.blocks().map(|block| block.multiply_adds(terms)).sum()
        };
        (cost(&self.backward, 1) + cost(&self.forward, 2)) as u64
    }
}

/// How many edges each pass stores. The meeting adds one between them.
///
/// A forward state is two states, with the pivot and without, so that pass is kept short, though
/// two edges are next to free. But after seven edges most values outgrow the kernel's quickest way,
/// and after eight they outgrow 16 bits. So the backward pass stops at its best depth, unless the
/// forward pass would then be the longer.
fn depths(twins: usize) -> (usize, usize) {
    // Seven takes fewer multiplications than six, which outweighs that in wasm.
    const BEST: usize = if cfg!(target_family = "wasm") { 7 } else { 6 };
    let backward = twins.saturating_sub(3).min((twins / 2).max(BEST));
    (twins - 1 - backward, backward)
}
