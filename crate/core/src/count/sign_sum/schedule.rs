//! The shape of the hafnian's dynamic programme, which is the same for every sign vector.
//!
//! A pairing of the vertices, drawn together with the twins, falls into cycles. We walk each
//! cycle from its lowest twin: leave by one member, arrive at a member of another twin, leave by
//! that twin's other member, and so on until we are back. A layer holds every state after some
//! number of edges. A state is *closed* (between cycles: a set of twins) or *open* (in a cycle:
//! its start, the twins passed, and the twin just reached, with a value for each member).
//!
//! The forward pass takes the cycles by rising start. The backward pass builds the same sequence
//! from its other end, and the hafnian is the dot product of their last layers.

/// 32 odd numbers cover n ≤ 21.
pub const MAX_TWINS: usize = 16;
/// The longest pass. Its values still fit 32 bits: see [`super::kernel`].
pub const MAX_DEPTH: usize = MAX_TWINS / 2;

/// A set of twins, as bits.
type Twins = usize;

/// All the ways to go on after one set of twins: a small dense matrix times a vector.
#[derive(Clone, Debug, Default)]
pub struct Node {
    /// The twins that the next edge can leave, and their slots in the layer before.
    pub from_twins: [u8; MAX_DEPTH],
    pub from_slots: [u32; MAX_DEPTH],
    /// The twins that it can reach.
    pub to_twins: [u8; MAX_TWINS],
    /// Where the edge back to the start leads, if that state is needed.
    pub closed_slot: Option<u32>,
}

/// The nodes of a layer that share a start, and so have matrices of one size.
#[derive(Debug)]
pub struct Block {
    pub start: usize,
    pub fan_in: usize,
    pub fan_out: usize,
    pub nodes: Vec<Node>,
    /// The states that the nodes lead to follow one another from this slot on.
    pub first_slot: usize,
}

/// How to compute one layer from the last. Its closed states take the first slots.
#[derive(Debug)]
pub struct Step {
    pub depth: usize,
    /// The member by which a walk leaves its start. It returns to the other.
    pub exit: usize,
    pub blocks: Vec<Block>,
    pub closed_slots: usize,
    pub slots: usize,
}

#[derive(Debug)]
pub struct Schedule {
    pub forward: Vec<Step>,
    pub backward: Vec<Step>,
    /// The slots of the two last layers that complete each other.
    pub meeting: Vec<[u32; 2]>,
    /// The states of the first forward layer that the pivot's edges lead to: slot and member.
    pub pivot_states: Vec<(usize, usize)>,
}

impl Schedule {
    pub fn new(twins: usize, pivot_edges: &[[usize; 2]]) -> Self {
        let (forward_depth, backward_depth) = depths(twins);
        let mut forward = Pass::new(twins, true);
        let mut backward = Pass::new(twins, false);
        let forward_steps = (1..=forward_depth)
            .map(|depth| forward.step(depth))
            .collect();
        let backward_steps = (1..=backward_depth)
            .map(|depth| backward.step(depth))
            .collect();
        let pivot_states = pivot_edges.iter().map(|&[u, v]| match (u / 2, v / 2) {
            (twin, other) if twin == other => (forward.closed_slot(1 << twin) as usize, 1),
            (_, reached) => (forward.open_slot(1, reached) as usize, v % 2),
        });
        Self {
            forward: forward_steps,
            backward: backward_steps,
            meeting: forward.meeting(forward_depth, &backward),
            pivot_states: pivot_states.collect(),
        }
    }

    /// The multiplications that one lane carries out, counting those by a known zero.
    pub fn multiply_adds(&self) -> u64 {
        let cost = |steps: &[Step]| -> usize {
            let blocks = steps.iter().flat_map(|step| &step.blocks);
            let node = |block: &Block, node: &Node| {
                2 * block.fan_in * (2 * block.fan_out + usize::from(node.closed_slot.is_some()))
            };
            blocks
                .flat_map(|block| block.nodes.iter().map(move |each| node(block, each)))
                .sum()
        };
        let forward = cost(&self.forward) + 2 * self.meeting.len();
        let runs = if self.pivot_states.is_empty() { 1 } else { 2 };
        (cost(&self.backward) + runs * forward) as u64
    }
}

/// The forward pass runs twice, so it is kept short. Three steps are next to free, and keep the
/// closed sets that lack twin 0 away from the meeting. An eighth step has mostly wide values, so
/// it is taken only where seven from each end fall short.
fn depths(twins: usize) -> (usize, usize) {
    let backward = twins.saturating_sub(3).min(twins.div_ceil(2).max(7));
    (twins - backward, backward)
}

fn members(set: Twins) -> impl Iterator<Item = usize> {
    (0..MAX_TWINS).filter(move |twin| set >> twin & 1 == 1)
}

