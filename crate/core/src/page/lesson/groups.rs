//! The second lesson's table of groups, with every entry and how it was made.
//!
//! A pair of odd numbers is *worth* the sign of their difference plus the sign of their sum, where
//! the set has those. A larger group's worth adds up, over all ways to pair it up, the product of
//! the pairs' worths. The smallest number pairs first, so only some groups are ever needed.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_integer::binomial;
use serde::Serialize;

use super::signs::by_parity;
use crate::numbers::Numbers;

const ODDS: usize = 6;
const LARGEST: u64 = 99;

/// The set is not one that the table is shown for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("This takes six odd numbers and three even ones, from 1 to {LARGEST}.")]
pub struct Unsuitable;

/// The table for each choice of signs, and the count that they give together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GroupTables {
    /// The even numbers, rising.
    pub evens: Vec<u32>,
    /// Bit i of a table's index is set if the sign of even number i is −1.
    pub choices: Vec<GroupTable>,
    /// The sum of their totals.
    pub sum: i32,
    /// Their average, which is the number of partitions.
    pub average: i32,
}

/// The table for one choice of signs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GroupTable {
    /// In the order of the even numbers.
    pub signs: Vec<i32>,
    /// From the pairs up to the group of all odd numbers.
    pub groups: Vec<Group>,
    /// The total of all scores: the last group's worth, times every sign.
    pub total: i32,
}

/// One entry of the table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Group {
    /// Rising.
    pub odds: Vec<u32>,
    /// One for each partner of the smallest.
    pub terms: Vec<GroupTerm>,
    /// The sum of each pair's worth times that of the group that it leaves.
    pub worth: i32,
}

/// All the ways to pair up a group that begin with one pair.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GroupTerm {
    /// The smallest number and its partner.
    pub pair: [u32; 2],
    /// The even numbers that the pair can take.
    pub evens: Vec<u32>,
    /// The sum of their signs.
    pub worth: i32,
    /// The place in the table of the group that is left, if any is.
    pub rest: Option<usize>,
}

impl GroupTables {
    /// For a set of six odd and three even numbers.
    pub fn of(numbers: &Numbers) -> Result<Self, Unsuitable> {
        let (odds, evens) = by_parity(numbers, LARGEST).ok_or(Unsuitable)?;
        if (odds.len(), evens.len()) != (ODDS, ODDS / 2) {
            return Err(Unsuitable);
        }
        let needed = needed_groups(odds).into_iter().rev().flatten();
        let needed = needed.collect_vec();
        let table = |choice| GroupTable::of(&needed, &evens, choice);
        let choices = (0..1 << evens.len()).map(table).collect_vec();
        let sum: i32 = choices.iter().map(|table| table.total).sum();
        Ok(Self {
            average: sum / choices.len() as i32,
            evens,
            choices,
            sum,
        })
    }
}

impl GroupTable {
    fn of(needed: &[Vec<u32>], evens: &[u32], choice: usize) -> Self {
        let signs = Vec::from_iter((0..evens.len()).map(|at| [1, -1][choice >> at & 1]));
        let sign = |even: &u32| evens.binary_search(even).ok().map(|at| signs[at]);
        let mut groups: Vec<Group> = Vec::new();
        for odds in needed {
            let term = |([a, b], left): ([u32; 2], Vec<u32>)| {
                let evens = [b - a, a + b].into_iter();
                let evens = evens.filter(|even| sign(even).is_some()).collect_vec();
                let worth = evens.iter().filter_map(sign).sum();
                let rest = groups.iter().position(|group| group.odds == left);
                GroupTerm {
                    pair: [a, b],
                    evens,
                    worth,
                    rest,
                }
            };
            let terms = first_pairs(odds).map(term).collect_vec();
            let rest = |term: &GroupTerm| term.rest.map_or(1, |at| groups[at].worth);
            let worth = terms.iter().map(|term| term.worth * rest(term)).sum();
            groups.push(Group {
                odds: odds.clone(),
                terms,
                worth,
            });
        }
        Self {
            total: groups[groups.len() - 1].worth * signs.iter().product::<i32>(),
            signs,
            groups,
        }
    }
}

/// How many groups of one size there are, and how many of them the table needs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GroupCount {
    /// The numbers in each.
    pub size: u32,
    /// All groups of that size.
    pub all: u32,
    /// Those that pairing the smallest first can leave.
    pub needed: u32,
}

/// For an even number of odd numbers, from the whole group down to the pairs.
pub fn group_counts(odds: u32) -> Vec<GroupCount> {
    let count = |size| {
        // So many of the smallest numbers are gone, and as many of the others.
        let pairs = (odds - size) / 2;
        GroupCount {
            size,
            all: binomial(odds, size),
            needed: binomial(odds - pairs, pairs),
        }
    };
    (2..=odds).rev().step_by(2).map(count).collect()
}

/// The groups that pairing the smallest first can leave, by falling size.
pub fn needed_groups(odds: Vec<u32>) -> Vec<BTreeSet<Vec<u32>>> {
    let smaller = |groups: &BTreeSet<Vec<u32>>| {
        let left = groups.iter().flat_map(|group| first_pairs(group));
        let left = left.map(|(_, left)| left).filter(|left| !left.is_empty());
        Some(BTreeSet::from_iter(left)).filter(|groups| !groups.is_empty())
    };
    std::iter::successors(Some(BTreeSet::from([odds])), smaller).collect()
}

/// The smallest number with each partner, and the numbers that this leaves.
fn first_pairs(odds: &[u32]) -> impl Iterator<Item = ([u32; 2], Vec<u32>)> {
    (1..odds.len()).map(|at| {
        let left = [&odds[1..at], &odds[at + 1..]].concat();
        ([odds[0], odds[at]], left)
    })
}
