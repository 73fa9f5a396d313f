//! The puzzle by hand. A position is the indices of the summands that were picked, two by two.

use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::free_board::{BoardStatus, FreeBoard, Hint, Weighing};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::sets::set_of;

/// Throws, with the reason for the reader, if a pair makes no triple.
#[wasm_bindgen(js_name = freeStanding)]
pub fn free_standing(set: &str, picks: &[u32]) -> Result<Ts<BoardStatus>> {
    Ok(played(&set_of(set)?, picks)?.standing().into_ts()?)
}

#[wasm_bindgen(js_name = freeHint)]
pub fn free_hint(set: &str, picks: &[u32]) -> Result<Ts<Hint>> {
    Ok(played(&set_of(set)?, picks)?.hint().into_ts()?)
}

#[wasm_bindgen]
pub fn weigh(set: &str, left: Vec<u32>, right: Vec<u32>) -> Result<Ts<Weighing>> {
    Ok(Weighing::of(&set_of(set)?, [left, right]).into_ts()?)
}

fn played<'a>(numbers: &'a Numbers, picks: &[u32]) -> Result<FreeBoard<'a>> {
    let mut board = FreeBoard::new(numbers)?;
    for &[a, b] in picks.as_chunks().0 {
        board.place(a, b)?;
    }
    Ok(board)
}