/// Numbers the states of one pass. A *walk* is the set of twins of the open cycle.
struct Pass {
    all: Twins,
    is_forward: bool,
    closed_slots: Vec<Option<u32>>,
    first_slots: Vec<u32>,
}

impl Pass {
    fn new(twins: usize, is_forward: bool) -> Self {
        let mut closed_slots = vec![None; 1 << twins];
        closed_slots[0] = Some(0);
        Self {
            all: (1 << twins) - 1,
            is_forward,
            closed_slots,
            first_slots: vec![0; 1 << twins],
        }
    }

    /// Going forward, the twins below the start are already used up.
    fn covered(&self, walk: Twins) -> Twins {
        if self.is_forward {
            walk | (walk - 1)
        } else {
            walk
        }
    }

    /// The twins above the start that the walk has not met.
    fn ahead(&self, walk: Twins) -> Twins {
        self.all & !(walk | (walk - 1))
    }

    fn closed_slot(&self, set: Twins) -> u32 {
        self.closed_slots[set].expect("the layer of this set is built")
    }

    fn open_slot(&self, walk: Twins, reached: usize) -> u32 {
        self.first_slots[walk] + (self.ahead(walk) & ((1 << reached) - 1)).count_ones()
    }

    fn sets(&self, size: usize) -> impl Iterator<Item = Twins> + use<> {
        (0..=self.all).filter(move |set| set.count_ones() as usize == size)
    }

    fn walks(&self, depth: usize) -> impl Iterator<Item = Twins> {
        (1..=self.all).filter(move |&walk| self.covered(walk).count_ones() as usize == depth)
    }

    fn step(&mut self, depth: usize) -> Step {
        // Twin 0 is in the first cycle, and only the pivot's edge can come before that. So the
        // closed sets hold it going forward, and lack it going backward.
        let is_forward = self.is_forward;
        let closed = self
            .sets(depth)
            .filter(|set| (set & 1 == 1) == is_forward || is_forward && depth == 1);
        let mut slots = 0;
        for set in closed {
            self.closed_slots[set] = Some(slots);
            slots += 1;
        }
        let closed_slots = slots as usize;
        let mut walks: Vec<Twins> = self.walks(depth).collect();
        walks.sort_by_key(|walk| walk.trailing_zeros());
        for &walk in &walks {
            self.first_slots[walk] = slots;
            slots += self.ahead(walk).count_ones();
        }
        let blocks = walks.chunk_by(|a, b| a.trailing_zeros() == b.trailing_zeros());
        Step {
            depth,
            exit: usize::from(!is_forward),
            blocks: blocks.map(|walks| self.block(walks)).collect(),
            closed_slots,
            slots: slots as usize,
        }
    }

    fn block(&self, walks: &[Twins]) -> Block {
        Block {
            start: walks[0].trailing_zeros() as usize,
            fan_in: self.sources(walks[0]).count(),
            fan_out: self.ahead(walks[0]).count_ones() as usize,
            first_slot: self.first_slots[walks[0]] as usize,
            nodes: walks.iter().map(|&walk| self.node(walk)).collect(),
        }
    }

    /// The twins that the walk can have reached last, each with the slot of that state.
    fn sources(&self, walk: Twins) -> impl Iterator<Item = (usize, u32)> {
        members(walk).filter_map(move |twin| {
            let slot = if twin == walk.trailing_zeros() as usize {
                self.closed_slots[self.covered(walk) ^ 1 << twin]?
            } else {
                self.open_slot(walk ^ 1 << twin, twin)
            };
            Some((twin, slot))
        })
    }

    fn node(&self, walk: Twins) -> Node {
        let mut node = Node {
            closed_slot: self.closed_slots[self.covered(walk)],
            ..Node::default()
        };
        for (index, (twin, slot)) in self.sources(walk).enumerate() {
            node.from_twins[index] = twin as u8;
            node.from_slots[index] = slot;
        }
        for (index, twin) in members(self.ahead(walk)).enumerate() {
            node.to_twins[index] = twin as u8;
        }
        node
    }

    fn meeting(&self, depth: usize, backward: &Self) -> Vec<[u32; 2]> {
        let closed = self.sets(depth).filter_map(|set| {
            Some([
                self.closed_slots[set]?,
                backward.closed_slot(self.all ^ set),
            ])
        });
        let open = self.walks(depth).flat_map(|walk| {
            members(self.ahead(walk)).map(move |twin| {
                let rest = self.ahead(walk) ^ 1 << twin | 1 << walk.trailing_zeros();
                [self.open_slot(walk, twin), backward.open_slot(rest, twin)]
            })
        });
        closed.chain(open).collect()
    }
}
