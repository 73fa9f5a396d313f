//! Browsing partitions and drawing one at random, in rounds.
//!
//! A request keeps no state of its own. It is asked again until it is answered, and each round
//! goes on from the work that any earlier one has left. So a request ends by not being repeated.

use std::collections::BTreeMap;
use std::task::Poll;

use serde::Serialize;
use sumtriples_core::Decimal;
use sumtriples_core::count::{Job, KeepGoing};
use sumtriples_core::numbers::Numbers;
use sumtriples_core::solutions::{Partition, Partitions, Ranking, TooCostly, Whole};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::clock::lasting;
use crate::solution::Solution;

#[derive(Serialize, Tsify)]
pub struct Page {
    solutions: Vec<Solution>,
    /// How many there are in all, unless counting them takes long.
    count: Option<Decimal>,
    /// Why they were not counted.
    refusal: Option<String>,
}

/// Where a request stands after a round.
#[derive(Serialize, Tsify)]
#[serde(tag = "stage", rename_all = "camelCase")]
pub enum Lookup {
    Counting { share: f64 },
    Searching { passed: f64 },
    Done { page: Page },
}

/// The partitions of one set, by rank.
#[wasm_bindgen]
pub struct PartitionPages {
    numbers: Numbers,
    /// The count that the ranking waits for.
    counting: Option<Job>,
    /// Without one, the search has to pass every partition before the one that is wanted.
    ranking: Option<Ranking>,
    /// Searches under way, by the rank that each will find next.
    searches: BTreeMap<u128, Partitions>,
    /// The partitions that were asked for, by rank.
    found: BTreeMap<u128, Partition>,
}

#[wasm_bindgen]
impl PartitionPages {
    #[wasm_bindgen(constructor)]
    pub fn new(set: &str) -> Result<PartitionPages> {
        let numbers = set.parse()?;
        Ok(Self {
            counting: Ranking::job(&numbers).ok(),
            ranking: None,
            searches: BTreeMap::new(),
            found: BTreeMap::new(),
            numbers,
        })
    }

    /// Works for about this long towards the partitions from rank `first` on.
    pub fn look(&mut self, first: f64, length: usize, milliseconds: f64) -> Result<Ts<Lookup>> {
        let lookup = match self.page_while(first as u128, length, &lasting(milliseconds)) {
            Ok(page) => Lookup::Done { page },
            Err(unfinished) => unfinished,
        };
        Ok(lookup.into_ts()?)
    }

    /// The same in one go, for a set that is known to be tiny.
    pub fn page(&mut self, first: f64, length: usize) -> Result<Ts<Page>> {
        let page = self.page_while(first as u128, length, &|| true).ok();
        Ok(page.expect("nothing stops the search").into_ts()?)
    }

    /// A uniform rank, once a page has shown that there are partitions to draw from.
    pub fn draw(&self, seed: u64) -> Option<f64> {
        Some(self.ranking.as_ref()?.draw(seed)? as f64)
    }
}

type InRounds<T> = std::result::Result<T, Lookup>;

impl PartitionPages {
    fn page_while(&mut self, first: u128, length: usize, keep_going: KeepGoing) -> InRounds<Page> {
        self.count(keep_going)?;
        let count = self.ranking.as_ref().map(Ranking::count);
        let mut solutions = Vec::new();
        for rank in (first..count.unwrap_or(u128::MAX)).take(length) {
            if !self.found.contains_key(&rank) {
                self.search_for(rank, keep_going)?;
            }
            let Some(partition) = self.found.get(&rank) else {
                break;
            };
            solutions.push(Solution::new(partition, Whole::Set(&self.numbers)));
        }
        Ok(Page {
            solutions,
            count: count.map(Decimal),
            refusal: count.is_none().then(|| TooCostly.to_string()),
        })
    }

    fn count(&mut self, keep_going: KeepGoing) -> InRounds<()> {
        if let Some(job) = &mut self.counting {
            job.advance(keep_going);
            if !job.is_finished() {
                let share = job.progress();
                return Err(Lookup::Counting { share });
            }
        }
        if let Some(job) = self.counting.take() {
            self.ranking = Some(Ranking::after(job, &self.numbers));
        }
        Ok(())
    }

    /// Adds the partition of this rank to those found, if there is one.
    fn search_for(&mut self, rank: u128, keep_going: KeepGoing) -> InRounds<()> {
        let (mut next, mut search) = self.nearest_search(rank, keep_going)?;
        let result = loop {
            let Poll::Ready(found) = search.next_while(keep_going) else {
                break Err(searching(next));
            };
            let Some(partition) = found else { break Ok(()) };
            next += 1;
            if next > rank {
                self.found.insert(rank, partition);
                break Ok(());
            }
            if !keep_going() {
                break Err(searching(next));
            }
        };
        self.searches.insert(next, search);
        result
    }

    /// Takes the search that has least far to go, with the rank that it will find next.
    fn nearest_search(
        &mut self,
        rank: u128,
        keep_going: KeepGoing,
    ) -> InRounds<(u128, Partitions)> {
        let nearest = self.searches.range(..=rank).next_back();
        let nearest = nearest.map(|(&next, _)| next);
        if let Some(ranking) = &mut self.ranking
            && nearest != Some(rank)
        {
            let search = ranking.from_while(rank, keep_going).map_err(searching)?;
            return Ok((rank, search));
        }
        let kept = nearest.and_then(|next| self.searches.remove_entry(&next));
        Ok(kept.unwrap_or_else(|| (0, Partitions::of(&self.numbers))))
    }
}

fn searching(passed: u128) -> Lookup {
    let passed = passed as f64;
    Lookup::Searching { passed }
}
