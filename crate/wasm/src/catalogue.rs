//! Browsing partitions and drawing one at random, which takes counting them.

use serde::Serialize;
use sumtriples_core::Decimal;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::solutions::{Partitions, Ranking, TooCostly, Whole};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::solution::Solution;

#[derive(Serialize, Tsify)]
pub struct Page {
    solutions: Vec<Solution>,
    /// How many there are in all, unless counting them takes long.
    count: Option<Decimal>,
    /// Why they were not counted.
    refusal: Option<String>,
}

/// The partitions of one set, by rank.
#[wasm_bindgen]
pub struct Catalogue {
    numbers: Numbers,
    ranking: std::result::Result<Ranking, TooCostly>,
}

#[wasm_bindgen]
impl Catalogue {
    #[wasm_bindgen(constructor)]
    pub fn new(set: &str) -> Result<Catalogue> {
        let numbers = set.parse()?;
        Ok(Self {
            ranking: Ranking::new(&numbers),
            numbers,
        })
    }

    /// Where there is no ranking, the search passes all the partitions before the first.
    pub fn page(&mut self, first: f64, length: usize) -> Result<Ts<Page>> {
        let (partitions, skipped) = match &mut self.ranking {
            Ok(ranking) => (ranking.from(first as u128), 0),
            Err(_) => (Partitions::of(&self.numbers), first as usize),
        };
        let show = |partition| Solution::new(&partition, Whole::Set(&self.numbers));
        let page = Page {
            solutions: partitions.skip(skipped).take(length).map(show).collect(),
            count: self
                .ranking
                .as_ref()
                .ok()
                .map(|ranking| Decimal(ranking.count())),
            refusal: self.ranking.as_ref().err().map(TooCostly::to_string),
        };
        Ok(page.into_ts()?)
    }

    /// A uniform rank, if there is any partition.
    pub fn draw(&self, seed: u64) -> Result<Option<f64>> {
        Ok(self
            .ranking
            .as_ref()
            .map_err(|&refusal| refusal)?
            .draw(seed)
            .map(|rank| rank as f64))
    }
}
