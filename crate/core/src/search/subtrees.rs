//! Adds up a search tree in rounds, and remembers the totals of its large subtrees.
//!
//! What lies below a set does not depend on the way to it, so each is counted once. A round that
//! is cut short starts from the top again, and what is remembered takes it straight back.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::AddAssign;

use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::subset::{Index, Subset};

/// Keeps a cache to some hundreds of megabytes. The searches up to n = 9 stay far below it.
const MOST_REMEMBERED: usize = 3_500_000;

/// The numbers left, and whatever else the subtree depends on.
pub type SubtreeKey = (Subset, usize);

/// A tree, and what to add up in it. A `path` lists the partners taken from the top of the walk.
pub trait SubtreeCounter {
    type Node;
    type Totals: Clone + Default + for<'a> AddAssign<&'a Self::Totals>;

    /// The same for all nodes with equal subtrees. A node that is never large needs none.
    fn key(&self, node: &Self::Node) -> Option<SubtreeKey>;

    fn partners(&self, node: &Self::Node) -> Subset;

    /// Nothing, if that branch is no part of the tree.
    fn child(&self, node: &Self::Node, partner: Index) -> Option<Self::Node>;

    /// The totals of a subtree that is quicker to count again than worth remembering.
    fn count_small(&mut self, node: &Self::Node, path: &[u32]) -> Option<Self::Totals>;

    /// The totals of a large subtree, given those of all below its top.
    fn add_top(&mut self, node: &Self::Node, below: Self::Totals, path: &[u32]) -> Self::Totals;
}

pub struct SubtreeCache<C: SubtreeCounter> {
    pub counter: C,
    pub large: HashMap<SubtreeKey, C::Totals>,
}

impl<C: SubtreeCounter> SubtreeCache<C> {
    pub fn new(counter: C) -> Self {
        Self {
            counter,
            large: HashMap::new(),
        }
    }

    /// The totals of a large subtree that has been counted.
    pub fn get(&self, node: &C::Node) -> Option<&C::Totals> {
        self.large.get(&self.counter.key(node)?)
    }

    /// The totals from a node down, or the share that was done when the round ended.
    pub fn count(&mut self, top: &C::Node, keep_going: KeepGoing) -> Result<C::Totals, f64> {
        self.walk(top, &mut Vec::new(), keep_going)
    }

    fn walk(
        &mut self,
        node: &C::Node,
        path: &mut Vec<u32>,
        keep_going: KeepGoing,
    ) -> Result<C::Totals, f64> {
        let known = self.get(node).cloned();
        if let Some(totals) = known.or_else(|| self.counter.count_small(node, path)) {
            return Ok(totals);
        }
        let partners = self.counter.partners(node);
        let mut below = C::Totals::default();
        for (done, partner) in partners.members().enumerate() {
            let Some(child) = self.counter.child(node, partner) else {
                continue;
            };
            let share = |part| (done as f64 + part) / f64::from(partners.len());
            path.push(partner.0);
            below += &self.walk(&child, path, keep_going).map_err(share)?;
            path.pop();
        }
        let totals = self.counter.add_top(node, below, path);
        let key = self.counter.key(node).expect("a large subtree has a key");
        self.make_room();
        self.large.insert(key, totals.clone());
        keep_going().then_some(totals).ok_or(1.0)
    }

    /// Forgets the smallest sets, which are the quickest to count again.
    fn make_room(&mut self) {
        if self.large.len() < MOST_REMEMBERED {
            return;
        }
        let mut size = 0;
        while self.large.len() > MOST_REMEMBERED / 2 {
            size += 3;
            self.large.retain(|(set, _), _| set.len() > size);
        }
        self.large.shrink_to_fit();
    }
}

/// A test of a set's rising values that remembers its answers, since a walk may come back.
pub fn asked_once<Test: Fn(&[u64]) -> bool>(
    numbers: &Numbers,
    test: Test,
) -> impl Fn(Subset) -> bool + use<Test> {
    let (whole, answers) = (numbers.values().to_vec(), RefCell::new(HashMap::new()));
    move |set| {
        let values = || Vec::from_iter(set.indices().map(|index| whole[index as usize]));
        *(answers.borrow_mut().entry(set)).or_insert_with(|| test(&values()))
    }
}
