//! Browsing, drawing, constructing and checking partitions.

use serde::Serialize;
use sumtriples_core::Decimal;
use sumtriples_core::numbers::{Numbers, Size, Triple};
use sumtriples_core::solutions::{
    self, MAX_CONSTRUCTED_N, Partition, Partitions, Ranking, TooCostly, Whole, nickerson,
};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::choice::{Choice, ChoiceKind};

/// A partition to show.
#[derive(Serialize, Tsify)]
pub struct Solution {
    triples: Vec<Triple>,
    line: String,
    /// Its Nickerson sequence, if it is one.
    sequence: Option<Vec<u32>>,
}

impl Solution {
    fn new(partition: &Partition, whole: Whole) -> Self {
        let (line, is_classic) = match whole {
            Whole::Classic(_) => (partition.classic_line().to_string(), true),
            Whole::Set(numbers) => (
                partition.line(numbers).to_string(),
                numbers.classic_n().is_some(),
            ),
        };
        let sequence = nickerson::sequence(partition).filter(|_| is_classic);
        Self {
            triples: partition.triples().to_vec(),
            line,
            sequence,
        }
    }
}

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

/// An n for the Solutions view, which goes far past the largest set.
#[derive(Serialize, Tsify)]
pub struct LargeSize {
    /// It is missing only beside an obstacle.
    n: Option<u32>,
    obstacle: Option<String>,
}

#[wasm_bindgen(js_name = readLargeSize)]
pub fn read_large_size(text: &str) -> Result<Ts<LargeSize>> {
    let size = Size::read(text, MAX_CONSTRUCTED_N)?;
    let obstacle = size.obstacle().map(|obstacle| obstacle.to_string());
    let n = if obstacle.is_some() {
        size.value().ok()
    } else {
        Some(size.value()?)
    };
    Ok(LargeSize { n, obstacle }.into_ts()?)
}

/// The constructed partition as three indices for each triple, which is quick to hand over.
#[wasm_bindgen]
pub fn construct(n: u32) -> Result<Vec<u32>> {
    let partition =
        solutions::construct(n).map_err(|obstacle| JsError::new(&obstacle.to_string()))?;
    Ok(partition.triples().as_flattened().to_vec())
}

#[wasm_bindgen(js_name = checkPartition)]
pub fn check_partition(choice: Ts<Choice>, text: &str) -> Result<Ts<Solution>> {
    let choice = choice.to_rust()?;
    let whole = match choice.kind {
        ChoiceKind::Set => Whole::Set(&choice.text.parse()?),
        _ => Whole::Classic(Size::read(&choice.text, MAX_CONSTRUCTED_N)?.value()?),
    };
    Ok(Solution::new(&solutions::check(text, whole)?, whole).into_ts()?)
}
