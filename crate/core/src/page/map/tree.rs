//! The baseline's tree, and which theorem each of its sets belongs to.
//!
//! The theorems that are on join the baseline one at a time, in the paper's order. That gives a
//! chain of searches, each inside the one before. A set belongs to the first theorem whose search
//! does not search it, so no later theorem can take it over.

use serde::Serialize;

use crate::numbers::Numbers;
use crate::rules::Rules;
use crate::search::{Consecutive, Fate, Node, SubtreeKey, Visit};
use crate::subset::{Index, Subset};

/// What becomes of a set, from the most needed to the soonest spared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum MapShade {
    /// It is searched, and the search finds a partition from there.
    Leads,
    /// It is searched. Whether it has a partition would take too long to settle.
    Unsettled,
    /// It is searched, and the search finds none.
    Vain,
    /// The theorems leave it, and the reader's own rule spares it.
    OwnRule,
    /// Theorems 1 and 2 leave it, and Theorem 3 spares it.
    Theorem3,
    /// Theorem 1 leaves it, and Theorem 2 spares it.
    Theorem2,
    /// Theorem 1 spares it.
    Theorem1,
}

impl MapShade {
    /// Every shade, in order.
    pub const ALL: [Self; 7] = [
        Self::Leads,
        Self::Unsettled,
        Self::Vain,
        Self::OwnRule,
        Self::Theorem3,
        Self::Theorem2,
        Self::Theorem1,
    ];

    pub(super) fn is_searched(self) -> bool {
        matches!(self, Self::Leads | Self::Unsettled | Self::Vain)
    }
}

/// Whether a reader's rule cuts a set.
pub type OwnRule = Box<dyn Fn(Subset) -> bool>;

pub struct BaselineTree {
    pub numbers: Numbers,
    pub baseline: Rules,
    /// Each search of the chain: the shade of what it is the first to spare, and its rules.
    pub chain: Vec<(MapShade, Rules)>,
    /// A subtree of up to so many sets is counted in one go, and again whenever it is needed.
    pub small_sets: u32,
    own_rule: Option<OwnRule>,
    is_classic: bool,
}

/// One set of the baseline's tree.
#[derive(Clone, Copy)]
pub struct MapNode {
    pub node: Node,
    /// The partners that the baseline tries.
    pub partners: Subset,
    /// How many searches of the chain search this set.
    searches: usize,
    /// The partners that each of those tries.
    tried: [Subset; 4],
}

impl MapNode {
    pub fn key(&self) -> SubtreeKey {
        (self.node.left(), self.searches)
    }

    /// The triples still to place.
    pub fn m(&self) -> usize {
        self.node.m as usize
    }
}

impl BaselineTree {
    /// Rules of the baseline that are not on do not count.
    pub fn new(numbers: &Numbers, rules: Rules, baseline: Rules, own: Option<OwnRule>) -> Self {
        let on = |wanted: Rules| wanted.iter().filter(move |&rule| rules.contains(rule));
        let baseline: Rules = on(baseline).collect();
        let mut chain = Vec::new();
        let mut before = baseline;
        for (shade, algorithm) in [
            (MapShade::Theorem1, Rules::BASIC),
            (MapShade::Theorem2, Rules::THEOREM2),
            (MapShade::Theorem3, Rules::THEOREM3),
        ] {
            let after = on(algorithm).fold(before, Rules::with);
            if after != before {
                chain.push((shade, after));
            }
            before = after;
        }
        if own.is_some() || before != rules {
            chain.push((MapShade::OwnRule, rules));
        }
        Self {
            numbers: numbers.clone(),
            baseline,
            chain,
            small_sets: 2000,
            own_rule: own,
            is_classic: numbers.classic_n().is_some(),
        }
    }

    /// The whole set, whose size must be a multiple of 3. It is on the map even if it is cut.
    pub fn root(&self) -> MapNode {
        let node = Node::root(self.numbers.values()).expect("the size is checked");
        self.classify(self.visit(node, self.baseline), self.chain.len())
    }

    /// The set that a partner leaves, unless the baseline cuts it.
    #[inline(always)]
    pub fn child(&self, parent: &MapNode, partner: Index) -> Option<MapNode> {
        let visit = self.place(parent, partner, self.baseline)?;
        Some(self.adopt(parent, partner, visit))
    }

    /// The sets below this one, in the order of the search, each with its partner.
    pub fn children(&self, parent: MapNode) -> impl Iterator<Item = (Index, MapNode)> {
        let partners = parent.partners.members();
        partners.filter_map(move |partner| Some((partner, self.child(&parent, partner)?)))
    }

    /// The set that a partner leaves, unless these rules cut it.
    #[inline(always)]
    pub fn place(&self, parent: &MapNode, partner: Index, rules: Rules) -> Option<Visit> {
        let node = self.left_by(parent, partner);
        // Nearly all sets of the usual map come this way, where no rule has to be asked.
        if self.is_classic && rules == Rules::NAIVE {
            return Some(node.visit(Consecutive, Rules::NAIVE));
        }
        Some(self.visit(node, rules)).filter(|visit| Fate::of(visit) != Fate::Cut)
    }

    /// The numbers that a partner leaves.
    #[inline(always)]
    pub fn left_by(&self, parent: &MapNode, partner: Index) -> Node {
        match self.is_classic {
            true => parent.node.place(Consecutive, partner),
            false => parent.node.place(self.numbers.values(), partner),
        }
    }

    /// Makes a set a node of the map, by asking the searches of the chain about it.
    #[inline(always)]
    pub fn adopt(&self, parent: &MapNode, partner: Index, visit: Visit) -> MapNode {
        self.classify(visit, self.searches_that_reach(parent, partner))
    }

    /// Whether the search with every rule that is on goes this way, if only to cut the set.
    pub fn reaches(&self, parent: &MapNode, partner: Index) -> bool {
        self.searches_that_reach(parent, partner) == self.chain.len()
    }

    /// The shade of a set that is not searched.
    #[inline(always)]
    pub fn spared(&self, node: &MapNode) -> Option<MapShade> {
        self.chain.get(node.searches).map(|&(shade, _)| shade)
    }

    #[inline(always)]
    fn searches_that_reach(&self, parent: &MapNode, partner: Index) -> usize {
        let tried = parent.tried[..parent.searches].iter();
        tried.take_while(|tried| tried.contains(partner)).count()
    }

    #[inline(always)]
    fn classify(&self, visit: Visit, reaching: usize) -> MapNode {
        let mut node = MapNode {
            node: visit.node,
            partners: visit.partners,
            searches: 0,
            tried: [Subset::EMPTY; _],
        };
        for &(shade, rules) in &self.chain[..reaching] {
            let visit = self.visit(visit.node, rules);
            let fate = Fate::of(&visit);
            let own_rule = (self.own_rule.as_ref())
                .filter(|_| shade == MapShade::OwnRule && fate != Fate::Solution);
            if fate == Fate::Cut || own_rule.is_some_and(|cuts| cuts(visit.node.left())) {
                break;
            }
            node.tried[node.searches] = visit.partners;
            node.searches += 1;
        }
        node
    }

    #[inline(never)]
    pub fn visit(&self, node: Node, rules: Rules) -> Visit {
        match self.is_classic {
            true => node.visit(Consecutive, rules),
            false => node.visit(self.numbers.values(), rules),
        }
    }
}
