//! The baseline's tree, with the search under the rules in force laid over it.

use super::Shade;
use crate::numbers::Numbers;
use crate::rules::Rules;
use crate::search::Consecutive;
use crate::search::Fate;
use crate::search::Position;
use crate::search::is_countable;
use crate::search::{Node, Visit};
use crate::subset::{Index, Subset};

type ExtraCut = Box<dyn Fn(Subset) -> bool>;

pub struct ShadedTree {
    pub numbers: Numbers,
    pub rules: Rules,
    pub baseline: Rules,
    pub extra: Option<ExtraCut>,
    is_classic: bool,
}

/// One set of the baseline's tree.
#[derive(Clone, Copy)]
pub struct ShadedNode {
    /// What the search does here, if it gets here.
    pub visit: Visit,
    /// The partners that the baseline tries.
    pub branches: Subset,
    /// A set that the baseline cuts is counted but takes no room, or it would crowd out the rest.
    pub is_drawn: bool,
    /// Nothing if the set is searched, since its shade then depends on what lies below.
    pub closed: Option<Shade>,
}

impl ShadedNode {
    pub fn is_visited(&self) -> bool {
        !matches!(self.closed, Some(Shade::Skipped(_)))
    }

    /// The shade of every set below a closed one.
    pub fn shade_below(&self) -> Option<Shade> {
        match self.closed? {
            Shade::Cut(rule) => Some(Shade::Skipped(rule)),
            skipped => Some(skipped),
        }
    }

    pub fn m(&self) -> u32 {
        self.visit.node.m
    }
}

impl ShadedTree {
    pub fn new(numbers: &Numbers, rules: Rules, baseline: Rules) -> Self {
        Self {
            numbers: numbers.clone(),
            rules,
            baseline: baseline.iter().filter(|&r| rules.contains(r)).collect(),
            extra: None,
            is_classic: numbers.classic_n().is_some(),
        }
    }

    /// The whole set, whose size must be a multiple of 3.
    pub fn root(&self) -> ShadedNode {
        let node = Node::root(self.numbers.values()).expect("the size is checked");
        ShadedNode {
            is_drawn: true,
            ..self.shaded(node, None)
        }
    }

    /// The sets below this one, in the order of the search, each with its partner.
    pub fn children(&self, node: ShadedNode) -> impl Iterator<Item = (Index, ShadedNode)> {
        node.branches.members().map(
            #[inline(never)]
            move |y| (y, self.child(&node, y)),
        )
    }

    #[inline(always)]
    pub fn child(&self, parent: &ShadedNode, y: Index) -> ShadedNode {
        let Visit {
            node,
            firing,
            partners,
        } = parent.visit;
        let left_out = (!partners.contains(y)).then(|| Shade::Skipped(firing.map(|f| f.rule())));
        let skipped = parent.shade_below().or(left_out);
        let node = match self.is_classic {
            true => node.place(Consecutive, y),
            false => node.place(self.numbers.values(), y),
        };
        self.shaded(node, skipped)
    }

    #[inline(always)]
    fn shaded(&self, node: Node, skipped: Option<Shade>) -> ShadedNode {
        // Nearly all sets of the usual map come this way, where no rule has to be asked.
        let laid_out = match self.is_classic && self.baseline == Rules::NAIVE {
            true => node.visit(Consecutive, Rules::NAIVE),
            false => self.visit(node, self.baseline),
        };
        let mut shaded = ShadedNode {
            visit: laid_out,
            branches: laid_out.partners,
            is_drawn: Fate::of(&laid_out) != Fate::Cut,
            closed: skipped,
        };
        if skipped.is_some() {
            return shaded;
        }
        if self.rules != self.baseline {
            shaded.visit = self.visit(node, self.rules);
        }
        if Fate::of(&shaded.visit) == Fate::Cut {
            shaded.closed = Some(Shade::Cut(shaded.visit.firing.map(|firing| firing.rule())));
        } else if !node.is_solution() && self.extra.as_ref().is_some_and(|cuts| cuts(node.left())) {
            shaded.closed = Some(Shade::Cut(None));
            shaded.visit.partners = Subset::EMPTY;
        }
        shaded
    }

    #[inline(never)]
    fn visit(&self, node: Node, rules: Rules) -> Visit {
        match self.is_classic {
            true => node.visit(Consecutive, rules),
            false => node.visit(self.numbers.values(), rules),
        }
    }

    /// The path to the largest subtree that can be mapped and holds the position. If the position
    /// is too high up for that, it is the path to the one that the search comes to next.
    pub fn path_around(&self, position: &Position) -> Vec<u32> {
        let fits = |node: &ShadedNode| {
            let visit = self.visit(node.visit.node, self.baseline);
            is_countable(visit, &self.numbers, self.baseline)
        };
        let (mut node, mut path) = (self.root(), Vec::new());
        while !fits(&node) {
            let is_on_path = position.partners.starts_with(&path);
            let taken = position.partners.get(path.len()).filter(|_| is_on_path);
            let drawn = || self.children(node).filter(|(_, child)| child.is_drawn);
            let next = match taken {
                Some(&taken) => drawn().find(|&(y, _)| y.0 >= taken),
                None if position.is_return => None,
                None => drawn().find(|(_, child)| child.closed.is_none()),
            };
            let Some((y, child)) = next.or_else(|| drawn().last()) else {
                break;
            };
            path.push(y.0);
            node = child;
        }
        path
    }
}
