//! A place in the search tree that moves a step at a time, either way, with no history.
//!
//! The search has a step for each set that it enters, and one for its return from a set that has
//! branches. The next and the last step follow from the path alone.

use super::node::{Node, Visit};
use super::{Position, Tally};
use crate::numbers::Triple;
use crate::rules::Rules;
use crate::subset::Index;

#[derive(Clone, Debug)]
pub struct Cursor {
    values: Vec<u64>,
    rules: Rules,
    /// The whole set, then what is left after each triple of the path.
    visits: Vec<Visit>,
    position: Position,
}

impl Cursor {
    /// At the first step, if the size of the set is a multiple of 3. The rules must suit the set.
    pub fn new(values: &[u64], rules: Rules) -> Option<Self> {
        let root = Node::root(values)?.visit(values, rules);
        Some(Self {
            values: values.to_vec(),
            rules,
            visits: vec![root],
            position: Position::default(),
        })
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    pub fn rules(&self) -> Rules {
        self.rules
    }

    pub(crate) fn values(&self) -> &[u64] {
        &self.values
    }

    pub(crate) fn visits(&self) -> &[Visit] {
        &self.visits
    }

    pub(crate) fn current(&self) -> Visit {
        self.visits[self.depth()]
    }

    pub fn depth(&self) -> usize {
        self.position.partners.len()
    }

    pub fn is_solution(&self) -> bool {
        self.current().node.is_solution()
    }

    pub fn is_last(&self) -> bool {
        self.depth() == 0 && !self.goes_down()
    }

    /// The numbers left.
    pub fn left(&self) -> impl Iterator<Item = u32> + use<> {
        self.current().node.left().indices()
    }

    /// The partners that the search tries here.
    pub fn partners(&self) -> impl Iterator<Item = u32> + use<> {
        self.current().partners.indices()
    }

    /// Each set above the current one, with the partner that was taken there.
    pub(crate) fn path(&self) -> impl DoubleEndedIterator<Item = (&Visit, Index)> {
        let taken = self.position.partners.iter().copied().map(Index);
        self.visits.iter().zip(taken)
    }

    pub fn placed(&self) -> Vec<Triple> {
        let triple = |(visit, y): (&Visit, _)| visit.node.triple(self.values(), y);
        self.path().map(triple).collect()
    }

    /// What this one step adds to the counters.
    pub(crate) fn tally(&self) -> Tally {
        if self.position.is_return {
            Tally::of_return()
        } else {
            Tally::of_visit(&self.current())
        }
    }

    fn goes_down(&self) -> bool {
        !self.position.is_return && self.current().has_branches()
    }

    /// Enters the branch of a partner that the search tries here.
    pub fn enter(&mut self, y: u32) {
        self.visits
            .push(self.current().child(&self.values, self.rules, Index(y)));
        self.position.partners.push(y);
        self.position.is_return = false;
    }

    /// Goes back to the moment when the parent was entered, and returns the partner taken back.
    pub fn leave(&mut self) -> Option<u32> {
        self.position.is_return = false;
        let y = self.position.partners.pop()?;
        self.visits.pop();
        Some(y)
    }

    /// Goes to the last step of the current set's subtree.
    pub fn finish(&mut self) {
        self.position.is_return = self.current().has_branches();
    }

    pub fn restart(&mut self) {
        while self.leave().is_some() {}
    }

    /// Follows as much of a position as the rules allow, and tells whether that was all of it.
    pub fn follow(&mut self, position: &Position) -> bool {
        self.restart();
        for &y in &position.partners {
            if !self.partners().any(|partner| partner == y) {
                return false;
            }
            self.enter(y);
        }
        if position.is_return {
            self.finish();
        }
        true
    }

    /// Takes a step, unless this is the last.
    pub fn forward(&mut self) -> bool {
        if self.is_last() {
            return false;
        }
        let last_tried = if self.goes_down() { None } else { self.leave() };
        let partners = self.current().partners;
        let untried = last_tried.map_or(partners, |y| partners.above(Index(y)));
        match untried.indices().next() {
            Some(y) => self.enter(y),
            None => self.finish(),
        }
        true
    }

    /// Undoes a step, unless this is the first.
    pub fn back(&mut self) -> bool {
        let tried = if self.position.is_return {
            self.current().partners
        } else if let Some(y) = self.leave() {
            self.current().partners.below(Index(y))
        } else {
            return false;
        };
        if !tried.is_empty() {
            self.enter(tried.highest().0);
            self.finish();
        }
        true
    }
}
