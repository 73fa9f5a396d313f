//! The hafnian's dynamic programme: which states there are, and which lead to which.
//!
//! The vertices are grouped two by two into *twins*. A pairing, drawn together with the twins,
//! falls into cycles. We go round each cycle from its lowest twin, its *start*: leave by one member,
//! arrive at a member of another twin, leave by that twin's other member, and so on until we are
//! back. The forward pass takes the cycles by rising start, and leaves each start by member 0. The
//! backward pass builds the same sequence of edges from its other end.
//!
//! What can follow depends only on the twins used so far, the start, and the vertex just reached.
//! A *walk* names the first two: it is the start, and the used twins above it. Each walk is a
//! *node*, which multiplies the states that lead to it by the weights of one more edge.
//!
//! # Three twins
//!
//! Call them A, B and C. Each row is a node of the forward pass, and `A→B` is the state that node
//! A makes by an edge to B. It has two values, one for each member of B. `A↺` has closed its cycle.
//!
//! | Edges | Walk | Twins used | Takes             | Makes       |
//! | ----- | ---- | ---------- | ----------------- | ----------- |
//! | 1     | A    | A          | the number 1      | A↺ A→B A→C  |
//! | 2     | AB   | A B        | A→B               | AB↺ AB→C    |
//! | 2     | B    | A B        | A↺                | B↺ B→C      |
//! | 2     | AC   | A C        | A→C               | AC↺ AC→B    |
//! | 3     | ABC  | all        | AB→C AC→B         | ABC↺        |
//! | 3     | BC   | all        | B→C AC↺           | BC↺         |
//! | 3     | C    | all        | AB↺ B↺            | C↺          |
//!
//! The last three states add up 8, 4 and 3 pairings: all 15 of six vertices. To keep the values
//! small we stop half way, and let the two passes meet: see [`super::meeting`].

/// 32 odd numbers cover n ≤ 21.
pub const MAX_TWINS: usize = 16;

/// A set of twins. Its lowest is the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Walk(usize);

impl Walk {
    pub fn start(self) -> usize {
        self.0.trailing_zeros() as usize
    }

    /// The walk, and every twin below its start.
    fn filled(self) -> usize {
        self.0 | (self.0 - 1)
    }
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}

/// A value for each member of a twin.
#[derive(Clone, Copy, Debug)]
pub enum State {
    /// Given from the outset.
    Seed(Seed),
    /// Made by a node. This is its [index](Walks::index).
    Made(usize),
}

/// A state that is 1 at one member, and 0 elsewhere.
#[derive(Clone, Copy, Debug)]
pub enum Seed {
    /// No edge has been taken.
    Outset,
    /// An edge of the pivot has been taken, and has arrived at this member.
    Pivot(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    /// The member by which a cycle leaves its start. It comes back to the other.
    pub const fn exit(self) -> usize {
        self as usize
    }
}

/// The nodes of one direction.
#[derive(Clone, Copy)]
pub struct Walks<'a> {
    pub twins: usize,
    pub direction: Direction,
    /// Each is at vertex 0 or joins twins, so it can be taken before any other edge.
    pub pivot_edges: &'a [[usize; 2]],
}

impl Walks<'_> {
    /// The twins used. Going forward, earlier cycles have used all that are below the start.
    fn used(self, walk: Walk) -> usize {
        match self.direction {
            Direction::Forward => walk.filled(),
            Direction::Backward => walk.0,
        }
    }

    /// The number of edges, that of the walk's own node included.
    pub fn depth(self, walk: Walk) -> usize {
        self.used(walk).count_ones() as usize
    }

    /// The twins above the start that the walk has not met.
    fn ahead(self, walk: Walk) -> usize {
        ((1 << self.twins) - 1) & !walk.filled()
    }

    /// The walk of the other direction that has the same start, and all the twins that this lacks.
    pub fn opposite(self, walk: Walk) -> Walk {
        Walk(self.ahead(walk) | 1 << walk.start())
    }

    /// The walks to this depth, each after all that lead to it.
    ///
    /// Going depth by depth would keep a whole depth in memory, which outgrows the cache. In the
    /// order of binary numbers, most states are taken soon after they are made. So the high twins
    /// go in that order, and only the low ones by depth, which keeps nodes of one shape together.
    pub fn in_order(self, depth: usize) -> Vec<Walk> {
        const LOW_TWINS: usize = 10;
        let all = (1..1 << self.twins).map(Walk);
        let mut walks: Vec<Walk> = all.filter(|&walk| self.depth(walk) <= depth).collect();
        walks.sort_by_cached_key(|&walk| {
            (self.used(walk) >> LOW_TWINS, self.depth(walk), walk.start())
        });
        walks
    }

    /// The states that lead to the walk, each with the twin that the next edge leaves.
    pub fn inputs(self, walk: Walk) -> impl Iterator<Item = (usize, State)> {
        let start = walk.start();
        let passed = members(walk.0 ^ 1 << start);
        let open = passed.map(move |twin| (twin, self.made(walk.0 ^ 1 << twin, twin)));
        let earlier = self.used(walk) ^ 1 << start;
        let closed = self.cycles(earlier, start).map(move |state| (start, state));
        open.chain(closed).chain(self.pivots(walk))
    }

    /// The same without the seeds, and with each state's index.
    pub fn made_inputs(self, walk: Walk) -> impl Iterator<Item = (usize, usize)> {
        self.inputs(walk).filter_map(|(twin, state)| match state {
            State::Made(index) => Some((twin, index)),
            State::Seed(_) => None,
        })
    }

    fn made(self, walk: usize, twin: usize) -> State {
        State::Made(self.index(Walk(walk), twin))
    }

    /// The ways to have used just these twins in whole cycles, before one from `start` begins.
    fn cycles(self, used: usize, start: usize) -> impl Iterator<Item = State> {
        let last_starts = members(used).filter(move |&last| match self.direction {
            Direction::Forward => last < start,
            Direction::Backward => last == Walk(used).start(),
        });
        let closed = last_starts.map(move |last| self.made(used >> last << last, last));
        closed.chain((used == 0).then_some(State::Seed(Seed::Outset)))
    }

    /// The edges of the pivot that lead to this walk, as its first edge.
    fn pivots(self, walk: Walk) -> impl Iterator<Item = (usize, State)> {
        let (used, start) = (self.used(walk), walk.start());
        self.pivot_edges.iter().filter_map(move |&[from, to]| {
            let (twin, member) = if from / 2 == to / 2 {
                // A cycle by itself, so the next edge leaves a new start.
                (used ^ 1 << start == 1 << (to / 2)).then_some((start, 1))?
            } else {
                (walk.0 == 1 | 1 << (to / 2)).then_some((to / 2, to % 2))?
            };
            Some((twin, State::Seed(Seed::Pivot(member))))
        })
    }

    /// Going backward, the cycle from twin 0 is the last, and the meeting completes it.
    pub fn closes(self, walk: Walk) -> bool {
        self.direction == Direction::Forward || walk.start() > 0
    }

    /// The twins that the walk's node reaches. Its start comes last.
    pub fn outputs(self, walk: Walk) -> impl Iterator<Item = usize> {
        members(self.ahead(walk)).chain(self.closes(walk).then_some(walk.start()))
    }

    /// Numbers the state that the walk's node makes by an edge to this twin, below [`Self::states`].
    pub fn index(self, walk: Walk, twin: usize) -> usize {
        walk.0 * self.twins + twin
    }

    pub fn states(self) -> usize {
        self.twins << self.twins
    }
}
